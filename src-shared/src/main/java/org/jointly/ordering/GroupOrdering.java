package org.jointly.ordering;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jointly.checks.CheckedItem;
import org.jointly.checks.CheckedWeek;
import org.jointly.checks.Finding;
import org.jointly.checks.Finding.Severity;
import org.jointly.checks.ForecastFindings;
import org.jointly.checks.OrderChecks;
import org.jointly.checks.UnsoldOrders;
import org.jointly.company.CompanyGroup;
import org.jointly.company.DueOrder;
import org.jointly.forecast.BlendedForecast;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.GroupForecast;
import org.jointly.forecast.GroupSeries;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.history.ErpLevels;
import org.jointly.history.Fit;
import org.jointly.history.FitOptions;
import org.jointly.history.FitWarning;
import org.jointly.history.ListedItem;
import org.jointly.history.StockLevel;
import org.jointly.internal.parallel.EachGroup;
import org.jointly.ordering.GroupOrder.OrderedItem;
import org.jointly.planning.ItemSupply;
import org.jointly.planning.ItemSupply.Arrival;
import org.jointly.planning.Planner;
import org.jointly.planning.PlanningTerms;
import org.jointly.planning.SteadyOrder;
import org.jointly.policy.Decision;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.Stock;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.tuning.Tuner;

/** Decides and checks one group's week. For one thread, and one call. */
final class GroupOrdering {
    private static final long SEED = 1;

    private static final Set<String> ON_A_CYCLE = Set.of(PolicyNames.COVER, PolicyNames.PERIODIC, PolicyNames.HYBRID);

    /** The checks take an item's weekly demand as the forecast's mean over its lead time and this many weeks more. */
    private static final int CHECKED_WEEKS = 4;

    private final CompanyGroup group;
    private final GroupSeries series;
    private final OrderingOptions options;
    private final DemandHistory history;
    private final List<Finding> alerts;

    GroupOrdering(CompanyGroup group, GroupSeries series, OrderingOptions options, List<Finding> shared) {
        this.group = group;
        this.series = series;
        this.options = options;
        history = group.history().before(options.week());
        alerts = new ArrayList<>(InputAlerts.ofGroup(group, options.today()));
        alerts.addAll(shared);
    }

    GroupOrder decide(Function<GroupSeries, BlendedForecast> forecaster) {
        if (group.held()) {
            return undecided();
        }
        String failure = "";
        for (String policy : inTurn()) {
            try {
                Decision decision =
                        PolicyNames.ON_ANY_FORECAST.contains(policy) ? onForecast(policy, forecaster) : steady(policy);
                if (!failure.isEmpty()) {
                    alert("fallback", Severity.WARNING, policy + " decided, because forecast could not. " + failure);
                }
                if (ON_A_CYCLE.contains(policy)) {
                    alert(
                            "order-cycle",
                            Severity.NOTE,
                            policy + " orders on a cycle. The files do not say when this"
                                    + " group last ordered, so its turn is taken to be this week.");
                }
                return ordered(decision);
            } catch (RuntimeException e) {
                String reason = EachGroup.reason(group.name(), e);
                failure = failure.isEmpty() ? reason : failure;
            }
        }
        alert("no-decision", Severity.HELD, failure);
        return undecided();
    }

    /** Each is tuned only when the one before has failed. */
    private List<String> inTurn() {
        return options.policy() == null
                ? List.of(options.firstChoice(), PolicyNames.COST_RATE, PolicyNames.MIN_MAX)
                : List.of(options.firstChoice());
    }

    private Decision onForecast(String wanted, Function<GroupSeries, BlendedForecast> forecaster) {
        FitOptions fit = options.fit().apply(group);
        BlendedForecast blend = forecaster.apply(series);
        GroupForecast forecast = blend.forecast();
        String policy =
                wanted.equals(PolicyNames.NEURAL_FORECAST) && !blend.usesNetwork() ? PolicyNames.FORECAST : wanted;
        List<ItemSupply> supplies = supplies();
        PlanningTerms terms = new PlanningTerms(group.catalogue(), group.orderCost(), fit.interestRate(), group.terms())
                .withBuying(group.buying(), options.today());
        Decision decision = Planner.decide(policy, terms, forecast.items(), supplies, Stock.NO_ORDER_YET);
        Map<String, Double> quantities =
                decision.lines().stream().collect(Collectors.toMap(Decision.Line::sku, Decision.Line::quantity));
        List<CheckedItem> items = new ArrayList<>();
        for (int i = 0; i < supplies.size(); i++) {
            CatalogueItem item = group.items().get(i).item();
            int weeks = item.terms().leadTimeWeeks() + CHECKED_WEEKS;
            items.add(new CheckedItem(
                    item.sku(),
                    item.unitCost(),
                    item.terms().leadTimeWeeks(),
                    forecast.items().get(i).mean(0, weeks) / weeks,
                    supplies.get(i).available(),
                    stock().get(i).onOrder(),
                    quantities.getOrDefault(item.sku(), 0.0)));
        }
        check(policy, items, fitWarnings(fit));
        alerts.addAll(ForecastFindings.of(forecast.notes()));
        if (!policy.equals(wanted)) {
            alert("fallback", Severity.WARNING, "forecast decided, without the demand network. " + blend.fallback());
        }
        return decision;
    }

