package org.jointly.bsde;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jointly.problem.InputException;

/** A JSON object that overrides any of a preset's {@link LearningSettings}. */
public final class LearningSettingsFile {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    /** Overrides nothing. */
    public static final LearningSettingsFile NONE = new LearningSettingsFile("settings", JSON.createObjectNode());

    private static final int MAX_BYTES = 1 << 20;
    private static final String STEPS = "steps";

    private final String name;
    private final ObjectNode values;

    private LearningSettingsFile(String name, ObjectNode values) {
        this.name = name;
        this.values = values;
    }

    public static LearningSettingsFile read(Path file) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(file + " is over 1 MB, so it is not a settings file.");
            }
            return parse(file.toString(), Files.readString(file));
        } catch (IOException e) {
            throw new InputException("Cannot read the settings file " + file + ". Give a JSON file in UTF-8.", e);
        }
    }

    /** Checks names and types at once. Ranges are checked against the preset's other values, when those are known. */
    public static LearningSettingsFile parse(String name, String json) {
        JsonNode tree;
        try {
            tree = JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new InputException(name + " is not valid JSON: " + e.getOriginalMessage(), e);
        }
        if (!(tree instanceof ObjectNode values)) {
            throw new InputException(name + " must hold one JSON object, such as {\"steps\": 5000}.");
        }
        for (Map.Entry<String, JsonNode> field : values.properties()) {
            checkType(name, field.getKey(), field.getValue());
        }
        return new LearningSettingsFile(name, values);
    }

    public LearningSettingsFile withSteps(int steps) {
        return new LearningSettingsFile(name, values.deepCopy().put(STEPS, steps));
    }

    OptionalInt steps() {
        return values.has(STEPS) ? OptionalInt.of(values.get(STEPS).intValue()) : OptionalInt.empty();
    }

    LearningSettings applyTo(LearningSettings preset) {
        ObjectNode merged = JSON.valueToTree(preset);
        merged.setAll(values);
        try {
            return JSON.treeToValue(merged, LearningSettings.class);
        } catch (JsonProcessingException e) {
            throw e.getCause() instanceof InputException refusal
                    ? refusal.at(name)
                    : new InputException(name + ": " + e.getOriginalMessage(), e);
        }
    }

    private static void checkType(String file, String setting, JsonNode value) {
        List<RecordComponent> known = Arrays.asList(LearningSettings.class.getRecordComponents());
        Class<?> type = known.stream()
                .filter(component -> component.getName().equals(setting))
                .findFirst()
                .orElseThrow(() -> new InputException(file + ": there is no setting \"" + setting + "\". Use "
                        + String.join(
                                ", ",
                                known.stream().map(RecordComponent::getName).toList()) + "."))
                .getType();
        String wanted;
        if (type == int.class) {
            wanted = value.isInt() ? "" : "a whole number";
        } else if (type == double.class) {
            wanted = value.isNumber() ? "" : "a number";
        } else if (type == boolean.class) {
            wanted = value.isBoolean() ? "" : "true or false";
        } else {
            boolean stages = value.isArray() && value.valueStream().allMatch(LearningSettingsFile::isStage);
            wanted = stages ? "" : "a list such as [{\"from\": 0, \"value\": 0.001}]";
        }
        if (!wanted.isEmpty()) {
            throw new InputException(file + ": " + setting + " is " + value + ", but must be " + wanted + ".");
        }
    }

    private static boolean isStage(JsonNode node) {
        return node.size() == 2
                && node.path("from").isInt()
                && node.path("value").isNumber();
    }
}
