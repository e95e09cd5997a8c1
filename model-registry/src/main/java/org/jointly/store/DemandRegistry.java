package org.jointly.store;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jointly.bundle.DemandBundle;
import org.jointly.bundle.DemandCard;
import org.jointly.bundle.LoadedDemandNetwork;
import org.jointly.bundle.Provenance;
import org.jointly.onnx.Provider;
import org.jspecify.annotations.Nullable;

/**
 * The versions of the site's demand network. They are kept in the {@link ModelRegistry} under {@link #SITE}, by its rules
 * for roles and its log, except that the first promotion can be rolled back too. Not public API.
 */
public final class DemandRegistry {
    /** The id under which the site's network is kept. No group can have it. */
    public static final String SITE = "";

    private static final JsonMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /** What a bundle says of itself. It is kept beside the bundle, and so outlasts damage to that. Not public API. */
    public record Description(DemandCard card, Provenance provenance) {}

    private final Database database;
    private final ModelRegistry registry;

    public DemandRegistry(Database database, ModelRegistry registry) {
        this.database = database;
        this.registry = registry;
    }

    /** Stores a bundle as the next version and the challenger, unless these bytes are there already. */
    public Publication publish(DemandBundle bundle, String actor) {
        try {
            byte[] description = JSON.writeValueAsBytes(new Description(bundle.card(), bundle.provenance()));
            return database.transaction(
                    handle -> registry.store(handle, SITE, null, description, bundle.toBytes(), actor));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The {@code objection} is what the caller's replay holds against the version. */
    public Roles promote(
            int number,
            @Nullable Integer expectedChampion,
            Optional<String> objection,
            boolean force,
            String actor,
            String reason) {
        return registry.promote(
                SITE, registry.version(SITE, number).number(), expectedChampion, objection, force, actor, reason);
    }

    public Description description(int number) {
        try {
            return JSON.readValue(registry.stored("manifest", SITE, number), Description.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses a version that is damaged, or that this release cannot run. */
    public LoadedDemandNetwork load(int number, Provider provider) {
        return LoadedDemandNetwork.of(DemandBundle.read(registry.content(SITE, number)), provider);
    }
}
