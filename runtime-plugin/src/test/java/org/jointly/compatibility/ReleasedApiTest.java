package org.jointly.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Java API of all three modules, which this one has on its class path. */
class ReleasedApiTest {
    private static final Path ROOT = Path.of(System.getProperty("jointly.root"));
    private static final Pattern PUBLIC_IN_THE_PLUGIN =
            Pattern.compile("org\\.jointly\\.(engine\\..*|boot\\.Identity|security\\.Role)");
    private static final Pattern MARKED = Pattern.compile("(?ms)Not[\\s*]+public[\\s*]+API.*^public ");

    @Test
    void everyReleasedTypeKeepsItsMembers() throws Exception {
        List<Class<?>> types = new ArrayList<>();
        for (String module : List.of("src-shared", "model-registry", "runtime-plugin")) {
            for (String folder : List.of("src/main/java", "src/compat/java")) {
                for (String name : typesIn(ROOT.resolve(module).resolve(folder))) {
                    if (!module.equals("runtime-plugin")
                            || PUBLIC_IN_THE_PLUGIN.matcher(name).matches()) {
                        types.add(Class.forName(name, false, getClass().getClassLoader()));
                    }
                }
            }
        }

        JavaSurface.of(types).assertKeeps("java");
    }

    /** The top-level types that are neither in an {@code internal} package nor marked "Not public API". */
    private static List<String> typesIn(Path sources) throws IOException {
        List<String> names = new ArrayList<>();
        if (Files.isDirectory(sources)) {
            try (Stream<Path> files = Files.walk(sources)) {
                for (Path file : files.toList()) {
                    String path = sources.relativize(file).toString().replaceAll("[/\\\\]", ".");
                    if (path.endsWith(".java")
                            && !path.endsWith("-info.java")
                            && !path.contains(".internal.")
                            && !MARKED.matcher(Files.readString(file)).find()) {
                        names.add(path.substring(0, path.lastIndexOf('.')));
                    }
                }
            }
        }
        return names;
    }
}
