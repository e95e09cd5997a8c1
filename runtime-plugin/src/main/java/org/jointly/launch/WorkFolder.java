package org.jointly.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jointly.problem.InputException;

/**
 * The server's scratch space inside its data folder: Payara's files, native libraries and uploads under way. One
 * server holds it at a time, and empties it on start, so a killed server leaves nothing to pile up.
 */
final class WorkFolder implements AutoCloseable {
    private static final String LOCK = "server.lock";

    private final Path path;
    private final FileChannel lock;

    private WorkFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static WorkFolder claim(Path data) {
        try {
            createPrivate(data);
            FileChannel lock =
                    FileChannel.open(data.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new InputException(
                        "Another Jointly server is using " + data + ". Stop it, or give this one its own --data.");
            }
            Path path = in(data);
            delete(path);
            createPrivate(path);
            return new WorkFolder(path, lock);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write in the data folder " + data + " (" + e + "). Give --data a folder that you own.", e);
        }
    }

    static Path in(Path data) {
        return data.resolve("server-work");
    }

    /** Whether a server holds this data folder. Never ask in that server: closing the file would free its lock. */
    static boolean inUse(Path data) throws IOException {
        try (FileChannel lock = FileChannel.open(data.resolve(LOCK), StandardOpenOption.WRITE)) {
            return lock.tryLock() == null;
        } catch (NoSuchFileException neverServed) {
            return false;
        }
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static void createPrivate(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(entry);
                }
            }
        }
    }
}
