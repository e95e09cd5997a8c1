package org.jointly.launch;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jointly.store.Database;

/**
 * A folder through which a command hands a {@link DatabaseTask} to the running server. Only one process can open the
 * built-in database, and this way needs no token and no second socket: whoever can write here can read that file too.
 *
 * <p>The command leaves {@code ID.BACKUP}. The server writes {@code ID.answer} or {@code ID.failure}, and then deletes
 * the request.
 */
record TaskFolder(Path data, Path folder) {
    static final Duration PAUSE = Duration.ofMillis(250);

    static TaskFolder of(Path data) {
        return new TaskFolder(data, WorkFolder.in(data).resolve("errands"));
    }

    /** Waits for as long as the server is running. */
    void ask(DatabaseTask task, OutputStream out) throws IOException, InterruptedException {
        String id = UUID.randomUUID().toString();
        Path request = Files.createFile(folder.resolve(id + "." + task));
        try {
            while (Files.exists(request) && WorkFolder.inUse(data)) {
                Thread.sleep(PAUSE.toMillis());
            }
            if (Files.exists(failure(id))) {
                throw new IOException(Files.readString(failure(id)));
            }
            if (Files.exists(request) || !Files.exists(answer(id))) {
                throw new IOException("the server stopped before it had answered. Run the command again.");
            }
            Files.copy(answer(id), out);
        } finally {
            for (Path file : List.of(request, answer(id), failure(id))) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** Answers every request that is waiting. */
    void serve(Database database) throws IOException {
        for (DatabaseTask task : DatabaseTask.values()) {
            try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*." + task)) {
                for (Path request : requests) {
                    serve(database, task, request);
                }
            }
        }
    }

    private void serve(Database database, DatabaseTask task, Path request) throws IOException {
        String id = request.getFileName().toString().replace("." + task, "");
        Path part = folder.resolve(id + ".part");
        try {
            try (OutputStream out = Files.newOutputStream(part)) {
                task.run(database, out);
            }
            Files.move(part, answer(id));
        } catch (IOException | RuntimeException e) {
            // Deleted first, because a full disk has no room for the message otherwise.
            Files.deleteIfExists(part);
            Files.writeString(failure(id), requireNonNullElse(e.getMessage(), e.toString()));
        } finally {
            Files.deleteIfExists(request);
        }
    }

    private Path answer(String id) {
        return folder.resolve(id + ".answer");
    }

    private Path failure(String id) {
        return folder.resolve(id + ".failure");
    }
}
