package org.jointly.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jointly.engine.imports.ImportReport;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.store.MissingException;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** Uploaded files that wait, in temporary files of this node, while their owner checks how they were read. */
final class UploadDrafts implements AutoCloseable {
    private static final Duration KEPT = Duration.ofHours(2);
    private static final int MOST_A_PERSON = 3;

    /** Some files, the text fields that came with them, and what their owner has chosen since. */
    static final class Draft {
        private final String key = Csrf.newSecret();
        private final List<Path> paths = new ArrayList<>();
        private final List<TableSource> tables = new ArrayList<>();
        private final String owner;
        private final Instant at;
        private final Form form;
        private DraftChoices choices = new DraftChoices(Map.of(), ImportRules.DEFAULT, UnlistedItems.KEEP, false);
        private @Nullable ImportReport report;

        private Draft(String owner, Instant at, Form form) {
            this.owner = owner;
            this.at = at;
            this.form = form;
        }

        String key() {
            return key;
        }

        Form form() {
            return form;
        }

        /** In the order of their fields. */
        List<TableSource> tables() {
            return tables;
        }

        synchronized DraftChoices choices() {
            return choices;
        }

        /** Tells whether they differ from the ones before. */
        synchronized boolean choose(DraftChoices changed) {
            if (changed.equals(choices)) {
                return false;
            }
            choices = changed;
            report = null;
            return true;
        }

        ImportRequest request() {
            return choices().request(tables);
        }

        /** Kept until the choices change, so that turning a page does not read the files again. */
        synchronized ImportReport report(Supplier<ImportReport> preview) {
            report = report == null ? preview.get() : report;
            return report;
        }
    }

    private final Map<String, Draft> drafts = new ConcurrentHashMap<>();
    private final Supplier<Instant> now;

    UploadDrafts(Supplier<Instant> now) {
        this.now = now;
    }

    Draft keep(Form form, List<String> fields, String owner) {
        dropOld(owner);
        Draft draft = new Draft(owner, now.get(), new Form(form.fields(), Map.of()));
        try {
            for (Form.Upload upload :
                    fields.stream().flatMap(field -> form.files(field).stream()).toList()) {
                Path path = Files.createTempFile("jointly-upload", null);
                draft.paths.add(path);
                // Written through a stream, because replacing the file would lose its owner-only permissions.
                try (InputStream in = upload.content().open();
                        OutputStream out = Files.newOutputStream(path)) {
                    in.transferTo(out);
                }
                draft.tables.add(TableSource.of(Figures.shorten(upload.name(), 100), path));
            }
        } catch (IOException e) {
            drop(draft);
            throw new UncheckedIOException(e);
        }
        drafts.put(draft.key(), draft);
        return draft;
    }

    Draft get(String key, String owner) {
        return Optional.ofNullable(drafts.get(key))
                .filter(draft -> draft.owner.equals(owner) && !isExpired(draft))
                .orElseThrow(() -> new MissingException(
                        "These files are no longer waiting: they were saved, or have expired. Upload them again."));
    }

    void drop(Draft draft) {
        drafts.remove(draft.key());
        for (Path file : draft.paths) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                Logger.getLogger(UploadDrafts.class.getName()).log(Level.WARNING, "Cannot delete " + file, e);
            }
        }
    }

    @Override
    public void close() {
        drafts.values().forEach(this::drop);
    }

    private void dropOld(String owner) {
        drafts.values().stream().filter(this::isExpired).forEach(this::drop);
        drafts.values().stream()
                .filter(draft -> draft.owner.equals(owner))
                .sorted(Comparator.comparing((Draft draft) -> draft.at).reversed())
                .skip(MOST_A_PERSON - 1)
                .forEach(this::drop);
    }

    private boolean isExpired(Draft draft) {
        return draft.at.plus(KEPT).isBefore(now.get());
    }
}
