package org.jointly.policy;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * All that must be stored to rebuild a policy on its problem. A list that does not apply is empty, and a number null.
 *
 * @param orderUpTo S, by item
 * @param threshold ρ of cost-rate and exact, in money per week; ε of neural
 * @param reviewWeeks R of periodic and hybrid
 * @param aggregateQuantity Q of aggregate and hybrid, in stock units over all items
 * @param reorderPoints s: an item at or below its point sets off an order
 * @param canOrderPoints an item joins an order only at or below its point
 * @param cycleWeeks the usual weeks between orders, over which the costs of two quantities are compared
 * @param minSaving under supplier terms, an order that saves less than this is not placed
 * @param alignment how far the levels follow when packs and minimums leave items above or below theirs; 0 for not at all
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Parameters(
        String name,
        List<Double> orderUpTo,
        @Nullable Double threshold,
        @Nullable Integer reviewWeeks,
        @Nullable Double aggregateQuantity,
        List<Double> reorderPoints,
        List<Double> canOrderPoints,
        @Nullable Double cycleWeeks,
        @Nullable Double minSaving,
        @Nullable Double alignment) {

    public Parameters {
        orderUpTo = finite("orderUpTo", orderUpTo);
        reorderPoints = finite("reorderPoints", reorderPoints);
        canOrderPoints = finite("canOrderPoints", canOrderPoints);
        finite(
                "threshold, aggregateQuantity, cycleWeeks, minSaving or alignment",
                Stream.of(threshold, aggregateQuantity, cycleWeeks, minSaving, alignment)
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** A policy with only its levels set. */
    public static Parameters of(String name, double[] orderUpTo) {
        return new Parameters(name, boxed(orderUpTo), null, null, null, List.of(), List.of(), null, null, null);
    }

    /** The ERP's rule: an item at or below its minimum is ordered up to its maximum. */
    public static Parameters minMax(double[] min, double[] max) {
        return of(PolicyNames.MIN_MAX, max).withReorderPoints(min);
    }

    /** {@link #orderUpTo} as a new array. */
    public double[] levels() {
        return unboxed(orderUpTo);
    }

    public Parameters withName(String name) {
        return changed(copy -> copy.name = name);
    }

    public Parameters withOrderUpTo(double[] levels) {
        return changed(copy -> copy.orderUpTo = boxed(levels));
    }

    public Parameters withThreshold(double threshold) {
        return changed(copy -> copy.threshold = threshold);
    }

    public Parameters withReviewWeeks(int reviewWeeks) {
        return changed(copy -> copy.reviewWeeks = reviewWeeks);
    }

    public Parameters withAggregateQuantity(double aggregateQuantity) {
        return changed(copy -> copy.aggregateQuantity = aggregateQuantity);
    }

    public Parameters withReorderPoints(double[] points) {
        return changed(copy -> copy.reorderPoints = boxed(points));
    }

    public Parameters withCanOrderPoints(double[] points) {
        return changed(copy -> copy.canOrderPoints = boxed(points));
    }

    public Parameters withCycleWeeks(double cycleWeeks) {
        return changed(copy -> copy.cycleWeeks = cycleWeeks);
    }

    public Parameters withMinSaving(double minSaving) {
        return changed(copy -> copy.minSaving = minSaving);
    }

    public Parameters withAlignment(double alignment) {
        return changed(copy -> copy.alignment = alignment);
    }

    public static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The list as an array, refused unless it has one entry for each item. */
    double[] perItem(String field, List<Double> values, WeeklyModel model) {
        if (values.size() != model.size()) {
            throw new InputException("Policy " + name + " has " + values.size() + " " + field + " for " + model.size()
                    + " items. Tune it again for this group.");
        }
        return unboxed(values);
    }

    <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw new InputException("Policy " + name + " has no " + field + ". Tune it again.");
        }
        return value;
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).map(Numbers::tidy).boxed().toList();
    }

    /** A list left out of the JSON arrives as null. */
    private static List<Double> finite(String field, @Nullable List<Double> values) {
        if (values == null) {
            return List.of();
        }
        for (Double value : values) {
            if (value == null || !Double.isFinite(value)) {
                throw new InputException(
                        "A policy's " + field + " holds " + value + ", but must be finite. Tune it again.");
            }
        }
        return List.copyOf(values);
    }

    private Parameters changed(Consumer<EditableParameters> change) {
        EditableParameters copy = new EditableParameters();
        change.accept(copy);
        return new Parameters(
                copy.name,
                copy.orderUpTo,
                copy.threshold,
                copy.reviewWeeks,
                copy.aggregateQuantity,
                copy.reorderPoints,
                copy.canOrderPoints,
                copy.cycleWeeks,
                copy.minSaving,
                copy.alignment);
    }

    private final class EditableParameters {
        private String name = name();
        private List<Double> orderUpTo = orderUpTo();
        private @Nullable Double threshold = threshold();
        private @Nullable Integer reviewWeeks = reviewWeeks();
        private @Nullable Double aggregateQuantity = aggregateQuantity();
        private List<Double> reorderPoints = reorderPoints();
        private List<Double> canOrderPoints = canOrderPoints();
        private @Nullable Double cycleWeeks = cycleWeeks();
        private @Nullable Double minSaving = minSaving();
        private @Nullable Double alignment = alignment();
    }
}
