package org.jointly.engine.imports.internal;

import java.util.Set;
import java.util.stream.Stream;
import org.jointly.engine.group.internal.CostLinks;
import org.jointly.history.CatalogueItem;
import org.jointly.history.CostDefaults;
import org.jointly.history.ItemUnits;
import org.jointly.history.ListedItem;
import org.jointly.problem.ItemTerms;
import org.jointly.tables.Reading;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.ItemQuote;
import org.jspecify.annotations.Nullable;

/** Lays a row of an items file over a stored item. A figure that the file has no column for stays as it was. */
final class ItemMerge {
    static final String INACTIVE = "the items file marks it as no longer bought";
    static final String UNLISTED = "the items file no longer lists it";

    private final Set<String> fields;

    ItemMerge(Reading itemsFile) {
        this.fields = itemsFile.columns().keySet();
    }

    /** Whether the file has a column for any of the fields whose names start like these. */
    boolean gives(String... starts) {
        return fields.stream().anyMatch(field -> Stream.of(starts).anyMatch(field::startsWith));
    }

    ListedItem over(@Nullable ListedItem stored, ListedItem row) {
        if (stored == null) {
            return row;
        }
        CatalogueItem before = stored.item();
        CatalogueItem after = row.item();
        CostLinks links = links(stored);
        boolean ownHolding = gives("holding_");
        boolean ownBacklog = gives("backlog_cost", "service_level", "lost_sale_cost", "sales_are_lost");
        double unitCost = (gives("unit_cost") ? after : before).unitCost();
        double holding = ownHolding ? after.holdingCost() : links.holdingCost(before, unitCost);
        double backlog = ownBacklog ? links(row).backlogCost(after, holding) : links.backlogCost(before, holding);
        return new ListedItem(
                new CatalogueItem(
                        row.sku(),
                        after.description().isEmpty() ? before.description() : after.description(),
                        unitCost,
                        holding,
                        backlog,
                        new ItemTerms(
                                (gives("lead_time_weeks", "lead_time_days", "lead_time_months") ? after : before)
                                        .terms()
                                        .leadTimeWeeks(),
                                (gives("pack_size", "purchase_unit") ? after : before)
                                        .terms()
                                        .packSize(),
                                (gives("min_order", "min_purchase") ? after : before)
                                        .terms()
                                        .minOrder(),
                                (gives("weight") ? after : before).terms().weight(),
                                (gives("volume") ? after : before).terms().volume()),
                        (gives("min_level") ? after : before).levels()),
                (gives("supplier") ? row : stored).supplier(),
                row.warehouse(),
                units(stored.units(), row.units()),
                new CostDefaults(
                        (ownHolding ? row : stored).rates().holdingRate(),
                        (ownBacklog ? row : stored).rates().serviceLevel()),
                quote(stored.quote(), row.quote(), ownBacklog));
    }

    private ItemQuote quote(ItemQuote before, ItemQuote after, boolean ownShortageCost) {
        ItemQuote shortage = ownShortageCost ? after : before;
        return new ItemQuote(
                new ItemBuyingTerms(
                        shortage.terms().lostSaleCost(),
                        (gives("fill_rate") ? after : before).terms().fillRate(),
                        (gives("line_cost") ? after : before).terms().lineCost(),
                        (gives("price_breaks") ? after : before).terms().priceBreaks(),
                        (gives("lead_time_spread") ? after : before).terms().leadTimeSpread(),
                        (gives("shelf_life") ? after : before).terms().shelfLifeWeeks()),
                shortage.sellingPrice(),
                (gives("currency") ? after : before).currency(),
                shortage.backlogFollowsPrice());
    }

    static CostLinks links(ListedItem item) {
        return new CostLinks(item.rates().holdingRate() > 0, item.rates().serviceLevel() > 0);
    }

    private ItemUnits units(ItemUnits before, ItemUnits after) {
        ItemUnits bought = gives("purchase_unit") || before.purchase().isEmpty() ? after : before;
        return new ItemUnits(
                after.stock().isEmpty() ? before.stock() : after.stock(), bought.purchase(), bought.stockPerPurchase());
    }
}
