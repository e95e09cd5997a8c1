package org.jointly.engine.group.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.port.ErpReferences;
import org.jointly.engine.site.Week;
import org.jointly.forecast.DemandEvent;

/** What the ERP's latest reading said of a group, beside its items, terms, stock and sales. */
public record ErpFacts(List<DemandEvent> events, ErpReferences references) {
    static final GroupPart<ErpFacts> PART = new GroupPart<>("erp-facts", ErpFacts.class);

    private static final ErpFacts NONE = new ErpFacts(List.of(), ErpReferences.NONE);

    private record EventWeek(String sku, DemandEvent.Kind kind, Week week) {
        static EventWeek of(DemandEvent event) {
            return new EventWeek(event.sku(), event.kind(), new Week(event.date()));
        }
    }

    public static ErpFacts of(GroupData data) {
        return data.part(PART).orElse(NONE);
    }

    public static ErpFacts of(Handle handle, String group) {
        return PART.read(handle, group).orElse(NONE);
    }

    /** The planners' events, and the ERP's where they have none of that item, kind and week. */
    public List<DemandEvent> eventsWith(List<DemandEvent> entered) {
        Set<EventWeek> taken = entered.stream().map(EventWeek::of).collect(Collectors.toSet());
        return Stream.concat(entered.stream(), events.stream().filter(event -> !taken.contains(EventWeek.of(event))))
                .toList();
    }
}
