package org.jointly.engine.forecast.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jointly.engine.forecast.EventsSaved;
import org.jointly.engine.forecast.StoredEvent;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.DemandEvent.Kind;
import org.jointly.forecast.EventsFile;
import org.jointly.forecast.ItemSetting;
import org.jointly.forecast.PlannerInput;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/** One change to events and item settings, with its audit entries. For one transaction, and one call. */
public final class EventEntry {
    private static final int AUDITED_A_GROUP = 20;

    /** An item has one event of each kind on one day at one warehouse. */
    private record EventKey(String sku, String warehouse, LocalDate date, Kind kind) {
        static EventKey of(DemandEvent event) {
            return new EventKey(event.sku(), event.warehouse().toLowerCase(Locale.ROOT), event.date(), event.kind());
        }
    }

    private final Handle handle;
    private final Site site;
    private final AuditTrail audit;
    private final String actor;
    private final Map<String, List<String>> changesByGroup = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private int events;
    private int settings;

    public EventEntry(Handle handle, Site site, AuditTrail audit, String actor) {
        this.handle = handle;
        this.site = site;
        this.audit = audit;
        this.actor = actor;
    }

    /** Each event takes the place of the one with its item, warehouse, day and kind. */
    public EventsSaved add(List<DemandEvent> given) {
        ItemPlaces places = lock(given.stream().map(DemandEvent::sku).toList());
        for (DemandEvent event : given) {
            requireListed(places, event.sku());
            if (places.of(event.sku(), Phrases.typed("warehouse", event.warehouse()))
                    .isEmpty()) {
                throw new InputException("Item " + event.sku() + " is not stocked at " + event.warehouse()
                        + ". Name one of " + Phrases.some(places.warehouses(event.sku())) + ".");
            }
        }
        write(places, given, false);
        return finish("events.entered");
    }

    /** As {@link #add}. A file's settings are laid over the stored ones, and its customer orders replace an earlier file's. */
    public EventsSaved add(EventsFile file) {
        List<String> skus = Stream.concat(
                        file.events().stream().map(DemandEvent::sku),
                        file.settings().stream().map(ItemSetting::sku))
                .toList();
        ItemPlaces places = lock(skus);
        Map<Boolean, List<DemandEvent>> stocked = file.events().stream()
                .collect(Collectors.partitioningBy(
                        event -> !places.of(event.sku(), event.warehouse()).isEmpty()));
        List<String> elsewhere = stocked.getOrDefault(false, List.of()).stream()
                .map(event -> event.sku() + (event.warehouse().isEmpty() ? "" : " at " + event.warehouse()))
                .distinct()
                .toList();
        if (!elsewhere.isEmpty()) {
            notes.add("No group orders " + Phrases.some(elsewhere) + ", so those events are left out.");
        }
        List<DemandEvent> kept = stocked.getOrDefault(true, List.of());
        dropReplacedOrders(places, kept);
        write(places, kept, true);
        PlannerInput stored = PlannerInput.of(List.of(), SettingTable.of(handle, skus));
        for (ItemSetting given : file.settings()) {
            ItemSetting before = stored.setting(given.sku());
            write(
                    places,
                    before,
                    new ItemSetting(
                            given.sku(),
                            given.expectedWeeklySales() == null
                                    ? before.expectedWeeklySales()
                                    : given.expectedWeeklySales(),
                            given.likeSku() == null ? before.likeSku() : given.likeSku(),
                            given.lastSellingDate() == null ? before.lastSellingDate() : given.lastSellingDate()));
        }
        return finish("events.entered");
    }

    public EventsSaved remove(long id) {
        ItemPlaces places = lock(List.of(EventTable.get(handle, id).event().sku()));
        delete(places, EventTable.get(handle, id));
        return finish("event.removed");
    }

    /** Replaces all of an item's settings. */
    public EventsSaved set(ItemSetting setting) {
        String sku = setting.sku();
        ItemPlaces places = lock(List.of(sku));
        List<ItemSetting> stored = SettingTable.of(handle, List.of(sku));
        if (stored.isEmpty()) {
            requireListed(places, sku);
        }
        String like = setting.likeSku();
        if (like != null) {
            requireListed(new ItemPlaces(handle, List.of(like)), like);
        }
        LocalDate last = setting.lastSellingDate();
        if (last != null && (last.getYear() < 1900 || last.getYear() > 2999)) {
            throw new InputException("The last selling date of " + sku + " is " + last
                    + ", but must be in 1900 to 2999. Check the year.");
        }
        write(places, stored.isEmpty() ? SettingTable.unset(sku) : stored.get(0), setting);
        return finish("item.set");
    }

    /** Locks these items' groups in a fixed order, which also makes any decision on them start again. */
    private ItemPlaces lock(List<String> skus) {
        ItemPlaces places = new ItemPlaces(handle, skus);
        skus.stream()
                .distinct()
                .flatMap(sku -> places.groups(sku, "").stream())
                .distinct()
                .sorted()
                .forEach(group -> GroupTable.lock(handle, group));
        return places;
    }

