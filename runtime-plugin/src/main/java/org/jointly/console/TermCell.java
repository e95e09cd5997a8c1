package org.jointly.console;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointly.engine.group.FurtherTerms;
import org.jointly.engine.group.TermField;

/** A further term on the page of costs and terms. Like an {@link EditableFigure}, it is sent back as it was shown too. */
record TermCell(TermField field, String name, String shown) {

    static List<TermCell> ofGroup(FurtherTerms terms) {
        return TermField.OF_GROUP.stream()
                .map(field -> new TermCell(field, Form.key(field), terms.group().getOrDefault(field, "")))
                .toList();
    }

    static List<TermCell> ofItem(FurtherTerms terms, String sku) {
        return TermField.OF_ITEM.stream()
                .map(field -> new TermCell(
                        field, Form.field(Form.key(field), sku), terms.of(sku).getOrDefault(field, "")))
                .toList();
    }

    /** What the planner changed in the form. */
    static FurtherTerms changes(FurtherTerms present, Form form) {
        return new FurtherTerms(
                changes(ofGroup(present), form),
                present.items().keySet().stream()
                        .collect(Collectors.toMap(sku -> sku, sku -> changes(ofItem(present, sku), form))));
    }

    /** Shorter than the field's own, where its section and its help say the rest. */
    String label() {
        return switch (field) {
            case FILL_RATE_PERCENT -> "Service target, %";
            case LEAD_TIME_SPREAD_WEEKS -> "Lead time varies by, weeks";
            case ORDER_EVERY_WEEKS -> "Takes orders every, weeks";
            case ORDER_WEEK -> "Starting in the week of";
            case CLOSURES -> "Closed";
            default -> field.label();
        };
    }

    /** For a term of the whole group. Empty where the label is enough. */
    String help() {
        return switch (field) {
            case FILL_RATE_PERCENT -> "The fill rate, for items with no target of their own.";
            case LINE_COST -> "Paid for each item on an order.";
            case LEAD_TIME_SPREAD_WEEKS -> "Two deliveries in three come within this of the usual time.";
            case ORDER_EVERY_WEEKS -> "2 for every other week.";
            case CLOSURES -> "As in 2026-07-27 to 2026-08-14; 2026-W52.";
            case CURRENCY ->
                "Of the prices, freight and minimum value, and of costs made from a percentage of the price.";
            case EXCHANGE_RATE -> "What one unit of that currency costs in yours.";
            default -> "";
        };
    }

    String shownName() {
        return "shown." + name;
    }

    boolean isChanged(Form form) {
        return form.has(name) && !form.text(name).equals(form.text(shownName()));
    }

    String text(Form form) {
        return isChanged(form) ? form.text(name) : shown;
    }

    String inputType() {
        return switch (field) {
            case PRICE_BREAKS, CLOSURES, CURRENCY -> "text";
            case ORDER_WEEK -> "date";
            default -> "number";
        };
    }

    private static Map<TermField, String> changes(List<TermCell> cells, Form form) {
        return cells.stream()
                .filter(cell -> cell.isChanged(form))
                .collect(Collectors.toMap(TermCell::field, cell -> cell.text(form)));
    }
}
