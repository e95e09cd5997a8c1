package org.jointly.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointly.problem.InputException;

/** Events and item settings, found by item. One value may serve every group of a site. Immutable. */
public final class PlannerInput {
    public static final PlannerInput NONE = of(List.of(), List.of());

    private final List<DemandEvent> events;
    private final List<ItemSetting> settings;
    private final Map<String, List<DemandEvent>> eventsBySku = new HashMap<>();
    private final Map<String, ItemSetting> settingBySku = new HashMap<>();

    private PlannerInput(List<DemandEvent> events, List<ItemSetting> settings) {
        this.events = List.copyOf(events);
        this.settings = List.copyOf(settings);
        for (DemandEvent event : events) {
            eventsBySku.computeIfAbsent(event.sku(), sku -> new ArrayList<>()).add(event);
        }
        eventsBySku.replaceAll((sku, own) -> List.copyOf(own));
        for (ItemSetting setting : settings) {
            ItemSetting earlier = settingBySku.put(setting.sku(), setting);
            if (earlier != null && !earlier.equals(setting)) {
                throw new InputException("Sku " + setting.sku() + " has two different settings. Keep one of them.");
            }
        }
    }

    public static PlannerInput of(List<DemandEvent> events, List<ItemSetting> settings) {
        return new PlannerInput(events, settings);
    }

    public List<DemandEvent> events() {
        return events;
    }

    public List<ItemSetting> settings() {
        return settings;
    }

    public List<DemandEvent> events(String sku) {
        return eventsBySku.getOrDefault(sku, List.of());
    }

    /** The item's events at a warehouse, and those at every one. Letter case does not matter. */
    public List<DemandEvent> events(String sku, String warehouse) {
        return events(sku).stream()
                .filter(event -> warehouse.isEmpty()
                        || event.warehouse().isEmpty()
                        || event.warehouse().equalsIgnoreCase(warehouse))
                .toList();
    }

    /** One with nothing set, for an item that has none. */
    public ItemSetting setting(String sku) {
        ItemSetting setting = settingBySku.get(sku);
        return setting == null ? new ItemSetting(sku, null, null, null) : setting;
    }
}