    private void write(ItemPlaces places, List<DemandEvent> given, boolean fromFile) {
        Map<EventKey, DemandEvent> wanted = new LinkedHashMap<>();
        for (DemandEvent event : given) {
            DemandEvent placed = placed(places, event);
            wanted.merge(EventKey.of(placed), placed, EventEntry::joined);
        }
        Map<EventKey, StoredEvent> stored = new HashMap<>();
        EventTable.of(handle, given.stream().map(DemandEvent::sku).toList(), "TRUE")
                .forEach(known -> stored.put(EventKey.of(known.event()), known));
        PreparedBatch changed = handle.prepareBatch(
                "UPDATE demand_event SET amount = ?, from_file = ?, entered_at = ?, entered_by = ? WHERE id = ?");
        PreparedBatch added = handle.prepareBatch(
                "INSERT INTO demand_event"
                        + " (amount, from_file, entered_at, entered_by, sku, warehouse, event_date, kind) VALUES (?, ?, ?, ?, ?, ?, ?, ?)");
        Instant now = site.now();
        wanted.forEach((key, event) -> {
            StoredEvent before = stored.get(key);
            if (before == null) {
                added.add(
                        event.amount(),
                        fromFile,
                        now,
                        actor,
                        event.sku(),
                        event.warehouse(),
                        event.date(),
                        event.kind().name());
            } else if (before.event().amount() != event.amount()) {
                changed.add(event.amount(), fromFile, now, actor, before.id());
            } else {
                return;
            }
            events++;
            changed(places.groups(event.sku(), event.warehouse()), words(event));
        });
        changed.execute();
        added.execute();
    }

    /** An order that was moved to another day would otherwise count on both. */
    private void dropReplacedOrders(ItemPlaces places, List<DemandEvent> given) {
        List<DemandEvent> orders = given.stream()
                .filter(event -> event.kind() == Kind.CUSTOMER_ORDER)
                .map(event -> placed(places, event))
                .toList();
        Set<EventKey> listed = orders.stream().map(EventKey::of).collect(Collectors.toSet());
        Map<String, List<DemandEvent>> bySku = orders.stream().collect(Collectors.groupingBy(DemandEvent::sku));
        LocalDate monday = site.thisWeek().monday();
        List<String> dropped = new ArrayList<>();
        for (StoredEvent known : EventTable.of(handle, bySku.keySet(), "from_file AND kind = 'CUSTOMER_ORDER'")) {
            DemandEvent event = known.event();
            if (!event.date().isBefore(monday)
                    && !listed.contains(EventKey.of(event))
                    && bySku.getOrDefault(event.sku(), List.of()).stream()
                            .anyMatch(order -> ItemPlaces.meet(order.warehouse(), event.warehouse()))) {
                delete(places, known);
                dropped.add(event.sku() + " on " + event.date());
            }
        }
        if (!dropped.isEmpty()) {
            notes.add("This file's customer orders replace those of an earlier file: " + Phrases.some(dropped) + ".");
        }
    }

    private void write(ItemPlaces places, ItemSetting before, ItemSetting after) {
        if (!after.equals(before)) {
            SettingTable.write(handle, after);
            settings++;
            changed(places.groups(after.sku(), ""), words(after));
        }
    }

    private void delete(ItemPlaces places, StoredEvent known) {
        handle.execute("DELETE FROM demand_event WHERE id = ?", known.id());
        changed(places.groups(known.event().sku(), known.event().warehouse()), "removed " + words(known.event()));
    }

    /** A change to an item that no group orders any more is the site's. */
    private void changed(List<String> groups, String change) {
        for (String group : groups.isEmpty() ? List.of("") : groups) {
            changesByGroup.computeIfAbsent(group, id -> new ArrayList<>()).add(change);
        }
    }

    private EventsSaved finish(String action) {
        changesByGroup.forEach((group, changes) -> {
            int more = changes.size() - AUDITED_A_GROUP;
            String first = changes.stream().limit(AUDITED_A_GROUP).collect(Collectors.joining("; "));
            audit.record(
                    actor, action, group.isEmpty() ? null : group, first + (more > 0 ? "; and " + more + " more" : ""));
        });
        changesByGroup.remove("");
        return new EventsSaved(events, settings, List.copyOf(changesByGroup.keySet()), notes);
    }

    /** A quantity is tied to its warehouse, so that it is not counted again when the item is stocked at a second. */
    private static DemandEvent placed(ItemPlaces places, DemandEvent event) {
        if (event.kind() == Kind.PROMOTION
                || event.amount() == 0
                || !event.warehouse().isEmpty()) {
            return event;
        }
        List<String> warehouses = places.warehouses(event.sku());
        if (warehouses.size() > 1) {
            throw new InputException("The event of " + event.sku() + " on " + event.date()
                    + " has a quantity but no warehouse, and the item is stocked at " + Phrases.some(warehouses)
                    + ". Name one.");
        }
        return new DemandEvent(event.sku(), warehouses.get(0), event.date(), event.kind(), event.amount());
    }

    private static DemandEvent joined(DemandEvent first, DemandEvent second) {
        double amount = first.kind() == Kind.PROMOTION
                ? Math.max(first.amount(), second.amount())
                : Numbers.tidyUnits(first.amount() + second.amount());
        boolean wholeWeek = first.kind() == Kind.LEAVE_OUT && Math.min(first.amount(), second.amount()) == 0;
        return new DemandEvent(first.sku(), first.warehouse(), first.date(), first.kind(), wholeWeek ? 0 : amount);
    }

    private static void requireListed(ItemPlaces places, String sku) {
        if (places.of(sku, "").isEmpty()) {
            throw new InputException(
                    "No group orders the item \"" + Phrases.storable(sku) + "\". Give its code as its group lists it.");
        }
    }

    private static String words(DemandEvent event) {
        return event.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " of " + event.sku() + " on "
                + event.date() + ": " + Numbers.plain(event.amount());
    }

    private static String words(ItemSetting setting) {
        Double expected = setting.expectedWeeklySales();
        return setting.sku() + ": expected sales " + (expected == null ? "none" : Numbers.plain(expected))
                + ", like item " + Objects.toString(setting.likeSku(), "none") + ", last selling date "
                + Objects.toString(setting.lastSellingDate(), "none");
    }
}
