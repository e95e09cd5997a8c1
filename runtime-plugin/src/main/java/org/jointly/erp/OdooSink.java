package org.jointly.erp;

import static org.jointly.erp.OdooRecords.id;
import static org.jointly.erp.OdooRecords.link;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.problem.InputException;

/**
 * Delivers an order as one draft purchase in Odoo, in one transaction.
 *
 * <p>It goes in by {@code load} under an external id, which Odoo keeps unique, where {@code create} would make a second
 * order. A second {@code load} would undo a buyer's edits, so the id is looked for first.
 */
final class OdooSink implements OrderSink {
    private static final String PURCHASE = "purchase.order";

    /**
     * With these, {@code load} leaves alone a record that it made before. That covers an attempt which timed out, and
     * which Odoo gets to only after the next one has delivered.
     */
    private static final Map<String, Object> NEVER_UPDATE = Map.of("mode", "update", "noupdate", true);

    private static final List<String> LINE_FIELDS = List.of(
            "order_line/id",
            "order_line/product_id/.id",
            "order_line/product_qty",
            "order_line/product_uom/.id",
            "order_line/price_unit",
            "order_line/discount",
            "order_line/date_planned");

    private record Price(BigDecimal gross, BigDecimal discount) {}

    private final ConnectionSettings settings;
    private final OdooClient odoo;

    OdooSink(ConnectionSettings settings) {
        this.settings = settings;
        this.odoo = new OdooClient(settings);
    }

    @Override
    public String deliver(PurchaseOrder order) {
        String externalId = OdooLine.externalId(order);
        int id = odoo.imported(externalId).orElseGet(() -> load(order));
        return id == 0
                ? externalId
                : odoo.call(PURCHASE, "read", List.of(List.of(id)), Map.of("fields", List.of("name")))
                        .path(0)
                        .path("name")
                        .asText(externalId);
    }

    /** Signs in, refuses a user who could not deliver, and gives Odoo's version. Nothing is written. */
    String checkAccess() {
        String version = odoo.signIn();
        if (!odoo.call(PURCHASE, "check_access_rights", List.of("create"), Map.of("raise_exception", false))
                .asBoolean()) {
            throw new InputException("The Odoo user " + settings.get(ConnectionField.ODOO_USER)
                    + " may not create purchase orders. Set the user's access right Purchase to User.");
        }
        return version;
    }

    /** Refuses codes that an order could not be delivered with. Nothing is written. */
    void checkCodes(String warehouse, String supplier, String supplierReference, List<String> skus) {
        OdooRecords records = records(warehouse);
        records.vendor(supplier, supplierReference);
        records.products(skus);
    }

    private OdooRecords records(String warehouse) {
        return new OdooRecords(odoo, settings.get(ConnectionField.COMPANY), warehouse);
    }

    private int load(PurchaseOrder order) {
        OdooRecords records = records(order.warehouse());
        JsonNode vendor = records.vendor(
                order.supplier().isEmpty() ? order.group() : order.supplier(),
                order.references().supplier());
        Map<String, Object> head = head(order, records, vendor);
        List<String> fields = new ArrayList<>(head.keySet());
        fields.addAll(LINE_FIELDS);
        List<List<String>> rows = new ArrayList<>();
        for (List<Object> line : lines(order, records, vendor)) {
            List<Object> row = new ArrayList<>(rows.isEmpty() ? head.values() : Collections.nCopies(head.size(), ""));
            row.addAll(line);
            rows.add(row.stream().map(OdooSink::cell).toList());
        }
        Map<String, Object> context = new HashMap<>(records.context());
        context.putAll(NEVER_UPDATE);
        JsonNode result = odoo.call(PURCHASE, "load", List.of(fields, rows), Map.of("context", context));
        if (result.path("ids").path(0).isInt()) {
            return result.path("ids").path(0).asInt();
        }
        // The loser of a race with an earlier attempt fails too.
        return odoo.imported(OdooLine.externalId(order))
                .orElseThrow(() -> new InputException("Odoo refused the purchase order: "
                        + OdooClient.shortened(
                                String.join(" ", result.path("messages").findValuesAsText("message")))
                        + ". Correct that in Odoo, or withdraw the order."));
    }

    /** Odoo takes none of the vendor's terms by itself. */
    private static Map<String, Object> head(PurchaseOrder order, OdooRecords records, JsonNode vendor) {
        Map<String, Object> head = new LinkedHashMap<>();
        head.put("id", OdooLine.externalId(order));
        head.put("origin", OdooLine.origin(order));
        head.put("partner_id/.id", id(vendor));
        head.put("company_id/.id", records.company());
        head.put("picking_type_id/.id", records.receipts());
        head.put("currency_id/.id", records.currency(order.currency()));
        head.put("payment_term_id/.id", link(vendor, "property_supplier_payment_term_id"));
        head.put("fiscal_position_id/.id", link(vendor, "property_account_position_id"));
        head.values().removeIf(Integer.valueOf(0)::equals);
        return head;
    }

    private static List<List<Object>> lines(PurchaseOrder order, OdooRecords records, JsonNode vendor) {
        List<JsonNode> products = records.products(
                order.lines().stream().map(PurchaseOrder.Line::sku).toList());
        double[] stockUnits = records.stockUnits(products);
        List<JsonNode> discounts = records.discounts(vendor, products);
        List<List<Object>> lines = new ArrayList<>();
        for (int i = 0; i < products.size(); i++) {
            JsonNode product = products.get(i);
            OdooLine line = OdooLine.of(order.lines().get(i), stockUnits[i], true);
            Price price = discounted(line, product, discounts).orElse(new Price(line.price(), BigDecimal.ZERO));
            lines.add(List.of(
                    OdooLine.externalId(order) + "_" + (i + 1),
                    id(product),
                    line.quantity(),
                    link(product, line.inStockUnit() ? "uom_id" : "uom_po_id"),
                    price.gross(),
                    price.discount(),
                    line.planned()));
        }
        return lines;
    }

    /** Odoo would round 0.135 to 0.14, but keeps the 0.15 less 10% that it came from. */
    private static Optional<Price> discounted(OdooLine line, JsonNode product, List<JsonNode> offers) {
        return offers.stream()
                .filter(offer -> !OdooLine.isExact(line.price())
                        && link(offer, "product_tmpl_id") == link(product, "product_tmpl_id"))
                .map(offer -> new Price(
                        offer.path("price").decimalValue(),
                        offer.path("discount").decimalValue()))
                .filter(price -> OdooLine.price(price.gross().doubleValue()
                                        * (1 - price.discount().doubleValue() / 100))
                                .compareTo(line.price())
                        == 0)
                .findFirst();
    }

    private static String cell(Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
