package org.jointly.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.history.CatalogueItem;
import org.jointly.policy.Decision;
import org.jointly.policy.internal.TermsEffect;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;

/** Puts a week's plan into a buyer's words. */
final class PlanWording {
    private static final int MOST_NAMED = 3;
    private static final int WEEKS_AHEAD = 52;

    private final List<CatalogueItem> catalogue;
    private final PlannedGroup group;
    private final WeekRule rule;
    private final FeasibleOrder order;

    PlanWording(PlanningTerms terms, PlannedGroup group, WeekRule rule, FeasibleOrder order) {
        this.catalogue = terms.catalogue().items();
        this.group = group;
        this.rule = rule;
        this.order = order;
    }

    Decision decision(String policy) {
        List<Decision.Line> lines = new ArrayList<>();
        for (int i = 0; i < group.size(); i++) {
            if (order.quantity[i] > 0) {
                Item item = group.items.get(i).item;
                lines.add(new Decision.Line(
                        item.sku(), order.quantity[i], Numbers.tidy(order.position[i]), Numbers.tidy(rule.level(i))));
            }
        }
        return new Decision(
                policy,
                !lines.isEmpty(),
                lines,
                Numbers.tidy(group.valueOf(order.quantity)),
                Numbers.tidy(order.verdict.value()),
                Numbers.tidy(order.verdict.limit()),
                order.verdict.due(),
                null,
                lines.isEmpty() ? whyWait() : whyOrder(),
                new OrderNotes(group, rule, order, this::name).all());
    }

    private String whyOrder() {
        String lasts = " The next order is expected in about " + weeks(order.cycleWeeks) + ".";
        if (rule instanceof CoverRule) {
            return "Order now. This supplier's turn has come." + lasts;
        }
        List<Integer> ordered = IntStream.range(0, group.size())
                .filter(i -> order.quantity[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -shortageCost(i, 0)))
                .toList();
        double greatest = shortageCost(ordered.get(0), 0);
        List<Integer> leading = ordered.stream()
                .filter(i -> shortageCost(i, 0) >= greatest / 5)
                .limit(MOST_NAMED)
                .toList();
        boolean likely = leading.stream().allMatch(i -> chanceOfRunningOut(i, 0) > 0.5);
        return "Order now. " + names(leading) + (likely ? " would" : " could")
                + " run out before a later order arrives." + lasts;
    }

    private String whyWait() {
        if (rule instanceof ClosedWeek) {
            return "No order. The supplier takes none this week, and takes them again in " + weeks(rule.cycleWeeks())
                    + ".";
        }
        if (order.effect == TermsEffect.BELOW_MINIMUM_VALUE) {
            return "No order yet. What is needed is worth " + group.quotedMoney(group.valueOf(order.wanted))
                    + ", and waiting costs less than topping up to the supplier's minimum of "
                    + group.quotedMoney(group.terms.terms().minValue()) + ".";
        }
        if (rule instanceof CoverRule && !order.verdict.due()) {
            return "No order yet. This supplier's turn comes every " + weeks(order.verdict.limit()) + ", next in "
                    + weeks(order.verdict.limit() - order.verdict.value()) + ".";
        }
        for (int week = 0; week <= WEEKS_AHEAD; week++) {
            int then = week;
            List<Integer> running = IntStream.range(0, group.size())
                    .filter(i -> expectedLeft(i, then) < -group.items.get(i).step / 2)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -shortageCost(i, then)))
                    .limit(MOST_NAMED)
                    .toList();
            if (!running.isEmpty()) {
                return week == 0
                        ? "No order yet. " + names(running) + " may run short, but that costs less than an order now."
                        : "No order yet. At the forecast demand, " + names(running)
                                + " would be the first to need an order," + " within " + weeks(week) + ".";
            }
        }
        return group.items.stream().allMatch(item -> item.weeklyDemand(0, WEEKS_AHEAD) == 0)
                ? "No order. No sales are forecast."
                : "No order. At the forecast demand, the stock lasts for more than a year.";
    }

    private double expectedLeft(int i, int week) {
        PlannedItem item = group.items.get(i);
        return order.position[i] - item.claimed(week) - item.forecast.mean(0, week + item.lead + 1);
    }

    private double shortageCost(int i, int week) {
        PlannedItem item = group.items.get(i);
        return item.shortageCost() * item.costOf(0, week).demand().shortage(order.position[i] - item.claimed(week));
    }

    private double chanceOfRunningOut(int i, int week) {
        PlannedItem item = group.items.get(i);
        return item.costOf(0, week).demand().chanceAbove(order.position[i] - item.claimed(week));
    }

    private String name(int item) {
        CatalogueItem listed = catalogue.get(item);
        return listed.description().isBlank() ? listed.sku() : listed.description();
    }

    private String names(List<Integer> items) {
        List<String> names = items.stream().map(this::name).toList();
        int last = names.size() - 1;
        return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
    }

    private static String weeks(double count) {
        long whole = Math.max(1, Math.round(count));
        return whole == 1 ? "1 week" : whole + " weeks";
    }
}
