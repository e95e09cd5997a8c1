package org.jointly.engine.decision;

import java.time.Instant;
import java.util.List;
import org.jointly.policy.Decision;
import org.jointly.terms.BuyingTerms;
import org.jspecify.annotations.Nullable;

/**
 * A decision with its inputs as they were, which is enough to replay a steady policy. A proposal stores its forecast beside this.
 *
 * @param modelVersion the registry version whose policy decided, or null when none did
 * @param fitId the engine's own refit whose policy decided, or null when none did
 * @param chosen whether a planner or the caller chose the policy
 * @param fallback null when the intended policy decided
 * @param items every item of the group, ordered or not, in the policy's input order
 * @param stockAt when the stock figures were read
 * @param warnings about the inputs, such as a late open order
 * @param terms null when the group had no further terms
 * @param demandNetwork null unless {@code neural-forecast} decided
 */
public record Explanation(
        Decision decision,
        @Nullable Integer modelVersion,
        @Nullable Long fitId,
        boolean chosen,
        @Nullable Fallback fallback,
        List<ItemState> items,
        int weeksSinceOrder,
        Instant stockAt,
        boolean staleStock,
        List<String> warnings,
        @Nullable WeekTerms terms,
        @Nullable NetworkShare demandNetwork) {

    public Explanation {
        items = List.copyOf(items);
        warnings = List.copyOf(warnings);
    }

    /** With no further terms. */
    public Explanation(
            Decision decision,
            @Nullable Integer modelVersion,
            @Nullable Long fitId,
            boolean chosen,
            @Nullable Fallback fallback,
            List<ItemState> items,
            int weeksSinceOrder,
            Instant stockAt,
            boolean staleStock,
            List<String> warnings) {
        this(
                decision,
                modelVersion,
                fitId,
                chosen,
                fallback,
                items,
                weeksSinceOrder,
                stockAt,
                staleStock,
                warnings,
                null,
                null);
    }

    public BuyingTerms buying() {
        return terms == null ? BuyingTerms.NONE : terms.buying();
    }

    /** What one stock unit costs on a line of this quantity, in the site's currency. */
    public double pricePaid(ItemState item, double quantity) {
        return buying().of(item.sku()).unitPrice(item.unitCost(), quantity);
    }

    /** Whether the two differ in nothing but the time at which the stock was read. */
    public boolean repeats(Explanation other) {
        return other.equals(new Explanation(
                decision,
                modelVersion,
                fitId,
                chosen,
                fallback,
                items,
                weeksSinceOrder,
                other.stockAt,
                staleStock,
                warnings,
                terms,
                demandNetwork));
    }
}
