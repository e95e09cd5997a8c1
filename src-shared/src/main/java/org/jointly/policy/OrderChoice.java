package org.jointly.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jointly.policy.internal.OrderLimits;
import org.jointly.policy.internal.TermsEffect;
import org.jointly.problem.Item;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Chooses the quantities of an order that is due: the feasible ones with the lowest expected cost. */
public final class OrderChoice {
    /** A share of a pack this small is rounding noise: 24.000002 units are two packs of 12. */
    private static final double NOISE = 1e-5;

    private final double[] levels;
    private final double[] step;
    private final double[] smallest;
    private final double[] joinPoints;
    private final LevelCost[] costs;
    private final boolean hasTerms;
    private final boolean roundsUp;
    private final double minSaving;
    private final double cycleWeeks;
    private final double alignment;
    private final double[] weeklyMean;
    /** By item, what one unit off its level adds to the group's mean cover, in weeks. */
    private final double[] coverWeight;

    private final @Nullable OrderLimits limits;

    OrderChoice(WeeklyModel model, Parameters parameters) {
        Problem problem = model.problem();
        levels = parameters.perItem("orderUpTo levels", parameters.orderUpTo(), model);
        step = problem.items().stream().mapToDouble(Item::orderStep).toArray();
        smallest = problem.items().stream().mapToDouble(Item::smallestOrder).toArray();
        hasTerms = problem.hasTerms();
        roundsUp = parameters.name().equals(PolicyNames.MIN_MAX);
        minSaving = Objects.requireNonNullElse(parameters.minSaving(), 0.0);
        cycleWeeks = Math.max(1, Objects.requireNonNullElse(parameters.cycleWeeks(), model.steadyCycleWeeks()));
        alignment = Objects.requireNonNullElse(parameters.alignment(), 0.0);
        weeklyMean = problem.items().stream()
                .mapToDouble(item -> item.demand().weeklyMean())
                .toArray();
        double flow = problem.items().stream()
                .mapToDouble(item -> item.holdingCost() * item.demand().weeklyMean())
                .sum();
        coverWeight = problem.items().stream()
                .mapToDouble(item -> item.demand().mean() == 0 ? 0 : item.holdingCost() / flow)
                .toArray();
        costs = new LevelCost[levels.length];
        Arrays.setAll(costs, i -> new LevelCost(model.item(i), levels[i], cycleWeeks));
        List<Double> points =
                parameters.canOrderPoints().isEmpty() ? parameters.reorderPoints() : parameters.canOrderPoints();
        joinPoints = inclusive(
                !points.isEmpty()
                        ? parameters.perItem("order points", points, model)
                        : hasTerms ? breakEvenPoints() : levels);
        limits = problem.terms().equals(OrderTerms.NONE)
                ? null
                : new OrderLimits(problem, (item, position) -> costs[item].withCarryOver(position));
    }

    /** For each item, the position below which its smallest order costs less than leaving it out. */
    public static double[] breakEvenPoints(WeeklyModel model, Parameters parameters) {
        return new OrderChoice(model, parameters).breakEvenPoints();
    }

    private double[] breakEvenPoints() {
        return IntStream.range(0, levels.length)
                .mapToDouble(i -> costs[i].breakEven(smallest[i]))
                .toArray();
    }

    /** The points raised by a hair, so that a position computed as 0.1 + 0.2 is at a point of 0.3. */
    static double[] inclusive(double[] points) {
        return Arrays.stream(points)
                .map(point -> point + 1e-9 * Math.max(1, Math.abs(point)))
                .toArray();
    }

    /** Whether every order brings all items back to their levels. */
    boolean restoresLevels() {
        return !hasTerms && IntStream.range(0, levels.length).allMatch(i -> joinPoints[i] >= levels[i]);
    }

    double level(int item) {
        return levels[item];
    }

    LevelCost cost(int item) {
        return costs[item];
    }

