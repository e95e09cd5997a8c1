package org.jointly.engine.buyer;

import org.jointly.engine.decision.ItemState;
import org.jointly.engine.projection.internal.BuyerWords;
import org.jointly.engine.projection.internal.GroupProjection;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/** Says in one sentence why an item is or is not ordered this week. */
final class ItemReason {
    private static final int YEAR = 52;

    private final GroupProjection projection;
    private final int index;

    ItemReason(GroupProjection projection, int index) {
        this.projection = projection;
        this.index = index;
    }

    String sentence(@Nullable ProposalDetail live) {
        if (projection.group().data().stock().isEmpty()) {
            return "Not decided: its group has no stock figures yet.";
        }
        if (live != null && live.proposal().status() == Status.FAILED) {
            return "Not decided: the run failed for its group, and the proposal says why.";
        }
        ItemState item = live == null
                ? null
                : live.items().stream()
                        .filter(state ->
                                state.sku().equals(projection.item(index).sku()))
                        .findFirst()
                        .orElse(null);
        if (live == null || item == null) {
            return "Not decided yet this week: "
                    + lasts(projection.supply(index, false).position()) + ".";
        }
        return live.quantity(item) > 0 ? ordered(live, item) : notOrdered(live, item);
    }

    private String ordered(ProposalDetail live, ItemState item) {
        String quantity = Numbers.plain(live.quantity(item));
        String why = live.proposal().urgent()
                ? "it is on an urgent order"
                : live.quantity(item) != item.quantity()
                        ? "a planner changed the quantity from " + Numbers.plain(item.quantity())
                        : lasts(item.position()) + ", and a delivery takes " + leadTime();
        return switch (live.proposal().status()) {
            case APPROVED, DELIVERED -> "Ordered " + quantity + " this week: " + why + ".";
            case REJECTED ->
                "Not ordered: the proposal for " + quantity + " was rejected, and " + lasts(item.position()) + ".";
            case SNOOZED -> "Not ordered: its supplier's orders are snoozed, and " + lasts(item.position()) + ".";
            default -> "Order " + quantity + ": " + why + ".";
        };
    }

    private String notOrdered(ProposalDetail live, ItemState item) {
        String lasts = lasts(item.position());
        if (item.quantity() > 0) {
            return "Not ordered: a planner took the " + Numbers.plain(item.quantity()) + " off the order.";
        }
        if (projection.demand(index, YEAR) <= 0 && item.position() >= 0) {
            return "Not ordered: no sale is expected.";
        }
        if (item.position() >= item.orderUpTo()) {
            return item.position() > 0
                    ? "Not ordered: " + lasts + ", which is enough for now."
                    : "Not ordered: it sells too little for stock to pay, unless you give it a service target.";
        }
        if (!projection
                .group()
                .buying()
                .calendar()
                .takesOrders(projection.group().week().monday())) {
            return "Not ordered: the supplier takes no orders this week, and " + lasts + ".";
        }
        return live.ordered().isEmpty()
                ? "Not ordered yet: " + lasts + ", and it costs less to wait."
                : "Left off this week's order: " + lasts + ", and it needs too little to be worth a line or a pack.";
    }

    private String leadTime() {
        return BuyerWords.weeks(projection.item(index).terms().leadTimeWeeks());
    }

    private String lasts(double position) {
        if (position <= 0) {
            return position == 0
                    ? "there is none in stock or on order"
                    : "customers are owed " + Numbers.plain(-position) + " more than is in stock or on order";
        }
        int weeks = 0;
        while (weeks < YEAR && projection.demand(index, weeks + 1) <= position) {
            weeks++;
        }
        return "the " + Numbers.plain(position) + " in stock or on order will last "
                + (weeks == YEAR ? "over a year" : (weeks == 0 ? "" : "about ") + BuyerWords.weeks(weeks));
    }
}
