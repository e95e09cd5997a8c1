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

    /** Demand that changes by this factor is worth a note. */
    private static final double MARKED_CHANGE = 1.25;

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
        double value = 0;
        for (int i = 0; i < group.size(); i++) {
            if (order.quantity[i] > 0) {
                Item item = group.items.get(i).item;
                lines.add(new Decision.Line(
                        item.sku(), order.quantity[i], Numbers.tidy(order.position[i]), Numbers.tidy(rule.level(i))));
                value += order.quantity[i] * item.unitCost();
            }
        }
        return new Decision(
                policy,
                !lines.isEmpty(),
                lines,
                Numbers.tidy(value),
                Numbers.tidy(order.test.value()),
                Numbers.tidy(order.test.limit()),
                order.test.due(),
                null,
                lines.isEmpty() ? whyWait() : whyOrder(),
                notes());
    }

    private String whyOrder() {
        String lasts = " The order covers about " + weeks(rule.cycleWeeks()) + ".";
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
        if (order.effect == TermsEffect.BELOW_MINIMUM_VALUE) {
            return "No order yet. " + need() + ", and waiting costs less than topping up to " + minimum() + ".";
        }
        if (rule instanceof CoverRule && !order.test.due()) {
            return "No order yet. This supplier's turn comes every " + weeks(order.test.limit()) + ", next in "
                    + weeks(order.test.limit() - order.test.value()) + ".";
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
                        : "No order yet. At the forecast demand, " + names(running) + " would be the first to need one,"
                                + " within " + weeks(week) + ".";
            }
        }
        return "No order. At the forecast demand, the stock lasts for more than a year.";
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!order.placed()) {
            return notes;
        }
        if (order.effect == TermsEffect.TOPPED_UP) {
            notes.add(need() + ", so the order was topped up to " + minimum() + ".");
        } else if (order.effect == TermsEffect.CUT_TO_CAPACITY) {
            notes.add("The order was cut to fit the capacity, where that costs least.");
        }
        addChangeOfDemand(notes);
        for (int i = 0; i < group.size(); i++) {
            addLot(i, notes);
            PlannedItem item = group.items.get(i);
            double late = item.supply.arrivingAfter(item.lead);
            if (order.quantity[i] > 0 && late > 0) {
                notes.add(
                        name(i) + " has " + Numbers.plain(late) + " on order that arrive later than this order would.");
            }
        }
        return notes;
    }

    private void addChangeOfDemand(List<String> notes) {
        int cycle = (int) Math.max(1, Math.rint(rule.cycleWeeks()));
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

    private void addLot(int i, List<String> notes) {
        Item item = group.items.get(i).item;
        double need = rule.level(i) - order.position[i];
        if (!item.hasLotTerms() || need <= 0 || Math.abs(need - order.quantity[i]) < 1e-4 * item.orderStep()) {
            return;
        }
        List<String> terms = new ArrayList<>();
        if (item.terms().minOrder() > 0) {
            terms.add("a minimum of " + Numbers.plain(item.terms().minOrder()));
        }
        if (item.terms().packSize() > 0) {
            terms.add("packs of " + Numbers.plain(item.terms().packSize()));
        }
        notes.add(name(i) + " needs " + Numbers.plain(Numbers.tidyUnits(need)) + ". With " + String.join(" and ", terms)
                + ", "
                + (order.quantity[i] > 0
                        ? Numbers.plain(order.quantity[i]) + " are ordered."
                        : "it waits for a later order."));
    }

    private String need() {
        double value = IntStream.range(0, group.size())
                .mapToDouble(i -> order.wanted[i] * group.items.get(i).item.unitCost())
                .sum();
        return "What is needed is worth " + Numbers.money(value);
    }

    private String minimum() {
        return "the supplier's minimum of " + Numbers.money(group.terms.terms().minValue());
    }

    private double expectedLeft(int i, int week) {
        PlannedItem item = group.items.get(i);
        return order.position[i] - item.claimed(week) - item.forecast.mean(0, week + item.lead + 1);
    }

    private double shortageCost(int i, int week) {
        PlannedItem item = group.items.get(i);
        return item.backlog * item.demandOn(0, week).shortage(order.position[i] - item.claimed(week));
    }

    private double chanceOfRunningOut(int i, int week) {
        PlannedItem item = group.items.get(i);
        return item.demandOn(0, week).chanceAbove(order.position[i] - item.claimed(week));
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
