package org.jointly.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.jointly.forecast.GeneratedSales.forecast;
import static org.jointly.forecast.GeneratedSales.item;
import static org.jointly.forecast.GeneratedSales.poisson;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jointly.forecast.ForecastNote.Kind;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandFile;
import org.jointly.history.DemandHistory;
import org.jointly.planning.ItemSupply;
import org.jointly.planning.Planner;
import org.jointly.planning.PlanningTerms;
import org.jointly.policy.Stock;
import org.jointly.problem.OrderTerms;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.junit.jupiter.api.Test;

/** Dead, new and slow items, one-off sales and stock-outs. In the files, A sells 10 a week and B has the fault. */
class OddHistoriesTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 12, 24);

    @Test
    void itemUnsoldForThirtyWeeksIsNotOrdered() {
        GroupForecast forecast = ofFile("generated-dead-item-reordered.csv");

        assertThat(order(forecast)[0]).isPositive();
        assertThat(order(forecast)[1]).isZero();
        assertNote(forecast, Kind.STOPPED_SELLING, "B sold nothing in the 30 weeks from 2026-05-25");
    }

    @Test
    void saleOfThreeThousandIsNamedAndLeftOut() {
        GroupForecast forecast = ofFile("generated-outlier-kept.csv");

        assertThat(forecast.items().get(1).mean(0, 8) / 8).isCloseTo(10, within(1.0));
        assertThat(order(forecast)[1]).isCloseTo(96, withinPercentage(15));
        assertNote(forecast, Kind.ONE_OFF_SALE, "B sold 3,000 in the week of 2026-06-15");
    }

    @Test
    void twelveEmptyWeeksAreASuspectedStockOut() {
        GroupForecast forecast = ofFile("generated-stockout-unmarked.csv");

        assertThat(forecast.items().get(1).mean(0, 52) / 52).isCloseTo(10, within(1.0));
        assertNote(forecast, Kind.SUSPECTED_STOCK_OUT, "B sold nothing in the 12 weeks from 2026-05-11");
    }

    @Test
    void forecastFadesAsTheSilenceGrows() {
        double[] weekly = Arrays.stream(new int[] {0, 3, 8, 14})
                .mapToDouble(silent -> forecast(60, item("a", poisson(1, 60, t -> t < 60 - silent ? 40 : 0)))
                                .items()
                                .get(0)
                                .mean(0, 4)
                        / 4)
                .toArray();

        assertThat(weekly[1]).isBetween(weekly[2], weekly[0]);
        assertThat(weekly[2]).isBetween(1.0, 10.0);
        assertThat(weekly[3]).isZero();
    }

    @Test
    void markedStockOutsLeaveTheLevelAloneAndAreNamed() {
        double[] sales = poisson(2, 60, t -> 40);
        Arrays.fill(sales, 45, 60, Double.NaN);

        GroupForecast forecast = forecast(60, item("a", sales));

        assertThat(forecast.items().get(0).mean(0, 4) / 4).isCloseTo(40, withinPercentage(8));
        assertNote(forecast, Kind.MARKED_STOCK_OUT, "a has 15 weeks marked");
    }

    @Test
    void slowItemKeepsItsEmptyWeeksAndItsLargeSales() {
        double[] sales = new double[100];
        for (int t : new int[] {9, 14, 31, 40, 62, 66, 81, 88}) {
            sales[t] = t == 62 ? 250 : 50;
        }

        GroupForecast forecast = forecast(100, item("a", sales));

        assertThat(forecast.items().get(0).mean(0, 10) / 10).isCloseTo(6, withinPercentage(25));
        assertNote(forecast, Kind.INTERMITTENT, "a sold in only 4 of its last 52 weeks");
    }

    @Test
    void weeksBeforeALaunchDoNotCountButOneSaleIsNoLaunch() {
        GroupForecast forecast = forecast(
                60,
                item("launched", poisson(3, 60, t -> t < 54 ? 0 : 30)),
                item("once", poisson(3, 60, t -> t < 59 ? 0 : 300)));

        assertThat(forecast.items().get(0).mean(0, 4) / 4).isCloseTo(30, withinPercentage(20));
        assertThat(forecast.items().get(1).mean(0, 4) / 4).isLessThan(40);
        assertThat(forecast.notes()).anyMatch(note -> note.text().startsWith("launched has only 6 weeks of sales"));
    }

    @Test
    void itemWithTwoWeeksOfSalesIsNamedAsPerhapsNewWithTheRemedy() {
        GroupForecast forecast = forecast(60, item("a", poisson(3, 60, t -> t < 58 ? 0 : 10)));

        assertNote(forecast, Kind.NEW_ITEM, "a first sold 2 weeks ago");
        assertThat(forecast.notes()).singleElement().matches(note -> note.text().contains("expected sales"));
    }

    @Test
    void peakThatComesEveryYearIsNoOneOff() {
        GroupForecast forecast = forecast(130, item("a", poisson(4, 130, t -> t % 52 == 40 ? 200 : 10)));

        assertThat(forecast.notes()).isEmpty();
        assertThat(forecast.items().get(0).mean(13, 17)).isGreaterThan(120);
    }

    @Test
    void peakOfAWholeGroupIsExpectedAgainAfterOneYear() {
        GroupForecast forecast = forecast(80, GeneratedSales.group("a", 10, 80, t -> t == 30 ? 200 : 20));

        assertThat(forecast.notes()).isEmpty();
        assertThat(forecast.items().get(0).mean(2, 3))
                .isGreaterThan(2 * forecast.items().get(0).mean(15, 16));
    }

    @Test
    void returnCancelsTheSaleBeforeIt() {
        double[] sales = poisson(5, 60, t -> 10);
        sales[57] = 900;
        sales[58] = -890;

        GroupForecast forecast = forecast(60, item("a", sales));

        assertThat(forecast.items().get(0).mean(0, 4) / 4).isCloseTo(10, within(2.0));
        assertThat(forecast.notes()).isEmpty();
    }

    private static void assertNote(GroupForecast forecast, Kind kind, String start) {
        assertThat(forecast.notes()).singleElement().satisfies(note -> {
            assertThat(note.kind()).isEqualTo(kind);
            assertThat(note.text()).startsWith(start);
        });
    }

    private static GroupForecast ofFile(String name) {
        TableSource file = TableSource.of(name, OddHistoriesTest.class.getResourceAsStream(name));
        DemandHistory history =
                DemandFile.read(file, List.of("A", "B"), ReadOptions.DEFAULT).history();
        GroupSeries group = GroupSeries.of("g", history, sku -> 10, PlannerInput.NONE);
        return SiteForecaster.learn(List.of(group), TODAY).forecast(group, TODAY);
    }

    /** With empty shelves, an order cost of 50, holding at 25% and a service level of 95%. */
    private static double[] order(GroupForecast forecast) {
        Catalogue catalogue =
                new Catalogue(List.of(CatalogueItem.of("A", 10, 2.5, 47.5), CatalogueItem.of("B", 10, 2.5, 47.5)));
        return Planner.quantities(
                Planner.FORECAST,
                new PlanningTerms(catalogue, 50, 0.05, OrderTerms.NONE),
                forecast.items(),
                List.of(ItemSupply.of(0), ItemSupply.of(0)),
                Stock.NO_ORDER_YET);
    }
}
