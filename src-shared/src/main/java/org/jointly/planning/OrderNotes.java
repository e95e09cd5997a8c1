package org.jointly.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jointly.policy.internal.TermsEffect;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;
import org.jointly.terms.PriceBreak;

/** Says how the forecast and the supplier's terms shaped an order. */
final class OrderNotes {
    /** Demand that changes by this factor is worth a note. */
    private static final double MARKED_CHANGE = 1.25;

    /** An order within this factor of the minimum value is near enough to say so. */
    private static final double NEAR_MINIMUM = 1.02;

    /** A price break below this share of the unit cost may be a slipped decimal mark. */
    private static final double DOUBTFUL_PRICE = 0.25;

    private final PlannedGroup group;
    private final WeekRule rule;
    private final FeasibleOrder order;
    private final IntFunction<String> name;
    private final List<String> notes = new ArrayList<>();

    OrderNotes(PlannedGroup group, WeekRule rule, FeasibleOrder order, IntFunction<String> name) {
        this.group = group;
        this.rule = rule;
        this.order = order;
        this.name = name;
    }

    List<String> all() {
        if (order.placed()) {
            addLimits();
            addFreight();
            addClosure();
            addChangeOfDemand();
            for (int i = 0; i < group.size(); i++) {
                addLot(i);
                addPrice(i);
                addLateSupply(i);
            }
        }
        for (int i = 0; i < group.size() && !(rule instanceof ClosedWeek); i++) {
            addShelfLife(i);
        }
        if (rule instanceof CoverRule) {
            addUnweighed();
        }
        return notes;
    }

    private void addLimits() {
        if (order.effect == TermsEffect.TOPPED_UP) {
            notes.add("What is needed is worth " + group.quotedMoney(group.valueOf(order.wanted))
                    + ", so the order was topped up to the supplier's minimum of "
                    + group.quotedMoney(group.terms.terms().minValue()) + ".");
        } else if (order.effect == TermsEffect.CUT_TO_CAPACITY) {
            notes.add("The order was cut to fit the capacity, where that costs least.");
        } else if (group.valueOf(order.quantity)
                < NEAR_MINIMUM * group.terms.terms().minValue()) {
            notes.add("The order just reaches the supplier's minimum of "
                    + group.quotedMoney(group.terms.terms().minValue()) + ".");
        }
    }

    private void addFreight() {
        if (group.freight.freeFrom() == 0) {
            return;
        }
        double value = group.valueOf(order.quantity);
        String charge = group.quotedMoney(group.freight.charge());
        if (group.freight.on(value) > 0) {
            notes.add("The order pays " + charge + " for freight. It is "
                    + group.quotedMoney(group.freight.freeFrom() - value)
                    + " short of free freight"
                    + (rule instanceof LookAhead ? ", and topping up would cost more than it saves." : "."));
        } else if (order.freightSaving > 0) {
            notes.add("The order was topped up to free freight, with what will be needed soonest. That saves " + charge
                    + ", or about " + group.quotedMoney(Math.min(order.freightSaving, group.freight.charge()))
                    + " after the cost of the extra stock.");
        } else {
            notes.add("The order reaches free freight, which saves " + charge + ".");
        }
    }

    private void addClosure() {
        int next = group.orderWeeks.from(1);
        if (next > 1) {
            notes.add("The supplier next takes an order in " + next + " weeks, so this one must last until then.");
        }
    }

