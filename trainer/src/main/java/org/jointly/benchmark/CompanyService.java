package org.jointly.benchmark;

import static org.jointly.benchmark.CompaniesTables.share;
import static org.jointly.benchmark.MarkdownTable.number;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jointly.backtest.GroupToReplay;
import org.jointly.backtest.ReplayOptions;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.backtest.SiteToReplay;
import org.jointly.company.CompanyGroup;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.FitOptions;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.Demand;
import org.jointly.problem.ItemTerms;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.ItemBuyingTerms;

/** Replays a company under lost sales and under fill-rate targets. Each measurement is kept by itself. */
final class CompanyService {
    /** The company whose sales are those of the VN2 contest. */
    static final String CONTEST = "vn2";

    private static final List<Double> TARGETS = List.of(0.95, 0.98);
    private static final double CONTEST_HOLDING_A_WEEK = 0.2;
    private static final double CONTEST_LOST_SALE = 1;
    private static final int CONTEST_LEAD_TIME = 2;
    private static final int CONTEST_WEEKS = 52;

    /** @param cost of the last 52 weeks; the fill rate is that of all the weeks replayed */
    record ContestCost(String policy, double cost, double fillRate) {}

    record ContestCosts(List<ContestCost> policies) {}

    /** The fill rates that {@code forecast} and {@code cover} reached. */
    record FillRates(String company, double target, double forecast, double cover) {}

    private final SiteToReplay site;
    private final ReplayOptions options;
    private final ResultFolder kept;
    private final String key;

    /** @param key names the company, its files and the seed */
    CompanyService(SiteToReplay site, ReplayOptions options, ResultFolder kept, String key) {
        this.site = site;
        this.options = options.withPolicies(PolicyNames.ON_FORECAST);
        this.kept = kept;
        this.key = key;
    }

    ContestCosts contest() {
        return kept.measured(
                key + "-contest",
                ContestCosts.class,
                () -> new ContestCosts(replay(CompanyService::inContest).policies().stream()
                        .map(policy -> new ContestCost(policy.name(), lastYear(policy.weeklyCost()), policy.fillRate()))
                        .toList()));
    }

    List<FillRates> fillRates() {
        return TARGETS.stream()
                .map(target -> kept.measured(
                        key + "-fill-rate-" + Math.round(100 * target), FillRates.class, () -> fillRates(target)))
                .toList();
    }

    static String markdown(ContestCosts costs) {
        MarkdownTable table = new MarkdownTable("Policy", "Cost of the last 52 weeks", "Fill rate");
        costs.policies()
                .forEach(row -> table.row("`" + row.policy() + "`", number(row.cost(), 0), share(row.fillRate())));
        return "## `vn2` with the contest's costs\n\nA unit costs 0.2 a week to keep and 1 to lose. The lead time is two"
                + " weeks, and there is no order cost.\n\n" + table;
    }

    static String markdown(List<FillRates> rates) {
        MarkdownTable table = new MarkdownTable("Company", "Target", "`forecast`", "`cover`");
        for (double target : TARGETS) {
            List<FillRates> rows =
                    rates.stream().filter(row -> row.target() == target).toList();
            rows.forEach(row -> table.row(row.company(), share(target), share(row.forecast()), share(row.cover())));
            table.row("Mean", share(target), mean(rows, FillRates::forecast), mean(rows, FillRates::cover));
        }
        return "## Fill rates reached under a target\n\nEvery item has the target, and customers wait.\n\n" + table;
    }

    private FillRates fillRates(double target) {
        ReplayedGroup total =
                replay(group -> group.withBuying(forAll(group, ItemBuyingTerms.NONE.withFillRate(target))));
        return new FillRates(
                site.name(),
                target,
                total.policy(PolicyNames.FORECAST).orElseThrow().fillRate(),
                total.policy(PolicyNames.COVER).orElseThrow().fillRate());
    }

    private ReplayedGroup replay(UnaryOperator<GroupToReplay> change) {
        List<GroupToReplay> groups = site.groups().stream().map(change).toList();
        return CompaniesStudy.replay(new SiteToReplay(site.name(), groups, site.leftOut(), site.notes()), options)
                .total();
    }

    /** The contest has no prices, and so no interest. */
    static GroupToReplay inContest(GroupToReplay group) {
        ItemBuyingTerms lost = ItemBuyingTerms.NONE.withLostSaleCost(CONTEST_LOST_SALE);
        List<CatalogueItem> items = group.catalogue().skus().stream()
                .map(sku -> CatalogueItem.of(
                                sku, 0, CONTEST_HOLDING_A_WEEK * Demand.WEEKS_A_YEAR, lost.backlogCostOfLosing())
                        .withTerms(new ItemTerms(CONTEST_LEAD_TIME, 0, 0, 0, 0)))
                .toList();
        return new GroupToReplay(
                group.supplier(),
                group.warehouse(),
                new Catalogue(items),
                group.history(),
                FitOptions.of(group.name(), CompanyGroup.LEAST_ORDER_COST),
                0,
                group.series(),
                forAll(group, lost));
    }

    private static BuyingTerms forAll(GroupToReplay group, ItemBuyingTerms terms) {
        return BuyingTerms.NONE.withItems(
                group.catalogue().skus().stream().collect(Collectors.toMap(sku -> sku, sku -> terms)));
    }

    static double lastYear(List<Double> weekly) {
        return weekly.stream()
                .skip(Math.max(0, weekly.size() - CONTEST_WEEKS))
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private static String mean(List<FillRates> rows, ToDoubleFunction<FillRates> figure) {
        return share(rows.stream().mapToDouble(figure).average().orElseThrow());
    }
}
