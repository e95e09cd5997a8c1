package org.jointly.erp;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/**
 * Delivers an order as draft purchase requests in Tryton, one a line, all in one transaction.
 *
 * <p>Nothing about a request is unique in Tryton, so the order's key goes in the description and is searched for
 * first. {@code origin} stays empty: Tryton's own supply run deletes the drafts that name an order point.
 */
final class TrytonSink implements OrderSink {
    /** The queries for Tryton find our orders by this. */
    private static final String PREFIX = "Jointly order ";

    private static final String REQUEST = "purchase.request";

    private final ConnectionSettings settings;
    private final TrytonClient tryton;

    TrytonSink(ConnectionSettings settings) {
        this.settings = settings;
        this.tryton = new TrytonClient(settings);
    }

    @Override
    public synchronized String deliver(PurchaseOrder order) {
        int company = company();
        List<JsonNode> requests = requestsOf(order, company);
        if (requests.isEmpty()) {
            call(company, REQUEST, "create", newRequests(order, company));
            requests = requestsOf(order, company);
        }
        List<Integer> kept = withoutDoubles(requests, company);
        return kept.size() > 3
                ? kept.size() + " purchase requests from " + kept.get(0)
                : kept.stream().map(String::valueOf).collect(joining(", ", "Purchase request ", ""));
    }

    /** Signs in, and refuses a user who could not deliver. Nothing is written. */
    void checkAccess() {
        JsonNode access = call(company(), "ir.model.access", "get_access", List.of(REQUEST))
                .path(REQUEST);
        for (String right : List.of("read", "create", "delete")) {
            if (!access.path(right).asBoolean()) {
                throw new InputException("The Tryton user " + settings.get(ConnectionField.TRYTON_USER) + " may not "
                        + right + " purchase requests. Add the user to the group Purchase Request.");
            }
        }
    }

    /** Refuses codes that an order could not be delivered with. Nothing is written. */
    void checkCodes(String warehouse, String supplier, List<String> skus) {
        int company = company();
        warehouse(company, warehouse);
        supplier(company, supplier);
        products(company, skus);
    }

    private int company() {
        if (settings.has(ConnectionField.COMPANY)) {
            return Integer.parseInt(settings.get(ConnectionField.COMPANY));
        }
        JsonNode company = tryton.call("model.res.user.get_preferences", List.of(true, Map.of()))
                .path("company");
        if (!company.isInt()) {
            throw new InputException("The Tryton user " + settings.get(ConnectionField.TRYTON_USER)
                    + " has no current company. Set one on the user in Tryton.");
        }
        return company.asInt();
    }

    private List<JsonNode> requestsOf(PurchaseOrder order, int company) {
        return search(company, REQUEST, List.of(List.of("description", "=", PREFIX + order.key())), "product", "state");
    }

    /** An attempt that timed out may finish in Tryton while the next one is under way. The older requests stay. */
    private List<Integer> withoutDoubles(List<JsonNode> requests, int company) {
        Set<Integer> products = new HashSet<>();
        List<Integer> kept = new ArrayList<>();
        List<Integer> doubles = new ArrayList<>();
        requests.stream()
                .sorted(Comparator.comparing(TrytonSink::isDraft).thenComparing(TrytonSink::id))
                .forEach(request -> {
                    boolean first = products.add(request.path("product").asInt());
                    (first || !isDraft(request) ? kept : doubles).add(id(request));
                });
        if (!doubles.isEmpty()) {
            call(company, REQUEST, "delete", doubles);
        }
        return kept.stream().sorted().toList();
    }

    private List<Map<String, Object>> newRequests(PurchaseOrder order, int company) {
        Map<String, Object> shared = Map.of(
                "company", company,
                "warehouse", warehouse(company, order.warehouse()),
                "party", supplier(company, order.supplier()),
                "description", PREFIX + order.key(),
                "purchase_date", TrytonClient.date(order.date()));
        List<JsonNode> products = products(
                company, order.lines().stream().map(PurchaseOrder.Line::sku).toList());
        List<Map<String, Object>> requests = new ArrayList<>();
        for (int i = 0; i < products.size(); i++) {
            Map<String, Object> request = new HashMap<>(shared);
            request.putAll(line(order.lines().get(i), products.get(i)));
            requests.add(request);
        }
        return requests;
    }

