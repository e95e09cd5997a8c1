package org.jointly.planning;

import java.util.Arrays;
import org.jointly.policy.internal.OrderLimits;
import org.jointly.policy.internal.TermsEffect;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;

/** A rule's order for given positions, brought within the supplier's terms. It is empty when the rule waits. */
final class FeasibleOrder {
    /** A share of a pack this small is rounding noise. */
    private static final double NOISE = 1e-5;

    final double[] position;

    /** Each item's best quantity under its own pack size and minimum, whether or not an order is due. */
    final double[] wanted;

    final double[] quantity;
    final WeekRule.Verdict test;
    final TermsEffect effect;

    private final PlannedGroup group;
    private final WeekRule rule;

    FeasibleOrder(PlannedGroup group, WeekRule rule, double[] position) {
        this.group = group;
        this.rule = rule;
        this.position = position;
        wanted = new double[position.length];
        Arrays.setAll(wanted, this::wanted);
        // An item that the order would leave out has no say in its timing.
        double[] orderable = new double[position.length];
        Arrays.setAll(orderable, i -> wanted[i] > 0 ? position[i] : rule.level(i));
        test = rule.test(orderable);
        quantity = test.due() ? wanted.clone() : new double[position.length];
        effect = placed() ? enforceLimits() : TermsEffect.AS_WANTED;
        Arrays.setAll(quantity, i -> quantity[i] == Math.rint(quantity[i]) ? quantity[i] : Numbers.tidy(quantity[i]));
    }

    boolean placed() {
        return Arrays.stream(quantity).anyMatch(units -> units > 0);
    }

    /** What ordering this many of the item is expected to save, before the order cost. */
    double saving(int item, double units) {
        return units == 0 ? 0 : rule.cost(item, position[item]) - rule.cost(item, position[item] + units);
    }

    private double wanted(int i) {
        Item item = group.items.get(i).item;
        double packs = (rule.level(i) - position[i]) / item.orderStep();
        if (packs < NOISE) {
            return 0;
        }
        if (!item.hasLotTerms()) {
            return Math.rint(packs) * item.orderStep();
        }
        double fewer = Math.floor(packs + NOISE) * item.orderStep();
        double more = Math.max(item.smallestOrder(), Math.ceil(packs - NOISE) * item.orderStep());
        if (fewer < item.smallestOrder() - item.orderStep() / 2) {
            fewer = 0;
        }
        return saving(i, more) > saving(i, fewer) ? more : fewer;
    }

    private TermsEffect enforceLimits() {
        if (group.terms.terms().equals(OrderTerms.NONE)) {
            return TermsEffect.AS_WANTED;
        }
        TermsEffect outcome = new OrderLimits(group.terms, rule::cost).enforce(position, quantity, 0);
        double saving = 0;
        for (int i = 0; i < quantity.length && outcome == TermsEffect.TOPPED_UP; i++) {
            saving += saving(i, quantity[i]);
        }
        if (outcome == TermsEffect.BELOW_MINIMUM_VALUE || saving < 0) {
            Arrays.fill(quantity, 0);
            return TermsEffect.BELOW_MINIMUM_VALUE;
        }
        return outcome;
    }
}
