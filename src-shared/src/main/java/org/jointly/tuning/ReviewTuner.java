package org.jointly.tuning;

import java.util.List;
import java.util.Objects;
import org.jointly.policy.Parameters;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Numbers;

/** Tunes the policies whose timing does not depend on their levels: periodic, aggregate and hybrid. */
final class ReviewTuner {
    private static final double GROWTH = 1.4;
    private static final int MOST_CANDIDATES = 60;

    private final WeeklyModel model;
    private final DemandPath path;
    private final double demandStep;

    /** Orders after this many weeks or this much demand, whichever comes first. */
    private record Timing(int weeks, double quantity) {}

    ReviewTuner(WeeklyModel model, DemandPath path) {
        this.model = model;
        this.path = path;
        demandStep = model.problem().items().stream()
                .mapToDouble(item -> item.demand().step())
                .min()
                .orElseThrow();
    }

    Parameters periodic() {
        Timing start = new Timing(
                Math.min(path.longestCycle(), (int) Math.round(model.steadyCycleWeeks())), Double.POSITIVE_INFINITY);
        Timing best = new Descent<>(start, timing -> fit(timing, timing.weeks()).rate())
                .run(List.of(this::moveWeeks), 1.0 / 16, MOST_CANDIDATES);
        return parameters(PolicyNames.PERIODIC, fit(best, best.weeks())).withReviewWeeks(best.weeks());
    }

    Parameters aggregate(Parameters periodic) {
        int stride = stride(periodic);
        Timing start = new Timing(path.longestCycle(), onStep(Math.max(0.5, stride - 0.5) * model.weeklyDemand()));
        Timing best = new Descent<>(start, timing -> fit(timing, stride).rate())
                .run(List.of(this::moveQuantity), 1.0 / 32, MOST_CANDIDATES);
        return parameters(PolicyNames.AGGREGATE, fit(best, stride)).withAggregateQuantity(best.quantity());
    }

    /** Hybrid holds the other two as limits, so the search starts from both and from between them. */
    Parameters hybrid(Parameters periodic, Parameters aggregate) {
        int stride = stride(periodic);
        double quantity = Objects.requireNonNull(aggregate.aggregateQuantity());
        Timing both = new Timing(Math.min(path.longestCycle(), 2 * stride), quantity);
        Descent<Timing> search =
                new Descent<>(both, timing -> fit(timing, stride).rate());
        search.run(List.of(this::moveWeeks, this::moveQuantity), 1.0 / 16, MOST_CANDIDATES / 2);
        search.offer(new Timing(stride, onStep(4 * quantity)));
        search.offer(new Timing(path.longestCycle(), quantity));
        Timing best = search.best();
        return parameters(PolicyNames.HYBRID, fit(best, stride))
                .withReviewWeeks(best.weeks())
                .withAggregateQuantity(best.quantity());
    }

    /** At least one week more or fewer. */
    static int scaledWeeks(int weeks, double amount) {
        double change = Math.max(1, Math.rint(Math.abs(weeks * (Math.pow(GROWTH, amount) - 1))));
        return (int) Math.max(1, weeks + Math.copySign(change, amount));
    }

    double scaledQuantity(double quantity, double amount) {
        double change = Math.max(demandStep, Math.abs(quantity * (Math.pow(GROWTH, amount) - 1)));
        return onStep(quantity + Math.copySign(change, amount));
    }

    private Timing moveWeeks(Timing from, double amount) {
        return new Timing(Math.min(path.longestCycle(), scaledWeeks(from.weeks(), amount)), from.quantity());
    }

    private Timing moveQuantity(Timing from, double amount) {
        return new Timing(from.weeks(), scaledQuantity(from.quantity(), amount));
    }

    private double onStep(double quantity) {
        return Numbers.tidy(Math.max(1, Math.rint(quantity / demandStep)) * demandStep);
    }

    private static int stride(Parameters periodic) {
        return Objects.requireNonNull(periodic.reviewWeeks());
    }

    private LevelFit fit(Timing timing, int stride) {
        int[] lengths = new int[path.cycles(stride)];
        double enough = timing.quantity() - demandStep / 2;
        for (int cycle = 0; cycle < lengths.length; cycle++) {
            int length = 1;
            while (length < timing.weeks() && path.units(cycle * stride, length) < enough) {
                length++;
            }
            lengths[cycle] = length;
        }
        return LevelFit.of(model, path, stride, lengths);
    }

    private Parameters parameters(String name, LevelFit fit) {
        return Parameters.of(name, LevelFit.levels(model, fit.points())).withCycleWeeks(fit.cycleWeeks());
    }
}
