package org.jointly.erp;

import static org.jointly.erp.TrytonRecords.id;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.problem.InputException;

/**
 * An order as one draft purchase, for Tryton 6.2 and later.
 *
 * <p>Creating a record by RPC fills in nothing. So Tryton is first asked what its form would fill in for the supplier and
 * for each product, which keeps the site's tax rules and payment terms where they are kept.
 */
record TrytonPurchases(TrytonRecords records) implements TrytonDrafts {
    private static final String PURCHASE = "purchase.purchase";
    private static final String LINE = "purchase.line";

    /** A field's digits come as the text "[16, 4]". */
    private static final Pattern DECIMALS = Pattern.compile("\\[\\w+, ?(\\d{1,2})]");

    private static final int USUAL_DECIMALS = 4;

    @Override
    public String deliver(PurchaseOrder order) {
        List<JsonNode> purchases = purchasesOf(order);
        if (purchases.isEmpty()) {
            Optional<String> requests = new TrytonRequests(records).leftBy(order);
            if (requests.isPresent()) {
                return requests.get();
            }
            records.call(PURCHASE, "create", List.of(newPurchase(order)));
            purchases = purchasesOf(order);
        }
        JsonNode kept = withoutDoubles(purchases);
        return kept.hasNonNull("number")
                ? "Purchase " + kept.get("number").asText()
                : "Draft purchase with the id " + id(kept);
    }

    @Override
    public String checkAccess() {
        if (!records.has(PURCHASE)) {
            throw new InputException("Tryton has no purchases. Activate the module purchase.");
        }
        for (String right : List.of("read", "create", "delete")) {
            if (!records.may(right, PURCHASE)) {
                throw new InputException("The Tryton user " + records.tryton().user() + " may not " + right
                        + " purchases. Add the user to the group Purchase.");
            }
        }
        return "draft purchases";
    }

    @Override
    public void checkSupplier(String code) {
        supplierTerms(code);
    }

    /** Buyers often put the supplier's number in the reference, so the description has the mark too. */
    private List<JsonNode> purchasesOf(PurchaseOrder order) {
        String mark = TrytonDrafts.mark(order);
        List<Object> marked =
                List.of("OR", List.of("reference", "like", mark + "%"), List.of("description", "like", mark + "%"));
        return records
                .search(PURCHASE, marked, "reference", "description", "number", "state", "create_uid", "write_uid")
                .stream()
                .filter(found -> carries(found.path("reference"), mark) || carries(found.path("description"), mark))
                .toList();
    }

    private static boolean carries(JsonNode text, String mark) {
        return (text.asText() + " ").startsWith(mark + " ");
    }

    /**
     * An attempt that timed out may finish in Tryton while the next one is under way. A purchase that a buyer has touched
     * is never deleted, and goes before one that nobody has.
     */
    private JsonNode withoutDoubles(List<JsonNode> purchases) {
        List<JsonNode> ranked = purchases.stream()
                .sorted(Comparator.comparing((JsonNode purchase) -> isIn("cancelled", purchase))
                        .thenComparing(this::isUntouched))
                .toList();
        if (ranked.isEmpty()) {
            throw new InputException("Tryton took the purchase, but does not show it to the user "
                    + records.tryton().user() + ". Change the record rules that hide it, and delete any double.");
        }
        List<Integer> doubles = ranked.stream()
                .skip(1)
                .filter(this::isUntouched)
                .map(TrytonRecords::id)
                .toList();
        if (!doubles.isEmpty()) {
            records.call(PURCHASE, "delete", doubles);
        }
        return ranked.get(0);
    }

    private boolean isUntouched(JsonNode purchase) {
        int us = records.tryton().userId();
        return isIn("draft", purchase)
                && purchase.path("create_uid").asInt() == us
                && purchase.path("write_uid").asInt(us) == us;
    }

    private static boolean isIn(String state, JsonNode purchase) {
        return purchase.path("state").asText().equals(state);
    }

    private Map<String, Object> newPurchase(PurchaseOrder order) {
        Map<String, Object> header = supplierTerms(order.supplier());
        header.put("warehouse", records.warehouse(order.warehouse()));
        header.put("currency", records.currency(order.currency()));
        header.put("purchase_date", TrytonClient.date(order.date()));
        header.put("reference", TrytonDrafts.mark(order));
        header.put("description", TrytonDrafts.mark(order));
        int decimals = priceDecimals();
        List<Map<String, Object>> lines = TrytonLine.of(order, records).stream()
                .map(line -> newLine(line, header, decimals))
                .toList();
        header.put("lines", List.of(List.of("create", lines)));
        return header;
    }

    private Map<String, Object> supplierTerms(String code) {
        Map<String, Object> header =
                new HashMap<>(Map.of("company", records.company(), "party", records.supplier(code)));
        JsonNode filled = filledIn(PURCHASE, header, "party");
        if (!filled.hasNonNull("invoice_address")) {
            throw new InputException("The supplier " + code
                    + " has no address in Tryton, so its purchase could not be confirmed. Give it one.");
        }
        copy(filled, header, "invoice_address", "payment_term", "invoice_method");
        return header;
    }

    private Map<String, Object> newLine(TrytonLine ordered, Map<String, Object> header, int decimals) {
        Map<String, Object> line = new HashMap<>(Map.of(
                "type", "line", "product", ordered.product(), "unit", ordered.unit(), "quantity", ordered.quantity()));
        Map<String, Object> form = new HashMap<>(line);
        form.put("purchase", header);
        form.put("company", records.company());
        JsonNode filled = filledIn(LINE, form, "product");
        copy(filled, line, "product_supplier");
        line.put("taxes", List.of(List.of("add", added(filled.path("taxes")))));
        line.put("unit_price", TrytonClient.decimal(ordered.unitPrice().setScale(decimals, RoundingMode.HALF_UP)));
        line.put("delivery_date_edit", true);
        line.put("delivery_date_store", TrytonClient.date(ordered.ordered().due()));
        return line;
    }

    /** What Tryton's form changes once a field is set. Older servers wrap that in a list. */
    private JsonNode filledIn(String model, Map<String, Object> form, String field) {
        JsonNode changes = records.call(model, "on_change", form, List.of(field));
        return changes.isArray() ? changes.path(0) : changes;
    }

    private static void copy(JsonNode changes, Map<String, Object> values, String... fields) {
        for (String field : fields) {
            if (changes.hasNonNull(field)) {
                values.put(field, changes.get(field));
            }
        }
    }

    /** A change to a list of records is their ids, or {@code {"add": [[position, record], ...]}}. */
    private static List<Integer> added(JsonNode change) {
        List<Integer> ids = new ArrayList<>();
        if (change.isArray()) {
            change.forEach(id -> ids.add(id.asInt()));
        }
        change.path("add").forEach(entry -> ids.add(id(entry.path(1))));
        return ids;
    }

    /** Tryton refuses a price with more decimals than the site has configured. */
    private int priceDecimals() {
        JsonNode field = records.call(LINE, "fields_get", List.of("unit_price"));
        Matcher digits = DECIMALS.matcher(field.at("/unit_price/digits").asText());
        return digits.matches() ? Integer.parseInt(digits.group(1)) : USUAL_DECIMALS;
    }
}
