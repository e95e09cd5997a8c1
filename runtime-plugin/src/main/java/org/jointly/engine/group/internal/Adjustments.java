package org.jointly.engine.group.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.FurtherTerms;
import org.jointly.engine.group.TermField;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.history.CatalogueItem;
import org.jointly.history.ListedItem;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.terms.ItemQuote;
import org.jointly.terms.SupplierQuote;

/**
 * The figures that planners have overridden. They are kept one by one and apart from the ERP's, so that an edited pack
 * size survives the next reading while the item's price still follows the ERP.
 */
public record Adjustments(
        Map<OrderField, Double> order, Map<String, Map<ItemField, Double>> items, FurtherTerms terms) {
    public static final Adjustments NONE = new Adjustments(Map.of(), Map.of(), FurtherTerms.NONE);

    public Adjustments {
        // The first release stored none.
        terms = Objects.requireNonNullElse(terms, FurtherTerms.NONE);
    }

    enum OrderField {
        ORDER_COST("order cost"),
        MIN_VALUE("minimum order value"),
        MAX_WEIGHT("most weight"),
        MAX_VOLUME("most volume"),
        MAX_UNITS("most units");

        private final String label;

        OrderField(String label) {
            this.label = label;
        }

        double of(CostsAndTerms group) {
            return switch (this) {
                case ORDER_COST -> group.orderCost();
                case MIN_VALUE -> group.terms().minValue();
                case MAX_WEIGHT -> group.terms().maxWeight();
                case MAX_VOLUME -> group.terms().maxVolume();
                case MAX_UNITS -> group.terms().maxUnits();
            };
        }
    }

    enum ItemField {
        UNIT_COST("unit cost"),
        HOLDING_COST("holding cost"),
        BACKLOG_COST("backlog cost"),
        LEAD_TIME("lead time"),
        PACK_SIZE("pack size"),
        MIN_ORDER("minimum order"),
        WEIGHT("weight"),
        VOLUME("volume");

        private final String label;

        ItemField(String label) {
            this.label = label;
        }

        double of(CatalogueItem item) {
            return switch (this) {
                case UNIT_COST -> item.unitCost();
                case HOLDING_COST -> item.holdingCost();
                case BACKLOG_COST -> item.backlogCost();
                case LEAD_TIME -> item.terms().leadTimeWeeks();
                case PACK_SIZE -> item.terms().packSize();
                case MIN_ORDER -> item.terms().minOrder();
                case WEIGHT -> item.terms().weight();
                case VOLUME -> item.terms().volume();
            };
        }
    }

    CostsAndTerms applyTo(CostsAndTerms base, Function<CatalogueItem, CostLinks> links) {
        ToDoubleFunction<OrderField> value = field -> order.getOrDefault(field, field.of(base));
        return new CostsAndTerms(
                value.applyAsDouble(OrderField.ORDER_COST),
                new OrderTerms(
                        value.applyAsDouble(OrderField.MIN_VALUE),
                        value.applyAsDouble(OrderField.MAX_WEIGHT),
                        value.applyAsDouble(OrderField.MAX_VOLUME),
                        value.applyAsDouble(OrderField.MAX_UNITS)),
                base.items().stream().map(item -> applyTo(item, links)).toList());
    }

    /** What turns {@code base} into {@code wanted}. Items that {@code wanted} leaves out keep their overrides. */
    public Adjustments reaching(CostsAndTerms wanted, CostsAndTerms base, Function<CatalogueItem, CostLinks> links) {
        Map<String, CatalogueItem> known = bySku(base);
        Map<String, Map<ItemField, Double>> byItem = new HashMap<>(items);
        for (CatalogueItem item : wanted.items()) {
            CatalogueItem original = known.get(item.sku());
            if (original == null) {
                throw new InputException("Item " + item.sku() + " is not in the group. Add items with an upload.");
            }
            Map<ItemField, Double> fields = new EnumMap<>(ItemField.class);
            Map<ItemField, Double> earlier = items.getOrDefault(item.sku(), Map.of());
            CatalogueItem inForce = applyTo(original, links);
            for (ItemField field : ItemField.values()) {
                boolean own = earlier.containsKey(field) || differ(field.of(item), field.of(inForce));
                if (own && differ(field.of(item), figure(field, original, fields, links.apply(original)))) {
                    fields.put(field, field.of(item));
                }
            }
            byItem.compute(item.sku(), (sku, replaced) -> fields.isEmpty() ? null : fields);
        }
        Map<OrderField, Double> byOrder = new EnumMap<>(OrderField.class);
        for (OrderField field : OrderField.values()) {
            if (differ(field.of(wanted), field.of(base))) {
                byOrder.put(field, field.of(wanted));
            }
        }
        return new Adjustments(byOrder, byItem, terms);
    }

    public Adjustments withTerms(FurtherTerms edits) {
        return new Adjustments(order, items, edits);
    }

    /** The item in the site's currency. A cost that a planner gave is in it already. */
    CatalogueItem priced(CatalogueItem item, ItemQuote quote, SupplierQuote supplier, CostLinks links) {
        Map<ItemField, Double> own = items.getOrDefault(item.sku(), Map.of());
        boolean ownBacklog = own.containsKey(ItemField.BACKLOG_COST);
        return ListedItem.priced(
                item,
                quote.withBacklogFollowingPrice(quote.backlogFollowsPrice() && !ownBacklog),
                supplier,
                links.holding() && !own.containsKey(ItemField.HOLDING_COST),
                links.backlog() && !ownBacklog);
    }

    /** The same, with an item's overrides taken over from the group that had it. */
    public Adjustments withItem(String sku, Adjustments from) {
        Map<String, Map<ItemField, Double>> byItem = new HashMap<>(items);
        byItem.compute(sku, (key, replaced) -> from.items.get(sku));
        Map<String, Map<TermField, String>> further = new HashMap<>(terms.items());
        further.put(sku, from.terms.of(sku));
        return new Adjustments(order, byItem, new FurtherTerms(terms.group(), further));
    }

    /** Each figure that differs, before and after, for two states of the same items. */
    public static List<String> changes(CostsAndTerms before, CostsAndTerms after) {
        List<String> changes = new ArrayList<>();
        for (OrderField field : OrderField.values()) {
            Phrases.change(changes, field.label, field.of(before), field.of(after));
        }
        for (int i = 0; i < after.items().size(); i++) {
            CatalogueItem item = after.items().get(i);
            changes(before.items().get(i), item).forEach(change -> changes.add(item.sku() + " " + change));
        }
        return changes;
    }

    /** Each figure that differs between two states of one item. */
    public static List<String> changes(CatalogueItem before, CatalogueItem after) {
        List<String> changes = new ArrayList<>();
        for (ItemField field : ItemField.values()) {
            Phrases.change(changes, field.label, field.of(before), field.of(after));
        }
        return changes;
    }

    private CatalogueItem applyTo(CatalogueItem item, Function<CatalogueItem, CostLinks> links) {
        Map<ItemField, Double> own = items.get(item.sku());
        if (own == null) {
            return item;
        }
        ToDoubleFunction<ItemField> value = field -> figure(field, item, own, links.apply(item));
        return new CatalogueItem(
                item.sku(),
                item.description(),
                value.applyAsDouble(ItemField.UNIT_COST),
                value.applyAsDouble(ItemField.HOLDING_COST),
                value.applyAsDouble(ItemField.BACKLOG_COST),
                new ItemTerms(
                        (int) value.applyAsDouble(ItemField.LEAD_TIME),
                        value.applyAsDouble(ItemField.PACK_SIZE),
                        value.applyAsDouble(ItemField.MIN_ORDER),
                        value.applyAsDouble(ItemField.WEIGHT),
                        value.applyAsDouble(ItemField.VOLUME)),
                item.levels());
    }

    /** The override, or else the item's figure once it has followed the overrides of the fields before it. */
    private static double figure(ItemField field, CatalogueItem item, Map<ItemField, Double> own, CostLinks links) {
        return own.getOrDefault(
                field,
                switch (field) {
                    case HOLDING_COST -> links.holdingCost(item, figure(ItemField.UNIT_COST, item, own, links));
                    case BACKLOG_COST -> links.backlogCost(item, figure(ItemField.HOLDING_COST, item, own, links));
                    default -> field.of(item);
                });
    }

    /** A figure that went through a form and came back with twelve digits is not an edit. */
    private static boolean differ(double wanted, double original) {
        return !(Math.abs(wanted - original) <= 1e-10 * Math.abs(original));
    }

    private static Map<String, CatalogueItem> bySku(CostsAndTerms group) {
        return group.items().stream().collect(Collectors.toMap(CatalogueItem::sku, item -> item));
    }
}
