package org.jointly.history;

import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of an item apart from its demand. Costs are as in {@link Item}.
 *
 * @param description may be empty
 * @param levels the ERP's own rule, if it has one
 */
public record CatalogueItem(
        String sku,
        String description,
        double unitCost,
        double holdingCost,
        double backlogCost,
        ItemTerms terms,
        @Nullable MinMax levels) {

    public CatalogueItem {
        // The rules for a code and its costs are written once, in Item.
        var unused = Item.of(sku, unitCost, holdingCost, backlogCost, Demand.poisson(0));
    }

    public static CatalogueItem of(String sku, double unitCost, double holdingCost, double backlogCost) {
        return new CatalogueItem(sku, "", unitCost, holdingCost, backlogCost, ItemTerms.NONE, null);
    }

    public CatalogueItem withDescription(String description) {
        return new CatalogueItem(sku, description, unitCost, holdingCost, backlogCost, terms, levels);
    }

    public CatalogueItem withTerms(ItemTerms terms) {
        return new CatalogueItem(sku, description, unitCost, holdingCost, backlogCost, terms, levels);
    }

    public CatalogueItem withLevels(@Nullable MinMax levels) {
        return new CatalogueItem(sku, description, unitCost, holdingCost, backlogCost, terms, levels);
    }

    public Item toItem(Demand demand) {
        return new Item(sku, unitCost, holdingCost, backlogCost, demand, terms);
    }
}
