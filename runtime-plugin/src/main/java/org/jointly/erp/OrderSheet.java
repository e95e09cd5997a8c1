package org.jointly.erp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.PurchaseOrder.Line;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.problem.Numbers;

/** Orders laid out in rows, for a person or for an ERP's importer. A cell is a number or else text. */
final class OrderSheet {
    private static final PurchaseUnit STOCK_UNIT = new PurchaseUnit("stock unit", 1);

    /** ERPNext's default. With no unit at all, it would take the quantity to be in the purchase unit. */
    private static final PurchaseUnit ERPNEXT_UNIT = new PurchaseUnit("Nos", 1);

    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");

    private final List<List<Object>> rows = new ArrayList<>();

    OrderSheet(Object... headers) {
        add(headers);
    }

    /** In stock units and again in purchase units. The currency is empty for the site's own, unless that is named. */
    static OrderSheet plain(List<PurchaseOrder> orders) {
        OrderSheet sheet = new OrderSheet(
                "order",
                "group",
                "warehouse",
                "supplier",
                "date",
                "sku",
                "name",
                "quantity",
                "unit_cost",
                "value",
                "due",
                "unit",
                "purchase_quantity",
                "purchase_unit",
                "currency");
        for (PurchaseOrder order : orders) {
            for (Line line : order.lines()) {
                sheet.add(
                        order.key(),
                        order.group(),
                        order.warehouse(),
                        order.supplier(),
                        order.date(),
                        line.sku(),
                        line.name(),
                        Numbers.decimal(line.quantity()),
                        Numbers.decimal(line.unitCost()),
                        Numbers.decimal(line.quantity() * line.unitCost()),
                        line.due());
                PurchaseUnit unit = namedUnit(line, STOCK_UNIT);
                String stockUnit = Objects.requireNonNullElse(unit.stockUnit(), "");
                if (stockUnit.isEmpty()) {
                    stockUnit = unit.stockUnits() == 1 ? unit.name() : STOCK_UNIT.name();
                }
                sheet.extend(stockUnit, inUnits(line, unit), unit.name(), order.currency());
            }
        }
        return sheet;
    }

    static OrderSheet erpNext(List<PurchaseOrder> orders, String company) {
        OrderSheet sheet = new OrderSheet(
                "supplier",
                "company",
                "transaction_date",
                "currency",
                "items.item_code",
                "items.schedule_date",
                "items.qty",
                "items.uom",
                "items.rate",
                "items.warehouse");
        for (PurchaseOrder order : orders) {
            for (int i = 0; i < order.lines().size(); i++) {
                Line line = order.lines().get(i);
                PurchaseUnit unit = namedUnit(line, ERPNEXT_UNIT);
                sheet.add(
                        i == 0 ? supplier(order) : "",
                        i == 0 ? company : "",
                        i == 0 ? order.date() : "",
                        i == 0 ? order.currency() : "",
                        line.sku(),
                        line.due(),
                        inUnits(line, unit),
                        unit.name(),
                        Numbers.decimal(line.unitCost() * unit.stockUnits()),
                        order.warehouse());
            }
        }
        return sheet;
    }

    /** A CSV cell has no type, so text that a spreadsheet would calculate gets an apostrophe in front. */
    byte[] toCsv() {
        // Excel takes a file for UTF-8 only when it starts with this mark.
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            for (List<Object> row : rows) {
                printer.printRecord(row.stream().map(OrderSheet::csvCell).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    byte[] toWorkbook() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Jointly", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Orders");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    put(sheet, row, column, rows.get(row).get(column));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void put(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof BigDecimal number) {
            sheet.value(row, column, number);
        } else if (!cell.toString().isEmpty()) {
            sheet.value(row, column, cell.toString());
            // The text format keeps a cell as it is when someone edits it.
            sheet.style(row, column).format("@").set();
        }
    }

    private static String csvCell(Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return FORMULA.matcher(cell.toString()).lookingAt() ? "'" + cell : cell.toString();
    }

    void add(Object... cells) {
        rows.add(new ArrayList<>(List.of(cells)));
    }

    void extend(Object... cells) {
        rows.get(rows.size() - 1).addAll(List.of(cells));
    }

    /** An importer would join an order that names no supplier to the one above it. */
    static String supplier(PurchaseOrder order) {
        return order.supplier().isEmpty() ? order.group() : order.supplier();
    }

    /** The purchase unit if it has a name, or else the stock unit, which is {@code unknown} if that has none either. */
    static PurchaseUnit namedUnit(Line line, PurchaseUnit unknown) {
        PurchaseUnit unit = Objects.requireNonNullElse(line.purchaseUnit(), unknown);
        if (!unit.name().isBlank()) {
            return unit;
        }
        String stockUnit = Objects.requireNonNullElse(unit.stockUnit(), "");
        return stockUnit.isBlank() ? unknown : new PurchaseUnit(stockUnit, 1, stockUnit);
    }

    private static BigDecimal inUnits(Line line, PurchaseUnit unit) {
        return Numbers.decimal(line.quantity() / unit.stockUnits());
    }
}
