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
    private record ReviewTiming(int weeks, double quantity) {}

    ReviewTuner(WeeklyModel model, DemandPath path) {
        this.model = model;
        this.path = path;
        demandStep = model.problem().items().stream()
                .mapToDouble(item -> item.demand().step())
                .min()
                .orElseThrow();
    }

    Parameters periodic() {
        ReviewTiming start = new ReviewTiming(
                Math.min(path.longestCycle(), (int) Math.round(model.steadyCycleWeeks())), Double.POSITIVE_INFINITY);
        ReviewTiming best = new CoordinateSearch<>(
                        start, timing -> fit(timing, timing.weeks()).rate())
                .run(List.of(this::moveWeeks), 1.0 / 16, MOST_CANDIDATES);
        return parameters(PolicyNames.PERIODIC, fit(best, best.weeks())).withReviewWeeks(best.weeks());
    }

    Parameters aggregate(Parameters periodic) {
        int stride = stride(periodic);
        ReviewTiming start =
                new ReviewTiming(path.longestCycle(), onStep(Math.max(0.5, stride - 0.5) * model.weeklyDemand()));
        ReviewTiming best = new CoordinateSearch<>(
                        start, timing -> fit(timing, stride).rate())
                .run(List.of(this::moveQuantity), 1.0 / 32, MOST_CANDIDATES);
        return parameters(PolicyNames.AGGREGATE, fit(best, stride)).withAggregateQuantity(best.quantity());
    }

    /** Hybrid holds the other two as limits, so the search starts from both and from between them. */
    Parameters hybrid(Parameters periodic, Parameters aggregate) {
        int stride = stride(periodic);
        double quantity = Objects.requireNonNull(aggregate.aggregateQuantity());
        ReviewTiming both = new ReviewTiming(Math.min(path.longestCycle(), 2 * stride), quantity);
        CoordinateSearch<ReviewTiming> search =
                new CoordinateSearch<>(both, timing -> fit(timing, stride).rate());
        search.run(List.of(this::moveWeeks, this::moveQuantity), 1.0 / 16, MOST_CANDIDATES / 2);
        search.offer(new ReviewTiming(stride, onStep(4 * quantity)));
        search.offer(new ReviewTiming(path.longestCycle(), quantity));
        ReviewTiming best = search.best();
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

    private ReviewTiming moveWeeks(ReviewTiming from, double amount) {
        return new ReviewTiming(Math.min(path.longestCycle(), scaledWeeks(from.weeks(), amount)), from.quantity());
    }

    private ReviewTiming moveQuantity(ReviewTiming from, double amount) {
        return new ReviewTiming(from.weeks(), scaledQuantity(from.quantity(), amount));
    }

    private double onStep(double quantity) {
        return Numbers.tidy(Math.max(1, Math.rint(quantity / demandStep)) * demandStep);
    }

    private static int stride(Parameters periodic) {
        return Objects.requireNonNull(periodic.reviewWeeks());
    }

    private LevelFit fit(ReviewTiming timing, int stride) {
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
