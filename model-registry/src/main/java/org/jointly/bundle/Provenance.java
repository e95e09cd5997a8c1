package org.jointly.bundle;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Where a bundle came from.
 *
 * @param trainer the program that made it, with its version
 * @param details anything else needed to make it again, for people to read
 */
public record Provenance(String trainer, Instant createdAt, long seed, Map<String, String> details) {
    public Provenance {
        Objects.requireNonNull(trainer, "trainer is missing");
        Objects.requireNonNull(createdAt, "createdAt is missing");
        details = Collections.unmodifiableMap(new TreeMap<>(details));
    }

    /** Made now by this release. The Java version and the platform are added to the details. */
    public static Provenance now(long seed, Map<String, String> details) {
        Map<String, String> all = new TreeMap<>(details);
        all.put("java", Runtime.version().toString());
        all.put("platform", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        String version = Provenance.class.getPackage().getImplementationVersion();
        return new Provenance(
                version == null ? "Jointly" : "Jointly " + version,
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                seed,
                all);
    }
}
