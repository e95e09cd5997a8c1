package org.jointly.engine.buyer;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.buyer.Fact.FactKind;
import org.jointly.engine.buyer.ItemSearch.FoundItem;
import org.jointly.engine.forecast.internal.EventEntry;
import org.jointly.engine.forecast.internal.SettingTable;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.FurtherTerms;
import org.jointly.engine.group.Groups;
import org.jointly.engine.group.TermField;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.ItemSetting;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.terms.SupplierCalendar;
import org.jointly.terms.TermText;

/** Stores one fact as events, item settings or overridden terms, all of which outlast imports and readings of the ERP. */
final class FactEntry {
    private static final int MOST_ITEMS = 5000;
    private static final int LONGEST_PROMOTION_DAYS = 366;

    private final Fact fact;
    private final Groups groups;
    private final Site site;
    private final AuditTrail audit;
    private final SortedMap<String, List<String>> skusByGroup = new TreeMap<>();

    /** @param groups must not decide again by themselves */
    FactEntry(Handle handle, Fact fact, Groups groups, Site site, AuditTrail audit) {
        this.fact = fact;
        this.groups = groups;
        this.site = site;
        this.audit = audit;
        if (fact.kind() == FactKind.CLOSURE) {
            groupsOfSupplier(handle).forEach(group -> skusByGroup.put(group, List.of()));
        } else {
            for (FoundItem item : fact.skus().isEmpty() ? searched(handle) : named(handle)) {
                skusByGroup
                        .computeIfAbsent(item.group(), id -> new ArrayList<>())
                        .add(item.sku());
            }
        }
    }

    /** The groups that it bears on, with its items in each. A closure has none. */
    SortedMap<String, List<String>> skusByGroup() {
        return skusByGroup;
    }

    /** @param only the groups whose terms are to change. Events and settings belong to the item, and are stored whole */
    void write(Handle handle, Collection<String> only, String actor) {
        switch (fact.kind()) {
            case CLOSURE -> only.forEach(group -> edit(handle, group, this::withClosure, actor));
            case SERVICE_TARGET -> only.forEach(group -> edit(handle, group, this::withTarget, actor));
            case NEW_ITEM, PHASE_OUT ->
                fact.skus()
                        .forEach(sku ->
                                new EventEntry(handle, site, audit, actor).set(setting(SettingTable.get(handle, sku))));
            case PROMOTION, CUSTOMER_ORDER, IGNORE_SALE, OWN_FORECAST ->
                new EventEntry(handle, site, audit, actor).add(events());
        }
    }

    private void edit(Handle handle, String group, Function<String, FurtherTerms> change, String actor) {
        int revision = GroupTable.lock(handle, group).revision();
        CostsAndTerms costs = groups.costsAndTerms(group);
        groups.edit(
                group,
                revision,
                new CostsAndTerms(costs.orderCost(), costs.terms(), List.of()),
                change.apply(group),
                actor);
    }

    private FurtherTerms withClosure(String group) {
        LocalDate first = fact.requireDate();
        SupplierCalendar.Closure added =
                new SupplierCalendar.Closure(first, Objects.requireNonNullElse(fact.until(), first));
        if (first.datesUntil(added.last().plusDays(1))
                .noneMatch(day -> day.getDayOfWeek() == DayOfWeek.MONDAY
                        && !day.plusDays(4).isAfter(added.last()))) {
            throw new InputException("The closure from " + first + " to " + added.last() + " covers no week from Monday"
                    + " to Friday, so every week's order can still be placed. Check the dates.");
        }
        List<SupplierCalendar.Closure> known =
                TermText.closures(groups.furtherTerms(group).group().getOrDefault(TermField.CLOSURES, ""));
        String all = TermText.ofClosures(
                Stream.concat(known.stream(), Stream.of(added)).distinct().toList());
        return new FurtherTerms(Map.of(TermField.CLOSURES, all), Map.of());
    }

    private FurtherTerms withTarget(String group) {
        double percent = fact.requireAmount("The target");
        Map<TermField, String> target = Map.of(TermField.FILL_RATE_PERCENT, percent == 0 ? "" : Numbers.plain(percent));
        return new FurtherTerms(
                Map.of(),
                skusByGroup.getOrDefault(group, List.of()).stream()
                        .collect(Collectors.toMap(sku -> sku, sku -> target)));
    }

    private ItemSetting setting(ItemSetting before) {
        if (fact.kind() == FactKind.PHASE_OUT) {
            return new ItemSetting(before.sku(), before.expectedWeeklySales(), before.likeSku(), fact.requireDate());
        }
        if (fact.amount() == null && fact.like() == null) {
            throw new InputException("Give the sales that you expect in a week, or an item that it will sell like.");
        }
        return new ItemSetting(before.sku(), fact.amount(), fact.like(), before.lastSellingDate());
    }

