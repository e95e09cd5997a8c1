package org.jointly.engine.group.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.FurtherTerms;
import org.jointly.engine.group.TermField;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.ItemQuote;
import org.jointly.terms.SupplierQuote;
import org.jspecify.annotations.Nullable;

/** A group's further terms: those of its files, with the planners' edits on top. For one thread. */
public final class GroupQuotes {
    /** The group's costs and terms, all in the site's currency. */
    record SiteTerms(CostsAndTerms costs, BuyingTerms buying) {}

    private final GroupData data;
    private final List<String> skus;
    private final FurtherTerms edits;

    GroupQuotes(GroupData data, List<String> skus) {
        this.data = data;
        this.skus = skus;
        edits = data.adjustments().terms();
    }

    /** Never fails, so that terms which have come to contradict each other can be shown and corrected. */
    public FurtherTerms inForce() {
        return new FurtherTerms(
                TypedTerms.over(groupText(), edits.group()),
                skus.stream()
                        .collect(Collectors.toMap(
                                sku -> sku, sku -> TypedTerms.over(TypedTerms.of(stored(sku)), edits.of(sku)))));
    }

    /** The edits once these changes are made. One that repeats what the files say is no edit. */
    public FurtherTerms editsWith(FurtherTerms changes) {
        Map<String, Map<TermField, String>> items = new HashMap<>(edits.items());
        changes.items().forEach((sku, fields) -> {
            if (!skus.contains(sku)) {
                throw new InputException("Item " + sku + " is not in the group. Add items with an upload.");
            }
            items.put(sku, differing(TypedTerms.over(edits.of(sku), fields), TypedTerms.of(stored(sku))));
        });
        return new FurtherTerms(differing(TypedTerms.over(edits.group(), changes.group()), groupText()), items);
    }

    /** Each term that differs, before and after. */
    public static List<String> changes(FurtherTerms before, FurtherTerms after) {
        List<String> changes = new ArrayList<>(changes(before.group(), after.group()));
        after.items()
                .forEach((sku, fields) ->
                        changes(before.of(sku), fields).forEach(change -> changes.add(sku + " " + change)));
        return changes;
    }

    public static List<String> changes(ItemQuote before, ItemQuote after) {
        List<String> changes = new ArrayList<>(changes(TypedTerms.of(before), TypedTerms.of(after)));
        if (!before.currency().equals(after.currency())) {
            changes.add("currency or exchange rate");
        }
        return changes;
    }

    /** @throws InputException if the terms contradict each other */
    SiteTerms priced(CostsAndTerms quoted, Week week) {
        SupplierQuote supplier = TypedTerms.edited(
                        storedSupplier().forItems(data.quotes().values()), edits.group())
                .orFillRate(Numbers.tidy(data.settings().fillRatePercent() / 100))
                .orLeadTimeSpread(
                        data.part(GroupPart.RECEIPTS).orElse(Receipts.NONE).spreadBefore(week));
        if (supplier.equals(SupplierQuote.NONE)
                && data.quotes().isEmpty()
                && edits.items().isEmpty()) {
            return new SiteTerms(quoted, BuyingTerms.NONE);
        }
        List<CatalogueItem> items = new ArrayList<>();
        Map<String, ItemBuyingTerms> terms = new HashMap<>();
        for (CatalogueItem item : quoted.items()) {
            try {
                ItemQuote quote = TypedTerms.edited(stored(item.sku()), edits.of(item.sku()));
                CatalogueItem priced = data.adjustments().priced(item, quote, supplier, data.costLinks(item));
                terms.put(item.sku(), quote.resolved(priced.unitCost(), supplier));
                items.add(priced);
            } catch (InputException e) {
                throw e.at("Item " + item.sku());
            }
        }
        return new SiteTerms(
                new CostsAndTerms(quoted.orderCost(), supplier.inSiteCurrency(quoted.terms()), items),
                supplier.resolved(terms));
    }

    private Map<TermField, String> groupText() {
        try {
            return TypedTerms.of(storedSupplier().forItems(data.quotes().values()));
        } catch (InputException mixedCurrencies) {
            return TypedTerms.of(storedSupplier());
        }
    }

    private SupplierQuote storedSupplier() {
        return data.part(GroupPart.SUPPLIER).orElse(SupplierQuote.NONE);
    }

    private ItemQuote stored(String sku) {
        return data.quotes().getOrDefault(sku, ItemQuote.NONE);
    }

    private static Map<TermField, String> differing(Map<TermField, String> typed, Map<TermField, String> base) {
        Map<TermField, String> edits = new EnumMap<>(TermField.class);
        typed.forEach((field, text) -> {
            if (!base.containsKey(field)) {
                throw new InputException(field.label() + " cannot be set here. It belongs to "
                        + (TermField.OF_ITEM.contains(field) ? "an item." : "the whole group."));
            }
            String clean = Phrases.typed(field.label().toLowerCase(Locale.ROOT), text);
            if (!clean.equals(base.get(field))) {
                edits.put(field, clean);
            }
        });
        return edits;
    }

    private static List<String> changes(Map<TermField, String> before, Map<TermField, String> after) {
        return Stream.of(TermField.values())
                .filter(field -> !Objects.equals(before.get(field), after.get(field)))
                .map(field -> field.label().toLowerCase(Locale.ROOT) + " from " + orNone(before.get(field)) + " to "
                        + orNone(after.get(field)))
                .toList();
    }

    private static String orNone(@Nullable String text) {
        return text == null || text.isEmpty() ? "none" : text;
    }
}