    /** In the purchase unit where the quantity is a whole number of its steps, and otherwise in the stock unit. */
    private static Map<String, Object> line(PurchaseOrder.Line line, JsonNode product) {
        JsonNode stockUnit = product.path("default_uom.");
        JsonNode purchaseUnit = product.path("purchase_uom.");
        boolean whole = purchaseUnit.has("factor")
                && steps(line, stockUnit, purchaseUnit).stripTrailingZeros().scale() <= 0;
        JsonNode unit = whole ? purchaseUnit : stockUnit;
        BigDecimal quantity = steps(line, stockUnit, unit)
                .setScale(0, RoundingMode.CEILING)
                .multiply(BigDecimal.valueOf(unit.path("rounding").asDouble()));
        return Map.of(
                "product", id(product),
                "uom", id(unit),
                "quantity", quantity.doubleValue(),
                "computed_uom", id(stockUnit),
                "computed_quantity", line.quantity(),
                "supply_date", TrytonClient.date(line.due()));
    }

    private static BigDecimal steps(PurchaseOrder.Line line, JsonNode stockUnit, JsonNode unit) {
        double step = unit.path("factor").asDouble() * unit.path("rounding").asDouble();
        return Numbers.decimal(line.quantity() * stockUnit.path("factor").asDouble() / step);
    }

    private int warehouse(int company, String code) {
        List<Object> domain = List.of(withCodes(List.of(code)), List.of("type", "=", "warehouse"));
        return id(only("warehouse", code, search(company, "stock.location", domain, "code")));
    }

    private int supplier(int company, String code) {
        return id(only("supplier", code, search(company, "party.party", withCodes(List.of(code)), "code")));
    }

    private List<JsonNode> products(int company, List<String> skus) {
        List<JsonNode> found = search(
                company,
                "product.product",
                withCodes(skus),
                "code",
                "default_uom.factor",
                "default_uom.rounding",
                "purchase_uom.factor",
                "purchase_uom.rounding");
        return skus.stream().map(sku -> only("product", sku, found)).toList();
    }

    /** A record with no code goes by "#" and its id, as in the queries. */
    private static List<Object> withCodes(List<String> codes) {
        List<Integer> ids = codes.stream()
                .filter(code -> code.matches("#\\d{1,9}"))
                .map(code -> Integer.valueOf(code.substring(1)))
                .toList();
        return List.of("OR", List.of("code", "in", codes), List.of("id", "in", ids));
    }

    private static JsonNode only(String kind, String code, List<JsonNode> records) {
        List<JsonNode> matches = records.stream()
                .filter(found ->
                        code.equals(found.hasNonNull("code") ? found.get("code").asText() : "#" + id(found)))
                .toList();
        if (matches.size() != 1) {
            throw new InputException("Tryton has " + (matches.isEmpty() ? "no" : "more than one") + " active " + kind
                    + " with the code \"" + code + "\". Give that code to exactly one.");
        }
        return matches.get(0);
    }

    private List<JsonNode> search(int company, String model, List<?> domain, String... fields) {
        List<JsonNode> records = new ArrayList<>();
        List<List<String>> order = List.of(List.of("id", "ASC"));
        call(company, model, "search_read", domain, 0, Integer.MAX_VALUE, order, List.of(fields))
                .forEach(records::add);
        return records;
    }

    private JsonNode call(int company, String model, String method, Object... arguments) {
        List<Object> parameters = new ArrayList<>(Arrays.asList(arguments));
        parameters.add(Map.of("company", company));
        return tryton.call("model." + model + "." + method, parameters);
    }

    private static boolean isDraft(JsonNode request) {
        return request.path("state").asText().equals("draft");
    }

    private static int id(JsonNode found) {
        return found.path("id").asInt();
    }
}
