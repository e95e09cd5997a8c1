package org.jointly.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jointly.policy.OrderChoice;
import org.jointly.policy.Parameters;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Capacity;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;

/** Refines a policy that was tuned without packs, minimums and capacities, by direct search with them in force. */
final class TermsTuner {
    /** Up to this many items also move one by one. With more, one item's effect is lost in the noise. */
    private static final int FEW_ITEMS = 4;

    private final WeeklyModel model;
    private final List<Item> items;
    private final PathScorer scorer;
    private final ReviewTuner review;
    private final Effort effort;

    TermsTuner(WeeklyModel model, PathScorer scorer, ReviewTuner review, Effort effort) {
        this.model = model;
        this.items = model.problem().items();
        this.scorer = scorer;
        this.review = review;
        this.effort = effort;
    }

    /**
     * The problem without its terms, as a start. Its order cost is changed so that its usual order is about as large as
     * the minimum value and the capacities make the real one.
     */
    static Problem relaxed(WeeklyModel model) {
        Problem problem = model.problem();
        double natural = model.steadyCycleWeeks();
        double weeks = natural;
        double value = weekly(problem, Item::unitCost);
        if (value > 0) {
            weeks = Math.max(weeks, Math.min(520, problem.terms().minValue() / value));
        }
        for (Capacity capacity : problem.terms().capacities()) {
            weeks = Math.min(weeks, Math.max(0.5, capacity.limit(problem.terms()) / weekly(problem, capacity::usedBy)));
        }
        List<Item> free = problem.items().stream()
                .map(item -> item.withTerms(new ItemTerms(item.terms().leadTimeWeeks(), 0, 0, 0, 0)))
                .toList();
        return new Problem(
                problem.name(),
                problem.orderCost() * Math.pow(weeks / natural, 2),
                problem.interestRate(),
                free,
                OrderTerms.NONE,
                problem.covariance());
    }

    private static double weekly(Problem problem, ToDoubleFunction<Item> perUnit) {
        return problem.items().stream()
                .mapToDouble(item -> perUnit.applyAsDouble(item) * item.demand().weeklyMean())
                .sum();
    }

    Parameters refine(Parameters relaxed) {
        CoordinateSearch<Parameters> search = new CoordinateSearch<>(withJoinPoints(relaxed), scorer::rate);
        double[] cycleStock = perItem(i -> Math.max(
                items.get(i).demand().step(),
                relaxed.orderUpTo().get(i) - model.item(i).argMin()));
        double[] levelSteps = perItem(i -> 0.2 * cycleStock[i]);
        double[] lotSteps = perItem(i -> 0.25 * items.get(i).smallestOrder());
        List<CoordinateSearch.Move<Parameters>> moves = new ArrayList<>(timingMoves(relaxed, levelSteps));
        moves.add((from, amount) -> shiftLevels(from, levelSteps, amount));
        if (items.stream().anyMatch(Item::hasLotTerms)) {
            if (items.size() > 1) {
                moves.add(TermsTuner::align);
            }
            moves.add((from, amount) -> shiftLevels(from, lotSteps, amount));
            moves.add((from, amount) -> shiftJoinPoints(from, lotSteps, amount));
        }
        if (effort == Effort.QUICK) {
            return search.run(moves, 0.5, 36);
        }
        moves.add((from, amount) -> from.withMinSaving(Math.max(
                0,
                Objects.requireNonNullElse(from.minSaving(), 0.0)
                        + amount * model.problem().orderCost() / 2)));
        Parameters together = search.run(moves, 0.25, 90);
        if (items.size() > FEW_ITEMS) {
            return together;
        }
        for (int i = 0; i < items.size(); i++) {
            int item = i;
            double[] alone = perItem(k -> k == item ? Math.max(levelSteps[k], lotSteps[k]) : 0);
            moves.add((from, amount) -> shiftLevels(from, alone, amount));
            moves.add((from, amount) -> shiftJoinPoints(from, alone, amount));
            moves.add((from, amount) -> shiftJoinPoints(shiftLevels(from, alone, amount), alone, -amount));
        }
        // Levels and alignment make up for each other along a ridge, which moves of one alone do not follow.
        moves.add((from, amount) -> align(shiftLevels(from, levelSteps, -amount / 2), amount));
        return search.run(moves, 0.125, 300);
    }

