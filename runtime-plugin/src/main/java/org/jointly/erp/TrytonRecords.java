package org.jointly.erp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jointly.problem.InputException;

/** One company's records in Tryton, found by the codes that the queries give. */
record TrytonRecords(TrytonClient tryton, int company) {
    static int id(JsonNode found) {
        return found.path("id").asInt();
    }

    JsonNode call(String model, String method, Object... arguments) {
        List<Object> parameters = new ArrayList<>(Arrays.asList(arguments));
        parameters.add(Map.of("company", company));
        return tryton.call("model." + model + "." + method, parameters);
    }

    /** The oldest first. It names no limit, because from 7.6 a server may refuse a large one. */
    List<JsonNode> search(String model, List<?> domain, String... fields) {
        List<JsonNode> records = new ArrayList<>();
        call(model, "search_read", domain, 0, NullNode.instance, List.of(List.of("id", "ASC")), List.of(fields))
                .forEach(records::add);
        return records;
    }

    /** Whether the module of this model is activated. Tryton refuses to say anything of another. */
    boolean has(String model) {
        try {
            may("read", model);
            return true;
        } catch (InputException unknown) {
            return false;
        }
    }

    /** @param right read, write, create or delete */
    boolean may(String right, String model) {
        return call("ir.model.access", "get_access", List.of(model))
                .path(model)
                .path(right)
                .asBoolean();
    }

    int warehouse(String code) {
        List<Object> domain = List.of(withCodes(List.of(code)), List.of("type", "=", "warehouse"));
        return id(only("warehouse", code, search("stock.location", domain, "code")));
    }

    int supplier(String code) {
        return id(only("supplier", code, search("party.party", withCodes(List.of(code)), "code")));
    }

    /** @param code empty for the company's own */
    int currency(String code) {
        if (code.isEmpty()) {
            return call("company.company", "read", List.of(company), List.of("currency"))
                    .at("/0/currency")
                    .asInt();
        }
        return id(only("currency", code, search("currency.currency", withCodes(List.of(code)), "code")));
    }

    /** In the order of their codes, with what {@link TrytonLine} needs of their units. */
    List<JsonNode> products(List<String> skus) {
        List<JsonNode> found = search(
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
                    + " with the code \"" + code + "\". "
                    + (matches.isEmpty()
                            ? "If it was archived, restore it or withdraw the order. Otherwise give"
                            : "Give")
                    + " that code to exactly one.");
        }
        return matches.get(0);
    }
}
