package org.jointly.erp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jointly.erp.ConnectionField.QUERIES;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointly.problem.InputException;

/**
 * A file of queries. A line {@code -- name: items} opens a section, and {@code <items>} in a later section stands for
 * its text. {@code <skus>} is left for the list of item codes.
 *
 * <p>A section headed {@code -- name: items when table} or {@code when table.column} counts only where the database has
 * that. Of the sections with one name, the first that counts is used.
 */
final class QueryFile {
    static final String SKUS = "skus";

    private static final List<String> SHIPPED = List.of("odoo", "tryton", "idempiere", "ofbiz");
    private static final Pattern HEADING = Pattern.compile("--\\s*name:\\s*(\\w+)(?:\\s+when\\s+(\\w+(?:\\.\\w+)?))?");
    private static final Pattern SCHEMA = Pattern.compile("--\\s*also search schema:\\s*(\\w+)");
    private static final Pattern REFERENCE = Pattern.compile("<(\\w+)>");
    private static final int MOST_BYTES = 1 << 20;

    private final Map<ErpQuery, String> texts = new EnumMap<>(ErpQuery.class);

    private QueryFile() {}

    static void checkName(String name) {
        if (!SHIPPED.contains(name) && !(name.endsWith(".sql") && new File(name).isAbsolute())) {
            throw ConnectionSettings.refusal(QUERIES, "is " + name + ". Give " + QUERIES.help());
        }
    }

    /** @param name a shipped ERP's name, or the path of a file */
    static QueryFile load(String name, ErpSchema schema) {
        try (InputStream in = SHIPPED.contains(name)
                ? Objects.requireNonNull(QueryFile.class.getResourceAsStream("/org/jointly/sql/erp/" + name + ".sql"))
                : new FileInputStream(name)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException("it is larger than 1 MB. Name a file that holds only the queries.");
            }
            return parse(new String(bytes, UTF_8).replace("\uFEFF", ""), schema);
        } catch (IOException e) {
            throw new InputException(
                    "The queries cannot be read: " + e.getMessage() + ". Check the path and its permissions.", e);
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    boolean has(ErpQuery query) {
        return texts.containsKey(query);
    }

    String text(ErpQuery query) {
        return Objects.requireNonNull(texts.get(query));
    }

    private static QueryFile parse(String file, ErpSchema schema) {
        Set<String> unconditional = new HashSet<>();
        Map<String, String> sections = new HashMap<>();
        String name = "";
        List<String> lines = new ArrayList<>();
        for (String line : file.lines().map(String::strip).toList()) {
            Matcher heading = HEADING.matcher(line);
            Matcher searched = SCHEMA.matcher(line);
            if (heading.matches()) {
                add(sections, name, lines);
                name = heading.group(1);
                String condition = heading.group(2);
                if (unconditional.contains(name)) {
                    throw new InputException("two sections are named " + name + ". Remove one.");
                }
                if (condition == null) {
                    unconditional.add(name);
                }
                if (sections.containsKey(name) || (condition != null && !schema.has(condition))) {
                    name = "";
                }
                lines.clear();
            } else if (searched.matches()) {
                schema.alsoSearch(searched.group(1));
            } else if (!line.isEmpty() && !line.startsWith("--")) {
                lines.add(line);
            }
        }
        add(sections, name, lines);

        QueryFile queries = new QueryFile();
        for (ErpQuery query : ErpQuery.values()) {
            String text = sections.get(query.label());
            if (text != null && !(query.mayNameASubquery() && isReferredTo(query, file))) {
                queries.texts.put(query, text);
            } else if (query.required()) {
                throw new InputException("there is no query " + query.label() + ". Add it under a line \"-- name: "
                        + query.label() + "\", with the columns " + String.join(", ", query.requiredColumns()) + ".");
            }
        }
        return queries;
    }

    private static boolean isReferredTo(ErpQuery query, String file) {
        return file.lines()
                .anyMatch(line -> !line.strip().startsWith("--") && line.contains("<" + query.label() + ">"));
    }

    private static void add(Map<String, String> sections, String name, List<String> lines) {
        if (name.isEmpty()) {
            return;
        }
        String text = REFERENCE.matcher(String.join("\n", lines)).replaceAll(reference -> {
            String section = reference.group(1).equals(SKUS) ? reference.group() : sections.get(reference.group(1));
            if (section == null) {
                throw new InputException(name + " refers to " + reference.group()
                        + ", but no section above it has that name. Correct the name, or move the section up.");
            }
            return Matcher.quoteReplacement(section);
        });
        // The line break ends a comment on the last line, which would swallow what follows a reference.
        sections.put(name, text.replaceFirst(";$", "") + "\n");
    }
}
