package org.jointly.console;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.engine.buyer.Fact;
import org.jointly.engine.buyer.Fact.FactKind;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How the console asks for one kind of fact. A field with an empty label is not asked for.
 *
 * @param several whether it takes several items
 */
record FactForm(String name, String help, boolean several, String date, String until, String amount, String like) {
    static FactForm of(FactKind kind) {
        return switch (kind) {
            case PROMOTION ->
                new FactForm(
                        "Promotion",
                        "Sales are expected to rise as they did in earlier promotions, so enter past ones too. If there"
                                + " were none, they rise by half. With no last day, it is for the whole of that week.",
                        true,
                        "First day",
                        "Last day",
                        "",
                        "");
            case CUSTOMER_ORDER ->
                new FactForm(
                        "Customer order",
                        "It comes on top of the usual sales. Leave it out if your stock figures show it as reserved."
                                + " A second order for the same day replaces the first, so give their total.",
                        false,
                        "Due on",
                        "",
                        "Quantity",
                        "");
            case NEW_ITEM ->
                new FactForm(
                        "New item",
                        "Give either figure, or both. The item's own sales take over within 13 weeks.",
                        false,
                        "",
                        "",
                        "Expected sales a week",
                        "Sells like (item code)");
            case PHASE_OUT ->
                new FactForm(
                        "Phase-out",
                        "Nothing is bought for the time after that day, at any warehouse.",
                        true,
                        "Last day of sale",
                        "",
                        "",
                        "");
            case IGNORE_SALE ->
                new FactForm(
                        "Sale to ignore",
                        "For a sale that will not come again. With no quantity, that whole week is ignored.",
                        false,
                        "Sold on",
                        "",
                        "Quantity",
                        "");
            case OWN_FORECAST ->
                new FactForm(
                        "Own forecast",
                        "Your figure takes the place of Jointly's for that one week.",
                        false,
                        "A day of the week",
                        "",
                        "Quantity",
                        "");
            case CLOSURE ->
                new FactForm(
                        "Supplier closed",
                        "No order is proposed in a week that is closed from Monday to Friday, and enough is bought"
                                + " before. It holds for every warehouse that this supplier serves.",
                        false,
                        "First day",
                        "Last day",
                        "",
                        "");
            case SERVICE_TARGET ->
                new FactForm(
                        "Service target",
                        "The fill rate: the share of units to deliver straight from stock, such as 98. With 0, the items go back to"
                                + " their supplier's target or the company's.",
                        true,
                        "",
                        "",
                        "Target, %",
                        "");
        };
    }

    /** What the form holds, as one text. Saving needs it to be the same as when the effect was shown. */
    static String contents(Form form) {
        return Stream.of("supplier", "sku", "date", "until", "amount", "like")
                .map(field -> String.join(",", form.text(field).lines().toList()))
                .collect(Collectors.joining("|"));
    }

    Fact read(FactKind kind, @Nullable String group, @Nullable String search, Form form) {
        List<String> skus = form.text("sku")
                .lines()
                .map(String::strip)
                .filter(code -> !code.isEmpty())
                .toList();
        return new Fact(
                kind,
                group,
                skus,
                search,
                day(form, "date", date),
                day(form, "until", until),
                form.text("amount").isEmpty() ? null : form.number("amount", amount.replace(", %", "")),
                form.text("like").isEmpty() ? null : form.text("like"));
    }

    private static @Nullable LocalDate day(Form form, String field, String label) {
        try {
            return form.text(field).isEmpty() ? null : LocalDate.parse(form.text(field));
        } catch (DateTimeParseException e) {
            throw new InputException(
                    label + " is \"" + Figures.shorten(form.text(field), 40) + "\". Give a day, such as 2026-03-16.",
                    e);
        }
    }
}
