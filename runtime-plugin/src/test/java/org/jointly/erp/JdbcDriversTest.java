package org.jointly.erp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JdbcDriversTest {
    @TempDir
    Path folder;

    @Test
    void aDownloadThatWasCutShortIsNamed() throws IOException {
        Files.writeString(folder.resolve("driver.jar"), "PK");

        refusal().hasMessageContaining("driver.jar cannot be read as a jar");
    }

    @Test
    void aDriverWhoseClassIsMissingIsNamed() throws IOException {
        jar("META-INF/services/java.sql.Driver", "com.example.Driver");

        refusal().hasMessageContaining("cannot be loaded").hasMessageContaining("com.example.Driver");
    }

    @Test
    void jarsWithNoDriverForTheUrlAreListed() throws IOException {
        jar("README", "No driver");

        refusal().hasMessageEndingWith("put its driver's jar in " + folder + ", beside driver.jar.");
    }

    private void jar(String entry, String text) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("driver.jar")))) {
            jar.putNextEntry(new JarEntry(entry));
            jar.write(text.getBytes(UTF_8));
        }
    }

    private AbstractThrowableAssert<?, ?> refusal() {
        return assertThatThrownBy(() -> JdbcDrivers.inFolder(folder.toFile(), "jdbc:example:erp"))
                .isInstanceOf(InputException.class);
    }
}
