package org.jointly.engine.projection.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.projection.Need;
import org.jointly.engine.projection.Need.NeedKind;
import org.jointly.engine.projection.Need.Remedy;
import org.jointly.engine.stock.OpenOrder;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.CatalogueItem;
import org.jointly.planning.Planner;
import org.jointly.planning.StockProjection;

/** Finds the stock-outs, late orders and surplus stock in a group's projection. */
final class NeedFinder {
    /** Stock is in excess if it outlasts this many weeks of good sales, after the lead time. */
    private static final int EXCESS_WEEKS = 26;

    private static final int YEAR = 52;

    /** The 90% quantile of a normal distribution, in deviations. */
    private static final double GOOD_SALES = 1.28;

    private final GroupProjection projection;
    private final StockProjection estimates;
    private final boolean approved;

    /** @param approved whether the projection's proposal is about to be approved */
    NeedFinder(GroupProjection projection, StockProjection estimates, boolean approved) {
        this.projection = projection;
        this.estimates = estimates;
        this.approved = approved;
    }

    List<Need> find(List<OpenOrder> followed) {
        List<Need> needs = new ArrayList<>();
        for (int i = 0; i < projection.size(); i++) {
            stockOut(i).ifPresent(needs::add);
            surplus(i).ifPresent(needs::add);
        }
        lateOrders(followed).ifPresent(needs::add);
        return needs;
    }

    /** Within the weeks that the next order is too late for. */
    private Optional<Need> stockOut(int i) {
        int lead = projection.item(i).terms().leadTimeWeeks();
        double[] stock = Planner.projectedStock(
                projection.forecast(i), projection.supply(i, true), lead + estimates.nextOrderWeek());
        double missing = -Arrays.stream(stock).min().orElse(0);
        if (missing < projection.forecast(i).step()) {
            return Optional.empty();
        }
        int week = 0;
        while (stock[week] >= 0) {
            week++;
        }
        String when = projection.available(i) <= 0 && week == 0
                ? "Out of stock"
                : week == 0
                        ? "Runs out this week"
                        : "Runs out in the week of "
                                + BuyerWords.day(
                                        projection.group().week().plus(week).monday());
        Optional<LocalDate> due = projection.arrivals(i).stream()
                .map(OpenOrderLine::due)
                .filter(day -> !day.isBefore(projection.group().week().plus(1).monday()))
                .reduce((first, second) -> second);
        String until;
        Remedy remedy;
        if (projection.proposed(i) > 0) {
            until = "This week's order takes " + BuyerWords.weeks(lead) + ".";
            remedy = approved ? Remedy.CHASE : Remedy.APPROVE;
        } else if (stock[stock.length - 1] >= 0 && due.isPresent()) {
            until = "The last open order is due on " + BuyerWords.day(due.get()) + ".";
            remedy = Remedy.CHASE;
        } else {
            until = projection.arrivals(i).isEmpty() ? "Nothing is on order." : "Too little is on order.";
            if (!projection
                    .group()
                    .buying()
                    .calendar()
                    .takesOrders(projection.group().week().monday())) {
                until += " The supplier takes no orders this week.";
            }
            remedy = Remedy.ORDER;
        }
        return need(
                i,
                NeedKind.STOCK_OUT,
                missing,
                when + ", about " + BuyerWords.about(missing) + " short. " + until,
                remedy);
    }

    private Optional<Need> surplus(int i) {
        CatalogueItem item = projection.item(i);
        ItemForecast forecast = projection.forecast(i);
        double stock = projection.available(i);
        if (stock <= 0) {
            return Optional.empty();
        }
        String held = BuyerWords.about(stock) + " in stock";
        double year = projection.demand(i, YEAR);
        if (year < forecast.step() / 2) {
            return need(i, NeedKind.DEAD_STOCK, stock, held + ", and no sale is expected.", Remedy.PHASE_OUT);
        }
        int weeks = item.terms().leadTimeWeeks() + EXCESS_WEEKS;
        double wanted = Math.max(
                estimates.usualLevel(i),
                projection.demand(i, weeks) + GOOD_SALES * Math.sqrt(forecast.variance(0, weeks)));
        double lot = Math.max(
                forecast.step(), Math.max(item.terms().packSize(), item.terms().minOrder()));
        if (stock - wanted < lot) {
            return Optional.empty();
        }
        String cover = stock > 2 * year ? "over 2 years" : "about " + BuyerWords.weeks((int) (YEAR * stock / year));
        return need(
                i,
                NeedKind.EXCESS,
                stock - wanted,
                held + " will last " + cover + ". About " + BuyerWords.about(stock - wanted) + " are surplus.",
                Remedy.PROMOTE);
    }

    /** One for the group, since one call to its supplier settles them all. It names the item with the most at stake. */
    private Optional<Need> lateOrders(List<OpenOrder> followed) {
        Map<Integer, Double> late = new TreeMap<>();
        LocalDate earliest = projection.today();
        for (int i = 0; i < projection.size(); i++) {
            for (OpenOrderLine line : projection.arrivals(i)) {
                if (line.due().isBefore(projection.today())) {
                    late.merge(i, line.quantity() * projection.item(i).unitCost(), Double::sum);
                    earliest = line.due().isBefore(earliest) ? line.due() : earliest;
                }
            }
        }
        if (late.isEmpty()) {
            return Optional.empty();
        }
        CatalogueItem largest = projection.item(
                Collections.max(late.entrySet(), Map.Entry.comparingByValue()).getKey());
        boolean ours = followed.stream()
                .flatMap(order -> order.items().stream())
                .anyMatch(item -> item.open() > 0 && item.due().isBefore(projection.today()));
        return Optional.of(new Need(
                projection.group().data().id(),
                NeedKind.LATE_ORDER,
                largest.sku(),
                largest.description(),
                GroupProjection.rounded(
                        late.values().stream().mapToDouble(Double::doubleValue).sum()),
                (late.size() == 1
                                ? "It was"
                                : "One of " + late.size() + " late items from this supplier. The first was")
                        + " due on " + BuyerWords.day(earliest) + ", and still counts as on order.",
                ours ? Remedy.UPDATE_ORDER : Remedy.CHASE));
    }

    private Optional<Need> need(int i, NeedKind kind, double units, String reason, Remedy remedy) {
        CatalogueItem item = projection.item(i);
        return Optional.of(new Need(
                projection.group().data().id(),
                kind,
                item.sku(),
                item.description(),
                GroupProjection.rounded(units * item.unitCost()),
                reason,
                remedy));
    }
}
