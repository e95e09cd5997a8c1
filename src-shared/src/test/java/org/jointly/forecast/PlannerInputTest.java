package org.jointly.forecast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.jointly.forecast.GeneratedSales.forecast;
import static org.jointly.forecast.GeneratedSales.item;
import static org.jointly.forecast.GeneratedSales.poisson;
import static org.jointly.forecast.GeneratedSales.week;

import java.time.LocalDate;
import java.util.List;
import org.jointly.forecast.DemandEvent.Kind;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Events and item settings, from a file to the forecast. Week 60 starts on 2023-02-27. */
class PlannerInputTest {
    private static final double[] TEN_A_WEEK = poisson(1, 60, t -> 10);

    @Test
    void customerOrdersAreBookedOnTopAndLeaveNoTraceOncePast() {
        double[] sales = TEN_A_WEEK.clone();
        sales[59] += 25;
        PlannerInput input = input("sku,date,quantity\nA,2023-02-22,25\nA,2023-03-15,70\nA,2023-03-17,5\n");

        ItemForecast forecast = forecast(60, item("A", sales, input)).items().get(0);

        assertThat(forecast.booked()).containsExactly(0, 0, 75);
        assertThat(forecast.means())
                .isEqualTo(forecast(60, item("A", TEN_A_WEEK)).items().get(0).means());
    }

    @Test
    void saleOrWeekIsLeftOut() {
        double[] sales = TEN_A_WEEK.clone();
        sales[58] += 30;
        sales[59] += 30;
        PlannerInput input = input("sku,date,leave_out\nA,2023-02-13,30\nA,2023-02-20,yes\n");
        double[] without = TEN_A_WEEK.clone();
        without[59] = Double.NaN;

        assertThat(forecast(60, item("A", sales, input)).items())
                .isEqualTo(forecast(60, item("A", without)).items());
    }

    @Test
    void givenForecastReplacesOursInItsWeeks() {
        PlannerInput input = input("sku,date,forecast\nA,2023-02-27,55\nA,2023-03-13,0\n");

        ItemForecast forecast =
                forecast(60, item("A", TEN_A_WEEK, input)).items().get(0);

        assertThat(forecast.mean(0, 1)).isEqualTo(55);
        assertThat(forecast.variance(0, 1)).isPositive();
        assertThat(forecast.mean(1, 2)).isCloseTo(10, within(1.5));
        assertThat(forecast.mean(2, 3)).isZero();
    }

    @Test
    void nothingIsForecastAfterTheLastSellingDate() {
        ItemForecast forecast = forecast(60, item("A", TEN_A_WEEK, input("sku,last_selling_date\nA,2023-03-15\n")))
                .items()
                .get(0);

        assertThat(forecast.mean(0, 3)).isCloseTo(10 * 17 / 7.0, withinPercentage(15));
        assertThat(forecast.mean(3, 100)).isZero();
        assertThat(forecast.varianceOnceThere(3, 100)).isZero();
    }

    @Test
    void expectedSalesGiveWayToANewItemsOwn() {
        PlannerInput input = input("sku,expected_sales\nA,100\n");
        double[] weekly = new double[14];
        for (int onSale = 0; onSale < weekly.length; onSale++) {
            int launch = 60 - onSale;
            ItemSeries item = item("A", poisson(2, 60, t -> t < launch ? 0 : 40), input);
            weekly[onSale] = forecast(60, item).items().get(0).mean(0, 1);
        }

        assertThat(weekly[0]).isEqualTo(100);
        assertThat(weekly[1]).isBetween(75.0, 95.0);
        assertThat(weekly[6]).isBetween(45.0, 65.0);
        assertThat(weekly[13]).isCloseTo(40, withinPercentage(12));
    }

    @Test
    void likeItemLendsItsForecastFromAnyGroup() {
        ItemSeries fresh = item("B", new double[60], input("sku,like\nB,A\n"));
        ItemSeries like = item("A", TEN_A_WEEK);

        assertThat(forecast(60, like, fresh).items().get(1).mean(0, 4)).isCloseTo(40, withinPercentage(15));
        assertThat(forecast(60, new GroupSeries("g", List.of(fresh), List.of(like)))
                        .items()
                        .get(0)
                        .mean(0, 4))
                .isCloseTo(40, withinPercentage(15));
        assertThat(forecast(60, fresh).notes())
                .extracting(ForecastNote::kind)
                .containsExactly(ForecastNote.Kind.NO_SALES, ForecastNote.Kind.UNKNOWN_LIKE_ITEM);
    }

    @Test
    void firstPromotionLiftsByHalfAndSaysSo() {
        GroupForecast forecast = forecast(60, item("A", TEN_A_WEEK, input("sku,date,promotion\nA,2023-03-08,yes\n")));

        assertThat(forecast.items().get(0).mean(1, 2) / forecast.items().get(0).mean(2, 3))
                .isCloseTo(1.5, within(0.06));
        assertThat(forecast.notes()).extracting(ForecastNote::kind).containsExactly(ForecastNote.Kind.FIRST_PROMOTION);
    }

    @Test
    void promotionWithAnEndCoversItsDaysOfEachWeek() {
        assertThat(read("Item;Start date;End date;Promo\na;2023-03-02;2023-03-14;1\n")
                        .events())
                .containsExactly(
                        new DemandEvent("A", LocalDate.of(2023, 3, 2), Kind.PROMOTION, 4 / 7.0),
                        new DemandEvent("A", week(61), Kind.PROMOTION, 1),
                        new DemandEvent("A", week(62), Kind.PROMOTION, 2 / 7.0));
    }

    @Test
    void rowsOfOtherItemsAreCountedAndAFileMayBeEmpty() {
        assertThat(read("sku,date,promotion\nZ,2023-03-06,1\nA,2023-03-06,0\n")
                        .reading()
                        .lines())
                .anyMatch(line -> line.contains("1 row left out, not a listed item"));
        assertThat(read("sku,date,promotion\n").events()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sku,date,promotion/A,2023-03-06,20|row 2 (sku A): promotion is 20, but must be from 0 to 1",
                "sku,date,quantity/A,2023-03-06,-4|row 2 (sku A): quantity is -4",
                "sku,date,quantity/A,soon,4|date is \"soon\", but must be a date",
                "sku,date,until,promotion/A,2023-03-06,2023-03-01,1|until is 2023-03-01",
                "sku,date,until,forecast/A,2023-03-06,2023-04-01,9|only a promotion can have one",
                "sku,like/B,Z|like is \"Z\", but must be another listed item",
                "sku,expected_sales/B,4/B,5|row 3 (sku B): expected_sales is 5, but an earlier row has 4",
                "sku,date/A,2023-03-06|promotion"
            })
    void badRowRefusesTheFile(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n') + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("events.csv")
                .hasMessageContaining(message);
    }

    private static EventsFile read(String text) {
        return EventsFile.read(
                TableSource.of("events.csv", text.getBytes(UTF_8)), List.of("A", "B"), ReadOptions.DEFAULT);
    }

    private static PlannerInput input(String text) {
        return EventsFile.input(List.of(read(text)));
    }
}
