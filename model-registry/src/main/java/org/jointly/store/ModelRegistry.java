package org.jointly.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.LoadedModel;
import org.jointly.bundle.Manifest;
import org.jointly.bundle.MeasuredPolicy;
import org.jointly.onnx.Provider;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.store.ModelEvent.Action;
import org.jspecify.annotations.Nullable;

/**
 * Each group's model versions, its champion and its challenger. Changes to one group take turns, across processes too,
 * and each is logged in its own transaction with who made it.
 */
public final class ModelRegistry {
    private final Database database;
    private final Clock clock;

    public ModelRegistry(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /**
     * Checks a bundle, tries each of its policies, and stores it as the group's next version and challenger. Bytes that
     * the group already has change nothing, so a lost answer can be asked for again.
     */
    public Publication publish(String group, byte[] bytes, String actor) {
        return publish(group, bytes, actor, publication -> {});
    }

    /** Publishes, and runs {@code alongside} in the same transaction, which opens only once the bundle has passed. */
    public Publication publish(String group, byte[] bytes, String actor, Consumer<Publication> alongside) {
        RegistryRows.group(group);
        Bundle bundle = Bundle.read(bytes);
        try (LoadedModel model = LoadedModel.of(bundle)) {
            model.verify();
        }

        return database.transaction(handle -> {
            Publication publication = store(handle, group, bundle.manifest(), bundle.manifestJson(), bytes, actor);
            alongside.accept(publication);
            return publication;
        });
    }

    /** @param manifest null for the demand network, whose bundle holds no costs */
    Publication store(
            Handle handle, String group, @Nullable Manifest manifest, byte[] description, byte[] bytes, String actor) {
        String checksum = Bundle.checksum(bytes);
        handle.execute("INSERT INTO model_role (group_id) VALUES (?) ON CONFLICT DO NOTHING", group);
        Roles roles = lock(handle, group);
        Optional<ModelVersion> known = handle.select(
                        "SELECT * FROM model_version WHERE group_id = ? AND checksum = ?", group, checksum)
                .map(ModelRegistry::toVersion)
                .findOne();
        if (known.isPresent()) {
            return new Publication(known.get(), false);
        }
        int number = versionCount(group) + 1;
        insertVersion(handle, group, number, manifest, checksum, bytes.length, actor);
        handle.execute(
                "INSERT INTO model_content (group_id, version, manifest, bundle) VALUES (?, ?, ?, ?)",
                group,
                number,
                description,
                bytes);
        save(handle, group, new Roles(roles.champion(), number));
        log(handle, group).add(Action.PUBLISHED, number, roles.challenger(), actor, "");
        return new Publication(version(group, number), true);
    }

    /**
     * Makes a version the champion, if the champion is still the one the caller saw. Promoting the champion itself
     * changes nothing.
     *
     * @param expectedChampion null when the caller saw none
     * @param force promotes over the {@linkplain ModelVersion#objection() objection} of the cost gate
     * @throws ConflictException if the champion has changed, or the gate objects
     */
    public Roles promote(
            String group, int number, @Nullable Integer expectedChampion, boolean force, String actor, String reason) {
        return promote(
                group,
                number,
                expectedChampion,
                version(group, number)
                        .objection()
                        .map(why -> why + ". Train it again for longer, or force the promotion."),
                force,
                actor,
                reason);
    }

    /** The {@code objection} is the rest of a sentence. */
    Roles promote(
            String group,
            int number,
            @Nullable Integer expectedChampion,
            Optional<String> objection,
            boolean force,
            String actor,
            String reason) {
        return database.transaction(handle -> {
            Roles roles = lock(handle, group);
            if (Objects.equals(roles.champion(), number)) {
                return roles;
            }
            expect(group, roles, expectedChampion);
            if (objection.isPresent() && !force) {
                throw new ConflictException("Version " + number + " of " + RegistryRows.subject(group)
                        + " was not promoted: " + objection.get());
            }
            Action action = objection.isPresent() ? Action.FORCED : Action.PROMOTED;
            log(handle, group).add(action, number, roles.champion(), actor, reason);
            return crown(handle, group, roles, number);
        });
    }

    /** Undoes the last promotion that is still in force, if the champion is still the one the caller saw. */
    public Roles rollback(String group, @Nullable Integer expectedChampion, String actor, String reason) {
        return database.transaction(handle -> {
            Roles roles = lock(handle, group);
            expect(group, roles, expectedChampion);
            Integer former = log(handle, group).formerChampion().orElse(null);
            // The site may go back to no network at all, where a group would choose another policy.
            if (former == null && (roles.champion() == null || !group.equals(DemandRegistry.SITE))) {
                throw new ConflictException(
                        group.equals(DemandRegistry.SITE)
                                ? "No demand network is in use, so there is nothing to roll back."
                                : group
                                        + " has no earlier champion to go back to. Promote another version, or choose a heuristic.");
            }
            log(handle, group).add(Action.ROLLED_BACK, former, roles.champion(), actor, reason);
            return crown(handle, group, roles, former);
        });
    }

    /** Chooses the version that decides in shadow, or none. */
    public Roles challenge(String group, @Nullable Integer number, String actor) {
        return database.transaction(handle -> {
            Roles roles = lock(handle, group);
            if (Objects.equals(roles.challenger(), number)) {
                return roles;
            }
            if (number != null
                    && Objects.equals(roles.champion(), version(group, number).number())) {
                throw new ConflictException("Version " + number + " of " + RegistryRows.subject(group)
                        + " is the champion. Choose another as the challenger.");
            }
            log(handle, group).add(Action.CHALLENGER_SET, number, roles.challenger(), actor, "");
            return save(handle, group, new Roles(roles.champion(), number));
        });
    }

    /** One indexed row, cheap enough to read for every decision. */
    public Roles roles(String group) {
        return database.read(handle -> roles(handle, group, ""));
    }

    /** The version that {@link #rollback} would go back to. */
    public Optional<Integer> formerChampion(String group) {
        return database.read(handle -> log(handle, group).formerChampion());
    }

    public ModelVersion version(String group, int number) {
        return database.read(
                handle -> handle.select("SELECT * FROM model_version WHERE group_id = ? AND version = ?", group, number)
                        .map(ModelRegistry::toVersion)
                        .findOne()
                        .orElseThrow(() -> missing(group, number)));
    }

    /** Newest first. */
    public List<ModelVersion> versions(String group, int offset, int limit) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM model_version WHERE group_id = ? ORDER BY version DESC LIMIT ? OFFSET ?",
                        group,
                        limit,
                        offset)
                .map(ModelRegistry::toVersion)
                .list());
    }

    public int versionCount(String group) {
        return count("model_version", group);
    }

    /** Newest first. */
    public List<ModelEvent> log(String group, int offset, int limit) {
        return database.read(handle -> log(handle, group).newestFirst(offset, limit));
    }

    public int logCount(String group) {
        return count("model_log", group);
    }

    /** A version's manifest, which is read without touching its network. */
    public Manifest manifest(String group, int number) {
        return Manifest.parse(stored("manifest", group, number));
    }

    /** The bundle as it was published. */
    public byte[] content(String group, int number) {
        byte[] bytes = stored("bundle", group, number);
        if (!Bundle.checksum(bytes).equals(version(group, number).checksum())) {
            throw new ConflictException("Version " + number + " of " + RegistryRows.subject(group)
                    + " is damaged: it no longer matches its checksum. Train and publish again, or restore a backup.");
        }
        return bytes;
    }

    public LoadedModel load(String group, int number) {
        return load(group, number, Provider.CPU);
    }

    /** A version's policies. If its bundle is damaged, they are the heuristics alone, with the fault named. */
    public LoadedModel load(String group, int number, Provider provider) {
        try {
            return LoadedModel.of(Bundle.read(content(group, number)), provider);
        } catch (InputException e) {
            return LoadedModel.withoutNetwork(manifest(group, number), e.getMessage());
        }
    }

    private void insertVersion(
            Handle handle,
            String group,
            int number,
            @Nullable Manifest manifest,
            String checksum,
            int size,
            String actor) {
        Optional<MeasuredPolicy> best = Optional.ofNullable(manifest).flatMap(Manifest::cheapestHeuristic);
        handle.createUpdate("""
                        INSERT INTO model_version (group_id, version, checksum, size_bytes, published_at, published_by,
                            network_cost, best_heuristic, best_heuristic_cost)
                        VALUES (:group, :number, :checksum, :size, :at, :actor, :networkCost, :best, :bestCost)""")
                .bind("group", group)
                .bind("number", number)
                .bind("checksum", checksum)
                .bind("size", size)
                .bind("at", clock.instant())
                .bind("actor", actor)
                .bind(
                        "networkCost",
                        cost(Optional.ofNullable(manifest).flatMap(held -> held.policy(PolicyNames.NEURAL))))
                .bind("best", best.map(MeasuredPolicy::name).orElse(null))
                .bind("bestCost", cost(best))
                .execute();
    }

    byte[] stored(String column, String group, int number) {
        return database.read(handle -> handle.select(
                        "SELECT " + column + " FROM model_content WHERE group_id = ? AND version = ?", group, number)
                .mapTo(byte[].class)
                .findOne()
                .orElseThrow(() -> missing(group, number)));
    }

    private int count(String table, String group) {
        return database.read(handle -> handle.select("SELECT COUNT(*) FROM " + table + " WHERE group_id = ?", group)
                .mapTo(Integer.class)
                .one());
    }

    private ModelLog log(Handle handle, String group) {
        return new ModelLog(handle, clock, group);
    }

    private static Roles lock(Handle handle, String group) {
        return roles(handle, group, " FOR UPDATE");
    }

    private static Roles roles(Handle handle, String group, String locking) {
        return handle.select("SELECT champion, challenger FROM model_role WHERE group_id = ?" + locking, group)
                .map((row, context) -> new Roles(row.getObject(1, Integer.class), row.getObject(2, Integer.class)))
                .findOne()
                .orElse(Roles.NONE);
    }

    private static Roles crown(Handle handle, String group, Roles roles, @Nullable Integer champion) {
        boolean wasChallenger = Objects.equals(roles.challenger(), champion);
        return save(handle, group, new Roles(champion, wasChallenger ? null : roles.challenger()));
    }

    private static Roles save(Handle handle, String group, Roles roles) {
        handle.createUpdate("UPDATE model_role SET champion = ?, challenger = ? WHERE group_id = ?")
                .bind(0, roles.champion())
                .bind(1, roles.challenger())
                .bind(2, group)
                .execute();
        return roles;
    }

    private static void expect(String group, Roles roles, @Nullable Integer expected) {
        if (!Objects.equals(roles.champion(), expected)) {
            throw new ConflictException("The champion of " + RegistryRows.subject(group) + " is "
                    + describe(roles.champion()) + ", but the request expected " + describe(expected)
                    + ". Look at its models again, then retry.");
        }
    }

    private static String describe(@Nullable Integer version) {
        return version == null ? "none" : "version " + version;
    }

    private static @Nullable Double cost(Optional<MeasuredPolicy> policy) {
        return policy.map(measured -> measured.score().cost()).orElse(null);
    }

    private static MissingException missing(String group, int number) {
        return new MissingException((group.equals(DemandRegistry.SITE) ? "The demand network" : group)
                + " has no model version " + number + ". Choose one from its list of models.");
    }

    private static ModelVersion toVersion(ResultSet row, StatementContext unused) throws SQLException {
        return new ModelVersion(
                row.getString("group_id"),
                row.getInt("version"),
                row.getString("checksum"),
                row.getInt("size_bytes"),
                RegistryRows.instant(row, "published_at"),
                row.getString("published_by"),
                row.getObject("network_cost", Double.class),
                row.getString("best_heuristic"),
                row.getObject("best_heuristic_cost", Double.class));
    }
}
