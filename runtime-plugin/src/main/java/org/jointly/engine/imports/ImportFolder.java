package org.jointly.engine.imports;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * A folder whose new files are imported before each run. Give every node the same.
 *
 * @param quiet how long a file must have been left unchanged before it is read
 * @param inTurn does the reading on the calling thread, once the memory for it is free
 */
public record ImportFolder(Path path, Duration quiet, Consumer<Runnable> inTurn) {
    /** Files are read once they have been still for a minute. */
    public static ImportFolder at(Path path) {
        return new ImportFolder(path, Duration.ofMinutes(1), Runnable::run);
    }
}
