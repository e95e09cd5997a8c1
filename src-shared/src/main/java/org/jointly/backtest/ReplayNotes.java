package org.jointly.backtest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jointly.history.FitOptions;
import org.jointly.planning.SteadyOrder;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.Numbers;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.ItemBuyingTerms;

/** The sentences that say how a back-test was run. */
final class ReplayNotes {
    static final String STOCK_OUTS = "In a week marked as a stock-out, demand is taken as the mean fitted at the time.";

    private final List<GroupToReplay> groups;
    private final ReplayOptions options;
    private final Collection<String> policies;

    ReplayNotes(List<GroupToReplay> groups, ReplayOptions options, Collection<String> policies) {
        this.groups = groups;
        this.options = options;
        this.policies = policies;
    }

    String baseline() {
        String textbook = "a textbook reorder point and order quantity, refitted like the other policies";
        long given =
                groups.stream().mapToLong(GroupToReplay::itemsWithErpLevels).sum();
        long items = groups.stream()
                .mapToLong(group -> group.catalogue().items().size())
                .sum();
        if (given == items) {
            return "min-max uses the ERP's own levels, unchanged throughout.";
        }
        return given == 0
                ? "min-max gives each item " + textbook + "."
                : "min-max uses the ERP's own levels for " + given + " of " + items + " items. The rest have "
                        + textbook + ".";
    }

    List<String> forGroup(List<String> own) {
        return all(Numbers.plain(groups.get(0).orderCost()) + " for each week with an order", own);
    }

    List<String> forSite(List<String> own) {
        return all("a group's order cost for each week in which it orders", own);
    }

    private List<String> all(String orderCost, List<String> own) {
        int warmUp = options.warmUpIn(groups.get(0).history().weeks());
        List<String> onForecast =
                PolicyNames.ON_ANY_FORECAST.stream().filter(policies::contains).toList();
        List<String> notes = new ArrayList<>();
        notes.add("The first " + warmUp + " weeks only feed the first fit. "
                + (onForecast.isEmpty() ? "Policies" : "Policies that take demand as steady") + " are refitted "
                + every(options.refitWeeks()) + ", on past weeks only: " + window() + ".");
        if (!onForecast.isEmpty()) {
            notes.add("The forecast is made every week, from past sales"
                    + " only. Promotions and other events are known eight weeks ahead.");
        }
        if (policies.contains(PolicyNames.NEURAL_FORECAST)) {
            notes.add("neural-forecast gives the demand network the weight that it has earned in earlier weeks that it"
                    + " was not trained on. While it has none, forecast decides.");
        }
        notes.add(
                policies.contains(PolicyNames.NEURAL)
                        ? "neural is trained again " + every(options.neuralRefitWeeks()) + "."
                        : "neural is not included: it is trained only on request, with --policies neural.");
        notes.add("Cost is " + orderCost + ", plus the items' holding and backlog cost. Purchases are not counted,"
                + " since every policy buys what is sold.");
        notes.addAll(onTerms());
        notes.add("All policies open with the same stock. One history holds luck: an order that just meets or misses a"
                + " large week can change the ranking.");
        notes.addAll(own);
        return notes;
    }

    private List<String> onTerms() {
        List<BuyingTerms> terms = groups.stream().map(GroupToReplay::buying).toList();
        List<ItemBuyingTerms> items =
                terms.stream().flatMap(group -> group.items().values().stream()).toList();
        boolean breaks = items.stream().anyMatch(item -> !item.priceBreaks().isEmpty());
        boolean lines = items.stream().anyMatch(item -> item.lineCost() > 0);
        List<String> notes = new ArrayList<>();
        if (items.stream().anyMatch(ItemBuyingTerms::losesSales)) {
            notes.add("Where sales are lost, each lost unit is charged once, in place of a backlog cost.");
        }
        if (breaks || lines || terms.stream().anyMatch(group -> group.freight().charge() > 0)) {
            notes.add("Cost also counts line costs, freight, and what goods cost above their lowest price break.");
        }
        if (items.stream().anyMatch(item -> item.fillRate() > 0 && !item.losesSales())) {
            notes.add("A fill-rate target takes the place of a shortage cost in planning, but a backlog is still"
                    + " charged. Compare the fill rates as well as the costs.");
        }
        if (items.stream().anyMatch(item -> item.leadTimeSpread() > 0)) {
            notes.add("Lead times vary at random, and alike for every policy that orders in the same week.");
        }
        if (items.stream().anyMatch(item -> item.shelfLifeWeeks() > 0)) {
            notes.add("A shelf life limits each order. Stock that outlasts it all the same is not written off.");
        }
        if (policies.contains(PolicyNames.COVER)
                && (breaks
                        || lines
                        || terms.stream().anyMatch(group -> group.freight().freeFrom() > 0))) {
            notes.add("The policy cover does not weigh line costs, price breaks or free freight.");
        }
        List<String> steady = PolicyNames.ALL.stream()
                .filter(name -> policies.contains(name) || name.equals(PolicyNames.MIN_MAX))
                .toList();
        SteadyOrder.unweighed(steady, terms).ifPresent(notes::add);
        return notes;
    }

    private String window() {
        FitOptions fit = groups.get(0).fit();
        String halfLife = ", with a half-life of " + Numbers.plain(fit.halfLifeWeeks());
        return "the latest " + fit.windowWeeks() + " at most" + (fit.halfLifeWeeks() == 0 ? "" : halfLife);
    }

    private static String every(int weeks) {
        return weeks == 1 ? "every week" : "every " + weeks + " weeks";
    }
}
