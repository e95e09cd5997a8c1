package org.jointly.engine.group.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointly.company.CompanyGroup;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.internal.GroupQuotes.SiteTerms;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.site.Week;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.history.Drift;
import org.jointly.history.Fit;
import org.jointly.history.FitOptions;
import org.jointly.history.StockLevel;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.terms.BuyingTerms;
import org.jspecify.annotations.Nullable;

/**
 * A group as it stands in one week: its own data, what it borrows from a model where it has none, and the planners'
 * edits on top. It sees no demand from that week on.
 */
public final class GroupInWeek {
    /** Of an ERP's sales, the steady policies and the checks see this many weeks. Forecasts see them all. */
    private static final int STEADY_ERP_WEEKS = 104;

    private final GroupData data;
    private final @Nullable Problem model;
    private final CostsAndTerms base;
    private final CostsAndTerms quoted;
    private final Week week;
    private final @Nullable DemandHistory wholeHistory;
    private final @Nullable DemandHistory history;
    private @Nullable SiteTerms priced;

    private GroupInWeek(GroupData data, @Nullable Problem model, Week week) {
        this.data = data;
        this.model = model;
        this.base = base(data, model);
        this.week = week;
        this.quoted = data.adjustments().applyTo(base, data::costLinks);
        this.wholeHistory = data.history(quoted.skus())
                .map(all -> all.before(week.monday()))
                .filter(past -> past.weeks() > 0)
                .orElse(null);
        this.history = wholeHistory != null && data.group().origin() == Group.Origin.ERP
                ? wholeHistory.last(STEADY_ERP_WEEKS)
                : wholeHistory;
    }

    /**
     * The group at the start of {@code week}.
     *
     * @param model the problem of {@link GroupData#modelToBorrowFrom}
     * @throws InputException if the group has no items
     */
    public static GroupInWeek of(GroupData data, @Nullable Problem model, Week week) {
        return new GroupInWeek(data, model, week);
    }

    public GroupData data() {
        return data;
    }

    /**
     * In the site's currency, which is what decisions use.
     *
     * @throws InputException if the further terms contradict each other
     */
    public CostsAndTerms costs() {
        return priced().costs();
    }

    /** With prices in the supplier's currency, which is what planners edit. */
    public CostsAndTerms quoted() {
        return quoted;
    }

    public BuyingTerms buying() {
        return priced().buying();
    }

    public GroupQuotes quotes() {
        return new GroupQuotes(data, quoted.skus());
    }

    public Week week() {
        return week;
    }

    public Optional<DemandHistory> history() {
        return Optional.ofNullable(history);
    }

    /** All the weeks that are stored, for the season. */
    public Optional<DemandHistory> wholeHistory() {
        return Optional.ofNullable(wholeHistory);
    }

    public double interestRate() {
        return model == null ? FitOptions.of(data.id(), 1).interestRate() : model.interestRate();
    }

    public DemandHistory requireHistory() {
        if (history == null) {
            throw new InputException("Group " + data.id()
                    + " has no whole week of demand history. Upload its sales, or publish a model for it.");
        }
        return history;
    }

    public FitOptions fitOptions() {
        FitOptions options = FitOptions.of(data.id(), steadyOrderCost()).withTerms(costs().terms());
        return model == null ? options : options.withInterestRate(model.interestRate());
    }

    public Optional<Fit> fit() {
        return history().map(past -> Fit.of(costs().catalogue(), past, fitOptions()));
    }

    /** The problem to tune or train on: demand from the history, or else from the model. */
    public Problem problem() {
        if (history != null || model == null) {
            return Fit.of(costs().catalogue(), requireHistory(), fitOptions()).problem();
        }
        Map<String, Demand> known = demandOf(model);
        Problem borrowed = problemWith(model.interestRate(), sku -> {
            Demand demand = known.get(sku);
            if (demand == null) {
                throw new InputException("Item " + sku + " has no demand history, and the group's model does not know"
                        + " it. Upload the group's sales.");
            }
            return demand;
        });
        return borrowed.skus().equals(model.skus()) ? borrowed.withCovariance(model.covariance()) : borrowed;
    }

    /** Names where {@link #problem} takes its demand from. A new upload changes it; the ERP's next week does not. */
    public String demandSource() {
        if (history == null) {
            return "model " + data.modelToBorrowFrom().orElse(0);
        }
        return data.group().origin() == Group.Origin.ERP ? "erp" : data.historyChecksum();
    }

