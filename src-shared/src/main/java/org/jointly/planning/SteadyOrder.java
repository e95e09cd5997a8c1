package org.jointly.planning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jointly.forecast.ItemForecast;
import org.jointly.policy.Decision;
import org.jointly.policy.OrderReview;
import org.jointly.policy.Policy;
import org.jointly.policy.Stock;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;
import org.jointly.problem.Problem;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.ItemBuyingTerms;

/**
 * Holds a steady policy's order to the hard terms that it does not know: the supplier's calendar, shelf lives, and the
 * minimum value at the prices paid. Plans, back-tests and the server all go through this. Positions and quantities are
 * in the order of the problem's items.
 */
public final class SteadyOrder {
    private final Problem problem;
    private final BuyingTerms buying;
    private final LocalDate today;

    /** @param problem the policy's own, or that at today's prices. By its demand a shelf life is turned into units */
    public SteadyOrder(Problem problem, BuyingTerms buying, LocalDate today) {
        this.problem = problem;
        this.buying = buying;
        this.today = today;
    }

    /** The sentence that names the terms that these steady policies leave out of their choice, if there are any. */
    public static Optional<String> unweighed(List<String> policies, List<BuyingTerms> groups) {
        List<ItemBuyingTerms> items = groups.stream()
                .flatMap(group -> group.items().values().stream())
                .toList();
        Map<String, Boolean> given = new LinkedHashMap<>();
        given.put("lost sales", items.stream().anyMatch(ItemBuyingTerms::losesSales));
        given.put("fill-rate targets", items.stream().anyMatch(item -> item.fillRate() > 0));
        given.put("line costs", items.stream().anyMatch(item -> item.lineCost() > 0));
        given.put(
                "price breaks",
                items.stream().anyMatch(item -> !item.priceBreaks().isEmpty()));
        given.put("freight", groups.stream().anyMatch(group -> group.freight().charge() > 0));
        given.put("lead times that vary", items.stream().anyMatch(item -> item.leadTimeSpread() > 0));
        given.put("shelf lives", items.stream().anyMatch(item -> item.shelfLifeWeeks() > 0));
        given.put(
                "weeks without orders",
                groups.stream().anyMatch(group -> group.calendar().restricts()));
        given.values().removeIf(present -> !present);
        return given.isEmpty() || policies.isEmpty()
                ? Optional.empty()
                : Optional.of("The " + (policies.size() == 1 ? "policy " : "policies ") + listed(policies, " and ")
                        + " cannot weigh " + listed(List.copyOf(given.keySet()), " or ")
                        + ". Orders still keep the hard terms. The policy forecast weighs every term.");
    }

    public boolean supplierTakesOrders() {
        return !buying.calendar().restricts() || buying.calendar().takesOrders(today);
    }

    /** The nearest order to {@code wanted} that keeps every hard term. It may be empty. */
    public double[] quantities(double[] position, double[] wanted) {
        return quantities(position, wanted, canBend());
    }

    private double[] quantities(double[] position, double[] wanted, boolean canBend) {
        if (!supplierTakesOrders()) {
            return new double[wanted.length];
        }
        if (!canBend || Arrays.stream(wanted).noneMatch(units -> units > 0)) {
            return wanted;
        }
        PlannedGroup group = group(position);
        OrderDraft draft = new OrderDraft(group, position, i -> around(group.items.get(i), position[i] + wanted[i]));
        double[] fresh = new double[wanted.length];
        for (int i = 0; i < fresh.length; i++) {
            double most = draft.mostUnits(i);
            double smallest = problem.items().get(i).smallestOrder();
            fresh[i] = wanted[i] <= most ? wanted[i] : most >= smallest * (1 - 1e-9) ? most : 0;
        }
        if (Arrays.stream(fresh).noneMatch(units -> units > 0)) {
            return fresh;
        }
        return draft.within(fresh, problem.terms().minValue())
                .map(order -> Arrays.stream(order.units()).map(Numbers::tidy).toArray())
                .orElseGet(() -> new double[wanted.length]);
    }

