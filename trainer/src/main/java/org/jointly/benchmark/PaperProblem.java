package org.jointly.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;

/**
 * One of the paper's problems, with the costs known for it.
 *
 * @param published the paper's cost, by policy name
 * @param bestKnown the optimum for two items, and otherwise the lowest cost known before this code
 */
public record PaperProblem(String name, Map<String, Double> published, double bestKnown, double bestKnownError) {

    /** All 43, in the paper's order. */
    public static List<PaperProblem> all() {
        Map<String, CSVRecord> best = new HashMap<>();
        table("best-known.csv").forEach(row -> best.put(row.get("problem"), row));
        return table("published.csv").stream()
                .map(row -> of(row, Objects.requireNonNull(best.get(row.get("problem")))))
                .toList();
    }

    /** Those with one of these names or prefixes, such as {@code d12} or {@code d50-poisson}; all when none is given. */
    public static List<PaperProblem> select(List<String> names) {
        List<PaperProblem> all = all();
        for (String name : names) {
            if (all.stream().noneMatch(reference -> reference.matches(name))) {
                throw new InputException("There is no benchmark problem \"" + name
                        + "\". Give a name, or its start up to a hyphen: "
                        + String.join(", ", all.stream().map(PaperProblem::name).toList()) + ".");
            }
        }
        return all.stream()
                .filter(reference -> names.isEmpty() || names.stream().anyMatch(reference::matches))
                .toList();
    }

    public Problem problem() {
        return ProblemFile.parse(resource("problems/" + name + ".json"));
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(PaperProblem.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean matches(String given) {
        return name.equals(given) || name.startsWith(given + "-");
    }

    private static PaperProblem of(CSVRecord paper, CSVRecord best) {
        Map<String, Double> published = new HashMap<>();
        for (String policy : PolicyNames.ALL) {
            String column = policy.replace('-', '_');
            if (paper.isMapped(column) && !paper.get(column).isEmpty()) {
                published.put(policy, Double.parseDouble(paper.get(column)));
            }
        }
        return new PaperProblem(
                paper.get("problem"),
                Map.copyOf(published),
                Double.parseDouble(best.get("cost")),
                Double.parseDouble(best.get("std_error")));
    }

    private static List<CSVRecord> table(String name) {
        try (CSVParser parser = CSVParser.parse(
                resource(name), CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
