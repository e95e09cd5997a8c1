package org.jointly.erp;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointly.erp.Snapshots.skus;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.engine.port.GoodsReceipt;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.port.Sale;
import org.jointly.engine.port.StockOutWeek;
import org.jointly.engine.port.StockReport.Coverage;
import org.jointly.forecast.DemandEvent;
import org.jointly.problem.InputException;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.QuotedCurrency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SqlSourceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '-4'   | unit_cost is -4, but must be above 0
            'four' | unit_cost is four, but must be a number
            'NaN'  | unit_cost is NaN, but must be finite
            ''     | unit_cost is empty, but must have a value
            """)
    void oneBadRowNamesItemRowAndFieldAndFailsOnlyItsGroup(String price, String complaint) throws IOException {
        try (FixtureErp erp = FixtureErp.plain(folder, identity())) {
            erp.owner().execute("UPDATE article SET price = ? WHERE sku = 'B-2'", price);

            assertThat(erp.source().groups()).hasSize(3);
            assertThat(skus(erp.read("MAIN", "A"))).containsExactly("A-1");
            assertThatThrownBy(() -> erp.read("MAIN", "B"))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("ERP query items, row 2 (sku B-2): " + complaint);
            assertThat(skus(erp.read("MAIN", "C"))).containsExactly("C-1");
        }
    }

    @Test
    void theFirstSectionWhoseTableOrColumnExistsIsUsed() throws IOException {
        String variants = """

                -- name: known_orders when no_such_table
                SELECT <nothing> FROM no_such_table
                -- name: known_orders when article.no_such_column
                SELECT no_such_column AS order_key FROM article
                -- name: known_orders when article.sku
                SELECT 'third' AS order_key
                -- name: known_orders when article
                SELECT 'fourth' AS order_key
                -- name: known_orders
                SELECT 'last' AS order_key
                """;
        try (FixtureErp own = FixtureErp.plain(folder, queries -> queries + variants)) {
            ErpGroup group = own.source().groups().get(0);

            assertThat(own.read(group.warehouse(), group.supplier()).stock().countedKeys())
                    .containsExactly("third");
        }
    }

    @Test
    void badOrderTermsFailOnlyTheirGroup() throws IOException {
        try (FixtureErp erp =
                FixtureErp.plain(folder, sql -> sql.replace("MIN(order_cost)", "MIN(2500 / order_cost)"))) {
            erp.owner().execute("UPDATE article SET order_cost = 0 WHERE vendor = 'A'");
            erp.owner().execute("UPDATE article SET order_cost = -50 WHERE vendor = 'B'");

            assertThat(erp.source().groups()).extracting(ErpGroup::orderCost).containsExactly(null, null, 50.0);
            assertThatThrownBy(() -> erp.read("MAIN", "A"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("order_terms failed", "by zero");
            assertThatThrownBy(() -> erp.read("MAIN", "B")).hasMessageContaining("order_cost is -50");
        }
    }

    @Test
    void anItemListedTwiceIsRefused() throws IOException {
        try (FixtureErp erp = FixtureErp.plain(folder, identity())) {
            erp.owner().execute("INSERT INTO article SELECT * FROM article WHERE sku = 'A-1'");

            assertThatThrownBy(() -> erp.read("MAIN", "A")).hasMessageContainingAll("row 2 (sku A-1)", "same code");
        }
    }

    @Test
    void aSaleNearMidnightFallsOnTheSitesOwnDay() throws IOException {
        try (FixtureErp erp = FixtureErp.plain(folder, identity())) {
            // Late on the Sunday of week 53 in London, and early on the first day that is wanted in Auckland.
            erp.owner().execute("DELETE FROM sold");
            erp.owner().execute("INSERT INTO sold VALUES ('A-1', '2027-01-03 23:30:00+00', 1)");
            erp.owner().execute("INSERT INTO sold VALUES ('A-1', '2025-03-02 11:30:00+00', 2)");

            assertThat(erp.read("MAIN", "A", ZoneId.of("Europe/London")).sales())
                    .containsExactly(new Sale("A-1", LocalDate.of(2027, 1, 3), 1));
            assertThat(erp.read("MAIN", "A", ZoneId.of("Pacific/Auckland")).sales())
                    .containsExactly(
                            new Sale("A-1", FixtureErp.SINCE, 2), new Sale("A-1", LocalDate.of(2027, 1, 4), 1));
        }
    }

    @Test
    void codesWithQuotesStayText() throws IOException {
        String code = "x'); DROP TABLE sold; --";
        try (FixtureErp erp = FixtureErp.plain(folder, identity())) {
            erp.owner().execute("INSERT INTO article VALUES (?, ?, '1', 9, 50)", code, code);

            assertThat(erp.read("MAIN", code).stock().levels()).containsExactly(ItemStock.of(code, 9, 0, 0));
        }
    }

    @Test
    void aLongListOfItemsIsReadInPartsAndCountedOnce() throws IOException {
        try (FixtureErp erp = FixtureErp.plain(folder, identity())) {
            var batch = erp.owner().prepareBatch("INSERT INTO article VALUES (?, 'A', '1', 4, 50)");
            for (int i = 0; i < 1200; i++) {
                batch.add("MANY-" + i);
            }
            batch.execute();

            var snapshot = erp.read("MAIN", "A");

            assertThat(snapshot.stock().levels()).hasSize(1201).allMatch(level -> level.onHand() == 4);
            assertThat(snapshot.sales()).extracting(Sale::quantity).containsExactly(3.0);
        }
    }

    @Test
    void aQueryThatWritesChangesNothing() throws IOException {
        String write = Boolean.getBoolean("jointly.services")
                ? "DELETE FROM sold RETURNING sku AS order_key"
                : "SELECT sku AS order_key FROM OLD TABLE (DELETE FROM sold)";
        try (FixtureErp erp = FixtureErp.plain(folder, sql -> sql + "-- name: known_orders\n" + write)) {
            ConnectionCheck.run(erp.connection(), FixtureErp.CLOCK);

            assertThat(erp.owner().select("SELECT COUNT(*) FROM sold").mapTo(int.class))
                    .containsExactly(3);
        }
    }

    @Test
    void ordersThatTheErpKnowsAreReportedButOthersAreNotAssumedToBeThere() throws IOException {
        try (FixtureErp erp =
                FixtureErp.plain(folder, sql -> sql + "-- name: known_orders\nSELECT 'k1' AS order_key")) {
            var stock = erp.read("MAIN", "A").stock();

            assertThat(stock.countedKeys()).containsExactly("k1");
            assertThat(stock.coverage()).isEqualTo(Coverage.UNKNOWN);
        }
    }

    @Test
    void optionalQueriesGiveDatesBreaksReceiptsPromotionsAndStockOuts() throws IOException {
        String more = """
                -- name: open_orders
                SELECT 'A-1' AS sku, 5 AS quantity, DATE '2026-03-09' AS due
                UNION ALL SELECT 'A-1', 7, DATE '2026-04-20' UNION ALL SELECT 'A-1', 1, NULL
                -- name: price_breaks
                SELECT 'A-1' AS sku, 500 AS min_quantity, 2.4 AS unit_cost
                UNION ALL SELECT 'A-1', 100, 2 UNION ALL SELECT 'A-1', 0, 2.5
                -- name: receipts
                SELECT 'P1' AS order_name, 'A-1' AS sku, DATE '2026-01-05' AS ordered_at, DATE '2026-01-15' AS received_at
                -- name: promotions
                SELECT 'A-1' AS sku, DATE '2026-03-14' AS first_day, DATE '2026-03-22' AS last_day
                -- name: stock_outs
                SELECT 'A-1' AS sku, DATE '2026-01-07' AS first_day
                """;
        try (FixtureErp erp = FixtureErp.plain(folder, sql -> sql + more)) {
            var snapshot = erp.read("MAIN", "A");

            assertThat(snapshot.stock().levels().get(0).onOrder()).isEqualTo(13);
            assertThat(snapshot.stock().openOrders())
                    .containsExactly(
                            new OpenOrderLine("A-1", 5, LocalDate.of(2026, 3, 9)),
                            new OpenOrderLine("A-1", 7, LocalDate.of(2026, 4, 20)));
            assertThat(snapshot.items().get(0).quote().terms().priceBreaks()).containsExactly(new PriceBreak(100, 2));
            assertThat(snapshot.stock().warnings()).singleElement().asString().contains("A-1", "higher price");
            assertThat(snapshot.receipts())
                    .containsExactly(
                            new GoodsReceipt("P1", "A-1", LocalDate.of(2026, 1, 5), null, LocalDate.of(2026, 1, 15)));
            assertThat(snapshot.events())
                    .containsExactly(
                            new DemandEvent("A-1", LocalDate.of(2026, 3, 9), DemandEvent.Kind.PROMOTION, 2 / 7.0),
                            new DemandEvent("A-1", LocalDate.of(2026, 3, 16), DemandEvent.Kind.PROMOTION, 1));
            assertThat(snapshot.stockOuts()).containsExactly(new StockOutWeek("A-1", LocalDate.of(2026, 1, 5)));
        }
    }

    @Test
    void aSubqueryThatHasTheNameOfALaterQueryStaysASubquery() throws IOException {
        String more = "-- name: receipts\nSELECT sku, 2 AS units FROM article\n"
                + "-- name: open_orders\nSELECT sku, 9 - units AS quantity FROM (<receipts>) r";
        try (FixtureErp erp = FixtureErp.plain(folder, sql -> sql + more)) {
            assertThat(erp.read("MAIN", "A").stock().levels().get(0).onOrder()).isEqualTo(7);
        }
    }

    @Test
    void pricesInTwoCurrenciesArePutIntoOneOrRefusedWithoutARate() throws IOException {
        String columns = "7 AS lead_time_days, CASE sku WHEN 'B-1' THEN 'EUR' ELSE 'USD' END AS currency,"
                + " CASE sku WHEN 'B-1' THEN 1.25 WHEN 'B-2' THEN 1 END AS exchange_rate";
        try (FixtureErp erp = FixtureErp.plain(
                folder,
                sql -> sql.replace("7 AS lead_time_days", columns)
                        .replace("AS order_cost", "AS order_cost, 'EUR' AS currency"))) {
            assertThat(erp.read("MAIN", "B").items())
                    .allMatch(item -> item.quote().currency().equals(new QuotedCurrency("EUR", 1.25)))
                    .extracting(ErpItem::unitCost)
                    .containsExactly(3.0, 3.2);
            assertThatThrownBy(() -> erp.read("MAIN", "A")).hasMessageContainingAll("A-1", "no exchange rate for USD");
        }
    }

    @Test
    void aServerThatNeverAnswersIsGivenUp() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
                FixtureErp erp = FixtureErp.plain(folder, identity())) {
            erp.with("jdbcUrl", "jdbc:postgresql://127.0.0.1:" + silent.getLocalPort() + "/erp")
                    .with("timeoutSeconds", "1");

            assertThatThrownBy(() -> erp.source().groups())
                    .isInstanceOf(ErpUnavailableException.class)
                    .hasMessageContaining("did not answer in 1 s");
        }
    }

    @Test
    void aLockedTableTimesOutAndIsReadOnceItIsFree() throws IOException {
        assumeTrue(Boolean.getBoolean("jointly.services"), "Needs PostgreSQL, where a lock can stop a reader");
        try (FixtureErp erp = FixtureErp.plain(folder, identity())) {
            erp.with("timeoutSeconds", "4").owner().begin().execute("LOCK TABLE sold");

            assertThatThrownBy(() -> erp.read("MAIN", "A"))
                    .isInstanceOf(ErpUnavailableException.class)
                    .hasMessageContaining("query demand");
            erp.owner().rollback();
            assertThat(erp.read("MAIN", "A").sales()).hasSize(1);
        }
    }
}
