package org.jointly.planning;

import java.util.Arrays;
import java.util.Optional;
import org.jointly.planning.OrderDraft.Quantities;
import org.jointly.policy.internal.TermsEffect;
import org.jointly.problem.Numbers;

/** A rule's order for given positions, within the supplier's terms. It is empty when the rule waits. */
final class FeasibleOrder {
    final double[] position;

    /** Each item's best quantity under its own terms, whether or not an order is due. */
    final double[] wanted;

    final WeekRule.Verdict verdict;
    final OrderDraft draft;
    double[] quantity;
    TermsEffect effect = TermsEffect.AS_WANTED;
    double cycleWeeks;

    /** What reaching free freight is expected to save, after the cost of the extra stock; 0 if it needed no top-up. */
    double freightSaving;

    FeasibleOrder(PlannedGroup group, WeekRule rule, double[] position) {
        this.position = position;
        draft = new OrderDraft(group, position, rule::value);
        wanted = new double[position.length];
        Arrays.setAll(wanted, i -> draft.wanted(i, rule.level(i)));
        verdict = rule.test(position, wanted);
        quantity = new double[position.length];
        cycleWeeks = rule.cycleWeeks();
        if (verdict.due() && Arrays.stream(wanted).anyMatch(units -> units > 0)) {
            Optional<Quantities> order =
                    draft.within(wanted, group.terms.terms().minValue());
            if (order.isPresent() && rule instanceof LookAhead ahead && bent(group, order.get())) {
                order = improved(group, ahead);
            }
            place(order.filter(this::pays));
        }
    }

    boolean placed() {
        return Arrays.stream(quantity).anyMatch(units -> units > 0);
    }

    private static boolean bent(PlannedGroup group, Quantities order) {
        // The search knows a lost-sales shelf and a fill-rate target only roughly, so it leaves their sizes alone.
        boolean lots = group.items.stream().anyMatch(PlannedItem::buysInLots)
                && group.items.stream().noneMatch(PlannedItem::countsUnmet);
        return lots
                || order.effect() != TermsEffect.AS_WANTED
                || group.freight.freeFrom() > 0
                || group.terms.terms().minValue() > 0;
    }

    private Optional<Quantities> improved(PlannedGroup group, LookAhead rule) {
        OrderSearch search = new OrderSearch(group, rule, position, wanted);
        search.best().ifPresent(best -> {
            cycleWeeks = best.outcome().weeks();
            if (group.freight.freeFrom() > group.valueOf(wanted)) {
                freightSaving = search.bestWithFreight()
                        .map(paid -> paid.cost() - best.cost())
                        .orElse(0.0);
            }
        });
        return search.best().map(OrderSearch.Judged::order);
    }

    /** A top-up to the minimum value must leave the items better off than no order would. */
    private boolean pays(Quantities order) {
        double saving = 0;
        for (int i = 0; i < position.length && order.effect() == TermsEffect.TOPPED_UP; i++) {
            saving += draft.cost(i, 0) - draft.cost(i, order.units()[i]);
        }
        return saving >= 0;
    }

    private void place(Optional<Quantities> order) {
        effect = order.map(Quantities::effect).orElse(TermsEffect.BELOW_MINIMUM_VALUE);
        order.ifPresent(found -> quantity = Arrays.stream(found.units())
                .map(units -> units == Math.rint(units) ? units : Numbers.tidy(units))
                .toArray());
    }
}
