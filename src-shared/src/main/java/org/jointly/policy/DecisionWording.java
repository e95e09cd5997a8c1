package org.jointly.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.policy.internal.TermsEffect;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;

/** Puts one decision into a planner's words. */
final class DecisionWording {
    private static final int WEEKS_AHEAD = 52;
    private static final int MOST_DRIVERS = 3;

    private final Policy policy;
    private final OrderChoice choice;
    private final Stock stock;
    private final List<Item> items;
    private final double[] position;

    DecisionWording(Policy policy, OrderChoice choice, Stock stock) {
        this.policy = policy;
        this.choice = choice;
        this.stock = stock;
        this.items = policy.model().problem().items();
        this.position = stock.toArray();
    }

    static String weeks(int count) {
        return count == 1 ? "1 week" : count + " weeks";
    }

    Decision decision(Trigger.Reading reading) {
        double[] quantity = new double[position.length];
        List<String> notes = new ArrayList<>();
        String obstacle = "no item is far enough below its target to be worth ordering";
        if (reading.due()) {
            TermsEffect outcome = choice.choose(position, quantity, 0);
            String bent = orderNote(outcome);
            if (!bent.isEmpty()) {
                notes.add(Character.toUpperCase(bent.charAt(0)) + bent.substring(1) + ".");
                obstacle = bent;
            }
            addAlignmentNote(quantity, notes);
            addLotNotes(quantity, notes);
        }
        List<Decision.Line> lines = new ArrayList<>();
        double value = 0;
        for (int i = 0; i < quantity.length; i++) {
            if (quantity[i] > 0) {
                lines.add(
                        new Decision.Line(items.get(i).sku(), Numbers.tidy(quantity[i]), position[i], choice.level(i)));
                value += quantity[i] * items.get(i).unitCost();
            }
        }
        String reason = lines.isEmpty()
                ? "No order yet: " + (reading.due() ? obstacle : reading.phrase()) + "; " + outlook(reading.due()) + "."
                : "Order now: " + reading.phrase() + drivers(position, quantity, 0, "; the need is greatest for ")
                        + ".";
        return new Decision(
                policy.name(),
                !lines.isEmpty(),
                lines,
                Numbers.tidy(value),
                reading.value(),
                reading.threshold(),
                reading.due(),
                reading.guard(),
                reason,
                notes);
    }

    private String orderNote(TermsEffect outcome) {
        double wantedValue = IntStream.range(0, position.length)
                .mapToDouble(i -> choice.wanted(i, position[i]) * items.get(i).unitCost())
                .sum();
        String need = "the need is worth " + Numbers.money(wantedValue);
        String minimum = "the supplier's minimum of "
                + Numbers.money(policy.model().problem().terms().minValue());
        return switch (outcome) {
            case AS_WANTED -> "";
            case CUT_TO_CAPACITY -> "the order was cut to fit the capacity, where that costs least";
            case TOPPED_UP -> need + ", so the order was topped up to " + minimum;
            case BELOW_MINIMUM_VALUE -> need + ", and it is better to wait than to top up to " + minimum;
            case TOO_SMALL_TO_PAY -> "the order that the supplier's terms allow would save too little, so it waits";
        };
    }

    private void addAlignmentNote(double[] quantity, List<String> notes) {
        double[] wanted = new double[position.length];
        Arrays.setAll(wanted, i -> choice.wanted(i, position[i]));
        double weeks = choice.alignmentWeeks(position, wanted, 0);
        if (Math.abs(weeks) >= 0.05
                && !Arrays.equals(wanted, quantity)
                && Arrays.stream(quantity).sum() > 0) {
            notes.add(
                    "The quantities aim at " + Numbers.plain(Math.rint(Math.abs(weeks) * 10) / 10) + " weeks of demand "
                            + (weeks > 0 ? "above" : "below") + " the targets, so that the items run out together.");
        }
    }

    private void addLotNotes(double[] quantity, List<String> notes) {
        for (int i = 0; i < quantity.length; i++) {
            Item item = items.get(i);
            double need = choice.level(i) - position[i];
            if (!item.hasLotTerms() || need <= 0 || Math.abs(need - quantity[i]) < 1e-4 * item.orderStep()) {
                continue;
            }
            List<String> terms = new ArrayList<>();
            if (item.terms().minOrder() > 0) {
                terms.add("a minimum of " + Numbers.plain(item.terms().minOrder()));
            }
            if (item.terms().packSize() > 0) {
                terms.add("packs of " + Numbers.plain(item.terms().packSize()));
            }
            notes.add(item.sku() + " is " + Numbers.plain(Math.rint(need * 1000) / 1000) + " below its target; with "
                    + String.join(" and ", terms) + ", "
                    + (quantity[i] > 0 ? Numbers.plain(quantity[i]) + " are ordered." : "it waits for a later order."));
        }
    }

    /** Runs the policy on the coming weeks, with average demand. */
    private String outlook(boolean wasDue) {
        int size = position.length;
        Batch ahead = new Batch(size, WEEKS_AHEAD);
        for (int row = 0; row < WEEKS_AHEAD; row++) {
            for (int i = 0; i < size; i++) {
                ahead.position()[row * size + i] =
                        position[i] - (row + 1) * items.get(i).demand().weeklyMean();
            }
            ahead.weeksSinceOrder()[row] =
                    Math.min(Stock.NO_ORDER_YET, (wasDue ? 0 : stock.weeksSinceOrder()) + row + 1);
        }
        policy.decide(ahead);
        for (int row = 0; row < WEEKS_AHEAD; row++) {
            if (ahead.ordered()[row]) {
                return "at average demand the next order is in about " + weeks(row + 1)
                        + drivers(ahead.position(), ahead.quantity(), row * size, ", led by ");
            }
        }
        return "at average demand no order is needed within a year";
    }

    /** The few ordered items that gain most from the order, after a lead-in; nothing if none gains. */
    private String drivers(double[] positions, double[] quantity, int offset, String leadIn) {
        double[] gain = new double[position.length];
        Arrays.setAll(
                gain,
                i -> choice.cost(i).at(positions[offset + i])
                        - choice.cost(i).at(positions[offset + i] + quantity[offset + i]));
        double greatest = Arrays.stream(gain).max().orElse(0);
        List<String> skus = IntStream.range(0, gain.length)
                .filter(i -> gain[i] > 0 && gain[i] > greatest / 5)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -gain[i]))
                .limit(MOST_DRIVERS)
                .map(i -> items.get(i).sku())
                .toList();
        if (skus.isEmpty()) {
            return "";
        }
        int last = skus.size() - 1;
        return leadIn + (last == 0 ? "" : String.join(", ", skus.subList(0, last)) + " and ") + skus.get(last);
    }
}
