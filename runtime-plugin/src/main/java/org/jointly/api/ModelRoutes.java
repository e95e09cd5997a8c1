package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.APPLICATION_OCTET_STREAM;
import static java.util.Objects.requireNonNullElse;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.AlwaysSent;
import org.jointly.api.http.BodyHeaders;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.FileAnswer;
import org.jointly.api.http.PageParameters;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.Manifest;
import org.jointly.bundle.MeasuredPolicy;
import org.jointly.bundle.Provenance;
import org.jointly.engine.Engine;
import org.jointly.engine.proposal.ShadowWeek;
import org.jointly.engine.site.Page;
import org.jointly.simulation.Score;
import org.jointly.store.ModelEvent;
import org.jointly.store.ModelRegistry;
import org.jointly.store.ModelVersion;
import org.jointly.store.Publication;
import org.jointly.store.Roles;
import org.jspecify.annotations.Nullable;

/** A group's model versions, its champion and its challenger. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class ModelRoutes {
    /** Where a bundle stands. It is not {@code created} if the group already had these bytes. */
    public record Published(
            int version,
            boolean created,
            @Nullable Integer champion,
            @Nullable Integer challenger) {}

    /** The {@code expectedChampion} is the one that the caller saw, or null for none. */
    public record Promotion(
            @Nullable Integer expectedChampion,
            @Nullable Boolean force,
            @Nullable String reason) {}

    public record Rollback(
            Integer expectedChampion, @Nullable String reason) {}

    /** A null version leaves the group with no challenger. */
    public record Challenger(@AlwaysSent @Nullable Integer version) {}

    /** A version with an {@code objection} can be promoted only by force. */
    public record VersionDetail(
            ModelVersion version, @Nullable String objection, Provenance provenance, List<Score> policies) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @POST
    @Path("groups/{group}/models")
    @Consumes({FileAnswer.ZIP, APPLICATION_OCTET_STREAM})
    @Operation(summary = "Publish a bundle as the challenger", description = "It makes the group if that is new.")
    public Published publish(@PathParam("group") String group, @BeanParam BodyHeaders headers, InputStream body)
            throws IOException {
        byte[] bundle = headers.bound(body, Bundle.MAX_BYTES, "Send the zip that train wrote.")
                .readAllBytes();
        Publication publication = engine.models().publish(group, bundle, actor.name());
        Roles roles = engine.registry().roles(group);
        return new Published(
                publication.version().number(), publication.created(), roles.champion(), roles.challenger());
    }

    @GET
    @Path("groups/{group}/models")
    @Allowed(PLANNER)
    @Operation(summary = "List model versions, the newest first")
    public Page<ModelVersion> listModels(@PathParam("group") String group, @BeanParam PageParameters page) {
        ModelRegistry registry = registryOf(group);
        return page.of(registry.versions(group, page.offset(), page.limit()), registry.versionCount(group));
    }

    @GET
    @Path("groups/{group}/models/{version}")
    @Allowed(PLANNER)
    @Operation(summary = "A version's provenance and measured costs")
    public VersionDetail model(@PathParam("group") String group, @PathParam("version") int number) {
        ModelVersion version = registryOf(group).version(group, number);
        Manifest manifest = engine.registry().manifest(group, number);
        List<Score> scores =
                manifest.policies().stream().map(MeasuredPolicy::score).toList();
        return new VersionDetail(version, version.objection().orElse(null), manifest.provenance(), scores);
    }

    @GET
    @Path("groups/{group}/models/{version}/bundle")
    @Produces(FileAnswer.ZIP)
    @Allowed(PLANNER)
    @Operation(summary = "Download a version's bundle")
    public Response bundle(@PathParam("group") String group, @PathParam("version") int number) {
        return FileAnswer.of(registryOf(group).content(group, number), FileAnswer.ZIP, "model-" + number + ".zip");
    }

    @POST
    @Path("groups/{group}/models/{version}/promote")
    @Operation(
            summary = "Make a version the champion",
            description = "Refused with 409 unless the champion is still expectedChampion. A network over 1% costlier"
                    + " than the best heuristic needs force.")
    public Roles promote(@PathParam("group") String group, @PathParam("version") int number, Promotion promotion) {
        boolean force = Boolean.TRUE.equals(promotion.force());
        String reason = requireNonNullElse(promotion.reason(), "");
        return engine.models().promote(group, number, promotion.expectedChampion(), force, actor.name(), reason);
    }

    @POST
    @Path("groups/{group}/rollback")
    @Operation(summary = "Go back to the former champion")
    public Roles rollBack(@PathParam("group") String group, Rollback rollback) {
        String reason = requireNonNullElse(rollback.reason(), "");
        return engine.models().rollback(group, rollback.expectedChampion(), actor.name(), reason);
    }

    @PUT
    @Path("groups/{group}/challenger")
    @Operation(summary = "Choose the version that decides in shadow, or none")
    public Roles challenge(@PathParam("group") String group, Challenger challenger) {
        return engine.models().challenge(group, challenger.version(), actor.name());
    }

    @GET
    @Path("groups/{group}/roles")
    @Allowed(PLANNER)
    @Operation(summary = "The champion and the challenger")
    public Roles roles(@PathParam("group") String group) {
        return registryOf(group).roles(group);
    }

    @GET
    @Path("groups/{group}/model-log")
    @Allowed(PLANNER)
    @Operation(summary = "The log of publications, promotions and rollbacks")
    public Page<ModelEvent> modelLog(@PathParam("group") String group, @BeanParam PageParameters page) {
        ModelRegistry registry = registryOf(group);
        return page.of(registry.log(group, page.offset(), page.limit()), registry.logCount(group));
    }

    @GET
    @Path("groups/{group}/shadows")
    @Allowed(PLANNER)
    @Operation(summary = "The challengers' decisions beside the real ones")
    public Page<ShadowWeek> shadows(@PathParam("group") String group, @BeanParam PageParameters page) {
        return engine.proposals().shadows(engine.groups().get(group).id(), page.offset(), page.limit());
    }

    /** The registry takes an unknown group for one with no versions, where the API answers 404. */
    private ModelRegistry registryOf(String group) {
        engine.groups().get(group);
        return engine.registry();
    }
}
