package org.jointly.history.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jointly.history.ItemUnits;
import org.jointly.history.KitPart;
import org.jointly.history.ListedItem;
import org.jointly.problem.InputException;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/** The items whose rows a reader takes, with their units and the kits that hold them. */
public final class WantedItems {
    private static final int DEEPEST_KIT = 20;

    private final List<String> skus;
    private final Map<String, ItemUnits> units;
    private final Map<String, Map<String, Double>> partsByKit = new LinkedHashMap<>();

    public WantedItems(List<String> skus, Map<String, ItemUnits> units, List<KitPart> kits) {
        this.skus = List.copyOf(skus);
        this.units = Map.copyOf(units);
        Map<String, List<KitPart>> lines = new LinkedHashMap<>();
        kits.forEach(part ->
                lines.computeIfAbsent(part.kit(), kit -> new ArrayList<>()).add(part));
        SkuMatcher codes = new SkuMatcher(skus);
        Map<String, Map<String, Double>> expanded = new HashMap<>();
        for (String kit : lines.keySet()) {
            Map<String, Double> parts = expand(kit, lines, codes, expanded, 0);
            if (!parts.isEmpty()) {
                partsByKit.put(Objects.requireNonNullElse(codes.match(kit), kit), parts);
            }
        }
    }

    public static WantedItems of(List<ListedItem> items, List<KitPart> kits) {
        Map<String, ItemUnits> units = new LinkedHashMap<>();
        items.forEach(item -> units.putIfAbsent(item.sku(), item.units()));
        return new WantedItems(List.copyOf(units.keySet()), units, kits);
    }

    public List<String> skus() {
        return skus;
    }

    ItemUnits units(String sku) {
        return units.getOrDefault(sku, ItemUnits.NONE);
    }

    Set<String> kits() {
        return partsByKit.keySet();
    }

    /** The wanted items in one kit, through any kits inside it. Null if the code is no kit's. */
    @Nullable
    Map<String, Double> parts(String code) {
        return partsByKit.get(code);
    }

    private static Map<String, Double> expand(
            String kit,
            Map<String, List<KitPart>> lines,
            SkuMatcher codes,
            Map<String, Map<String, Double>> expanded,
            int depth) {
        Map<String, Double> known = expanded.get(kit);
        if (known != null) {
            return known;
        }
        if (depth > DEEPEST_KIT) {
            throw new InputException("Kit " + Table.quoted(kit) + " is a part of itself, or of kits over " + DEEPEST_KIT
                    + " deep. Correct the kits' parts.");
        }
        Map<String, Double> parts = new LinkedHashMap<>();
        for (KitPart line : lines.getOrDefault(kit, List.of())) {
            String sku = codes.match(line.sku());
            if (lines.containsKey(line.sku())) {
                expand(line.sku(), lines, codes, expanded, depth + 1)
                        .forEach((inner, each) -> parts.merge(inner, each * line.quantity(), Double::sum));
            } else if (sku != null) {
                parts.merge(sku, line.quantity(), Double::sum);
            }
        }
        expanded.put(kit, parts);
        return parts;
    }
}
