package org.jointly.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/**
 * Finds the classes that a packaged program or any of its libraries refers to, and that neither the package nor Java
 * holds. The libraries' features that Jointly leaves unused are listed in {@code unused-features.txt}.
 */
final class ShippedClasses {
    /** Payara's other classes are its own business, and another container would not have them. */
    private static final List<String> CONTAINER_APIS = List.of("jakarta/", "org/eclipse/microprofile/");

    private final Set<String> present = new HashSet<>();

    /** For each jar or folder, the classes that it names, each with one class that does. */
    private final Map<String, Map<String, String>> needs = new TreeMap<>();

    private ShippedClasses() {}

    /** Of a jar with those on its manifest's class path. */
    static List<String> missingFromTrainer(Path jar) throws IOException {
        ShippedClasses classes = new ShippedClasses();
        classes.addJar(jar);
        try (JarFile file = new JarFile(jar.toFile())) {
            String classPath = file.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            for (String library : classPath.split(" +", -1)) {
                classes.addJar(jar.resolveSibling(library));
            }
        }
        return classes.missing();
    }

    /** Of the web application in a folder that also holds Payara Micro. */
    static List<String> missingFromRuntime(Path folder) throws IOException {
        ShippedClasses classes = new ShippedClasses();
        Path own = folder.resolve("jointly.war/WEB-INF/classes");
        try (Stream<Path> files = Files.walk(folder.resolve("jointly.war"))) {
            for (Path file : files.toList()) {
                if (file.toString().endsWith(".jar")) {
                    classes.addJar(file);
                } else if (file.toString().endsWith(".class")) {
                    classes.add(
                            "jointly.war",
                            own.relativize(file).toString().replace('\\', '/'),
                            Files.readAllBytes(file));
                }
            }
        }
        classes.addContainer(folder.resolve("payara-micro.jar"));
        return classes.missing();
    }

    /** One line for each jar and package that it lacks. */
    private List<String> missing() throws IOException {
        List<List<String>> unused = unusedFeatures();
        Map<String, String> lines = new TreeMap<>();
        needs.forEach((jar, names) -> names.forEach((name, user) -> {
            String dotted = name.replace('/', '.');
            if (!isPresent(name) && unused.stream().noneMatch(line -> excuses(line, jar, dotted))) {
                lines.putIfAbsent(
                        jar + " " + dotted.replaceFirst("[^.]*$", ""),
                        jar + ": " + user.replace('/', '.') + " needs " + dotted + ", which is not shipped");
            }
        }));
        return List.copyOf(lines.values());
    }

    private boolean isPresent(String name) {
        if (!present.contains(name) && ClassLoader.getPlatformClassLoader().getResource(name + ".class") != null) {
            present.add(name);
        }
        return present.contains(name);
    }

    private static boolean excuses(List<String> line, String jar, String name) {
        return line.stream().skip(1).anyMatch(prefix -> name.startsWith(prefix + "."))
                && jar.matches(line.get(0) + "-\\d.*");
    }

    private static List<List<String>> unusedFeatures() throws IOException {
        try (InputStream in = ShippedClasses.class.getResourceAsStream("/unused-features.txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" +")))
                    .toList();
        }
    }

    private void addJar(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class")) {
                    add(
                            jar.getFileName().toString(),
                            entry.getName(),
                            zip.getInputStream(entry).readAllBytes());
                }
            }
        }
    }

    private void addContainer(Path payara) throws IOException {
        try (ZipFile zip = new ZipFile(payara.toFile())) {
            for (ZipEntry jar : Collections.list(zip.entries())) {
                if (jar.getName().matches(".*(jakarta|microprofile)[^/]*\\.jar")) {
                    try (ZipInputStream inner = new ZipInputStream(zip.getInputStream(jar))) {
                        for (ZipEntry entry = inner.getNextEntry(); entry != null; entry = inner.getNextEntry()) {
                            if (CONTAINER_APIS.stream().anyMatch(entry.getName()::startsWith)) {
                                present.add(entry.getName().replaceFirst("\\.class$", ""));
                            }
                        }
                    }
                }
            }
        }
    }

    /** What a jar keeps under META-INF is for other releases of Java. */
    private void add(String jar, String file, byte[] content) throws IOException {
        String name = file.substring(0, file.length() - ".class".length());
        present.add(name.replaceFirst("^META-INF/versions/\\d+/", ""));
        if (!name.startsWith("META-INF/") && !name.equals("module-info")) {
            Map<String, String> own = needs.computeIfAbsent(jar, unused -> new TreeMap<>());
            classesNamedBy(content).forEach(needed -> own.putIfAbsent(needed, name));
        }
    }

    /** The class entries of the constant pool (JVM specification, 4.4). They are what running the code may load. */
    private static List<String> classesNamedBy(byte[] classFile) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
        in.skipNBytes(8);
        String[] texts = new String[in.readUnsignedShort()];
        List<Integer> classes = new ArrayList<>();
        int at = 1;
        while (at < texts.length) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case 1 -> texts[at] = in.readUTF();
                case 7 -> classes.add(in.readUnsignedShort());
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
                case 5, 6 -> in.skipNBytes(8);
                default -> throw new IOException("A constant has the unknown tag " + tag);
            }
            at += tag == 5 || tag == 6 ? 2 : 1;
        }
        return classes.stream()
                .map(index -> texts[index])
                .filter(name -> !name.startsWith("[") || name.endsWith(";"))
                .map(name -> name.startsWith("[") ? name.substring(name.indexOf('L') + 1, name.length() - 1) : name)
                .toList();
    }
}
