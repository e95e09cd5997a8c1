package org.jointly.engine.forecast;

import java.util.List;

/**
 * What came of entering events and item settings. Those that were already stored are not counted.
 *
 * @param events how many were added or given another amount
 * @param settings how many items' settings changed
 * @param groups those whose forecast this bears on
 * @param notes what was left out or replaced
 */
public record EventsSaved(int events, int settings, List<String> groups, List<String> notes) {
    public EventsSaved {
        groups = List.copyOf(groups);
        notes = List.copyOf(notes);
    }

    /** One sentence with the counts. */
    public String summary() {
        return "Saved " + events + (events == 1 ? " event" : " events") + " and " + settings
                + (settings == 1 ? " item setting." : " item settings.");
    }
}
