package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jointly.console.WeeklyChart.Series;
import org.jointly.console.WeeklyChart.Shape;
import org.jointly.engine.Engine;
import org.jointly.engine.buyer.ItemDetail;
import org.jointly.engine.buyer.ItemDetail.ComingWeek;
import org.jointly.engine.projection.ProjectedItem;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Week;

/** Finding an item, and its own page. */
final class ItemPages {
    private final Engine engine;

    ItemPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/items", PLANNER, this::list);
        routes.get("/item", PLANNER, this::show);
        routes.post("/item", PLANNER, this::remove, this::show);
    }

    /** When the stock and what is on order run out. */
    static String lasts(ProjectedItem item, Week week) {
        if (item.projected().isEmpty() || item.weeklySales() == 0) {
            return Figures.NONE;
        }
        int weeks =
                (int) item.projected().stream().takeWhile(stock -> stock > 0).count();
        if (weeks == item.projected().size()) {
            return "Over " + (weeks - 1) + " weeks";
        }
        return weeks > 0 ? Figures.day(week.plus(weeks).monday()) : item.available() > 0 ? "This week" : "Out of stock";
    }

    /** Stock stops at 0, or what would be owed months from now would flatten all the rest. */
    static WeeklyChart chart(ItemDetail detail) {
        List<String> labels = Stream.concat(
                        detail.past().stream().map(ItemDetail.SoldWeek::week),
                        detail.coming().stream().map(ComingWeek::week))
                .map(week -> Figures.day(week.monday()))
                .toList();
        double[] sold = DoubleStream.concat(
                        detail.past().stream().mapToDouble(week -> Objects.requireNonNullElse(week.sold(), Double.NaN)),
                        detail.coming().stream().mapToDouble(week -> Double.NaN))
                .toArray();
        List<Series> series = new ArrayList<>(List.of(
                Series.of("Sold", Shape.BARS, sold).in(7),
                ahead(detail, "Forecast", Shape.LINE, ComingWeek::expected).in(3),
                ahead(detail, "Likely from", Shape.RANGE_FROM, ComingWeek::low).in(3),
                ahead(detail, "Likely range", Shape.RANGE_TO, ComingWeek::high).in(3),
                ahead(detail, "Stock", Shape.LINE, week -> Math.max(0, week.stock()))
                        .in(1)));
        if (detail.item().proposed() > 0) {
            series.add(ahead(
                            detail,
                            "Stock with this week's order",
                            Shape.DASHES,
                            week -> Math.max(0, week.stockWithProposal()))
                    .in(1));
        }
        if (!detail.openOrders().isEmpty()) {
            series.add(ahead(detail, "Arriving", Shape.BARS, week -> week.arriving() > 0 ? week.arriving() : Double.NaN)
                    .in(2));
        }
        return new WeeklyChart(
                "Past sales, the forecast and the projected stock. The table below has the coming weeks' figures.",
                "Units",
                labels,
                series);
    }

    private static Series ahead(ItemDetail detail, String name, Shape shape, ToDoubleFunction<ComingWeek> figure) {
        return Series.of(
                name,
                shape,
                DoubleStream.concat(
                                detail.past().stream().mapToDouble(week -> Double.NaN),
                                detail.coming().stream().mapToDouble(figure))
                        .toArray());
    }

    /** The search at the top of every page goes straight to an item that it finds alone, or by its very code. */
    private Response list(Visit visit) {
        Form query = visit.query();
        boolean fromTop = query.has("find");
        String search = query.text(fromTop ? "find" : "q");
        Page<ProjectedItem> page =
                ListPage.of(query).read((offset, limit) -> engine.items().list(search, null, offset, limit));
        List<ProjectedItem> exact =
                page.items().stream().filter(item -> item.sku().equals(search)).toList();
        if (fromTop && !search.isEmpty() && (page.total() == 1 || exact.size() == 1)) {
            ProjectedItem item = page.items().get(0);
            return visit.goTo(Link.item(item.group(), item.sku()));
        }
        return visit.view("items")
                .with("page", page)
                .with("search", search)
                .with("week", engine.site().thisWeek())
                .with(
                        "groups",
                        GroupPages.names(engine.groups(), page.items().stream().map(ProjectedItem::group)))
                .show();
    }

    private Response show(Visit visit) {
        String sku = visit.query().verbatim("sku");
        ItemDetail detail = engine.items().get(visit.groupId(), sku);
        return visit.view("item")
                .with("detail", detail)
                .with(
                        "events",
                        ListPage.named(visit.query(), "events")
                                .read((offset, limit) ->
                                        engine.forecasts().events(visit.groupId(), sku, offset, limit)))
                .show();
    }

    private Response remove(Visit visit) {
        ForecastPages.removeFact(engine.events(), visit);
        return visit.goTo(visit.request().link(), ForecastPages.REMOVED);
    }
}
