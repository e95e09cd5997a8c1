package org.jointly.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jointly.store.MissingException;
import org.jointly.tables.TableSource;

/** Uploaded files that wait, in temporary files of this node, while their owner checks how they were read. */
final class UploadDrafts implements AutoCloseable {
    private static final Duration KEPT = Duration.ofHours(2);
    private static final int MOST_A_PERSON = 3;

    /**
     * @param files by the form's field
     * @param form the text fields that came with them
     */
    record Draft(String key, String owner, Instant at, Map<String, Kept> files, Form form) {
        Optional<TableSource> table(String field) {
            return Optional.ofNullable(files.get(field)).map(file -> TableSource.of(file.name(), file.path()));
        }
    }

    record Kept(String name, Path path) {}

    private final Map<String, Draft> drafts = new ConcurrentHashMap<>();
    private final Supplier<Instant> now;

    UploadDrafts(Supplier<Instant> now) {
        this.now = now;
    }

    Draft keep(Form form, List<String> fields, String owner) {
        dropOld(owner);
        Map<String, Kept> files = new HashMap<>();
        Draft draft = new Draft(Csrf.newSecret(), owner, now.get(), files, new Form(form.fields(), Map.of()));
        try {
            for (String field : fields) {
                Form.Upload upload = form.file(field).orElse(null);
                if (upload != null) {
                    Path path = Files.createTempFile("jointly-upload", null);
                    files.put(field, new Kept(Figures.shorten(upload.name(), 100), path));
                    // Written through a stream, because replacing the file would lose its owner-only permissions.
                    try (InputStream in = upload.content().open();
                            OutputStream out = Files.newOutputStream(path)) {
                        in.transferTo(out);
                    }
                }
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
                .filter(draft -> draft.owner().equals(owner) && !isExpired(draft))
                .orElseThrow(() -> new MissingException(
                        "These files are no longer waiting: they were saved, or have expired. Upload them again."));
    }

    void drop(Draft draft) {
        drafts.remove(draft.key());
        for (Kept file : draft.files().values()) {
            try {
                Files.deleteIfExists(file.path());
            } catch (IOException e) {
                Logger.getLogger(UploadDrafts.class.getName()).log(Level.WARNING, "Cannot delete " + file.path(), e);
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
                .filter(draft -> draft.owner().equals(owner))
                .sorted(Comparator.comparing(Draft::at).reversed())
                .skip(MOST_A_PERSON - 1)
                .forEach(this::drop);
    }

    private boolean isExpired(Draft draft) {
        return draft.at().plus(KEPT).isBefore(now.get());
    }
}
