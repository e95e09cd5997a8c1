package org.jointly.console;

import static org.jointly.security.Role.ADMINISTRATOR;

import org.jointly.bundle.Bundle;
import org.jointly.engine.Engine;
import org.jointly.engine.forecast.DemandNetworks;
import org.jointly.store.Publication;
import org.jointly.store.Roles;

/** The site's demand network: its versions, their replays, and its training. */
final class DemandNetworkPages {
    private static final int LISTED = 10;

    private final Engine engine;
    private final DemandNetworks networks;

    DemandNetworkPages(Engine engine) {
        this.engine = engine;
        this.networks = engine.demandNetworks();
    }

    void addTo(Routes routes) {
        routes.get("/setup/network", ADMINISTRATOR, this::list);
        routes.post("/setup/network", ADMINISTRATOR, this::change, this::list);
        routes.post("/setup/network/training", ADMINISTRATOR, this::train, this::list);
        routes.upload("/setup/network/upload", ADMINISTRATOR, Bundle.MAX_BYTES, this::upload, this::list);
        routes.get("/setup/network/version", ADMINISTRATOR, this::show);
    }

    private Response list(Visit visit) {
        Roles roles = networks.roles();
        return visit.view("demandNetwork")
                .with("page", ListPage.of(visit.query(), LISTED).read(networks::versions))
                .with("champion", roles.champion() == null ? null : networks.version(roles.champion()))
                .with("need", engine.training().demandNeed().orElse(null))
                .with("roles", roles)
                .with("former", networks.formerChampion().orElse(null))
                .with("job", engine.training().latest(null).orElse(null))
                .with("now", engine.site().now())
                .with("log", networks.log(0, LISTED).items())
                .show();
    }

    private Response show(Visit visit) {
        int number = visit.query().whole("version", "The version");
        return visit.view("demandVersion")
                .with("version", networks.version(number))
                .with("replays", networks.replays(number))
                .with("roles", networks.roles())
                .show();
    }

    private Response train(Visit visit) {
        return back(
                visit,
                TrainingPages.queueOrCancel(
                        engine, visit, () -> engine.training().requestDemand(visit.actor())));
    }

    private Response upload(Visit visit) {
        Publication publication = networks.publish(ModelPages.uploaded(visit.form()), visit.actor());
        int number = publication.version().number();
        return back(
                visit,
                publication.created()
                        ? "Version " + number + " is the challenger. It changes no order until you promote it."
                        : "The site already has this network, as version " + number + ".");
    }

    private Response change(Visit visit) {
        Form form = visit.form();
        if (form.has("challenge")) {
            Integer version = form.text("challenge").isEmpty() ? null : form.whole("challenge", "The version");
            networks.challenge(version, visit.actor());
            return back(
                    visit,
                    version == null ? "No version is on trial now." : "Version " + version + " is now on trial.");
        }
        Integer seen = form.text("champion").isEmpty() ? null : form.whole("champion", "The champion");
        boolean force = form.has("force");
        Roles roles = form.has("rollback")
                ? networks.rollback(seen, visit.actor(), form.text("reason"))
                : networks.promote(
                        form.whole(force ? "force" : "promote", "The version"),
                        seen,
                        force,
                        visit.actor(),
                        form.text("reason"));
        return back(
                visit,
                (roles.champion() == null
                                ? "The site has no demand network now."
                                : "Version " + roles.champion() + " is the champion.")
                        + " This week's proposals stay as they are until you run the week again.");
    }

    private static Response back(Visit visit, String message) {
        return visit.goTo("setup/network", Notice.good(message));
    }
}
