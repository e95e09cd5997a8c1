package org.jointly.erp;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/** Finds the records that an order to one warehouse names, as that warehouse's company sees them. */
final class OdooRecords {
    /** The queries add this to a code that is missing or shared. */
    private static final Pattern NUMBERED = Pattern.compile("#(\\d{1,9})$");

    private final OdooClient odoo;
    private final JsonNode warehouse;

    /**
     * Finds the warehouse.
     *
     * @param company its id or name, or empty for any
     * @param code the warehouse's short name or name, or empty if there is only one
     */
    OdooRecords(OdooClient odoo, String company, String code) {
        this.odoo = odoo;
        Map<String, Object> fields = Map.of("fields", List.of("code", "name", "in_type_id", "company_id"));
        List<JsonNode> ours = matching(
                odoo.call("stock.warehouse", "search_read", List.of(List.of()), fields),
                found -> company.isEmpty()
                        || company.equals(found.path("company_id").path(0).asText())
                        || company.equals(found.path("company_id").path(1).asText()));
        if (ours.isEmpty()) {
            throw new InputException("The Odoo user sees no warehouse"
                    + (company.isEmpty() ? "" : " of the company " + company)
                    + ". Check the setting company, and the user's allowed companies.");
        }
        this.warehouse = only("warehouse", code, code.isEmpty() ? ours : byCodeOrName(ours, "code", code));
    }

    /** The id in a field that points to a record, or 0 if it is empty. */
    static int link(JsonNode record, String field) {
        return record.path(field).path(0).asInt();
    }

    static int id(JsonNode record) {
        return record.path("id").asInt();
    }

    int company() {
        return link(warehouse, "company_id");
    }

    /** The warehouse's operation type for receipts. */
    int receipts() {
        return link(warehouse, "in_type_id");
    }

    /** Makes Odoo read and write a vendor's terms for this company. */
    Map<String, Object> context() {
        return Map.of("allowed_company_ids", List.of(company()));
    }

    /**
     * The vendor, with its payment term and fiscal position.
     *
     * @param code its reference or name, or "#" and its id
     * @param reference its id if the queries gave one, or else empty
     */
    JsonNode vendor(String code, String reference) {
        String[] fields = {"ref", "name", "property_supplier_payment_term_id", "property_account_position_id"};
        String id = reference.isEmpty() && code.startsWith("#") ? code.substring(1) : reference;
        if (id.matches("\\d{1,9}")) {
            return only("vendor", code, search("res.partner", List.of(is("id", Integer.valueOf(id))), fields));
        }
        List<Object> domain = List.of("|", is("ref", code), is("name", code));
        return only("vendor", code, byCodeOrName(search("res.partner", domain, fields), "ref", code));
    }

    /** The currency with this code, or the company's own for an empty one. */
    int currency(String code) {
        if (code.isEmpty()) {
            List<JsonNode> found = search("res.company", List.of(is("id", company())), "currency_id");
            return link(only("company", "#" + company(), found), "currency_id");
        }
        return id(only("currency", code, search("res.currency", List.of(is("name", code)), "name")));
    }

    /** One active product for each code, in the same order. Odoo itself would accept an archived one. */
    List<JsonNode> products(List<String> skus) {
        List<Integer> ids = skus.stream()
                .map(NUMBERED::matcher)
                .filter(Matcher::find)
                .map(found -> Integer.valueOf(found.group(1)))
                .toList();
        List<JsonNode> found = search(
                "product.product",
                List.of("|", List.of("default_code", "in", skus), List.of("id", "in", ids)),
                "default_code",
                "product_tmpl_id",
                "uom_id",
                "uom_po_id");
        return skus.stream()
                .map(sku -> only("product", sku, matching(found, product -> goesBy(product, sku))))
                .toList();
    }

    /** For each product, how many stock units make one purchase unit. */
    double[] stockUnits(List<JsonNode> products) {
        List<Integer> units = products.stream()
                .flatMap(product -> List.of(link(product, "uom_id"), link(product, "uom_po_id")).stream())
                .distinct()
                .toList();
        Map<Integer, Double> factors =
                matching(odoo.call("uom.uom", "read", List.of(units), Map.of("fields", List.of("factor"))), any -> true)
                        .stream()
                        .collect(Collectors.toMap(
                                OdooRecords::id, unit -> unit.path("factor").asDouble()));
        return products.stream()
                .mapToDouble(product -> Numbers.tidy(Objects.requireNonNull(factors.get(link(product, "uom_id")))
                        / Objects.requireNonNull(factors.get(link(product, "uom_po_id")))))
                .toArray();
    }

    /** The lines of the vendor's price list that give a discount on these products. */
    List<JsonNode> discounts(JsonNode vendor, List<JsonNode> products) {
        List<Integer> templates = products.stream()
                .map(product -> link(product, "product_tmpl_id"))
                .toList();
        return search(
                "product.supplierinfo",
                List.of(
                        is("partner_id", id(vendor)),
                        List.of("product_tmpl_id", "in", templates),
                        List.of("discount", ">", 0)),
                "product_tmpl_id",
                "price",
                "discount");
    }

    private static boolean goesBy(JsonNode product, String sku) {
        String code = text(product, "default_code");
        return sku.equals(code) || sku.equals((code.strip() + " #" + id(product)).strip());
    }

    private static List<JsonNode> byCodeOrName(List<JsonNode> records, String field, String code) {
        List<JsonNode> coded = matching(records, found -> code.equals(text(found, field)));
        return coded.isEmpty() ? matching(records, found -> code.equals(text(found, "name"))) : coded;
    }

    /** Odoo gives false for an empty field. */
    private static String text(JsonNode record, String field) {
        return record.path(field).isTextual() ? record.path(field).asText() : "";
    }

    private static JsonNode only(String kind, String code, List<JsonNode> matches) {
        if (matches.size() != 1) {
            throw new InputException("Odoo has " + (matches.isEmpty() ? "no" : "more than one") + " active " + kind
                    + " for \"" + code + "\". Make exactly one go by that in Odoo, or withdraw the order.");
        }
        return matches.get(0);
    }

    private static List<Object> is(String field, Object value) {
        return List.of(field, "=", value);
    }

    private List<JsonNode> search(String model, List<Object> domain, String... fields) {
        return matching(
                odoo.call(
                        model, "search_read", List.of(domain), Map.of("fields", List.of(fields), "context", context())),
                any -> true);
    }

    private static List<JsonNode> matching(Iterable<JsonNode> records, Predicate<JsonNode> wanted) {
        List<JsonNode> matches = new ArrayList<>();
        records.forEach(found -> {
            if (wanted.test(found)) {
                matches.add(found);
            }
        });
        return matches;
    }
}
