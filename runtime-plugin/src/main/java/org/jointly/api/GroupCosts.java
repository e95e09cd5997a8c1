package org.jointly.api;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.FurtherTerms;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.InputException;
import org.jointly.problem.OrderTerms;
import org.jspecify.annotations.Nullable;

/** A group's costs and terms, in the fields that they are pushed with. */
@Schema(name = "Costs")
public record GroupCosts(
        int revision, double orderCost, OrderTerms terms, List<ItemFields> items, FurtherTermFields furtherTerms) {
    /** What to override. Whatever is left out stays as it is. */
    public record CostChange(
            Integer revision,
            @Nullable Double orderCost,
            @Nullable TermFields terms,
            @Nullable List<ItemFields> items,
            @Nullable FurtherTermFields furtherTerms) {

        FurtherTerms furtherChanges() {
            return furtherTerms == null ? FurtherTerms.NONE : furtherTerms.changes();
        }

        CostsAndTerms over(CostsAndTerms present) {
            Map<String, CatalogueItem> bySku = new LinkedHashMap<>();
            present.items().forEach(item -> bySku.put(item.sku(), item));
            for (ItemFields change : requireNonNullElse(items, List.<ItemFields>of())) {
                CatalogueItem item = bySku.get(change.sku());
                if (item == null) {
                    throw new InputException("The group has no item " + change.sku() + ". Take a sku from its costs.");
                }
                bySku.put(change.sku(), change.over(item));
            }
            return new CostsAndTerms(
                    requireNonNullElse(orderCost, present.orderCost()),
                    terms == null ? present.terms() : terms.over(present.terms()),
                    List.copyOf(bySku.values()));
        }
    }

    static GroupCosts of(int revision, CostsAndTerms costs, FurtherTerms further) {
        return new GroupCosts(
                revision,
                costs.orderCost(),
                costs.terms(),
                costs.items().stream().map(ItemFields::of).toList(),
                FurtherTermFields.of(further));
    }
}
