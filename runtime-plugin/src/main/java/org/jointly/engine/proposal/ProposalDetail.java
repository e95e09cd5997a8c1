package org.jointly.engine.proposal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.ItemState;
import org.jointly.terms.BuyingTerms;
import org.jspecify.annotations.Nullable;

/**
 * A proposal with its lines and inputs.
 *
 * @param explanation null when the week failed
 * @param edits by sku, the planner's quantities where they differ from the policy's
 */
public record ProposalDetail(Proposal proposal, @Nullable Explanation explanation, Map<String, Double> edits) {
    public ProposalDetail {
        edits = Map.copyOf(edits);
    }

    /** Every item of the group, or none when the week failed. */
    public List<ItemState> items() {
        return explanation == null ? List.of() : explanation.items();
    }

    /** The quantity as it stands: the planner's, or else the policy's. */
    public double quantity(ItemState item) {
        return edits.getOrDefault(item.sku(), item.quantity());
    }

    /** The further terms under which it was decided. */
    public BuyingTerms buying() {
        return explanation == null ? BuyingTerms.NONE : explanation.buying();
    }

    /** What one stock unit costs at the quantity as it stands, in the site's currency. */
    public double pricePaid(ItemState item) {
        return explanation == null ? item.unitCost() : explanation.pricePaid(item, quantity(item));
    }

    /** When the item is due, if the order is approved on this day. An approved order keeps its own date. */
    public LocalDate arrival(ItemState item, LocalDate today) {
        Proposal.Delivery delivery = proposal.delivery();
        return (delivery == null ? today : delivery.approvedOn())
                .plusWeeks(item.terms().leadTimeWeeks());
    }

    /** The items with a quantity above zero. */
    public List<ItemState> ordered() {
        return items().stream().filter(item -> quantity(item) > 0).toList();
    }
}