    /** How the group's items, costs or terms now differ from those of {@code trained}, by enough to matter. */
    public Optional<String> differenceFrom(Problem trained) {
        Map<String, Demand> known = demandOf(trained);
        return trained.materialDifferenceFrom(
                problemWith(trained.interestRate(), sku -> known.getOrDefault(sku, Demand.poisson(0))));
    }

    /** Empty without a history. Ask only of a problem with the same items. */
    public Optional<Drift> driftFrom(Problem trained) {
        return history().map(past -> Drift.of(trained, past, fitOptions()));
    }

    /**
     * One level for each item, under the group's own code. As in a stock file, letter case may differ and several levels
     * of one item are added up.
     *
     * @throws InputException if an item has no level, or a level is of another item
     */
    public List<ItemStock> matched(List<ItemStock> levels) {
        List<String> skus = quoted.skus();
        if (levels.size() == skus.size()
                && levels.stream()
                        .map(ItemStock::sku)
                        .collect(Collectors.toSet())
                        .containsAll(skus)) {
            return levels;
        }
        Function<ToDoubleFunction<ItemStock>, double[]> total = figure -> StockLevel.positions(
                levels.stream()
                        .map(level -> new StockLevel(level.sku(), figure.applyAsDouble(level), 0, 0))
                        .toList(),
                skus);
        double[] onHand = total.apply(ItemStock::onHand);
        double[] onOrder = total.apply(ItemStock::onOrder);
        double[] reserved = total.apply(ItemStock::reserved);
        return IntStream.range(0, skus.size())
                .mapToObj(i -> ItemStock.of(skus.get(i), onHand[i], onOrder[i], reserved[i]))
                .toList();
    }

    /** Refuses costs and terms that contradict each other, whatever the demand. */
    public void requireConsistent() {
        requireValidOrderCost(data.group().details());
        Map<String, Demand> known = history == null && model != null ? demandOf(model) : Map.of();
        if (fit().isEmpty()) {
            problemWith(fitOptions().interestRate(), sku -> known.getOrDefault(sku, Demand.poisson(0)));
        }
    }

    /** Without the planners' edits. */
    public CostsAndTerms base() {
        return base;
    }

    private SiteTerms priced() {
        if (priced == null) {
            priced = quotes().priced(quoted, week);
        }
        return priced;
    }

    private static CostsAndTerms base(GroupData data, @Nullable Problem model) {
        Details details = data.group().details();
        double siteCost = data.settings().orderCost();
        if (model == null || data.group().origin() == Group.Origin.ERP) {
            return new CostsAndTerms(
                    Objects.requireNonNullElse(details.orderCost(), siteCost),
                    Objects.requireNonNullElse(details.terms(), OrderTerms.NONE),
                    items(data, model));
        }
        return new CostsAndTerms(
                Objects.requireNonNullElse(details.orderCost(), model.orderCost()),
                Objects.requireNonNullElse(details.terms(), model.terms()),
                items(data, model));
    }

    private static List<CatalogueItem> items(GroupData data, @Nullable Problem model) {
        if (data.catalogue().isPresent()) {
            return data.catalogue().get().items();
        }
        if (model == null) {
            throw new InputException("Group " + data.id() + " has no items yet. Upload them, or publish a model.");
        }
        return model.items().stream()
                .map(item -> CatalogueItem.of(item.sku(), item.unitCost(), item.holdingCost(), item.backlogCost())
                        .withTerms(item.terms()))
                .toList();
    }

    private static Map<String, Demand> demandOf(Problem problem) {
        return problem.items().stream().collect(Collectors.toMap(Item::sku, Item::demand));
    }

    /** Not checked when details are made, so that a bad cost in the ERP fails its own group and not the listing of all. */
    public static void requireValidOrderCost(Details details) {
        Double orderCost = details.orderCost();
        if (orderCost != null && !(orderCost >= 0 && Double.isFinite(orderCost))) {
            throw new InputException("The order cost is " + Numbers.plain(orderCost)
                    + ", but must be 0 or more. Give the cost of placing one order, whatever its size.");
        }
    }

    private double steadyOrderCost() {
        return Math.max(costs().orderCost(), CompanyGroup.LEAST_ORDER_COST);
    }

    private Problem problemWith(double interestRate, Function<String, Demand> demand) {
        List<Item> withDemand = costs().items().stream()
                .map(item -> new Item(
                        item.sku(),
                        item.unitCost(),
                        item.holdingCost(),
                        item.backlogCost(),
                        demand.apply(item.sku()),
                        item.terms()))
                .toList();
        return new Problem(data.id(), steadyOrderCost(), interestRate, withDemand, costs().terms(), List.of());
    }
}
