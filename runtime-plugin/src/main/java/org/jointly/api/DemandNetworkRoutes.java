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
import org.jointly.api.http.BodyHeaders;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.FileAnswer;
import org.jointly.api.http.PageParameters;
import org.jointly.bundle.Bundle;
import org.jointly.engine.Engine;
import org.jointly.engine.forecast.DemandNetworks;
import org.jointly.engine.forecast.DemandReplay;
import org.jointly.engine.forecast.DemandVersion;
import org.jointly.engine.site.Page;
import org.jointly.store.ModelEvent;
import org.jointly.store.Publication;
import org.jointly.store.Roles;
import org.jointly.store.TrainingJob;
import org.jspecify.annotations.Nullable;

/** The versions of the site's demand network, its champion and its challenger. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class DemandNetworkRoutes {

    /** {@code retrainBecause} is null while the champion is fresh, or there is none. */
    public record DemandNetworkState(
            @Nullable Integer champion,
            @Nullable Integer challenger,
            @Nullable String retrainBecause) {}

    /** Where a bundle stands, with the server's latest replay of it in a sentence. */
    public record DemandPublished(
            int version,
            boolean created,
            @Nullable Integer champion,
            @Nullable Integer challenger,
            String replay) {}

    /** The replays come newest first. */
    public record DemandVersionDetail(DemandVersion version, List<DemandReplay> replays) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("demand-network")
    @Allowed(PLANNER)
    @Operation(summary = "The demand network's champion and challenger, and whether it needs retraining")
    public DemandNetworkState demandNetwork() {
        Roles roles = engine.demandNetworks().roles();
        return new DemandNetworkState(
                roles.champion(),
                roles.challenger(),
                engine.training().demandNeed().orElse(null));
    }

    @POST
    @Path("demand-network/models")
    @Consumes({FileAnswer.ZIP, APPLICATION_OCTET_STREAM})
    @Operation(
            summary = "Publish a demand network as the challenger",
            description = "The server replays it on the latest weeks.")
    public DemandPublished publishDemandNetwork(@BeanParam BodyHeaders headers, InputStream body) throws IOException {
        byte[] bundle = headers.bound(body, Bundle.MAX_BYTES, "Send the zip that train-forecast wrote.")
                .readAllBytes();
        DemandNetworks networks = engine.demandNetworks();
        Publication publication = networks.publish(bundle, actor.name());
        int number = publication.version().number();
        Roles roles = networks.roles();
        return new DemandPublished(
                number,
                publication.created(),
                roles.champion(),
                roles.challenger(),
                networks.version(number).replay().score().describe());
    }

    @GET
    @Path("demand-network/models")
    @Allowed(PLANNER)
    @Operation(summary = "List the demand network's versions, the newest first")
    public Page<DemandVersion> listDemandNetworks(@BeanParam PageParameters page) {
        return engine.demandNetworks().versions(page.offset(), page.limit());
    }

    @GET
    @Path("demand-network/models/{version}")
    @Allowed(PLANNER)
    @Operation(summary = "A demand network's provenance and replays")
    public DemandVersionDetail demandVersion(@PathParam("version") int number) {
        return new DemandVersionDetail(
                engine.demandNetworks().version(number), engine.demandNetworks().replays(number));
    }

    @GET
    @Path("demand-network/models/{version}/bundle")
    @Produces(FileAnswer.ZIP)
    @Allowed(PLANNER)
    @Operation(summary = "Download a demand network")
    public Response demandBundle(@PathParam("version") int number) {
        return FileAnswer.of(engine.demandNetworks().bundle(number), FileAnswer.ZIP, "network-" + number + ".zip");
    }

    @POST
    @Path("demand-network/models/{version}/promote")
    @Operation(
            summary = "Replay a demand network, and make it the champion",
            description =
                    "Refused with 409 unless the champion is still expectedChampion. One that earns no weight, or loses over 1% against the champion, needs force.")
    public Roles promoteDemandNetwork(@PathParam("version") int number, ModelRoutes.Promotion promotion) {
        return engine.demandNetworks()
                .promote(
                        number,
                        promotion.expectedChampion(),
                        Boolean.TRUE.equals(promotion.force()),
                        actor.name(),
                        requireNonNullElse(promotion.reason(), ""));
    }

    @POST
    @Path("demand-network/rollback")
    @Operation(summary = "Go back to the former demand network, or to none")
    public Roles rollBackDemandNetwork(ModelRoutes.Rollback rollback) {
        return engine.demandNetworks()
                .rollback(rollback.expectedChampion(), actor.name(), requireNonNullElse(rollback.reason(), ""));
    }

    @PUT
    @Path("demand-network/challenger")
    @Operation(summary = "Choose the demand network that is replayed beside the champion, or none")
    public Roles challengeDemandNetwork(ModelRoutes.Challenger challenger) {
        return engine.demandNetworks().challenge(challenger.version(), actor.name());
    }

    @GET
    @Path("demand-network/model-log")
    @Allowed(PLANNER)
    @Operation(summary = "The demand network's publications, promotions and rollbacks")
    public Page<ModelEvent> demandLog(@BeanParam PageParameters page) {
        return engine.demandNetworks().log(page.offset(), page.limit());
    }

    @POST
    @Path("demand-network/training")
    @Operation(summary = "Ask a worker to train the demand network", description = "It has one open job at most.")
    public TrainingJob requestDemandTraining() {
        return engine.training().requestDemand(actor.name());
    }
}
