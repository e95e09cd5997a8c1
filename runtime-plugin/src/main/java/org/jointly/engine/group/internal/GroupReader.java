package org.jointly.engine.group.internal;

import java.util.Optional;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.store.Database;
import org.jointly.store.ModelRegistry;

/** Reads what is stored for a group. */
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
        return database.read(handle -> GroupData.read(database, handle, id, () -> registry.roles(id), site.settings()));
    }

    public GroupInWeek inWeek(GroupData data, Week week) {
        return GroupInWeek.of(
                data,
                data.modelToBorrowFrom()
                        .flatMap(version -> problem(data, version))
                        .orElse(null),
                week);
    }

    public GroupInWeek thisWeek(String id) {
        return inWeek(read(id), site.thisWeek());
    }

    /** A group with items of its own does without a damaged model, so that it can be shown and trained again. */
    private Optional<Problem> problem(GroupData data, int version) {
        try {
            return Optional.of(registry.manifest(data.id(), version).problem());
        } catch (InputException damaged) {
            if (data.catalogue().isEmpty()) {
                throw damaged.at("Model version " + version);
            }
            return Optional.empty();
        }
    }
}
