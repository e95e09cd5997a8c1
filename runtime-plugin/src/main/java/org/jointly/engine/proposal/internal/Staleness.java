package org.jointly.engine.proposal.internal;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.site.Week;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.Numbers;
import org.jointly.terms.BuyingTerms;

/**
 * Why a proposal may no longer be approved.
 *
 * @param cause a clause that follows "because"
 * @param needStands whether the goods are still wanted, so that a planner's quantities can pass to its replacement
 */
public record Staleness(String cause, boolean needStands) {
    /** A price may move by this share, as an average cost does, before the order is a different one. */
    private static final double PRICE_CHANGE = 0.01;

    /** An order is stale once stock that has turned up since covers this share of its units. */
    private static final double COVERED = 0.25;

    /** A proposal can be approved in its own week and the next, unless it is an urgent order. */
    static Week oldestApprovable(Week thisWeek) {
        return thisWeek.plus(-1);
    }

    /** Compares an order with its group as it is now. */
    static Optional<Staleness> of(
            Handle handle, ProposalDetail order, GroupInWeek group, EarlierOrders earlier, Week thisWeek) {
        Proposal proposal = order.proposal();
        Week oldest = proposal.urgent() ? thisWeek : oldestApprovable(thisWeek);
        if (proposal.week().isBefore(oldest) || thisWeek.isBefore(proposal.week())) {
            return Optional.of(new Staleness("it is for " + proposal.week() + ", and this is " + thisWeek, false));
        }
        Map<String, Double> positions = earlier.positionsBefore(proposal);
        double ordered = 0;
        double covered = 0;
        for (ItemState item : order.ordered()) {
            ordered += order.quantity(item);
            double rise = positions.getOrDefault(item.sku(), item.position()) - item.position();
            covered += Math.max(0, Math.min(order.quantity(item), rise));
        }
        if (covered > COVERED * ordered) {
            return Optional.of(new Staleness(
                    "stock that it did not know of covers " + Numbers.plain(covered) + " of its "
                            + Numbers.plain(ordered) + " units",
                    false));
        }
        return changedItem(order, group.costs(), group.buying())
                .or(() -> changedPlace(handle, proposal, group.data().group().details()))
                .map(cause -> new Staleness(cause, true));
    }

    private static Optional<String> changedItem(ProposalDetail order, CostsAndTerms costs, BuyingTerms buying) {
        if (!buying.currency().code().equals(order.buying().currency().code())) {
            return Optional.of("the supplier's currency has changed");
        }
        Map<String, Double> prices =
                costs.items().stream().collect(Collectors.toMap(CatalogueItem::sku, CatalogueItem::unitCost));
        for (ItemState item : order.ordered()) {
            Double listPrice = prices.get(item.sku());
            if (listPrice == null) {
                return Optional.of(item.sku() + " is no longer in the group");
            }
            double price = buying.of(item.sku()).unitPrice(listPrice, order.quantity(item));
            double paid = order.pricePaid(item);
            if (Math.abs(price - paid) > PRICE_CHANGE * paid) {
                return Optional.of("the price of " + item.sku() + " has gone from " + Numbers.plain(paid) + " to "
                        + Numbers.plain(price));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> changedPlace(Handle handle, Proposal proposal, Details now) {
        ProposalTable.Destination then = ProposalTable.destination(handle, proposal.id());
        if (!then.supplier().isEmpty() && !then.supplier().equals(now.supplier())) {
            return Optional.of("it was made for the supplier " + then.supplier() + ", which has changed");
        }
        return !then.warehouse().isEmpty() && !then.warehouse().equals(now.warehouse())
                ? Optional.of("it was made for the warehouse " + then.warehouse() + ", which has changed")
                : Optional.empty();
    }
}
