package org.jointly.erp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.jointly.erp.Snapshots.item;
import static org.jointly.erp.Snapshots.level;
import static org.jointly.erp.Snapshots.sales;
import static org.jointly.erp.Snapshots.skus;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.GoodsReceipt;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.port.Sale;
import org.jointly.engine.port.Snapshot;
import org.jointly.forecast.DemandEvent;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.QuotedCurrency;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The fixture tables of both ERPs tell the same story, so both sets of queries must give the same answers. */
class ShippedQueriesTest {
    @Nested
    class Idempiere extends Story {
        Idempiere() {
            super("idempiere");
        }

        @Test
        void orderCostIsTheLargestAmongTheGroupsItems() {
            assertThat(erp.source().groups()).extracting(ErpGroup::orderCost).containsExactly(80.0, null, null);
        }

        @Test
        void aMissingPriceIsTheLastOneAndThenTheListPrice() {
            assertThat(item(acme, "OVER").unitCost()).isEqualTo(4);
            assertThat(item(erp.read("NORTH", "BOLT"), "SHARED").unitCost()).isEqualTo(3);
        }

        @Test
        void tablesAreFoundInTheSchemaAdempiere() {
            try (FixtureErp apart =
                    FixtureErp.emptyPostgres().with("queries", "idempiere").with("company", "11")) {
                apart.owner().execute("CREATE SCHEMA adempiere");
                apart.owner().execute("SET search_path = adempiere");

                assertThat(apart.run("idempiere-tables.sql").read("MAIN", "ACME"))
                        .isEqualTo(acme);
            }
        }

        @Test
        void weightAndVolumeComeFromTheProduct() {
            assertThat(item(acme, "00123").terms().weight()).isEqualTo(0.5);
            assertThat(item(acme, "00123").terms().volume()).isEqualTo(0.25);
        }
    }

    @Nested
    class Ofbiz extends Story {
        Ofbiz() {
            super("ofbiz");
        }

        @Test
        void looseGoodsAreCountedInTheirMeasure() {
            assertThat(item(acme, "OVER").purchaseUnit().stockUnit()).isEqualTo("kg");
        }

        @Test
        void everyTableIsNamedInCapitals() throws IOException {
            try (InputStream in = QueryFile.class.getResourceAsStream("/org/jointly/sql/erp/ofbiz.sql")) {
                assertThat(new String(in.readAllBytes(), UTF_8)).doesNotContainPattern("(FROM|JOIN) [a-z]");
            }
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class Story {
        final FixtureErp erp;
        final Snapshot acme;

        Story(String name) {
            erp = FixtureErp.shipped(name);
            acme = erp.read("MAIN", "ACME");
        }

        @AfterAll
        void dropTables() {
            erp.close();
        }

        @Test
        void groupsAreOurCompanysWarehousesAndSuppliers() {
            assertThat(erp.source().groups())
                    .extracting(ErpGroup::warehouse, ErpGroup::supplier, ErpGroup::name)
                    .containsExactly(
                            tuple("MAIN", "ACME", "Acme at Main"),
                            tuple("MAIN", "BOLT", "Bolt at Main"),
                            tuple("NORTH", "BOLT", "Bolt at North"));
        }

        @Test
        void anItemIsInBothItsWarehousesButWithOneSupplier() {
            Snapshot main = erp.read("MAIN", "BOLT");
            Snapshot north = erp.read("NORTH", "BOLT");

            assertThat(skus(acme)).doesNotContain("SHARED");
            assertThat(level(main, "SHARED").onHand()).isEqualTo(8);
            assertThat(level(north, "SHARED").onHand()).isEqualTo(5);
            assertThat(main.sales()).extracting(Sale::quantity).containsExactly(2.0);
            assertThat(north.sales()).extracting(Sale::quantity).containsExactly(1.0);
        }

        @Test
        void anArchivedItemIsLeftOut() {
            assertThat(skus(acme)).containsExactly("00123", "OVER");
        }

        @Test
        void termsAreTheCurrentOnesOfTheSupplier() {
            ErpItem item = item(acme, "00123");

            assertThat(item.name()).isEqualTo("Washer");
            assertThat(item.unitCost()).isEqualTo(2.5);
            assertThat(item.terms().leadTimeWeeks()).as("8 days").isEqualTo(2);
            assertThat(item.terms().packSize()).isEqualTo(6);
            assertThat(item.terms().minOrder()).isEqualTo(10);
            assertThat(item.min()).isEqualTo(15);
            assertThat(item.max()).isEqualTo(60);
            assertThat(item(acme, "OVER").max()).isNull();
        }

        @Test
        void aDraftAndAPurchaseOrderEachCountOnce() {
            LocalDate due = LocalDate.of(2026, 3, 9);

            assertThat(level(acme, "00123")).isEqualTo(new ItemStock("00123", 25, 12 + 6, 3, due, due));
        }

        @Test
        void receiving120Of100LeavesNothingOnOrderAndReservedMayExceedStock() {
            assertThat(level(acme, "OVER").onOrder()).isZero();
            assertThat(level(acme, "OVER").position()).isEqualTo(4 - 10);
        }

        @Test
        void pickingPackingAndShippingTenIsADemandOfTen() {
            assertThat(sales(acme, "00123")).containsExactly(new Sale("00123", LocalDate.of(2026, 2, 10), 10));
        }

        @Test
        void supplierReturnsCountLossesAndReversedShipmentsAreNotDemand() {
            assertThat(sales(acme, "OVER")).isEmpty();
        }

        @Test
        void aPurchaseThatIsNotYetReleasedCountsOnItsDate() {
            assertThat(erp.read("NORTH", "BOLT").stock().openOrders())
                    .containsExactly(new OpenOrderLine("SHARED", 40, LocalDate.of(2026, 3, 16)));
        }

        @Test
        void pricesHaveTheirUnitCurrencyAndBreaks() {
            ErpItem washer = item(acme, "00123");

            assertThat(washer.purchaseUnit().stockUnit()).isEqualTo("each");
            assertThat(washer.quote().currency()).isEqualTo(new QuotedCurrency("USD", 1));
            assertThat(washer.quote().terms().priceBreaks()).containsExactly(new PriceBreak(500, 2));
            assertThat(item(erp.read("NORTH", "BOLT"), "SHARED").quote().currency())
                    .isEqualTo(new QuotedCurrency("EUR", 1.25));
        }

        @Test
        void receiptsAndPromotionsAreDated() {
            assertThat(acme.receipts())
                    .extracting(GoodsReceipt::order, GoodsReceipt::sku, GoodsReceipt::ordered, GoodsReceipt::received)
                    .containsOnly(tuple("P1", "00123", LocalDate.of(2026, 2, 2), LocalDate.of(2026, 2, 12)));
            assertThat(acme.events())
                    .containsExactly(new DemandEvent("00123", LocalDate.of(2026, 3, 9), DemandEvent.Kind.PROMOTION, 1));
        }

        @Test
        void theCheckPasses() {
            ConnectionCheck check = ConnectionCheck.run(erp.connection(), FixtureErp.CLOCK);

            assertThat(check.passed()).as(check.text()).isTrue();
            assertThat(check.text()).contains("Read 3 of 3 groups, with 4 items and 3 daily sales figures");
        }
    }
}
