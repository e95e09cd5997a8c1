package org.jointly.architecture;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the sources, since no class path has all the modules. Deprecated forwarders are in another folder. */
class TypeNamesTest {
    private static final Path ROOT = Path.of(System.getProperty("jointly.root"));
    private static final List<String> MODULES = List.of("src-shared", "model-registry", "trainer", "runtime-plugin");

    @Test
    void noTwoTopLevelTypesShareAName() throws IOException {
        List<Path> types = new ArrayList<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
                files.filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                        .forEach(file -> types.add(ROOT.relativize(file)));
            }
        }

        assertThat(types).isNotEmpty();
        assertThat(types.stream().collect(groupingBy(Path::getFileName)).values())
                .filteredOn(namesakes -> namesakes.size() > 1)
                .as("types that share a name: rename the unreleased one after what it holds")
                .isEmpty();
    }
}
