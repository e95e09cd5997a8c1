package org.jointly.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** The bytes of a table, and the name that messages call it by. The format is told from the bytes, not the name. */
public final class TableSource {
    private final String name;
    private final @Nullable Path path;
    private final byte[] bytes;

    /** What the last pass over all the bytes found, so that trying a file as several kinds of table costs one pass. */
    private volatile @Nullable CheckedContent checked;

    /** @param version the file's size and time, and the options, for which {@code grids} hold */
    private record CheckedContent(List<Object> version, List<RowSource> grids) {}

    /** Checks all of a file, and lists the ways to see it as rows. */
    interface ContentCheck {
        List<RowSource> run() throws IOException;
    }

    private TableSource(String name, @Nullable Path path, byte[] bytes) {
        this.name = name;
        this.path = path;
        this.bytes = bytes;
    }

    public static TableSource of(Path file) {
        return of(file.toString(), file);
    }

    /** A file that messages call by another name, such as an upload kept in a temporary folder. */
    public static TableSource of(String name, Path file) {
        if (!Files.exists(file)) {
            throw new InputException(name + ": there is no such file. Check the path.");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(name + " is a folder. Give a CSV, TSV or xlsx file.");
        }
        if (Files.isRegularFile(file)) {
            return new TableSource(name, file, new byte[0]);
        }
        // A pipe can be read only once, and a table is read more than once.
        try (InputStream in = Files.newInputStream(file)) {
            return of(name, in);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Bytes in memory. They are not copied, so leave them unchanged. */
    public static TableSource of(String name, byte[] bytes) {
        return new TableSource(name, null, bytes);
    }

    /** Reads a stream of at most {@link TableLimits#BUFFERED_BYTES} into memory. The caller closes it. */
    public static TableSource of(String name, InputStream in) {
        try {
            byte[] bytes = in.readNBytes(TableLimits.BUFFERED_BYTES + 1);
            if (bytes.length > TableLimits.BUFFERED_BYTES) {
                throw new InputException(name + " is over " + (TableLimits.BUFFERED_BYTES >> 20)
                        + " MB, the limit for a table sent as a stream. Export fewer rows or columns, or give it to"
                        + " the command line as a file.");
            }
            return of(name, bytes);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public String name() {
        return name;
    }

    List<RowSource> grids(ReadOptions options, ContentCheck check) throws IOException {
        List<Object> version = List.of(
                size(),
                path == null ? "" : Files.getLastModifiedTime(path),
                Optional.ofNullable(options.encoding()),
                Optional.ofNullable(options.sheet()));
        CheckedContent last = checked;
        if (last == null || !last.version().equals(version)) {
            last = new CheckedContent(version, check.run());
            checked = last;
        }
        return last.grids();
    }

    Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** The content, when there is no {@link #path}. */
    byte[] bytes() {
        return bytes;
    }

    long size() throws IOException {
        return path == null ? bytes.length : Files.size(path);
    }

    InputStream open() throws IOException {
        return path == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(path);
    }

    byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }

    static InputException unreadable(String name, IOException cause) {
        return new InputException(
                name + " cannot be read (" + cause.getMessage() + "). Check its permissions, or export it again.",
                cause);
    }
}
