package org.jointly.engine.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jointly.engine.forecast.EventsSaved;
import org.jointly.engine.forecast.internal.EventEntry;
import org.jointly.engine.forecast.internal.ItemPlaces;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.EventsFile;
import org.jointly.forecast.ItemSetting;
import org.jointly.store.Database;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;

/**
 * Enters what a planner knows about demand. This week's proposals follow at once, unless someone has acted on them.
 * {@link org.jointly.engine.forecast.Forecasts} lists what is stored. Public API.
 */
public final class PlannerEvents {
    private final Database database;
    private final Proposer proposer;
    private final Site site;
    private final AuditTrail audit;

    public PlannerEvents(Database database, Proposer proposer, Site site, AuditTrail audit) {
        this.database = database;
        this.proposer = proposer;
        this.site = site;
        this.audit = audit;
    }

    /** Each takes the place of a stored event with the same item, warehouse, day and kind, so sending it twice is safe. */
    public EventsSaved add(List<DemandEvent> events, String actor) {
        return change(actor, entry -> entry.add(events));
    }

    /**
     * As {@link #add}, with the file's item settings laid over the stored ones. For each item with customer orders in the
     * file, these replace the coming ones of earlier files. One bad row refuses the whole file.
     */
    public EventsSaved addFile(TableSource source, ReadOptions options, String actor) {
        EventsFile file = EventsFile.read(source, database.read(ItemPlaces::allSkus), options);
        EventsSaved saved = change(actor, entry -> entry.add(file));
        List<String> notes = new ArrayList<>(file.reading().notes());
        file.reading()
                .leftOut()
                .forEach(rows -> notes.add("Rows left out (" + rows.reason() + "): " + rows.rows() + "."));
        notes.addAll(saved.notes());
        return new EventsSaved(saved.events(), saved.settings(), saved.groups(), notes);
    }

    public EventsSaved remove(long id, String actor) {
        return change(actor, entry -> entry.remove(id));
    }

    /** Replaces the item's settings, at every warehouse. One with nothing set removes them. */
    public EventsSaved set(ItemSetting setting, String actor) {
        return change(actor, entry -> entry.set(setting));
    }

    private EventsSaved change(String actor, Function<EventEntry, EventsSaved> change) {
        EventsSaved saved = database.transaction(handle -> change.apply(new EventEntry(handle, site, audit, actor)));
        saved.groups().forEach(proposer::refreshProposal);
        return saved;
    }
}
