package org.jointly.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jointly.bundle.Bundle;
import org.junit.jupiter.api.Test;

/** A database refuses to open if a migration that it has had is edited, even in a comment. */
class ReleasedMigrationsTest {
    private static final Path MIGRATIONS =
            Path.of(System.getProperty("jointly.root"), "sql/src/main/resources/org/jointly/sql/migration");

    @Test
    void noReleasedMigrationIsEditedOrRenamed() throws IOException {
        Surface migrations = new Surface();
        try (Stream<Path> files = Files.list(MIGRATIONS)) {
            for (Path file : files.toList()) {
                byte[] text = Files.readString(file).replace("\r\n", "\n").getBytes(UTF_8);
                migrations.offers(file.getFileName().toString(), "SHA-256 " + Bundle.checksum(text));
            }
        }

        migrations.assertKeeps("migrations");
    }
}
