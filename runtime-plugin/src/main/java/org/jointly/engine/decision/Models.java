package org.jointly.engine.decision;

import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jointly.engine.group.GroupIds;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.store.AuditWriter;
import org.jointly.store.Database;
import org.jointly.store.ModelRegistry;
import org.jointly.store.Publication;
import org.jointly.store.Roles;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a group's models, each as {@link ModelRegistry} defines it, with an entry in the audit trail. The next
 * decision on any node uses the new champion. Read versions and their log from the registry itself. Public API.
 */
public class Models {
    /** One at a time, because a bundle near its limit needs much of a small heap. */
    private final Semaphore checks = new Semaphore(1, true);

    private final Database database;
    private final ModelRegistry registry;
    private final AuditWriter audit;
    private final Consumer<String> listener;

    public Models(Database database, ModelRegistry registry, AuditWriter audit) {
        this(database, registry, audit, group -> {});
    }

    /** For a host that keeps models with no engine: {@code listener} is told of each group whose roles were set. */
    public Models(Database database, ModelRegistry registry, AuditWriter audit, Consumer<String> listener) {
        this.database = database;
        this.registry = registry;
        this.audit = audit;
        this.listener = listener;
    }

    /** Stores a bundle as the challenger, and makes the group if it is new. A refused bundle changes nothing. */
    public Publication publish(String group, byte[] bundle, String actor) {
        GroupIds.require(group);
        checks.acquireUninterruptibly();
        try {
            return registry.publish(group, bundle, actor, publication -> record(group, publication, actor));
        } finally {
            checks.release();
        }
    }

    private void record(String group, Publication publication, String actor) {
        database.update(handle -> {
            if (GroupTable.add(handle, group)) {
                audit.record(actor, "group.created", group, "By publishing a model");
            }
            audit.published(actor, group, publication);
        });
    }

    public Roles promote(
            String group, int version, @Nullable Integer expectedChampion, boolean force, String actor, String reason) {
        String why = Phrases.typed("reason", reason);
        return change(
                group,
                actor,
                "model.promoted",
                (force ? "Forced. " : "") + why,
                () -> registry.promote(group, version, expectedChampion, force, actor, why));
    }

    public Roles rollback(String group, @Nullable Integer expectedChampion, String actor, String reason) {
        String why = Phrases.typed("reason", reason);
        return change(
                group, actor, "model.rolled-back", why, () -> registry.rollback(group, expectedChampion, actor, why));
    }

    /** Chooses the version that decides in shadow, or with null none. */
    public Roles challenge(String group, @Nullable Integer version, String actor) {
        return change(group, actor, "model.challenger-set", "", () -> registry.challenge(group, version, actor));
    }

    private Roles change(String group, String actor, String action, String reason, Supplier<Roles> change) {
        Roles roles = database.transaction(handle -> {
            GroupTable.lock(handle, group);
            Roles before = registry.roles(group);
            Roles after = change.get();
            audit.rolesChanged(actor, action, group, before, after, reason);
            return after;
        });
        listener.accept(group);
        return roles;
    }
}
