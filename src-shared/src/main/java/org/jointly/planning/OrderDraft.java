package org.jointly.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jointly.policy.internal.OrderLimits;
import org.jointly.policy.internal.TermsEffect;
import org.jointly.problem.Capacity;
import org.jointly.problem.InputException;
import org.jointly.problem.Item;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;

/** Builds orders that keep the supplier's hard terms, from what each item's position is worth. */
final class OrderDraft {
    /** A share of a pack this small is rounding noise. */
    private static final double NOISE = 1e-5;

    /** Topping up can reach a price break and so lower the order's value, which then needs topping up again. */
    private static final int REPRICINGS = 4;

    /** Quantities within the hard terms, and what the terms for a whole order did to them. */
    @SuppressWarnings("ArrayRecordComponent")
    record Quantities(double[] units, TermsEffect effect) {}

    private final PlannedGroup group;
    private final double[] position;
    private final IntFunction<? extends PositionValue> values;

    OrderDraft(PlannedGroup group, double[] position, IntFunction<? extends PositionValue> values) {
        this.group = group;
        this.position = position;
        this.values = values;
    }

    /** The item's best quantity under its own pack size, minimum and shelf life. */
    double wanted(int i, double level) {
        PlannedItem planned = group.items.get(i);
        Item item = planned.item;
        double most = mostUnits(i);
        double packs = (level - position[i]) / item.orderStep();
        if (!planned.buysInLots()) {
            return packs < NOISE ? 0 : Math.min(most, Math.rint(packs) * item.orderStep());
        }
        List<Double> tried = new ArrayList<>(values.apply(i).candidates(position[i]));
        if (packs >= NOISE) {
            tried.add(Math.floor(packs + NOISE) * item.orderStep());
            tried.add(Math.max(item.smallestOrder(), Math.ceil(packs - NOISE) * item.orderStep()));
        }
        double best = 0;
        double least = tried.isEmpty() ? 0 : cost(i, 0);
        for (double quantity : tried) {
            double units = Math.min(most, quantity);
            double cost = units < item.smallestOrder() * (1 - NOISE) || units == best ? least : cost(i, units);
            if (cost < least) {
                least = cost;
                best = units;
            }
        }
        return best;
    }

    /** The most that the item's shelf life allows, in whole packs. */
    double mostUnits(int i) {
        PlannedItem item = group.items.get(i);
        double packs = Math.floor((item.mostPosition() - position[i]) / item.item.orderStep() + NOISE);
        return Math.max(0, packs * item.item.orderStep());
    }

    /** What the item is expected to cost with a line of these units, up to a constant. */
    double cost(int item, double units) {
        PositionValue value = values.apply(item);
        return value.at(position[item] + units) + value.linePrice(units);
    }

    /** The nearest order to {@code wanted} that fits the capacities and is worth at least this, if one is found. */
    Optional<Quantities> within(double[] wanted, double leastValue) {
        double[] units = wanted.clone();
        TermsEffect effect = TermsEffect.AS_WANTED;
        for (int tries = 0; tries < REPRICINGS && !keeps(units, leastValue); tries++) {
            Optional<Problem> terms = atPricesPaid(units, leastValue);
            if (terms.isEmpty()) {
                return Optional.empty();
            }
            TermsEffect last = new OrderLimits(terms.get(), this::costWithinShelfLife).enforce(position, units, 0);
            if (last == TermsEffect.BELOW_MINIMUM_VALUE) {
                return Optional.empty();
            }
            effect = effect == TermsEffect.AS_WANTED ? last : effect;
        }
        return keeps(units, leastValue) ? Optional.of(new Quantities(units, effect)) : Optional.empty();
    }

    private boolean keeps(double[] units, double leastValue) {
        for (Capacity capacity : group.terms.terms().capacities()) {
            double load = 0;
            for (int i = 0; i < units.length; i++) {
                load += units[i] * capacity.usedBy(group.items.get(i).item);
            }
            if (load > capacity.limit(group.terms.terms()) * (1 + 1e-9)) {
                return false;
            }
        }
        for (int i = 0; i < units.length; i++) {
            if (units[i] > mostUnits(i) * (1 + 1e-9)) {
                return false;
            }
        }
        return Arrays.stream(units).anyMatch(quantity -> quantity > 0)
                && group.valueOf(units) >= leastValue * (1 - 1e-9);
    }

    private double costWithinShelfLife(int item, double after) {
        double units = after - position[item];
        double allowed = Math.min(units, mostUnits(item));
        // Finite, so that differences stay numbers.
        return units > allowed + NOISE * group.items.get(item).item.orderStep()
                ? 1e100
                : cost(item, Math.max(0, allowed) + 1e-12 * allowed);
    }

    /** Empty if no order within the capacities is worth that much. */
    private Optional<Problem> atPricesPaid(double[] units, double leastValue) {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < units.length; i++) {
            Item item = group.items.get(i).item;
            double price = group.items.get(i).terms.unitPrice(item.unitCost(), units[i]);
            items.add(new Item(item.sku(), price, item.holdingCost(), item.backlogCost(), item.demand(), item.terms()));
        }
        OrderTerms order = group.terms.terms();
        try {
            return Optional.of(new Problem(
                    "",
                    1,
                    group.terms.interestRate(),
                    items,
                    new OrderTerms(leastValue, order.maxWeight(), order.maxVolume(), order.maxUnits()),
                    List.of()));
        } catch (InputException outOfReach) {
            return Optional.empty();
        }
    }
}