    double cycleWeeks() {
        return cycleWeeks;
    }

    /** Writes the order for the state at {@code offset} to the same place in {@code quantity}. */
    TermsEffect choose(double[] position, double[] quantity, int offset) {
        boolean any = false;
        for (int i = 0; i < levels.length; i++) {
            quantity[offset + i] = wanted(i, position[offset + i]);
            any |= quantity[offset + i] > 0;
        }
        if (!hasTerms || !any) {
            return TermsEffect.AS_WANTED;
        }
        if (alignment > 0) {
            align(position, quantity, offset);
        }
        TermsEffect outcome = limits == null ? TermsEffect.AS_WANTED : limits.enforce(position, quantity, offset);
        boolean mustPay = !roundsUp && (minSaving > 0 || outcome == TermsEffect.TOPPED_UP);
        if (mustPay && outcome != TermsEffect.BELOW_MINIMUM_VALUE && saving(position, quantity, offset) < minSaving) {
            outcome = outcome == TermsEffect.TOPPED_UP ? TermsEffect.BELOW_MINIMUM_VALUE : TermsEffect.TOO_SMALL_TO_PAY;
        }
        if (outcome == TermsEffect.BELOW_MINIMUM_VALUE || outcome == TermsEffect.TOO_SMALL_TO_PAY) {
            Arrays.fill(quantity, offset, offset + levels.length, 0);
        }
        return outcome;
    }

    /**
     * An item that its minimum leaves with extra cover puts off the next order, and one left out brings it forward. So
     * the ordered items aim that many weeks of demand higher or lower, and all run out nearer together.
     */
    private void align(double[] position, double[] quantity, int offset) {
        double weeks = alignmentWeeks(position, quantity, offset);
        for (int i = 0; i < levels.length; i++) {
            if (quantity[offset + i] > 0) {
                quantity[offset + i] = nearest(i, position[offset + i] - weeks * weeklyMean[i]);
            }
        }
    }

    /** By how many weeks of demand {@link #align} moves the levels, given each item's {@link #wanted} quantity. */
    double alignmentWeeks(double[] position, double[] wanted, int offset) {
        double weeks = 0;
        for (int i = 0; i < levels.length; i++) {
            double off = position[offset + i] + wanted[offset + i] - levels[i];
            weeks += coverWeight[i] * Math.min(off, cycleWeeks * weeklyMean[i]);
        }
        return Math.max(-cycleWeeks / 2, Math.min(cycleWeeks, alignment * weeks));
    }

    /** The item's best quantity under its own pack size and minimum. */
    double wanted(int item, double position) {
        double packs = (levels[item] - position) / step[item];
        if (position > joinPoints[item] || packs < NOISE) {
            return 0;
        }
        if (roundsUp) {
            return Math.max(smallest[item], Math.ceil(packs - NOISE) * step[item]);
        }
        if (!hasTerms) {
            return Math.rint(packs) * step[item];
        }
        return nearest(item, position);
    }

    /** The cheaper of the allowed quantities on either side of the item's need, and at least its smallest. */
    private double nearest(int item, double position) {
        double packs = (levels[item] - position) / step[item];
        double fewer = Math.floor(packs + NOISE) * step[item];
        if (fewer < smallest[item] - step[item] / 2) {
            return smallest[item];
        }
        boolean exact = Math.abs(packs - Math.rint(packs)) < NOISE;
        double more = fewer + step[item];
        return exact || costs[item].at(position + fewer) <= costs[item].at(position + more) ? fewer : more;
    }

    /** What the order is expected to save over one cycle, before the order cost. */
    double saving(double[] position, double[] quantity, int offset) {
        double saving = 0;
        for (int i = 0; i < levels.length; i++) {
            if (quantity[offset + i] > 0) {
                saving += costs[i].at(position[offset + i]) - costs[i].at(position[offset + i] + quantity[offset + i]);
            }
        }
        return saving;
    }
}
