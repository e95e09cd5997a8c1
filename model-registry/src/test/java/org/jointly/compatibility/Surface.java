package org.jointly.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What programs can rely on, as one-line facts about subjects such as a type, a command or a route. A later build may
 * offer more than a release did and require less, but never the other way round.
 */
public final class Surface {
    private static final String REQUIRES = "requires ";
    private static final String INDENT = "  ";
    private static final String HEADING = "# What the last release offers. Generated: see docs/architecture.md.";

    private final SortedMap<String, SortedSet<String>> facts = new TreeMap<>();

    public Surface offers(String subject, String fact) {
        facts.computeIfAbsent(subject, unused -> new TreeSet<>()).add(fact);
        return this;
    }

    /** Something that a program must supply, such as a flag or the body of an abstract method. */
    public Surface requires(String subject, String what) {
        return offers(subject, REQUIRES + what);
    }

    /** Offers every field of an answer, at any depth, and the type of each that is not null. */
    public Surface answers(String subject, JsonNode answer) {
        addFields(subject, "$", answer);
        return this;
    }

    /** How this would break a program written against {@code released}, one line for each way. */
    public List<String> breaks(Surface released) {
        List<String> breaks = new ArrayList<>();
        released.facts.forEach((subject, before) -> {
            Set<String> now = facts.get(subject);
            if (now == null) {
                breaks.add(subject + " is gone");
                return;
            }
            before.stream()
                    .filter(fact -> !fact.startsWith(REQUIRES) && !now.contains(fact))
                    .forEach(fact -> breaks.add(subject + " has lost: " + fact));
            now.stream()
                    .filter(fact -> fact.startsWith(REQUIRES) && !before.contains(fact))
                    .forEach(fact -> breaks.add(subject + " now " + fact));
        });
        return breaks;
    }

    /**
     * Fails unless this keeps the module's listing {@code src/test/resources/released/NAME.txt}. With {@code
     * -Djointly.renew} a surface that passes becomes the new listing, so renewing cannot hide a break.
     */
    public void assertKeeps(String name) throws IOException {
        Path listing = Path.of("src/test/resources/released", name + ".txt");
        boolean renew = Boolean.getBoolean("jointly.renew");
        if (!renew || Files.exists(listing)) {
            List<String> breaks = breaks(parse(Files.readAllLines(listing)));
            if (!breaks.isEmpty()) {
                throw new AssertionError("This breaks programs written against the last release:\n" + INDENT
                        + String.join("\n" + INDENT, breaks)
                        + "\nKeep the old form beside the new one, and leave " + listing + " as it is.");
            }
        }
        if (renew) {
            Files.createDirectories(listing.getParent());
            Files.write(listing, lines());
        }
    }

    static Surface parse(List<String> lines) {
        Surface surface = new Surface();
        String subject = "";
        for (String line : lines) {
            if (line.startsWith(INDENT)) {
                surface.offers(subject, line.substring(INDENT.length()));
            } else {
                subject = line;
            }
        }
        if (surface.facts.isEmpty()) {
            throw new AssertionError("The listing is empty, so it would let anything pass.");
        }
        return surface;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(HEADING));
        facts.forEach((subject, own) -> {
            lines.add(subject);
            own.forEach(fact -> lines.add(INDENT + fact));
        });
        return lines;
    }

    private void addFields(String subject, String path, JsonNode value) {
        offers(subject, path);
        if (value.isObject()) {
            value.properties().forEach(field -> addFields(subject, path + "." + field.getKey(), field.getValue()));
        } else if (value.isArray()) {
            value.forEach(element -> addFields(subject, path + "[]", element));
        }
        if (!value.isNull()) {
            offers(subject, path + ": " + value.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }
}