    private List<DemandEvent> events() {
        LocalDate date = fact.requireDate();
        boolean past = new Week(date).isBefore(site.thisWeek());
        if (fact.kind() == FactKind.IGNORE_SALE && site.thisWeek().isBefore(new Week(date))) {
            throw new InputException(
                    "The sale is dated " + date + ", which is still to come. Give the day of the sale.");
        }
        if (fact.kind() == FactKind.OWN_FORECAST && past) {
            throw new InputException("The week of " + date + " is over. Give a day of this week or a later one.");
        }
        String group = fact.group();
        String warehouse = group == null ? "" : groups.get(group).details().warehouse();
        if (group == null
                && fact.kind() != FactKind.PROMOTION
                && fact.amount() != null
                && skusByGroup.keySet().stream()
                                .map(id -> groups.get(id).details().warehouse())
                                .distinct()
                                .count()
                        > 1) {
            throw new InputException("The quantity could be for " + Phrases.some(List.copyOf(skusByGroup.keySet()))
                    + ". Find the item at the right warehouse and start from its page, or name its group.");
        }
        List<DemandEvent> events = new ArrayList<>();
        for (String sku : fact.skus()) {
            switch (fact.kind()) {
                case PROMOTION ->
                    promotedShares(date)
                            .forEach((monday, share) -> events.add(
                                    new DemandEvent(sku, warehouse, monday, DemandEvent.Kind.PROMOTION, share)));
                case IGNORE_SALE ->
                    events.add(new DemandEvent(
                            sku,
                            warehouse,
                            date,
                            DemandEvent.Kind.LEAVE_OUT,
                            Objects.requireNonNullElse(fact.amount(), 0.0)));
                default ->
                    events.add(new DemandEvent(
                            sku,
                            warehouse,
                            date,
                            fact.kind() == FactKind.OWN_FORECAST
                                    ? DemandEvent.Kind.GIVEN_FORECAST
                                    : DemandEvent.Kind.CUSTOMER_ORDER,
                            fact.requireAmount("The quantity")));
            }
        }
        return events;
    }

    /** By each week's Monday. */
    private Map<LocalDate, Double> promotedShares(LocalDate first) {
        LocalDate last = fact.until();
        if (last == null) {
            return Map.of(new Week(first).monday(), 1.0);
        }
        if (last.isBefore(first) || ChronoUnit.DAYS.between(first, last) > LONGEST_PROMOTION_DAYS) {
            throw new InputException("The promotion runs from " + first + " to " + last
                    + ", but must end on or after its first day, and within a year. Correct the dates.");
        }
        return first.datesUntil(last.plusDays(1))
                .collect(Collectors.groupingBy(
                        day -> new Week(day).monday(),
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.counting(), days -> Numbers.tidy(days / 7.0))));
    }

    /** A setting holds at every warehouse, whichever group it was given in. */
    private List<FoundItem> named(Handle handle) {
        requireFew(fact.skus().size());
        boolean everywhere = fact.kind() == FactKind.NEW_ITEM || fact.kind() == FactKind.PHASE_OUT;
        String group = everywhere ? null : fact.group();
        List<FoundItem> items = new ArrayList<>();
        for (String sku : fact.skus()) {
            List<FoundItem> found = ItemSearch.withCode(handle, sku, group);
            if (found.isEmpty()) {
                throw new InputException((group == null ? "No group orders" : "Group " + group + " does not order")
                        + " the item \"" + Phrases.storable(sku) + "\". Give its code as the search shows it. A new"
                        + " item must first come with your items file or from the ERP, with its price and supplier.");
            }
            items.addAll(found);
        }
        return items;
    }

    private List<FoundItem> searched(Handle handle) {
        String search = fact.search();
        if (fact.kind() != FactKind.SERVICE_TARGET || search == null) {
            throw new InputException("No item is named. Give the code of at least one.");
        }
        List<FoundItem> items = new ArrayList<>();
        Page<FoundItem> page;
        do {
            page = ItemSearch.page(handle, search, fact.group(), items.size(), Page.MAX_LIMIT);
            requireFew(page.total());
            items.addAll(page.items());
        } while (page.items().size() == Page.MAX_LIMIT);
        if (items.isEmpty()) {
            throw new InputException("No item's code or name holds \"" + search + "\". Search for fewer words.");
        }
        return items;
    }

    private static void requireFew(long items) {
        if (items > MOST_ITEMS) {
            throw new InputException("That is " + items + " items, but at most " + MOST_ITEMS + " can be changed at"
                    + " once. Take fewer, or set a target for a whole supplier or for the site.");
        }
    }

    private List<String> groupsOfSupplier(Handle handle) {
        String id = fact.group();
        if (id == null) {
            throw new InputException("No supplier is named. Give one of its groups.");
        }
        return handle.select(
                        "SELECT id FROM item_group WHERE id = ? OR supplier <> '' AND supplier = ? AND "
                                + GroupTable.ACTIVE,
                        id,
                        GroupTable.get(handle, id).details().supplier())
                .mapTo(String.class)
                .list();
    }
}
