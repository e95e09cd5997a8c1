package org.jointly.benchmark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.WeeklyModel;
import org.jointly.simulation.PlainSimulator;
import org.jointly.simulation.Score;

/** Checks the plain simulator with no tuner: the authors' own parameters should give the authors' own costs. */
public final class AuthorsStudy {
    private static final ObjectMapper JSON = new ObjectMapper();

    private AuthorsStudy() {}

    /** One policy's cost here and in the paper. */
    public record Result(
            String problem, String policy, double cost, double stdError, double published, double publishedError) {

        /** The difference in combined standard errors. */
        public double gap() {
            return (cost - published) / Math.hypot(stdError, publishedError);
        }
    }

    /** Those of the problems whose parameters are published, each on {@code paths} paths. */
    public static BenchmarkReport run(List<PaperProblem> problems, int paths, long seed, ResultFolder folder) {
        JsonNode published = published();
        List<Result> results = new ArrayList<>();
        MarkdownTable table =
                new MarkdownTable("Problem and policy", "Plain simulator", "Authors", "Gap in standard errors");
        for (PaperProblem reference : problems) {
            for (Map.Entry<String, JsonNode> entry :
                    published.path(reference.name()).properties()) {
                String name = entry.getKey();
                Result result = folder.measured(
                        reference.name() + "." + name + ".authors" + paths + ".seed" + seed, Result.class, () -> {
                            WeeklyModel model = WeeklyModel.of(reference.problem());
                            JsonNode node = entry.getValue();
                            Score score = PlainSimulator.run(
                                    Policies.of(model, parameters(name, node)), paths, model.horizon(), seed);
                            return new Result(
                                    reference.name(),
                                    name,
                                    score.cost(),
                                    score.stdError(),
                                    node.path("cost").asDouble(),
                                    node.path("stdError").asDouble());
                        });
                results.add(result);
                table.row(
                        reference.name() + ", " + name,
                        MarkdownTable.withError(result.cost(), result.stdError()),
                        MarkdownTable.withError(result.published(), result.publishedError()),
                        MarkdownTable.number(result.gap(), 1));
            }
        }
        double worst = results.stream()
                .mapToDouble(result -> Math.abs(result.gap()))
                .max()
                .orElse(0);
        return new BenchmarkReport(
                "The authors' parameters on " + paths + " paths of 10,000 weeks. The largest gap is "
                        + MarkdownTable.number(worst, 1) + " combined standard errors.\n\n" + table,
                results);
    }

    private static JsonNode published() {
        try {
            return JSON.readTree(PaperProblem.resource("published-parameters.json"));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Parameters parameters(String name, JsonNode node) {
        double[] levels = numbers(node.path("orderUpTo"));
        double[] reorderPoints = numbers(node.path("reorderPoints"));
        Parameters parameters = Parameters.of(name, levels).withReorderPoints(reorderPoints);
        if (node.has("R")) {
            parameters = parameters.withReviewWeeks(node.path("R").asInt());
        }
        if (node.has("Q")) {
            parameters = parameters.withAggregateQuantity(node.path("Q").asDouble());
        }
        if (node.has("omega")) {
            double omega = node.path("omega").asDouble();
            parameters = parameters.withCanOrderPoints(IntStream.range(0, levels.length)
                    .mapToDouble(i -> omega * reorderPoints[i] + (1 - omega) * levels[i])
                    .toArray());
        }
        return parameters;
    }

    private static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
