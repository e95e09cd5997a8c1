package org.jointly.engine.imports.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jointly.company.SupplierTerms;
import org.jointly.engine.group.Details;
import org.jointly.history.ListedItem;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.tables.Reading;
import org.jointly.terms.SupplierCalendar;
import org.jointly.terms.SupplierQuote;

/** The rows of all suppliers files so far. */
final class SupplierList {
    private final Map<GroupKey, SupplierTerms> rows = new LinkedHashMap<>();

    SupplierList(List<SupplierTerms> suppliers) {
        suppliers.forEach(row -> rows.put(GroupKey.of(row.supplier(), row.warehouse()), row));
    }

    /** These rows with a file's laid over them. What the file has no row or column for stays. */
    List<SupplierTerms> with(List<SupplierTerms> file, Reading reading) {
        Set<String> fields = reading.columns().keySet();
        Map<GroupKey, SupplierTerms> merged = new LinkedHashMap<>(rows);
        for (SupplierTerms row : file) {
            merged.merge(
                    GroupKey.of(row.supplier(), row.warehouse()),
                    row,
                    (old, given) -> new SupplierTerms(
                            given.supplier(),
                            given.warehouse(),
                            (given.orderCost() == null ? old : given).orderCost(),
                            new OrderTerms(
                                    (fields.contains("min_order_value") ? given : old)
                                            .terms()
                                            .minValue(),
                                    (fields.contains("max_weight") ? given : old)
                                            .terms()
                                            .maxWeight(),
                                    (fields.contains("max_volume") ? given : old)
                                            .terms()
                                            .maxVolume(),
                                    (fields.contains("max_units") ? given : old)
                                            .terms()
                                            .maxUnits()),
                            (gives(fields, "lead_time_(?!spread).*") ? given : old).leadTimeWeeks(),
                            quote(old.quote(), given.quote(), fields)));
        }
        return List.copyOf(merged.values());
    }

    private static SupplierQuote quote(SupplierQuote old, SupplierQuote given, Set<String> fields) {
        SupplierCalendar weeks = (gives(fields, "order_every_weeks") ? given : old).calendar();
        return new SupplierQuote(
                (gives(fields, "fill_rate") ? given : old).fillRate(),
                (gives(fields, "line_cost") ? given : old).lineCost(),
                (gives(fields, "lead_time_spread.*") ? given : old).leadTimeSpread(),
                (gives(fields, "freight") ? given : old).freight(),
                new SupplierCalendar(
                        weeks.everyWeeks(),
                        weeks.orderDay(),
                        (gives(fields, "closures|closed_.*") ? given : old)
                                .calendar()
                                .closures()),
                (gives(fields, "currency") ? given : old).currency());
    }

    private static boolean gives(Set<String> fields, String pattern) {
        return fields.stream().anyMatch(field -> field.matches(pattern));
    }

    Optional<SupplierTerms> of(String supplier, String warehouse) {
        return Optional.ofNullable(rows.get(GroupKey.of(supplier, warehouse)))
                .or(() -> Optional.ofNullable(rows.get(GroupKey.of(supplier, ""))));
    }

    /** A group's details with its supplier's order cost and terms. Terms that no suppliers file set are kept. */
    Details describe(Details group, SupplierList before) {
        SupplierTerms row = of(group.supplier(), group.warehouse()).orElse(null);
        if (row == null) {
            return group;
        }
        Double cost = row.orderCost();
        Details priced = cost == null ? group : group.withOrderCost(cost);
        boolean hadTerms = before.of(group.supplier(), group.warehouse())
                .filter(old -> !old.terms().equals(OrderTerms.NONE))
                .isPresent();
        return hadTerms || !row.terms().equals(OrderTerms.NONE) ? priced.withTerms(row.terms()) : priced;
    }

    /** Takes away a lead time that is the supplier's, so that the item follows a new one, or a new supplier. */
    ListedItem withoutSuppliersLeadTime(ListedItem listed) {
        ItemTerms own = listed.item().terms();
        return of(listed.supplier(), listed.warehouse())
                        .filter(row -> row.leadTimeWeeks() == own.leadTimeWeeks())
                        .isEmpty()
                ? listed
                : listed.withItem(listed.item()
                        .withTerms(new ItemTerms(0, own.packSize(), own.minOrder(), own.weight(), own.volume())));
    }
}
