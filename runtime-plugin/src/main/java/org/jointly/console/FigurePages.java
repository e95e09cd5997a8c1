package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.util.List;
import org.jointly.console.WeeklyChart.Series;
import org.jointly.console.WeeklyChart.Shape;
import org.jointly.engine.Engine;
import org.jointly.engine.buyer.CompanyFigures;
import org.jointly.engine.buyer.CompanyFigures.ServiceCost;
import org.jointly.engine.buyer.CompanyFigures.WeekSpend;

/** The company's figures, and its back-test. */
final class FigurePages {
    private final Engine engine;

    FigurePages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/company", PLANNER, this::show);
        routes.post("/company", PLANNER, this::startBacktest, this::show);
        routes.get("/company/progress", PLANNER, this::progress);
    }

    static WeeklyChart spend(CompanyFigures figures) {
        return new WeeklyChart(
                "The value of the orders expected in each of the coming weeks",
                "Value ordered",
                figures.spend().stream()
                        .map(week -> Figures.day(week.week().monday()))
                        .toList(),
                List.of(Series.of(
                        "Orders",
                        Shape.BARS,
                        figures.spend().stream().mapToDouble(WeekSpend::value).toArray())));
    }

    static WeeklyChart service(CompanyFigures figures) {
        List<ServiceCost> points = figures.service();
        return new WeeklyChart(
                "The average stock value at each service target",
                "Average stock value",
                points.stream().map(FigurePages::target).toList(),
                List.of(
                        Series.of(
                                "With this target for every item",
                                Shape.LINE,
                                points.stream()
                                        .mapToDouble(ServiceCost::stockValue)
                                        .toArray()),
                        Series.of(
                                "With your present settings",
                                Shape.DASHES,
                                points.stream()
                                        .mapToDouble(point -> figures.usualStock())
                                        .toArray())));
    }

    static String target(ServiceCost point) {
        return Figures.quantity(100 * point.fillRate()) + "%";
    }

    private Response show(Visit visit) {
        return visit.view("company")
                .with("figures", engine.company().figures())
                .with("behind", engine.needs().groupsBehind())
                .with("job", engine.backtests().company().orElse(null))
                .show();
    }

    private Response startBacktest(Visit visit) {
        engine.backtests().requestCompany(visit.actor());
        return visit.goTo("company");
    }

    private Response progress(Visit visit) {
        return engine.backtests()
                .company()
                .map(job -> Response.progress(job.running(), job.progress()))
                .orElseGet(() -> Response.progress(false, 0));
    }
}
