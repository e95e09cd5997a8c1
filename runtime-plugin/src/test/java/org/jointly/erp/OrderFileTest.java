package org.jointly.erp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jointly.engine.port.ErpReferences;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.PurchaseOrder.Line;
import org.jointly.engine.port.PurchaseUnit;
import org.junit.jupiter.api.Test;

class OrderFileTest {
    private static final LocalDate DATE = LocalDate.of(2026, 3, 2);
    private static final LocalDate DUE = LocalDate.of(2026, 3, 9);
    private static final List<PurchaseOrder> ORDERS = List.of(
            new PurchaseOrder(
                    "k-1",
                    1,
                    "acme",
                    "Stores",
                    "Acme",
                    DATE,
                    List.of(
                            new Line("00123", "Washer", 6, 0.1, DUE, new PurchaseUnit("Box", 6)),
                            new Line("=1+1", "<b>=1+1", 3, 0.1, DUE, null)),
                    "EUR"),
            new PurchaseOrder(
                    "k-2",
                    2,
                    "@bolt",
                    "North",
                    "",
                    DATE,
                    List.of(new Line("-5", "Ä, \"x\"", 2.5, 4, DUE, null)),
                    "USD"));

    @Test
    void odooGetsOneBoxForSixAndTheOrdersCellsOnItsFirstRowOnly() throws IOException {
        assertThat(rows(OrderFile.ODOO))
                .containsExactly(
                        "[id][origin][partner_id][picking_type_id][currency_id][order_line/product_id][order_line/product_qty]"
                                + "[order_line/product_uom][order_line/price_unit][order_line/date_planned][order_line/id]",
                        "[jointly_k_1][Jointly k-1][Acme][Stores: Receipts][EUR][00123](1)[Box](0.6)[2026-03-09 12:00:00][jointly_k_1_1]",
                        ".....[=1+1](3)[Units](0.1)[2026-03-09 12:00:00][jointly_k_1_2]",
                        "[jointly_k_2][Jointly k-2][@bolt][North: Receipts][USD][-5](2.5)[Units](4)[2026-03-09 12:00:00][jointly_k_2_1]");
    }

    @Test
    void odooGetsThirteenHingesAsPiecesAndIdsWhereTheyAreKnown() throws IOException {
        List<Line> hinges = List.of(new Line("H", "Hinge", 13, 2, DUE, new PurchaseUnit("Dozens", 12, "Units")));
        PurchaseOrder read =
                new PurchaseOrder("k", 1, "g", "NTH", "V", DATE, hinges, "EUR", new ErpReferences("9", "7"));
        PurchaseOrder uploaded = new PurchaseOrder("k", 1, "g", "WH", "V", DATE, hinges);

        assertThat(String.join("\n", rows(OrderFile.ODOO, List.of(read))))
                .contains("[partner_id/.id][picking_type_id/.id][currency_id]", "[7][9][EUR][H](13)[Units](2)");
        assertThat(String.join("\n", rows(OrderFile.ODOO, List.of(uploaded))))
                .contains("[partner_id][picking_type_id/id][order_line", "[V][stock.picking_type_in][H](13)[Units](2)");
        assertThatThrownBy(() -> rows(OrderFile.ODOO, List.of(read, uploaded)))
                .hasMessageContainingAll("names no currency", "Download them separately");
    }

    @Test
    void erpNextGetsTheUnitWithEachQuantity() throws IOException {
        assertThat(rows(OrderFile.ERPNEXT))
                .containsExactly(
                        "[supplier][company][transaction_date][currency][items.item_code][items.schedule_date][items.qty]"
                                + "[items.uom][items.rate][items.warehouse]",
                        "[Acme][Us][2026-03-02][EUR][00123][2026-03-09](1)[Box](0.6)[Stores]",
                        "....[=1+1][2026-03-09](3)[Nos](0.1)[Stores]",
                        "[@bolt][Us][2026-03-02][USD][-5][2026-03-09](2.5)[Nos](4)[North]");
    }

    @Test
    void theWorkbookKeepsCodesAndNamesAsText() throws IOException {
        assertThat(rows(OrderFile.XLSX))
                .element(2)
                .isEqualTo(
                        "[k-1][acme][Stores][Acme][2026-03-02][=1+1][<b>=1+1](3)(0.1)(0.3)[2026-03-09][stock unit](3)[stock unit][EUR]");
    }

    @Test
    void csvDisarmsWhatASpreadsheetWouldCalculate() {
        assertThat(new String(OrderFile.CSV.write(ORDERS, ""), UTF_8).lines())
                .containsExactly(
                        "\uFEFForder,group,warehouse,supplier,date,sku,name,quantity,unit_cost,value,due,unit,purchase_quantity,purchase_unit,currency",
                        "k-1,acme,Stores,Acme,2026-03-02,00123,Washer,6,0.1,0.6,2026-03-09,stock unit,1,Box,EUR",
                        "k-1,acme,Stores,Acme,2026-03-02,'=1+1,<b>=1+1,3,0.1,0.3,2026-03-09,stock unit,3,stock unit,EUR",
                        "k-2,'@bolt,North,,2026-03-02,'-5,\"Ä, \"\"x\"\"\",2.5,4,10,2026-03-09,stock unit,2.5,stock unit,USD");
    }

    @Test
    void unitsFromAnItemsFileFollowTheOtherColumns() {
        List<Line> lines = List.of(
                new Line("A", "Flour", 50, 2, DUE, new PurchaseUnit("sack", 25, "kg")),
                new Line("B", "Salt", 3, 1, DUE, null));
        PurchaseOrder order = new PurchaseOrder("k", 1, "mill", "", "", DATE, lines);

        assertThat(new String(OrderFile.CSV.write(List.of(order), ""), UTF_8).lines())
                .satisfiesExactly(
                        header -> assertThat(header).endsWith(",due,unit,purchase_quantity,purchase_unit,currency"),
                        flour -> assertThat(flour).endsWith("A,Flour,50,2,100,2026-03-09,kg,2,sack,"),
                        salt -> assertThat(salt).endsWith("B,Salt,3,1,3,2026-03-09,stock unit,3,stock unit,"));
    }

    @Test
    void aFileNameIsSafeInAHeader() {
        assertThat(OrderFile.named("Odoo").fileName("a\"\r\n../b")).isEqualTo("a-b-odoo.xlsx");
    }

    @Test
    void anUnknownFormatListsTheKnownOnes() {
        assertThatThrownBy(() -> OrderFile.named("pdf")).hasMessageContaining("csv, xlsx, odoo, erpnext");
    }

    /** Text is shown as [text], a number as (number), and an empty cell as a dot. */
    private static List<String> rows(OrderFile format) throws IOException {
        return rows(format, ORDERS);
    }

    private static List<String> rows(OrderFile format, List<PurchaseOrder> orders) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(format.write(orders, "Us")))) {
            return workbook.getFirstSheet().read().stream()
                    .map(row -> row.stream().map(OrderFileTest::show).collect(joining()))
                    .toList();
        }
    }

    private static String show(Cell cell) {
        if (cell == null) {
            return ".";
        }
        return switch (cell.getType()) {
            case STRING -> "[" + cell.asString() + "]";
            case NUMBER -> "(" + cell.asNumber().toPlainString() + ")";
            case EMPTY -> ".";
            default -> cell.getType().name();
        };
    }
}
