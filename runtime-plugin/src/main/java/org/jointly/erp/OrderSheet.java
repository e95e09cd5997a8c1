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
    private static final PurchaseUnit STOCK_UNIT = new PurchaseUnit("", 1);
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");

    private final List<List<Object>> rows = new ArrayList<>();

    private OrderSheet(Object... headers) {
        add(headers);
    }

    /** In stock units, with every cell filled on every row. Three more columns follow where the stock unit is known, and one where an order names its currency. */
    static OrderSheet plain(List<PurchaseOrder> orders) {
        boolean withUnits = orders.stream()
                .flatMap(order -> order.lines().stream())
                .anyMatch(line -> unit(line).stockUnit() != null);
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
                "due");
        if (withUnits) {
            sheet.extend("unit", "purchase_quantity", "purchase_unit");
        }
        boolean withCurrency =
                orders.stream().anyMatch(order -> !order.currency().isEmpty());
        if (withCurrency) {
            sheet.extend("currency");
        }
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
                if (withUnits) {
                    PurchaseUnit unit = unit(line);
                    sheet.extend(Objects.requireNonNullElse(unit.stockUnit(), ""), purchaseQuantity(line), unit.name());
                }
                if (withCurrency) {
                    sheet.extend(order.currency());
                }
            }
        }
        return sheet;
    }

    /** The order and each line have an external id, so that a second import updates them and adds nothing. */
    static OrderSheet odoo(List<PurchaseOrder> orders) {
        OrderSheet sheet = new OrderSheet(
                "id",
                "partner_id",
                "order_line/product_id",
                "order_line/product_qty",
                "order_line/price_unit",
                "order_line/date_planned",
                "order_line/id");
        for (PurchaseOrder order : orders) {
            String id = "jointly_" + order.key().replaceAll("\\W", "_");
            for (int i = 0; i < order.lines().size(); i++) {
                Line line = order.lines().get(i);
                sheet.add(
                        i == 0 ? id : "",
                        i == 0 ? supplier(order) : "",
                        line.sku(),
                        purchaseQuantity(line),
                        purchasePrice(line),
                        // Odoo wants a time, and noon stays on its day when it is moved between time zones.
                        line.due() + " 12:00:00",
                        id + "_" + (i + 1));
            }
        }
        return sheet;
    }

    static OrderSheet erpNext(List<PurchaseOrder> orders, String company) {
        OrderSheet sheet = new OrderSheet(
                "supplier",
                "company",
                "transaction_date",
                "items.item_code",
                "items.schedule_date",
                "items.qty",
                "items.uom",
                "items.rate",
                "items.warehouse");
        for (PurchaseOrder order : orders) {
            for (int i = 0; i < order.lines().size(); i++) {
                Line line = order.lines().get(i);
                sheet.add(
                        i == 0 ? supplier(order) : "",
                        i == 0 ? company : "",
                        i == 0 ? order.date() : "",
                        line.sku(),
                        line.due(),
                        purchaseQuantity(line),
                        unit(line).name(),
                        purchasePrice(line),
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

    private void add(Object... cells) {
        rows.add(new ArrayList<>(List.of(cells)));
    }

    private void extend(Object... cells) {
        rows.get(rows.size() - 1).addAll(List.of(cells));
    }

    /** An importer would join an order that names no supplier to the one above it. */
    private static String supplier(PurchaseOrder order) {
        return order.supplier().isEmpty() ? order.group() : order.supplier();
    }

    private static PurchaseUnit unit(Line line) {
        return Objects.requireNonNullElse(line.purchaseUnit(), STOCK_UNIT);
    }

    private static BigDecimal purchaseQuantity(Line line) {
        return Numbers.decimal(line.quantity() / unit(line).stockUnits());
    }

    private static BigDecimal purchasePrice(Line line) {
        return Numbers.decimal(line.unitCost() * unit(line).stockUnits());
    }
}