    /** The policy's decision within the hard terms, valued at the prices paid, with notes on what it left out. */
    public Decision decide(Policy policy, Stock stock) {
        Decision own = policy.explain(stock);
        boolean repriced = !unitCosts(policy.model().problem()).equals(unitCosts(problem));
        if (buying.plain() && !repriced) {
            return own;
        }
        double[] position = stock.toArray();
        double[] wanted = new double[position.length];
        List<String> skus = problem.skus();
        own.lines().forEach(line -> wanted[skus.indexOf(line.sku())] = line.quantity());
        double[] units = quantities(
                position, wanted, canBend() || (repriced && problem.terms().minValue() > 0));
        PlannedGroup group = group(position);
        List<Decision.Line> lines = new ArrayList<>();
        double[] levels = policy.parameters().levels();
        for (int i = 0; i < units.length; i++) {
            if (units[i] > 0) {
                lines.add(new Decision.Line(skus.get(i), units[i], position[i], levels[i]));
            }
        }
        boolean kept = Arrays.equals(units, wanted);
        List<String> notes = new ArrayList<>(kept ? own.notes() : changes(group, wanted, units));
        if (!lines.isEmpty() && buying.freight().on(group.valueOf(units)) > 0) {
            notes.add("The order pays " + Numbers.money(buying.freight().charge()) + " for freight.");
        }
        unweighed(List.of(own.policy()), List.of(buying)).ifPresent(notes::add);
        return new Decision(
                own.policy(),
                !lines.isEmpty(),
                kept ? own.lines() : lines,
                Numbers.tidy(group.valueOf(units)),
                own.testValue(),
                own.threshold(),
                // A turn that falls in a closed week is not used up.
                own.due() && supplierTakesOrders(),
                own.guard(),
                lines.isEmpty() && own.order() ? whyNone() : own.reason(),
                notes);
    }

    /** The policy's own review of an edit, with the charges and hard terms that it does not know. */
    public OrderReview review(OrderReview own, double[] position, double[] proposed, double[] quantities) {
        // An order that is dropped is only put off, and pays its charges then.
        double charges = Arrays.stream(quantities).anyMatch(units -> units > 0)
                ? OrderCharges.added(group(position), proposed, quantities)
                : 0;
        return new OrderReview(Math.max(0, own.extraCost() + charges), brokenTerms(position, quantities));
    }

    /** A sentence for each term that a planner's quantities break. */
    public List<String> brokenTerms(double[] position, double[] quantities) {
        return BrokenTerms.of(group(position), quantities);
    }

    private static List<Double> unitCosts(Problem problem) {
        return problem.items().stream().map(Item::unitCost).toList();
    }

    private boolean canBend() {
        return buying.items().values().stream()
                .anyMatch(item -> item.shelfLifeWeeks() > 0
                        || (problem.terms().minValue() > 0
                                && !item.priceBreaks().isEmpty()));
    }

    private PlannedGroup group(double[] position) {
        List<ItemForecast> flat = problem.items().stream()
                .map(Item::demand)
                .map(demand ->
                        new ItemForecast(new double[] {demand.weeklyMean()}, new double[0], 1, 0, 0, demand.step()))
                .toList();
        return new PlannedGroup(
                PlanningTerms.of(problem).withBuying(buying, today),
                flat,
                Arrays.stream(position).mapToObj(ItemSupply::of).toList());
    }

    /** The cost of holding what is bought beyond the policy's aim until it is sold, so that a top-up takes what sells soonest. */
    private static PositionValue around(PlannedItem item, double aim) {
        double pace = Math.max(item.weeklyDemand(0, 1), 1e-6 * item.step);
        return position -> item.holding * Math.pow(position - aim, 2) / (2 * pace);
    }

    private List<String> changes(PlannedGroup group, double[] wanted, double[] units) {
        List<String> notes = new ArrayList<>();
        boolean added = false;
        for (int i = 0; i < units.length && supplierTakesOrders(); i++) {
            PlannedItem item = group.items.get(i);
            added |= units[i] > wanted[i];
            if (units[i] < wanted[i] && item.supply.position() + wanted[i] > item.mostPosition()) {
                notes.add(item.item.sku() + " is cut from " + Numbers.plain(wanted[i]) + " to "
                        + Numbers.plain(units[i]) + ", so as not to outlast its shelf life.");
            }
        }
        if (added) {
            notes.add("The order was topped up to the supplier's minimum of "
                    + Numbers.money(problem.terms().minValue()) + ", at the prices paid.");
        }
        return notes;
    }

    private String whyNone() {
        return supplierTakesOrders()
                ? "No order. One is due, but none was found that keeps the shelf lives and the supplier's minimums."
                : "No order. One is due, but the supplier takes none this week.";
    }

    private static String listed(List<String> words, String lastJoin) {
        int last = words.size() - 1;
        return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + lastJoin) + words.get(last);
    }
}
