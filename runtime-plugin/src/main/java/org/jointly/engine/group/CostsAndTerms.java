package org.jointly.engine.group;

import java.util.List;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.OrderTerms;

/** All that a group's decisions rest on, but for its demand and stock. */
public record CostsAndTerms(double orderCost, OrderTerms terms, List<CatalogueItem> items) {
    public CostsAndTerms {
        items = List.copyOf(items);
    }

    public Catalogue catalogue() {
        return new Catalogue(items);
    }

    public List<String> skus() {
        return items.stream().map(CatalogueItem::sku).toList();
    }
}