    /** An item joins an order where its smallest quantity pays, and never sets off an order that it would not join. */
    private Parameters withJoinPoints(Parameters relaxed) {
        double[] breakEven = OrderChoice.breakEvenPoints(model, relaxed);
        if (relaxed.reorderPoints().isEmpty()) {
            return relaxed.withCanOrderPoints(breakEven);
        }
        Parameters lowered = relaxed.withReorderPoints(
                perItem(i -> Math.min(relaxed.reorderPoints().get(i), onStep(i, breakEven[i]))));
        return relaxed.canOrderPoints().isEmpty()
                ? lowered
                : lowered.withCanOrderPoints(
                        perItem(i -> Math.min(relaxed.canOrderPoints().get(i), onStep(i, breakEven[i]))));
    }

    private List<CoordinateSearch.Move<Parameters>> timingMoves(Parameters start, double[] levelSteps) {
        List<CoordinateSearch.Move<Parameters>> moves = new ArrayList<>();
        if (start.threshold() != null) {
            double step = 0.15 * (start.threshold() - model.lowestWeeklyCost());
            moves.add((from, amount) -> from.withThreshold(Objects.requireNonNull(from.threshold()) + amount * step));
        }
        if (start.reviewWeeks() != null) {
            moves.add((from, amount) ->
                    from.withReviewWeeks(ReviewTuner.scaledWeeks(Objects.requireNonNull(from.reviewWeeks()), amount)));
        }
        if (start.aggregateQuantity() != null) {
            moves.add((from, amount) -> from.withAggregateQuantity(
                    review.scaledQuantity(Objects.requireNonNull(from.aggregateQuantity()), amount)));
        }
        if (!start.reorderPoints().isEmpty()) {
            moves.add((from, amount) ->
                    ordered(from.withReorderPoints(shifted(from.reorderPoints(), levelSteps, amount / 2))));
        }
        return moves;
    }

    private static Parameters align(Parameters from, double amount) {
        return from.withAlignment(Math.max(0, Objects.requireNonNullElse(from.alignment(), 0.0) + amount));
    }

    private Parameters shiftLevels(Parameters from, double[] steps, double amount) {
        Parameters moved = from.withOrderUpTo(shifted(from.orderUpTo(), steps, amount));
        return ordered(
                from.canOrderPoints().isEmpty()
                        ? moved
                        : moved.withCanOrderPoints(shifted(from.canOrderPoints(), steps, amount)));
    }

    private Parameters shiftJoinPoints(Parameters from, double[] steps, double amount) {
        return ordered(
                from.canOrderPoints().isEmpty()
                        ? from.withReorderPoints(shifted(from.reorderPoints(), steps, amount))
                        : from.withCanOrderPoints(shifted(from.canOrderPoints(), steps, amount)));
    }

    /** Keeps s ≤ can-order point ≤ S, and s below S. */
    private Parameters ordered(Parameters p) {
        double[] top = perItem(i -> p.orderUpTo().get(i) - items.get(i).demand().step());
        Parameters low = p.reorderPoints().isEmpty()
                ? p
                : p.withReorderPoints(perItem(i -> Math.min(p.reorderPoints().get(i), top[i])));
        if (p.canOrderPoints().isEmpty()) {
            return low;
        }
        return low.withCanOrderPoints(perItem(i -> Math.max(
                low.reorderPoints().isEmpty()
                        ? Double.NEGATIVE_INFINITY
                        : low.reorderPoints().get(i),
                Math.min(p.canOrderPoints().get(i), p.orderUpTo().get(i)))));
    }

    /** Items with no demand stay where they are. */
    private double[] shifted(List<Double> values, double[] steps, double amount) {
        return perItem(i -> {
            Demand demand = items.get(i).demand();
            return values.get(i)
                    + (demand.mean() == 0 ? 0 : Math.rint(amount * steps[i] / demand.step()) * demand.step());
        });
    }

    private double onStep(int item, double position) {
        double step = items.get(item).demand().step();
        return Math.floor(position / step) * step;
    }

    private double[] perItem(IntToDoubleFunction value) {
        return IntStream.range(0, items.size()).mapToDouble(value).toArray();
    }
}
