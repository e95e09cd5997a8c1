package org.jointly.history;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jointly.problem.InputException;

/** The items of one group, in the order that its problem will have. */
public record Catalogue(List<CatalogueItem> items) {
    public Catalogue {
        items = List.copyOf(items);
        Set<String> seen = new HashSet<>();
        for (CatalogueItem item : items) {
            if (!seen.add(item.sku())) {
                throw new InputException("sku " + item.sku() + " is listed twice. Keep one entry for each item.");
            }
        }
    }

    public List<String> skus() {
        return items.stream().map(CatalogueItem::sku).toList();
    }

    public Optional<CatalogueItem> find(String sku) {
        return items.stream().filter(item -> item.sku().equals(sku)).findFirst();
    }
}
