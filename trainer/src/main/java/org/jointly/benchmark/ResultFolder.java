package org.jointly.benchmark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jointly.problem.InputException;

/** Keeps each finished measurement in a file, so that a stopped benchmark goes on where it was. */
public final class ResultFolder {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path folder;
    private final boolean fresh;
    private final Consumer<String> progress;

    /** With {@code fresh}, results already in the folder are measured again. */
    public ResultFolder(Path folder, boolean fresh, Consumer<String> progress) {
        this.folder = folder;
        this.fresh = fresh;
        this.progress = progress;
    }

    /** The stored result, or else a new one. The key must name all that the result depends on. */
    <T> T measured(String key, Class<T> type, Supplier<T> measure) {
        Path file = folder.resolve(key + ".json");
        try {
            Files.createDirectories(folder);
            if (!fresh && Files.exists(file)) {
                try {
                    return JSON.readValue(file.toFile(), type);
                } catch (JsonProcessingException e) {
                    progress.accept(file + " is damaged, and is measured again");
                }
            }
            progress.accept("Measuring " + key);
            T result = measure.get();
            Path partial = folder.resolve(key + ".part");
            JSON.writeValue(partial.toFile(), result);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return result;
        } catch (IOException e) {
            throw new InputException(
                    "Results cannot be kept in " + folder + " (" + e + "). Choose another folder with --work.", e);
        }
    }
}
