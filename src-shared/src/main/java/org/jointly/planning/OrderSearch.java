package org.jointly.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jointly.planning.OrderDraft.Quantities;
import org.jointly.policy.internal.TermsEffect;
import org.jspecify.annotations.Nullable;

/**
 * Improves an order that lots, limits or freight have bent. Such an order also moves the next one, so each draft is
 * judged by playing the cycle that would follow it.
 */
final class OrderSearch {
    /** About this many items are played in all, so a small group tries more drafts. */
    private static final int WORK = 100;

    private static final int MOST_DRAFTS = 24;

    /** Of the usual cycle. Leftover stock is valued for that, so a draft with a far shorter one is misjudged. */
    private static final double SHORTEST_SHARE = 0.25;

    /** @param cost with the order's price, up to a constant */
    record Judged(Quantities order, double cost, LookAhead.Outcome outcome) {}

    private final PlannedGroup group;
    private final LookAhead rule;
    private final double[] position;
    private final List<double[]> tried = new ArrayList<>();
    private @Nullable Judged best;
    private @Nullable Judged bestWithFreight;
    private double shortestCycle;

    OrderSearch(PlannedGroup group, LookAhead rule, double[] position, double[] wanted) {
        this.group = group;
        this.rule = rule;
        this.position = position;
        consider(new OrderDraft(group, position, rule::value), wanted);
        int budget = tried.size() + Math.min(MOST_DRAFTS, WORK / group.size() - 2);
        for (Judged last = null; best != null && !best.equals(last) && tried.size() < budget; ) {
            last = best;
            improve(last, budget);
        }
    }

    Optional<Judged> best() {
        return Optional.ofNullable(best);
    }

    /** The best order that pays freight, if one was tried. */
    Optional<Judged> bestWithFreight() {
        return Optional.ofNullable(bestWithFreight);
    }

    private void improve(Judged from, int budget) {
        double[] units = from.order().units();
        OrderDraft draft = new OrderDraft(group, position, from.outcome().values()::get);
        double[] refitted = new double[units.length];
        Arrays.setAll(refitted, i -> {
            ItemCycle value = from.outcome().values().get(i);
            double level = group.items.get(i).buysInLots()
                    ? position[i] + units[i]
                    : value.level(value.usualLevel(rule.level(i)));
            return draft.wanted(i, level);
        });
        consider(draft, refitted);
        double weeks = Math.max(0.5, from.outcome().weeks() / 6);
        for (int direction = 1; direction >= -1 && tried.size() < budget; direction -= 2) {
            double[] moved = units.clone();
            for (int i = 0; i < units.length; i++) {
                moved[i] = units[i] > 0 ? moved(i, units[i], direction * weeks, 0) : 0;
            }
            consider(draft, moved);
        }
        for (int i = 0; i < units.length && tried.size() < budget; i++) {
            List<Double> others = new ArrayList<>(from.outcome().values().get(i).candidates(position[i]));
            others.addAll(List.of(0.0, moved(i, units[i], weeks, 1), moved(i, units[i], -weeks, 1)));
            for (double other : others) {
                double[] changed = units.clone();
                changed[i] = Math.min(other, draft.mostUnits(i));
                if (changed[i] == 0 || changed[i] >= group.items.get(i).item.smallestOrder()) {
                    consider(draft, changed);
                }
            }
        }
    }

    /** The quantity with this many weeks of demand added, in whole packs. */
    private double moved(int i, double units, double weeks, int fewestPacks) {
        PlannedItem item = group.items.get(i);
        double pack = item.item.orderStep();
        double packs = Math.max(fewestPacks, Math.rint(Math.abs(weeks) * item.weeklyDemand(0, 13) / pack));
        return Math.max(item.item.smallestOrder(), units + Math.signum(weeks) * packs * pack);
    }

    /** Tries the order within the hard terms, and topped up to free freight. */
    private void consider(OrderDraft draft, double[] wanted) {
        Optional<Quantities> order = draft.within(wanted, group.terms.terms().minValue());
        order.ifPresent(this::judge);
        if (order.isPresent()
                && group.freight.freeFrom() > group.valueOf(order.get().units())) {
            draft.within(order.get().units(), group.freight.freeFrom())
                    .ifPresent(free ->
                            judge(new Quantities(free.units(), order.get().effect())));
        }
    }

    private void judge(Quantities order) {
        double[] units = order.units();
        if (tried.stream().anyMatch(earlier -> Arrays.equals(earlier, units))) {
            return;
        }
        tried.add(units);
        double[] after = new double[units.length];
        Arrays.setAll(after, i -> position[i] + units[i]);
        LookAhead.Outcome outcome = rule.outcomeFrom(after);
        if (best == null) {
            shortestCycle = SHORTEST_SHARE * Math.min(outcome.weeks(), rule.cycleWeeks());
        } else if (outcome.weeks() < shortestCycle) {
            return;
        }
        double freight = group.freight.on(group.valueOf(units));
        double cost = outcome.cost() + freight;
        for (int i = 0; i < units.length; i++) {
            cost += rule.value(i).linePrice(units[i]);
        }
        TermsEffect effect = best == null ? order.effect() : best.order().effect();
        Judged judged = new Judged(new Quantities(units, effect), cost, outcome);
        if (best == null || cost < best.cost()) {
            best = judged;
        }
        if (freight > 0 && (bestWithFreight == null || cost < bestWithFreight.cost())) {
            bestWithFreight = judged;
        }
    }
}