    private List<FitWarning> fitWarnings(FitOptions fit) {
        return history.weeks() == 0
                ? List.of()
                : Fit.of(group.catalogue(), history, fit.withCovariance(false))
                        .report()
                        .warnings();
    }

    private Decision steady(String name) {
        Fit fit = Fit.of(group.catalogue(), history, options.fit().apply(group));
        Problem problem = fit.problem();
        Policy policy = name.equals(PolicyNames.NEURAL)
                ? options.networks().apply(problem)
                : Tuner.of(WeeklyModel.of(problem), Effort.QUICK, SEED).tune(name);
        Decision decision = new SteadyOrder(problem, group.buying(), options.today())
                .decide(
                        name.equals(PolicyNames.MIN_MAX) ? ErpLevels.over(policy, group.catalogue()) : policy,
                        Stock.of(stock().stream()
                                .mapToDouble(StockLevel::position)
                                .toArray()));
        check(
                name,
                CheckedItem.of(problem, stock(), decision.lines()),
                fit.report().warnings());
        ForecastFindings.unusedEvents(name, events(), options.week()).ifPresent(alerts::add);
        return decision;
    }

    private List<StockLevel> stock() {
        if (group.stock().isEmpty()) {
            throw new InputException("The group's stock is not known. Give a stock file.");
        }
        return group.stock();
    }

    /** What is on order with no date is taken to come as late as an order placed now would. */
    private List<ItemSupply> supplies() {
        Map<String, List<DueOrder>> dated = group.openOrders().stream().collect(Collectors.groupingBy(DueOrder::sku));
        List<ItemSupply> supplies = new ArrayList<>();
        for (int i = 0; i < group.items().size(); i++) {
            CatalogueItem item = group.items().get(i).item();
            StockLevel level = stock().get(i);
            List<Arrival> arrivals = new ArrayList<>();
            double undated = level.onOrder();
            for (DueOrder order : dated.getOrDefault(item.sku(), List.of())) {
                long weeks = ChronoUnit.WEEKS.between(options.week(), order.due());
                arrivals.add(new Arrival(Math.toIntExact(weeks), order.quantity()));
                undated = Numbers.tidyUnits(undated - order.quantity());
            }
            if (undated > 0) {
                arrivals.add(new Arrival(item.terms().leadTimeWeeks(), undated));
            }
            supplies.add(new ItemSupply(level.onHand() - level.reserved(), arrivals));
        }
        return supplies;
    }

    private void check(String policy, List<CheckedItem> items, List<FitWarning> warnings) {
        CheckedWeek week = CheckedWeek.of(options.today(), policy, items)
                .withSales(history, warnings)
                .withPromotions(ForecastFindings.eventWeeks(events()));
        alerts.addAll(OrderChecks.of(week));
        UnsoldOrders.check(week, events()).ifPresent(alerts::add);
    }

    private List<DemandEvent> events() {
        return series.items().stream().flatMap(item -> item.events().stream()).toList();
    }

    private void alert(String check, Severity severity, String reason) {
        alerts.add(new Finding(check, severity, reason, List.of()));
    }

    private GroupOrder ordered(Decision decision) {
        Map<String, ListedItem> bySku = group.items().stream()
                .collect(Collectors.toMap(listed -> listed.item().sku(), listed -> listed));
        List<OrderedItem> lines = new ArrayList<>();
        for (Decision.Line line : decision.lines()) {
            ListedItem listed = Objects.requireNonNull(bySku.get(line.sku()));
            lines.add(new OrderedItem(
                    line.sku(),
                    listed.item().description(),
                    line.quantity(),
                    listed.units(),
                    group.buying().of(line.sku()).unitPrice(listed.item().unitCost(), line.quantity()),
                    line.position(),
                    line.orderUpTo()));
        }
        return result(decision.policy(), true, lines, decision.value(), decision.reason(), decision.notes());
    }

    private GroupOrder undecided() {
        String reason = "Nothing was decided. Correct what the alerts name, and plan again.";
        return result(options.firstChoice(), false, List.of(), 0, reason, List.of());
    }

    private GroupOrder result(
            String policy, boolean decided, List<OrderedItem> lines, double value, String reason, List<String> notes) {
        // Files that give no price at all have asked for no order's value.
        if (group.items().stream()
                .allMatch(item -> item.item().unitCost() == 0
                        && group.buying().of(item.sku()).losesSales())) {
            alerts.replaceAll(alert -> alert.check().equals("zero-price")
                    ? new Finding(alert.check(), Severity.NOTE, alert.reason(), alert.causes())
                    : alert);
        }
        alerts.sort(Comparator.comparing(Finding::severity));
        return new GroupOrder(
                group.name(),
                group.supplier(),
                group.warehouse(),
                policy,
                decided,
                lines,
                value,
                lines.isEmpty() ? 0 : group.buying().freight().on(value),
                group.buying().currency(),
                reason,
                notes,
                alerts);
    }
}
