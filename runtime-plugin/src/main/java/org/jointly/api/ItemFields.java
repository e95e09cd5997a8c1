package org.jointly.api;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Supplier;
import org.jointly.history.CatalogueItem;
import org.jointly.history.CostDefaults;
import org.jointly.history.MinMax;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jspecify.annotations.Nullable;

/** An item as one flat object, like a row of the items file. */
public record ItemFields(
        String sku,
        @Nullable String name,
        @Nullable Double unitCost,
        @Nullable Double holdingCost,
        @Nullable Double backlogCost,
        @Nullable Integer leadTimeWeeks,
        @Nullable Double packSize,
        @Nullable Double minOrder,
        @Nullable Double weight,
        @Nullable Double volume,
        @Nullable Double min,
        @Nullable Double max) {

    static ItemFields of(CatalogueItem item) {
        ItemTerms terms = item.terms();
        MinMax levels = item.levels();
        return new ItemFields(
                item.sku(),
                item.description(),
                item.unitCost(),
                item.holdingCost(),
                item.backlogCost(),
                terms.leadTimeWeeks(),
                terms.packSize(),
                terms.minOrder(),
                terms.weight(),
                terms.volume(),
                levels == null ? null : levels.min(),
                levels == null ? null : levels.max());
    }

    /** A new item. The site's defaults give the holding and backlog costs that were left out. */
    CatalogueItem toItem(CostDefaults defaults) {
        return named(() -> {
            if (unitCost == null) {
                throw new InputException("unitCost is missing. Give the price of one stock unit.");
            }
            double holding = holdingCost == null ? defaults.holdingCost(unitCost) : holdingCost;
            double backlog = backlogCost == null ? defaults.backlogCost(holding) : backlogCost;
            return replace(CatalogueItem.of(sku, unitCost, holding, backlog));
        });
    }

    /** The item with each field that was given in place of its own. */
    CatalogueItem over(CatalogueItem base) {
        return named(() -> replace(base));
    }

    private CatalogueItem replace(CatalogueItem base) {
        if ((min == null) != (max == null)) {
            throw new InputException("Only one of min and max is given. Give both or neither.");
        }
        ItemTerms terms = base.terms();
        return new CatalogueItem(
                sku,
                requireNonNullElse(name, base.description()),
                requireNonNullElse(unitCost, base.unitCost()),
                requireNonNullElse(holdingCost, base.holdingCost()),
                requireNonNullElse(backlogCost, base.backlogCost()),
                new ItemTerms(
                        requireNonNullElse(leadTimeWeeks, terms.leadTimeWeeks()),
                        requireNonNullElse(packSize, terms.packSize()),
                        requireNonNullElse(minOrder, terms.minOrder()),
                        requireNonNullElse(weight, terms.weight()),
                        requireNonNullElse(volume, terms.volume())),
                min == null || max == null ? base.levels() : new MinMax(min, max));
    }

    private CatalogueItem named(Supplier<CatalogueItem> item) {
        try {
            return item.get();
        } catch (InputException e) {
            throw e.at("Item " + sku);
        }
    }
}
