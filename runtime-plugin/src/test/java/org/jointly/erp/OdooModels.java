package org.jointly.erp;

import static org.jointly.erp.OdooStandIn.JSON;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.jdbi.v3.core.Handle;

/** The few methods of Odoo's models that {@link OdooStandIn} serves. A link to a record has a name only for a company. */
final class OdooModels {
    static final class Raised extends RuntimeException {
        private static final long serialVersionUID = 1L;
        final String name;

        Raised(String name, String message) {
            super(message);
            this.name = name;
        }
    }

    private static final Map<String, String> RECORDS = Map.of(
            "stock.warehouse",
            "SELECT id, active, code, name, in_type_id, company_id FROM stock_warehouse",
            "res.company",
            "SELECT id, currency_id FROM res_company",
            "res.currency",
            "SELECT id, active, name FROM res_currency",
            "uom.uom",
            "SELECT id, factor FROM uom_uom",
            "res.partner",
            """
            SELECT id, active, name, ref, property_purchase_currency_id -> :company AS property_purchase_currency_id,
                   property_supplier_payment_term_id -> :company AS property_supplier_payment_term_id,
                   property_account_position_id -> :company AS property_account_position_id FROM res_partner""",
            "product.product",
            """
            SELECT p.id, p.active, p.default_code, product_tmpl_id, uom_id, uom_po_id
            FROM product_product p JOIN product_template t ON t.id = product_tmpl_id
            WHERE t.company_id IS NULL OR t.company_id::text = :company""",
            "product.supplierinfo",
            "SELECT id, partner_id, product_tmpl_id, price, COALESCE(discount, 0) AS discount FROM product_supplierinfo",
            "purchase.order",
            """
            SELECT id, name, state, origin, picking_type_id, currency_id, payment_term_id, fiscal_position_id,
                   (SELECT SUM(product_qty * price_unit) FROM purchase_order_line WHERE order_id = o.id) AS amount_untaxed
            FROM purchase_order o""",
            "purchase.order.line",
            "SELECT id, order_id, product_qty, product_uom, product_uom_qty, price_unit FROM purchase_order_line");

    private static final Map<String, String> LINKS = Map.of(
            "partner_id/.id", "res_partner",
            "picking_type_id/.id", "stock_picking_type",
            "order_line/product_id/.id", "product_product",
            "order_line/product_uom/.id", "uom_uom");

    private final Handle db;

    OdooModels(Handle db) {
        this.db = db;
        db.execute("CREATE TABLE ir_model_data (module TEXT, name TEXT UNIQUE, model TEXT, res_id INT, noupdate BOOL)");
        // Where the recorded server's counters stood.
        db.execute("CREATE SEQUENCE next_order START 38");
        db.execute("CREATE SEQUENCE next_line START 99");
    }

    Object call(String model, String method, JsonNode args, JsonNode options) {
        return switch (method) {
            case "search_read" ->
                read(
                        model,
                        args.path(0),
                        options,
                        options.at("/context/active_test").asBoolean(true));
            case "read" -> read(model, JSON.valueToTree(List.of(List.of("id", "in", args.path(0)))), options, false);
            case "check_object_reference" ->
                imported(args.path(1).asText())
                        .filter(found -> args.path(0).asText().equals("__import__"))
                        .map(id -> List.<Object>of("purchase.order", id))
                        .orElseThrow(() -> new Raised("builtins.ValueError", "External ID not found in the system"));
            case "load" -> db.inTransaction(handle -> load(args.path(0), args.path(1), options.path("context")));
            case "write" ->
                setQuantity(args.at("/0/0").asInt(), args.at("/1/product_qty").asText());
            default -> throw new Raised("builtins.AttributeError", "The stand-in has no method " + method);
        };
    }

    private List<Map<String, Object>> read(String model, JsonNode domain, JsonNode options, boolean activeOnly) {
        List<Map<String, Object>> result = new ArrayList<>();
        List<String> rows = db.createQuery("SELECT to_jsonb(r) FROM (" + RECORDS.get(model) + ") r ORDER BY id")
                .bindMap(RECORDS.get(model).contains(":company") ? company(options.path("context")) : Map.of())
                .mapTo(String.class)
                .list();
        for (String text : rows) {
            JsonNode row = parsed(text);
            boolean wanted = !activeOnly || row.path("active").asBoolean(true);
            for (Iterator<JsonNode> terms = domain.iterator(); terms.hasNext(); ) {
                wanted &= holds(terms, row);
            }
            if (wanted) {
                Map<String, Object> found = new HashMap<>(Map.of("id", row.get("id")));
                options.path("fields").forEach(field -> found.put(field.asText(), shown(row, field.asText())));
                result.add(found);
            }
        }
        return result;
    }

    private static Map<String, String> company(JsonNode context) {
        return Map.of("company", context.at("/allowed_company_ids/0").asText("1"));
    }

    private Object shown(JsonNode row, String field) {
        JsonNode value = field(row, field);
        if (value.isNull()) {
            return BooleanNode.FALSE;
        }
        if (field.equals("company_id")) {
            return List.of(value, one("SELECT name FROM res_company WHERE id = ?", value.asInt()));
        }
        return field.endsWith("_id") || field.equals("product_uom") ? List.of(value, "") : value;
    }