    private void addChangeOfDemand() {
        int cycle = (int) Math.max(1, Math.rint(order.cycleWeeks));
        double now = 0;
        double covered = 0;
        double after = 0;
        for (PlannedItem item : group.items) {
            double worth = item.item.holdingCost();
            now += worth * item.forecast.mean(0, 1);
            covered += worth * item.forecast.mean(item.lead, item.lead + cycle) / cycle;
            after += worth * item.forecast.mean(item.lead + cycle, item.lead + 2 * cycle) / cycle;
        }
        if (now > 0 && covered > MARKED_CHANGE * now) {
            notes.add("The order buys ahead: in the weeks that it covers, demand is forecast "
                    + Math.round(100 * (covered / now - 1)) + "% above this week's.");
        }
        if (covered > MARKED_CHANGE * after) {
            notes.add("After the weeks that the order covers, demand is forecast to fall by "
                    + Math.round(100 * (1 - after / covered)) + "%, so stock is run down.");
        }
    }

    private void addLot(int i) {
        Item item = group.items.get(i).item;
        double smallest = item.smallestOrder();
        if (item.terms().minOrder() > item.orderStep() && order.quantity[i] == smallest) {
            notes.add(name.apply(i) + " is ordered at the supplier's minimum of " + Numbers.plain(smallest) + ".");
        }
    }

    private void addPrice(int i) {
        PlannedItem item = group.items.get(i);
        double units = order.quantity[i];
        double listPrice = item.item.unitCost();
        double paid = item.terms.unitPrice(listPrice, units);
        for (PriceBreak offer : item.terms.priceBreaks()) {
            if (units > 0 && paid < listPrice && offer.unitCost() == paid) {
                notes.add(name.apply(i) + " reaches the price of " + group.quotedPrice(paid) + " from "
                        + Numbers.plain(offer.quantity()) + " units, which saves "
                        + group.quotedMoney(units * (listPrice - paid)) + "."
                        + (paid < DOUBTFUL_PRICE * listPrice
                                ? " Check that price: the unit cost is " + group.quotedPrice(listPrice) + "."
                                : ""));
                return;
            }
        }
    }

    private void addLateSupply(int i) {
        PlannedItem item = group.items.get(i);
        double late = item.supply.arrivingAfter(item.lead);
        if (order.quantity[i] > 0 && late > 0) {
            notes.add(name.apply(i) + " has " + Numbers.plain(late)
                    + " on order that arrive later than this order would.");
        }
    }

    private void addShelfLife(int i) {
        PlannedItem item = group.items.get(i);
        if (item.terms.shelfLifeWeeks() == 0) {
            return;
        }
        String life = " its shelf life of " + item.terms.shelfLifeWeeks()
                + (item.terms.shelfLifeWeeks() == 1 ? " week" : " weeks");
        double demand = item.weeklyDemand(0, item.terms.shelfLifeWeeks()) * item.terms.shelfLifeWeeks();
        boolean runsOut = order.position[i] < item.claimed(0) + item.forecast.mean(0, item.lead + 1);
        if (order.quantity[i] > 0 && order.quantity[i] >= order.draft.mostUnits(i) * (1 - 1e-9)) {
            boolean lasts = item.terms.shelfLifeWeeks() >= group.orderWeeks.from(1);
            notes.add(name.apply(i) + " is limited to what will sell within" + life
                    + (lasts ? "." : ", so it will not last until the supplier's next delivery."));
        } else if (runsOut && demand > 0 && order.draft.mostUnits(i) < item.item.smallestOrder()) {
            notes.add(name.apply(i) + " cannot be ordered: its smallest order of "
                    + Numbers.plain(item.item.smallestOrder()) + " would outlast" + life
                    + ". Ask the supplier for a smaller lot, or order it by hand.");
        }
    }

    private void addUnweighed() {
        List<String> terms = new ArrayList<>();
        if (group.items.stream().anyMatch(item -> item.terms.lineCost() > 0)) {
            terms.add("line costs");
        }
        if (group.items.stream().anyMatch(item -> !item.terms.priceBreaks().isEmpty())) {
            terms.add("price breaks");
        }
        if (group.freight.freeFrom() > 0) {
            terms.add("free freight");
        }
        if (!terms.isEmpty()) {
            notes.add("Cover does not weigh " + String.join(" or ", terms) + ". Forecast does.");
        }
    }
}
