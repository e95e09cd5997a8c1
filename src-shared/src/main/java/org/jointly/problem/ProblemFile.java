package org.jointly.problem;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The JSON form of a {@link Problem}. Costs and demand are per year; terms that do not apply are left out. */
public final class ProblemFile {
    public static final int FORMAT_VERSION = 1;
    public static final int MOST_BYTES = 16 << 20;

    private static final List<String> PROBLEM_FIELDS = List.of(
            "formatVersion",
            "name",
            "description",
            "orderCost",
            "interestRate",
            "terms",
            "items",
            "covariance",
            "notes");
    private static final List<String> TERMS_FIELDS = List.of("minValue", "maxWeight", "maxVolume", "maxUnits");
    private static final List<String> ITEM_FIELDS = List.of(
            "sku",
            "description",
            "unitCost",
            "holdingCost",
            "backlogCost",
            "demand",
            "leadTimeWeeks",
            "packSize",
            "minOrder",
            "weight",
            "volume",
            "minLevel",
            "maxLevel");
    private static final List<String> DEMAND_FIELDS =
            List.of("distribution", "mean", "variance", "step", "weeklyValues", "weights");
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private ProblemFile() {}

    public static Problem read(Path file) {
        return readWithNotes(file).problem();
    }

    public static NotedProblem readWithNotes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException("it is larger than the " + (MOST_BYTES >> 20)
                        + " MB that a problem file may have. Check that this is the file that fit wrote.");
            }
            JsonNode tree = JSON.readTree(bytes);
            Map<String, String> notes = new HashMap<>();
            tree.path("notes")
                    .properties()
                    .forEach(note -> notes.put(note.getKey(), note.getValue().asText()));
            return new NotedProblem(fromTree(tree), notes, erpLevels(tree));
        } catch (JsonProcessingException e) {
            throw notJson(e).at(file.toString());
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file. Check the path.", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read (" + e.getMessage() + "). Give a problem file.", e);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    public static Problem parse(String json) {
        try {
            return fromTree(JSON.readTree(json));
        } catch (JsonProcessingException e) {
            throw notJson(e);
        }
    }

    public static Problem fromTree(JsonNode tree) {
        if (tree.path("formatVersion").asDouble() > FORMAT_VERSION) {
            throw new InputException("the problem has format version " + tree.get("formatVersion")
                    + ", but this Jointly reads up to version " + FORMAT_VERSION + ". Upgrade Jointly.");
        }
        JsonFields fields = new JsonFields(tree, "the problem", PROBLEM_FIELDS);
        List<Item> items = new ArrayList<>();
        for (JsonNode item : JsonFields.elements("items", fields.get("items"))) {
            try {
                items.add(item(new JsonFields(item, "the item", ITEM_FIELDS)));
            } catch (InputException e) {
                String sku = item.hasNonNull("sku") ? " (sku " + item.get("sku").asText() + ")" : "";
                throw e.at("item " + (items.size() + 1) + sku);
            }
        }
        List<List<Double>> covariance = new ArrayList<>();
        if (fields.has("covariance")) {
            for (JsonNode row : JsonFields.elements("covariance", fields.get("covariance"))) {
                covariance.add(JsonFields.numbers("a row of covariance", row));
            }
        }
        return new Problem(
                fields.has("name") ? fields.text("name") : "problem",
                fields.number("orderCost"),
                fields.number("interestRate"),
                items,
                fields.has("terms")
                        ? terms(new JsonFields(fields.get("terms"), "terms", TERMS_FIELDS))
                        : OrderTerms.NONE,
                covariance);
    }

    public static String toJson(Problem problem) {
        return toTree(problem).toPrettyString() + "\n";
    }

    public static ObjectNode toTreeWithNotes(NotedProblem noted) {
        ObjectNode tree = toTree(noted.problem());
        for (JsonNode item : tree.path("items")) {
            NotedProblem.OwnLevels levels =
                    noted.erpLevels().get(item.path("sku").asText());
            if (levels != null) {
                ((ObjectNode) item).put("minLevel", levels.min()).put("maxLevel", levels.max());
            }
        }
        if (!noted.notes().isEmpty()) {
            noted.notes().forEach(tree.putObject("notes")::put);
        }
        return tree;
    }

    public static ObjectNode toTree(Problem problem) {
        ObjectNode tree = JSON.createObjectNode()
                .put("formatVersion", FORMAT_VERSION)
                .put("name", problem.name())
                .put("orderCost", problem.orderCost())
                .put("interestRate", problem.interestRate());
        if (!problem.terms().equals(OrderTerms.NONE)) {
            ObjectNode terms = tree.putObject("terms");
            putIfSet(terms, "minValue", problem.terms().minValue());
            putIfSet(terms, "maxWeight", problem.terms().maxWeight());
            putIfSet(terms, "maxVolume", problem.terms().maxVolume());
            putIfSet(terms, "maxUnits", problem.terms().maxUnits());
        }
        ArrayNode items = tree.putArray("items");
        problem.items().forEach(item -> write(item, items.addObject()));
        if (!problem.covariance().isEmpty()) {
            tree.set("covariance", JSON.valueToTree(problem.covariance()));
        }
        return tree;
    }

    private static Map<String, NotedProblem.OwnLevels> erpLevels(JsonNode tree) {
        Map<String, NotedProblem.OwnLevels> levels = new HashMap<>();
        for (JsonNode item : tree.path("items")) {
            JsonFields fields = new JsonFields(item, "the item", ITEM_FIELDS);
            if (fields.has("minLevel") || fields.has("maxLevel")) {
                try {
                    levels.put(
                            fields.text("sku"),
                            new NotedProblem.OwnLevels(fields.number("minLevel"), fields.number("maxLevel")));
                } catch (InputException e) {
                    throw e.at("sku " + fields.text("sku"));
                }
            }
        }
        return levels;
    }

    private static OrderTerms terms(JsonFields fields) {
        return new OrderTerms(
                fields.number("minValue", 0),
                fields.number("maxWeight", 0),
                fields.number("maxVolume", 0),
                fields.number("maxUnits", 0));
    }

    private static Item item(JsonFields fields) {
        double leadTime = fields.number("leadTimeWeeks", 0);
        Numbers.require(
                leadTime == (int) leadTime, "leadTimeWeeks", leadTime, "a whole number of weeks", "Round it up.");
        return new Item(
                fields.text("sku"),
                fields.number("unitCost"),
                fields.number("holdingCost"),
                fields.number("backlogCost"),
                demand(new JsonFields(fields.get("demand"), "demand", DEMAND_FIELDS)),
                new ItemTerms(
                        (int) leadTime,
                        fields.number("packSize", 0),
                        fields.number("minOrder", 0),
                        fields.number("weight", 0),
                        fields.number("volume", 0)));
    }

    private static Demand demand(JsonFields fields) {
        double step = fields.number("step", 1);
        return switch (Distribution.labelled(fields.text("distribution"))) {
            case POISSON -> Demand.poisson(fields.number("mean")).withStep(step);
            case NEGATIVE_BINOMIAL -> Demand.negativeBinomial(fields.number("mean"), fields.number("variance"), step);
            case EMPIRICAL -> {
                List<Double> values = JsonFields.numbers("weeklyValues", fields.get("weeklyValues"));
                List<Double> weights = fields.has("weights")
                        ? JsonFields.numbers("weights", fields.get("weights"))
                        : Collections.nCopies(values.size(), 1.0);
                yield Demand.empirical(values, weights).withStep(step);
            }
        };
    }

    private static void write(Item item, ObjectNode node) {
        node.put("sku", item.sku())
                .put("unitCost", item.unitCost())
                .put("holdingCost", item.holdingCost())
                .put("backlogCost", item.backlogCost());
        if (item.terms().leadTimeWeeks() > 0) {
            node.put("leadTimeWeeks", item.terms().leadTimeWeeks());
        }
        putIfSet(node, "packSize", item.terms().packSize());
        putIfSet(node, "minOrder", item.terms().minOrder());
        putIfSet(node, "weight", item.terms().weight());
        putIfSet(node, "volume", item.terms().volume());
        Demand demand = item.demand();
        ObjectNode written = node.putObject("demand")
                .put("distribution", demand.distribution().label())
                .put("mean", demand.mean());
        if (demand.distribution() != Distribution.POISSON) {
            written.put("variance", demand.variance());
        }
        if (demand.step() != 1) {
            written.put("step", demand.step());
        }
        if (demand.distribution() == Distribution.EMPIRICAL) {
            written.set("weeklyValues", JSON.valueToTree(demand.weeklyValues()));
            written.set("weights", JSON.valueToTree(demand.weights()));
        }
    }

    private static void putIfSet(ObjectNode node, String name, double value) {
        if (value != 0) {
            node.put(name, value);
        }
    }

    private static InputException notJson(JsonProcessingException e) {
        JsonLocation at = e.getLocation();
        String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        return new InputException(
                "the problem is not valid JSON" + place + " (" + e.getOriginalMessage()
                        + "). Mend it, or write it again with fit.",
                e);
    }
}
