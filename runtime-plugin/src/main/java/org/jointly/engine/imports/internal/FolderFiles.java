package org.jointly.engine.imports.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jointly.engine.imports.ImportFolder;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.problem.InputException;

/** The tables in the import folder, once nothing is writing to it. Files have the system's time, not the engine's. */
final class FolderFiles {
    private static final Pattern TABLE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt|xlsx)");

    /** The folder is watched for at most this many quiet spells. */
    private static final int PATIENCE = 5;

    /** A copy may keep its source's old time while it grows, so even old files are looked at twice. */
    private static final Duration LONGEST_GLANCE = Duration.ofSeconds(2);

    /** A file as it was when it was seen. */
    record SeenFile(Path path, long size, Instant modified) {
        String name() {
            return path.getFileName().toString();
        }

        /** The same on every node, and another once the file is written again. */
        String mark() {
            return name() + "/" + size + "/" + modified.toEpochMilli();
        }
    }

    private final ImportFolder folder;

    FolderFiles(ImportFolder folder) {
        this.folder = folder;
    }

    /**
     * Waits until the folder is still, and lists its tables, the oldest first.
     *
     * @throws InputException if it cannot be read, or does not come to rest
     */
    List<SeenFile> whenStill() {
        Duration glance = folder.quiet().dividedBy(4);
        glance = glance.compareTo(LONGEST_GLANCE) < 0 ? glance : LONGEST_GLANCE;
        Instant start = Instant.now();
        List<SeenFile> seen = everything();
        Instant changed = seen.stream()
                .map(file -> file.modified().isBefore(start) ? file.modified() : start)
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        List<SeenFile> moving = seen;
        while (Instant.now().isBefore(start.plus(folder.quiet().multipliedBy(PATIENCE)))) {
            pause(glance);
            List<SeenFile> again = everything();
            if (!again.equals(seen)) {
                moving = new ArrayList<>(again);
                moving.removeAll(seen);
                seen = again;
                changed = Instant.now();
            } else if (!Instant.now().isBefore(changed.plus(folder.quiet()))) {
                return tables(seen);
            }
        }
        throw stillWritten(moving);
    }

    /** Refuses files that have changed since they were seen, as they may have been read half-written. */
    void requireUnchanged(List<SeenFile> files) {
        List<SeenFile> changed = new ArrayList<>(files);
        changed.removeAll(everything());
        if (!changed.isEmpty()) {
            throw stillWritten(changed);
        }
    }

    private static List<SeenFile> tables(List<SeenFile> files) {
        return files.stream()
                .filter(file -> TABLE.matcher(file.name()).matches())
                .toList();
    }

    /** Files under temporary names too: while one grows, the export is not over. Logs grow for other reasons. */
    private List<SeenFile> everything() {
        List<SeenFile> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.path())) {
            for (Path path : entries) {
                try {
                    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
                    if (file.isRegularFile() && !path.toString().endsWith(".log")) {
                        files.add(new SeenFile(
                                path, file.size(), file.lastModifiedTime().toInstant()));
                    }
                } catch (NoSuchFileException renamed) {
                    // It is seen under its new name at the next look.
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    "The import folder " + folder.path()
                            + " cannot be read. Check that it exists, and its permissions.",
                    e);
        }
        files.sort(Comparator.comparing(SeenFile::modified).thenComparing(SeenFile::name));
        return files;
    }

    private InputException stillWritten(List<SeenFile> files) {
        return new InputException("Nothing was imported from " + folder.path() + ", as it was still being written to ("
                + Phrases.some(files.stream().map(SeenFile::name).toList()) + "). Let the export end before the run.");
    }

    private static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException("Jointly stopped while it was waiting for the import folder. Run again.", e);
        }
    }
}
