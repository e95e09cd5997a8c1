package org.jointly.api;

import static java.util.Objects.requireNonNullElse;

import org.jointly.problem.OrderTerms;
import org.jspecify.annotations.Nullable;

/** {@link OrderTerms} in a request, where each may be left out. */
public record TermFields(
        @Nullable Double minValue,
        @Nullable Double maxWeight,
        @Nullable Double maxVolume,
        @Nullable Double maxUnits) {
    OrderTerms over(OrderTerms base) {
        return new OrderTerms(
                requireNonNullElse(minValue, base.minValue()),
                requireNonNullElse(maxWeight, base.maxWeight()),
                requireNonNullElse(maxVolume, base.maxVolume()),
                requireNonNullElse(maxUnits, base.maxUnits()));
    }
}
