package org.jointly.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.jointly.erp.Snapshots.item;
import static org.jointly.erp.Snapshots.level;
import static org.jointly.erp.Snapshots.sales;
import static org.jointly.erp.Snapshots.skus;

import java.time.LocalDate;
import java.time.ZoneId;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ErpReferences;
import org.jointly.engine.port.GoodsReceipt;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.port.Sale;
import org.jointly.engine.port.Snapshot;
import org.jointly.forecast.DemandEvent;
import org.jointly.problem.ItemTerms;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.QuotedCurrency;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** One generated company as each version stores it. */
@ParameterizedClass
@ValueSource(ints = {17, 18})
class OdooQueriesTest {
    @Parameter
    int version;

    private FixtureErp erp;

    @BeforeEach
    void createTables() {
        erp = version == 17 ? FixtureErp.odoo().run("odoo-17-changes.sql") : FixtureErp.odoo();
    }

    @AfterEach
    void dropTables() {
        if (erp != null) {
            erp.close();
        }
    }

    @Test
    void groupsTermsStockAndSalesAreOurCompanys() {
        Snapshot acme = erp.read("MAIN", "ACME");
        ErpItem washer = item(acme, "00123");

        assertThat(erp.source().groups())
                .extracting(ErpGroup::warehouse, ErpGroup::supplier, ErpGroup::name)
                .containsExactly(
                        tuple("MAIN", "ACME", "Acme at Main"),
                        tuple("MAIN", "BOLT", "Bolt at Main"),
                        tuple("NORTH", "BOLT", "Bolt at North"));
        assertThat(skus(acme)).containsExactly("00123", "OVER");
        assertThat(washer.name()).isEqualTo("Washer");
        assertThat(washer.unitCost()).isEqualTo(15.0 / 6);
        assertThat(washer.terms()).isEqualTo(new ItemTerms(2, 6, 2 * 6, 0.5, 0.25));
        assertThat(washer.purchaseUnit()).isEqualTo(new PurchaseUnit("Box of 6", 6, "Units"));
        assertThat(washer.quote().terms().priceBreaks()).containsExactly(new PriceBreak(600, 2));
        assertThat(tuple(washer.min(), washer.max())).isEqualTo(tuple(15.0, 60.0));
        assertThat(item(acme, "OVER").max()).isNull();

        assertThat(level(acme, "00123").onHand()).isEqualTo(25);
        assertThat(level(acme, "00123").reserved()).isEqualTo(3);
        assertThat(level(acme, "OVER").position()).isEqualTo(4 - 10);
        assertThat(acme.stock().openOrders())
                .containsExactly(new OpenOrderLine("00123", 12, day(3, 5)), new OpenOrderLine("00123", 6, day(3, 9)));
        assertThat(acme.stock().warnings()).isEmpty();
        assertThat(acme.sales()).containsExactly(new Sale("00123", day(2, 10), 12 - 2));
        assertThat(sales(erp.read("MAIN", "ACME", ZoneId.of("Europe/Paris")), "00123"))
                .containsExactly(new Sale("00123", day(2, 10), -2), new Sale("00123", day(2, 11), 12));
        assertThat(acme.receipts())
                .containsExactly(new GoodsReceipt("P00001", "00123", day(2, 2), day(2, 10), day(2, 12)));
        assertThat(acme.events()).containsExactly(new DemandEvent("00123", day(3, 9), DemandEvent.Kind.PROMOTION, 1));

        Snapshot north = erp.read("NORTH", "BOLT");
        assertThat(north.supplier().currency()).isEqualTo(new QuotedCurrency("EUR", 1 / 0.8));
        assertThat(north.references()).isEqualTo(new ErpReferences("9", "2"));
        assertThat(item(north, "SHARED").unitCost()).isEqualTo(3);
        assertThat(level(north, "SHARED").onHand()).isEqualTo(5);
        assertThat(erp.with("company", "Ours").source().groups()).hasSize(3);
        assertThat(erp.with("company", "").source().groups())
                .as("of two companies")
                .isEmpty();
    }

    @Test
    void untidyProductsAreReadOrNamed() {
        erp.owner().createScript("""
                UPDATE product_supplierinfo SET price = 0 WHERE product_tmpl_id = 3;
                INSERT INTO product_template (id, name, uom_id, uom_po_id)
                VALUES (7, '{"en_US": "Glue"}', 3, 4), (8, '{"en_US": "Free"}', 1, 1), (9, '{"en_US": "Lapsed"}', 1, 1);
                UPDATE product_template SET type = 'product' WHERE id >= 7;
                INSERT INTO product_product (id, product_tmpl_id, default_code)
                VALUES (7, 7, NULL), (8, 7, 'TWIN'), (9, 7, 'TWIN'), (10, 7, 'PADDED '), (11, 8, 'FREE'), (12, 9, 'LAPSED');
                INSERT INTO stock_quant SELECT id, 10, id FROM product_product WHERE id >= 7;
                INSERT INTO product_supplierinfo (product_tmpl_id, partner_id, min_qty, price, date_end)
                VALUES (7, 4, 0, 3.5, NULL), (8, 1, 0, 0, NULL), (9, 1, 0, 1, '2026-01-01');
                INSERT INTO stock_warehouse_orderpoint VALUES (1, 1, 0, 0, 24, 'auto', TRUE)
                """).execute();

        Snapshot glue = erp.read("MAIN", "#4");
        Snapshot acme = erp.read("MAIN", "ACME");

        assertThat(glue.stock().levels())
                .extracting(level -> level.sku() + "=" + level.onHand())
                .containsExactlyInAnyOrder("#7=7.0", "TWIN #8=8.0", "TWIN #9=9.0", "PADDED #10=10.0");
        assertThat(item(glue, "#7").name()).isEqualTo("Glue (#7)");
        assertThat(item(glue, "#7").unitCost()).isEqualTo(0.0035);
        assertThat(item(glue, "#7").terms().packSize()).isZero();
        assertThat(item(acme, "OVER").unitCost()).isEqualTo(3.5);
        assertThat(item(acme, "00123").terms().packSize()).isEqualTo(24);
        assertThat(acme.stock().warnings())
                .containsExactly(
                        "00123: an automatic reordering rule in Odoo orders it as well. Set the rule's trigger to Manual.",
                        "OVER: the vendor's price is 0, so the product's cost is used.",
                        "FREE: it has neither a vendor's price nor a cost, so it is not ordered.",
                        "LAPSED: no vendor's price is valid today, so it is not ordered.");
    }

    @Test
    void aRequestForQuotationThatNobodyConfirmedIsNamed() {
        erp.owner().execute("UPDATE purchase_order_line SET date_planned = '2026-03-01 12:00' WHERE id > 2");
        assertThat(erp.read("MAIN", "ACME").stock().warnings())
                .as("cancelled, or for no warehouse")
                .isEmpty();

        erp.owner().execute("UPDATE purchase_order_line SET date_planned = '2026-03-01 12:00' WHERE id = 2");
        assertThat(erp.read("MAIN", "ACME").stock().warnings())
                .singleElement()
                .asString()
                .startsWith("00123: a request for quotation is past its arrival date");
    }

    @Test
    void theCheckNamesWhatIsSoldButHasNoVendor() {
        erp.owner().execute("DELETE FROM product_supplierinfo WHERE product_tmpl_id IN (1, 3)");

        assertThat(ConnectionCheck.run(erp.connection(), FixtureErp.CLOCK).text())
                .contains("warning  Queries: 00123: it is sold, but has no vendor");
    }

    private static LocalDate day(int month, int day) {
        return LocalDate.of(2026, month, day);
    }
}
