package org.jointly.engine.group;

import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.store.Database;
import org.jointly.store.ModelRegistry;

/** Reads what is stored for a group. Not public API. */
public final class GroupReader {
    private final Database database;
    private final ModelRegistry registry;
    private final Site site;

    public GroupReader(Database database, ModelRegistry registry, Site site) {
        this.database = database;
        this.registry = registry;
        this.site = site;
    }

    public GroupData read(String id) {
        return database.read(handle -> GroupData.read(handle, id, () -> registry.roles(id), site.settings()));
    }

    public Outlook outlook(GroupData data, Week week) {
        return Outlook.of(
                data,
                data.modelToBorrowFrom()
                        .map(version -> registry.manifest(data.id(), version).problem())
                        .orElse(null),
                week);
    }

    public Outlook thisWeek(String id) {
        return outlook(read(id), site.thisWeek());
    }
}
