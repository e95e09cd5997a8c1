package org.jointly.console;

import static org.jointly.security.Role.ADMINISTRATOR;
import static org.jointly.security.Role.PLANNER;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jointly.bundle.Bundle;
import org.jointly.engine.Engine;
import org.jointly.engine.decision.Models;
import org.jointly.engine.group.Group;
import org.jointly.engine.site.Page;
import org.jointly.problem.InputException;
import org.jointly.store.ModelRegistry;
import org.jointly.store.ModelVersion;
import org.jointly.store.Publication;
import org.jointly.store.Roles;

/** A group's model versions. Planners read them; administrators upload, promote and roll back. */
final class ModelPages {
    private static final int LISTED = 10;

    private final Engine engine;
    private final ModelRegistry registry;

    ModelPages(Engine engine) {
        this.engine = engine;
        this.registry = engine.registry();
    }

    void addTo(Routes routes) {
        routes.get("/group/models", PLANNER, this::list);
        routes.post("/group/models", ADMINISTRATOR, this::change, this::list);
        routes.upload("/group/models/upload", ADMINISTRATOR, Bundle.MAX_BYTES, this::upload, this::list);
        routes.post("/group/models/training", ADMINISTRATOR, this::train, this::list);
        routes.get("/group/model", PLANNER, this::show);
    }

    private Response list(Visit visit) {
        String id = visit.groupId();
        Group group = engine.groups().get(id);
        Page<ModelVersion> versions = ListPage.of(visit.query(), LISTED)
                .read((offset, limit) ->
                        new Page<>(registry.versions(id, offset, limit), registry.versionCount(id), offset, limit));
        return visit.view("models")
                .with("group", group)
                .with("page", versions)
                .with("roles", registry.roles(id))
                .with("former", registry.formerChampion(id).orElse(null))
                .with("shadows", engine.proposals().shadows(id, 0, LISTED).items())
                .with("log", registry.log(id, 0, LISTED))
                .with("job", engine.training().latest(id).orElse(null))
                .with("now", engine.site().now())
                .show();
    }

    private Response show(Visit visit) {
        Group group = engine.groups().get(visit.groupId());
        int number = visit.query().whole("version", "The version");
        return visit.view("model")
                .with("group", group)
                .with("version", registry.version(group.id(), number))
                .with("manifest", registry.manifest(group.id(), number))
                .with("roles", registry.roles(group.id()))
                .show();
    }

    /** The file of a form that uploads a bundle. */
    static byte[] uploaded(Form form) {
        Form.Upload file = form.file("bundle")
                .orElseThrow(() -> new InputException("No file was chosen. Choose the zip that training wrote."));
        try (InputStream in = file.content().open()) {
            return in.readNBytes(Bundle.MAX_BYTES + 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Response train(Visit visit) {
        return back(
                visit,
                TrainingPages.queueOrCancel(
                        engine, visit, () -> engine.training().request(visit.groupId(), visit.actor())));
    }

    private Response upload(Visit visit) {
        String id = engine.groups().get(visit.groupId()).id();
        Publication publication = engine.models().publish(id, uploaded(visit.form()), visit.actor());
        int number = publication.version().number();
        return back(
                visit,
                publication.created()
                        ? "Version " + number + " is the challenger. It decides in shadow until you promote it."
                        : "The group already has this model, as version " + number + ".");
    }

    private Response change(Visit visit) {
        Form form = visit.form();
        String id = visit.groupId();
        Models models = engine.models();
        Integer seen = form.text("champion").isEmpty() ? null : form.whole("champion", "The champion");
        if (form.has("challenge")) {
            Integer version = form.text("challenge").isEmpty() ? null : form.whole("challenge", "The version");
            models.challenge(id, version, visit.actor());
            return back(
                    visit,
                    version == null
                            ? "No version decides in shadow now."
                            : "Version " + version + " now decides in shadow.");
        }
        String reason = form.text("reason");
        boolean force = form.has("force");
        Roles roles = form.has("rollback")
                ? models.rollback(id, seen, visit.actor(), reason)
                : models.promote(
                        id, form.whole(force ? "force" : "promote", "The version"), seen, force, visit.actor(), reason);
        return back(
                visit,
                roles.champion() == null
                        ? "The group has no champion now."
                        : "Version " + roles.champion() + " is the champion.");
    }

    private static Response back(Visit visit, String message) {
        return visit.goTo(Link.group(visit.groupId(), "models"), Notice.good(message));
    }
}
