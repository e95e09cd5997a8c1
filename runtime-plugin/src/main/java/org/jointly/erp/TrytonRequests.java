package org.jointly.erp;

import static java.util.stream.Collectors.joining;
import static org.jointly.erp.TrytonRecords.id;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.problem.InputException;

/**
 * An order as purchase requests, one a line, which only Tryton 6.0 lets a user create. {@code origin} stays empty:
 * Tryton's own supply run deletes the drafts that name an order point.
 */
record TrytonRequests(TrytonRecords records) implements TrytonDrafts {
    private static final String REQUEST = "purchase.request";

    @Override
    public String deliver(PurchaseOrder order) {
        List<JsonNode> requests = requestsOf(order);
        if (requests.isEmpty()) {
            records.call(REQUEST, "create", newRequests(order));
            requests = requestsOf(order);
        }
        return name(withoutDoubles(requests));
    }

    @Override
    public String checkAccess() {
        if (!records.has(REQUEST)) {
            throw new InputException("Tryton has no purchase requests. Activate the module purchase_request.");
        }
        for (String right : List.of("read", "create", "delete")) {
            if (!records.may(right, REQUEST)) {
                throw new InputException("The Tryton user " + records.tryton().user() + " may not " + right
                        + " purchase requests. Add the user to the group Purchase Request.");
            }
        }
        return "purchase requests";
    }

    @Override
    public void checkSupplier(String code) {
        records.supplier(code);
    }

    /** Whether the user may create requests. No user may after 6.0. */
    boolean areAccepted() {
        return records.has(REQUEST) && records.may("create", REQUEST);
    }

    /** Names the requests that an earlier attempt left, perhaps before Tryton was upgraded. */
    Optional<String> leftBy(PurchaseOrder order) {
        if (!records.has(REQUEST) || !records.may("read", REQUEST)) {
            return Optional.empty();
        }
        List<Integer> ids = requestsOf(order).stream().map(TrytonRecords::id).toList();
        return ids.isEmpty() ? Optional.empty() : Optional.of(name(ids));
    }

    private static String name(List<Integer> ids) {
        return ids.size() > 3
                ? ids.size() + " purchase requests from " + ids.get(0)
                : ids.stream().map(String::valueOf).collect(joining(", ", "Purchase request ", ""));
    }

    private List<JsonNode> requestsOf(PurchaseOrder order) {
        return records.search(
                REQUEST, List.of(List.of("description", "=", TrytonDrafts.mark(order))), "product", "state");
    }

    /** An attempt that timed out may finish in Tryton while the next one is under way. The older requests stay. */
    private List<Integer> withoutDoubles(List<JsonNode> requests) {
        Set<Integer> products = new HashSet<>();
        List<Integer> kept = new ArrayList<>();
        List<Integer> doubles = new ArrayList<>();
        requests.stream()
                .sorted(Comparator.comparing(TrytonRequests::isDraft).thenComparing(TrytonRecords::id))
                .forEach(request -> {
                    boolean first = products.add(request.path("product").asInt());
                    (first || !isDraft(request) ? kept : doubles).add(id(request));
                });
        if (!doubles.isEmpty()) {
            records.call(REQUEST, "delete", doubles);
        }
        return kept.stream().sorted().toList();
    }

    private List<Map<String, Object>> newRequests(PurchaseOrder order) {
        Map<String, Object> shared = Map.of(
                "company", records.company(),
                "warehouse", records.warehouse(order.warehouse()),
                "party", records.supplier(order.supplier()),
                "description", TrytonDrafts.mark(order),
                "purchase_date", TrytonClient.date(order.date()));
        List<Map<String, Object>> requests = new ArrayList<>();
        for (TrytonLine line : TrytonLine.of(order, records)) {
            Map<String, Object> request = new HashMap<>(shared);
            request.put("product", line.product());
            request.put("uom", line.unit());
            request.put("quantity", line.quantity());
            request.put("computed_uom", line.stockUnit());
            request.put("computed_quantity", line.ordered().quantity());
            request.put("supply_date", TrytonClient.date(line.ordered().due()));
            requests.add(request);
        }
        return requests;
    }

    private static boolean isDraft(JsonNode request) {
        return request.path("state").asText().equals("draft");
    }
}