    private static JsonNode field(JsonNode row, String name) {
        if (!row.has(name)) {
            throw new Raised("builtins.ValueError", "Invalid field '" + name + "'");
        }
        return row.get(name);
    }

    private static boolean holds(Iterator<JsonNode> terms, JsonNode row) {
        JsonNode term = terms.next();
        if (term.asText().equals("|")) {
            boolean first = holds(terms, row);
            return holds(terms, row) || first;
        }
        JsonNode value = field(row, term.path(0).asText());
        return switch (term.path(1).asText()) {
            case "=" -> value.equals(term.path(2));
            case ">" -> value.asDouble() > term.path(2).asDouble();
            case "in" -> StreamSupport.stream(term.path(2).spliterator(), false).anyMatch(value::equals);
            default -> throw new Raised("builtins.ValueError", "Invalid leaf " + term);
        };
    }

    /** One order, whose own cells are on the first row. */
    private Object load(JsonNode fields, JsonNode data, JsonNode context) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (JsonNode cells : data) {
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < fields.size(); i++) {
                String field = fields.get(i).asText();
                String cell = cells.get(i).textValue();
                if (!cell.isEmpty()
                        && LINKS.containsKey(field)
                        && one("SELECT COUNT(*) FROM " + LINKS.get(field) + " WHERE id = ?::int", cell)
                                .equals("0")) {
                    String message = "No matching record found for database id '" + cell + "'";
                    return Map.of("ids", false, "messages", List.of(Map.of("type", "error", "message", message)));
                }
                row.put(field, cell.isEmpty() ? null : cell);
            }
            rows.add(row);
        }
        Map<String, String> head = rows.get(0);
        boolean keep = context.path("noupdate").asBoolean();
        Optional<Integer> known = imported(head.get("id"));
        boolean untouched = known.isPresent()
                && context.path("mode").asText().equals("update")
                && one("SELECT noupdate::text FROM ir_model_data WHERE name = ?", head.get("id"))
                        .equals("true");
        int order = known.orElseGet(() -> createOrder(head, keep));
        if (!untouched) {
            rows.forEach(row -> setQuantity(
                    imported(row.get("order_line/id")).orElseGet(() -> createLine(order, row, keep)),
                    row.get("order_line/product_qty")));
        }
        return Map.of("ids", List.of(order), "messages", List.of(), "nextrow", 0);
    }

    private int createOrder(Map<String, String> head, boolean keep) {
        int id = register(head.get("id"), "purchase.order", "next_order", keep);
        db.execute(
                """
                INSERT INTO purchase_order (id, name, state, origin, partner_id, picking_type_id, company_id, currency_id,
                                            payment_term_id, fiscal_position_id)
                VALUES (?, ?, 'draft', ?, ?::int, ?::int, ?::int, ?::int, ?::int, ?::int)""",
                id,
                String.format("P%05d", id + 1),
                head.get("origin"),
                head.get("partner_id/.id"),
                head.get("picking_type_id/.id"),
                head.getOrDefault("company_id/.id", "1"),
                head.getOrDefault("currency_id/.id", "1"),
                head.get("payment_term_id/.id"),
                head.get("fiscal_position_id/.id"));
        return id;
    }

    private int createLine(int order, Map<String, String> row, boolean keep) {
        int id = register(row.get("order_line/id"), "purchase.order.line", "next_line", keep);
        db.execute(
                """
                INSERT INTO purchase_order_line (id, order_id, product_id, product_uom, price_unit, discount, date_planned)
                VALUES (?, ?, ?::int, ?::int, ROUND(?::numeric, 2), ROUND(?::numeric, 2), ?::timestamp)""",
                id,
                order,
                row.get("order_line/product_id/.id"),
                row.get("order_line/product_uom/.id"),
                row.get("order_line/price_unit"),
                row.get("order_line/discount"),
                row.get("order_line/date_planned"));
        return id;
    }

    private boolean setQuantity(int line, String quantity) {
        return db.execute("""
                UPDATE purchase_order_line line
                SET product_qty = ROUND(?::numeric, 2), product_uom_qty = ROUND(?::numeric * stock.factor / unit.factor, 2)
                FROM product_product p, product_template t, uom_uom stock, uom_uom unit
                WHERE line.id = ? AND p.id = line.product_id AND t.id = p.product_tmpl_id AND stock.id = t.uom_id
                  AND unit.id = line.product_uom""", quantity, quantity, line) == 1;
    }

    private int register(String name, String model, String sequence, boolean keep) {
        int id = Integer.parseInt(one("SELECT nextval(?::regclass)", sequence));
        db.execute("INSERT INTO ir_model_data VALUES ('__import__', ?, ?, ?, ?)", name, model, id, keep);
        return id;
    }

    private Optional<Integer> imported(String name) {
        return db.select("SELECT res_id FROM ir_model_data WHERE name = ?", name)
                .mapTo(Integer.class)
                .findOne();
    }

    private String one(String query, Object argument) {
        return db.select(query, argument).mapTo(String.class).one();
    }

    private static JsonNode parsed(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
