package org.jointly.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpReferences;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.PurchaseOrder.Line;
import org.jointly.engine.port.StockReport;
import org.jointly.erp.OdooStandIn.Mishap;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class OdooSinkTest {
    private static final LocalDate DUE = LocalDate.of(2026, 3, 16);
    private static FixtureErp erp;
    private static OdooStandIn odoo;

    private final String key = UUID.randomUUID().toString();

    @BeforeAll
    static void start() throws IOException {
        erp = FixtureErp.odoo();
        odoo = new OdooStandIn(erp);
        erp.owner().createScript("""
                INSERT INTO product_template (id, name, uom_id, uom_po_id) VALUES (7, '{"en_US": "Glue"}', 3, 4);
                INSERT INTO product_product (id, product_tmpl_id, default_code) VALUES (7, 7, NULL), (8, 7, 'TWIN'), (9, 7, 'TWIN');
                INSERT INTO product_supplierinfo (product_tmpl_id, partner_id, min_qty, price, discount) VALUES (3, 1, 500, 0.15, 10)
                """).execute();
    }

    @AfterAll
    static void stop() {
        if (odoo != null) {
            odoo.close();
            erp.close();
        }
    }

    @BeforeEach
    void forgetEarlierOrders() {
        erp.owner().execute("DELETE FROM purchase_order WHERE id >= 38");
        odoo.methods.clear();
        odoo.version = "18.0";
    }

    @Test
    void theDraftHasTheVendorsTermsAndTheWarehousesReceipts() {
        String name = sink().deliver(order("NORTH", "BOLT", "EUR", line("SHARED", 10, 3)));
        sink().deliver(new PurchaseOrder("k", 2, "g", "Main", "Acme", DUE, List.of(line("OVER", 1, 4))));

        assertThat(name).matches("P000\\d\\d");
        assertThat(select("""
                SELECT concat_ws(' ', state, 'vendor', partner_id, 'company', company_id, 'type', picking_type_id,
                    'currency', currency_id, 'term', payment_term_id, 'position', fiscal_position_id)
                FROM purchase_order WHERE id >= 38 ORDER BY id"""))
                .containsExactly(
                        "draft vendor 2 company 1 type 9 currency 2 term position 3",
                        "draft vendor 1 company 1 type 1 currency 1 term 4 position");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00123   | 12    | 2.5    | product 1: 2.00 of unit 2 at 15.00 less 0.00
            00123   | 13    | 2.5    | product 1: 13.00 of unit 1 at 2.50 less 0.00
            '#7'    | 12345 | 0.0035 | product 7: 12.35 of unit 4 at 3.50 less 0.00
            TWIN #9 | 1000  | 0.0035 | product 9: 1.00 of unit 4 at 3.50 less 0.00
            OVER    | 500   | 0.135  | product 3: 500.00 of unit 1 at 0.15 less 10.00
            """)
    void aLineSurvivesOdoosRounding(String sku, double quantity, double price, String stored) {
        sink().deliver(order("MAIN", "ACME", "USD", line(sku, quantity, price)));

        assertThat(lines()).containsExactly(stored);
    }

    @ParameterizedTest
    @EnumSource(names = {"ANSWER_LOST", "BAD_GATEWAY"})
    void aSecondAttemptFromANewProcessLeavesOneOrder(Mishap mishap) {
        odoo.next.set(mishap);
        assertThatThrownBy(() -> sink().deliver(twoLines())).isInstanceOf(ErpUnavailableException.class);

        sink().deliver(twoLines());

        assertThat(lines()).hasSize(2);
        assertThat(odoo.methods).containsOnlyOnce("load");
    }

    @Test
    void aBuyersEditsStayAndTheOrderIsStillKnown() {
        String name = sink().deliver(twoLines());
        editAsABuyer();
        List<String> edited = lines();

        assertThat(sink().deliver(twoLines())).isEqualTo(name);

        assertThat(lines()).isEqualTo(edited);
        assertThat(odoo.methods).containsOnlyOnce("load");
        StockReport stock = erp.read("MAIN", "ACME").stock();
        assertThat(stock.countedKeys()).containsExactly(key);
        assertThat(stock.coverage()).as("of a database by another name").isEqualTo(StockReport.Coverage.UNKNOWN);

        Map<String, String> live =
                with("odooDatabase", select("SELECT current_database()").get(0));
        assertThat(new SqlSource(ConnectionSettings.of(live), FixtureErp.CLOCK)
                        .read(ErpGroup.of("MAIN", "ACME", ""), FixtureErp.SINCE, FixtureErp.CLOCK.getZone())
                        .stock()
                        .coverage())
                .isEqualTo(StockReport.Coverage.ALL_DELIVERED);
    }

    @Test
    void anAttemptThatTimedOutAndEndsAfterTheNextChangesNothing() throws InterruptedException {
        odoo.next.set(Mishap.HELD);
        OrderSink impatient = new OdooSink(ConnectionSettings.of(with("timeoutSeconds", "2")));
        // A busy machine may run out of time before the load.
        while (odoo.next.get() == Mishap.HELD) {
            assertThatThrownBy(() -> impatient.deliver(twoLines())).hasMessageContaining("did not answer in 2 s");
        }
        sink().deliver(twoLines());
        editAsABuyer();
        List<String> edited = lines();

        odoo.finishHeldLoad();

        assertThat(odoo.methods).filteredOn("load"::equals).hasSize(2);
        assertThat(lines()).hasSize(2).isEqualTo(edited);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MAIN  | ACME   | USD | ARCHIVED | no active product for "ARCHIVED"
            MAIN  | ACME   | USD | TWIN     | more than one active product for "TWIN"
            MAIN  | ACME   | USD | OLD #3   | no active product for "OLD #3"
            MAIN  | CLOSED | USD | OVER     | no active vendor for "CLOSED"
            MAIN  | ACME   | CHF | OVER     | no active currency for "CHF"
            SOUTH | ACME   | USD | OVER     | no active warehouse for "SOUTH"
            ''    | ACME   | USD | OVER     | more than one active warehouse
            """)
    void anOrderThatNamesNoOneRecordIsRefusedWhole(
            String warehouse, String vendor, String currency, String sku, String message) {
        PurchaseOrder order = order(warehouse, vendor, currency, line("00123", 6, 2.5), line(sku, 1, 1));

        assertThatThrownBy(() -> sink().deliver(order))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(lines()).isEmpty();
    }

    @Test
    void theVendorsIdGoesBeforeItsCode() {
        sink().deliver(new PurchaseOrder(
                key, 1, "g", "MAIN", "RENAMED", DUE, List.of(line("OVER", 1, 4)), "", new ErpReferences("1", "4")));

        assertThat(select("SELECT partner_id FROM purchase_order WHERE id >= 38"))
                .containsExactly("4");
    }

    @Test
    void aLoadThatOdooRejectsIsNoDelivery() {
        erp.owner().execute("UPDATE stock_picking_type SET id = 90 WHERE id = 9");
        try {
            assertThatThrownBy(() -> sink().deliver(order("NORTH", "BOLT", "EUR", line("SHARED", 10, 3))))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("No matching record found for database id '9'");
        } finally {
            erp.owner().execute("UPDATE stock_picking_type SET id = 9 WHERE id = 90");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            odooApiKey   | wrong | Check the settings odooUser and odooApiKey
            odooDatabase | other | Check the setting odooDatabase
            odooUser     | clerk | Set the user's access right Purchase to User
            """)
    void theCheckNamesTheWrongSetting(String setting, String value, String advice) {
        assertThatThrownBy(new OdooSink(ConnectionSettings.of(with(setting, value)))::checkAccess)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void aLaterOdooIsRefusedBeforeAnythingIsWritten() {
        odoo.version = "19.0";

        assertThatThrownBy(() -> sink().deliver(twoLines())).hasMessageContaining("is Odoo 19.0");
        assertThat(odoo.methods).isEmpty();
    }

    @Test
    void theCheckSignsInAtAnAddressFromTheBrowserAndWritesNothing() {
        ConnectionCheck check =
                ConnectionCheck.run(with("odooUrl", erp.connection().get("odooUrl") + "/odoo/"), FixtureErp.CLOCK);

        assertThat(check.passed()).as(check.text()).isTrue();
        assertThat(check.text()).contains("Signed in to Odoo 18.0");
        assertThat(odoo.methods).containsOnly("check_access_rights", "search_read");
        assertThat(ConnectionSettings.redacted(erp.connection()).values()).doesNotContain("API_KEY");
    }

    private static void editAsABuyer() {
        erp.owner().execute("UPDATE purchase_order_line SET product_qty = 77 WHERE id >= 99");
        erp.owner().execute("UPDATE purchase_order SET origin = 'Called them' WHERE id >= 38");
    }

    private PurchaseOrder twoLines() {
        return order("MAIN", "ACME", "USD", line("00123", 12, 2.5), line("OVER", 5, 4));
    }

    private PurchaseOrder order(String warehouse, String vendor, String currency, Line... lines) {
        return new PurchaseOrder(key, 1, "group", warehouse, vendor, DUE.minusWeeks(2), List.of(lines), currency);
    }

    private static Line line(String sku, double quantity, double price) {
        return new Line(sku, "", quantity, price, DUE, null);
    }

    private static OrderSink sink() {
        return new SettingsConnector(FixtureErp.CLOCK).sink(erp.connection()).orElseThrow();
    }

    private static Map<String, String> with(String setting, String value) {
        Map<String, String> connection = new HashMap<>(erp.connection());
        connection.put(setting, value);
        return connection;
    }

    private static List<String> lines() {
        return select("""
                SELECT format('product %s: %s of unit %s at %s less %s', product_id, product_qty, product_uom, price_unit, discount)
                FROM purchase_order_line line JOIN purchase_order po ON po.id = order_id WHERE po.id >= 38 ORDER BY line.id""");
    }

    private static List<String> select(String query) {
        return erp.owner().select(query).mapTo(String.class).list();
    }
}
