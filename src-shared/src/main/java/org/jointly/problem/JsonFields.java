package org.jointly.problem;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** Reads the fields of one JSON object, and refuses a missing, mistyped or unknown one by name. */
final class JsonFields {
    private final JsonNode object;

    JsonFields(JsonNode object, String what, List<String> known) {
        if (!object.isObject()) {
            throw new InputException(what + " is " + shown(object) + ", but must be an object with the fields "
                    + String.join(", ", known) + ".");
        }
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (!known.contains(field.getKey())) {
                throw new InputException(what + " has the unknown field \"" + field.getKey() + "\". Its fields are "
                        + String.join(", ", known) + ".");
            }
        }
        this.object = object;
    }

    boolean has(String name) {
        return object.hasNonNull(name);
    }

    JsonNode get(String name) {
        if (!has(name)) {
            throw new InputException(name + " is missing. Add it.");
        }
        return object.get(name);
    }

    String text(String name) {
        JsonNode value = get(name);
        if (!value.isTextual()) {
            throw new InputException(name + " is " + shown(value) + ", but must be text. Put it in quotes.");
        }
        return value.textValue();
    }

    double number(String name) {
        return number(name, get(name));
    }

    double number(String name, double absent) {
        return has(name) ? number(name) : absent;
    }

    static List<Double> numbers(String name, JsonNode array) {
        return elements(name, array).stream()
                .map(value -> number("an entry of " + name, value))
                .toList();
    }

    static List<JsonNode> elements(String name, JsonNode array) {
        if (!array.isArray()) {
            throw new InputException(name + " is " + shown(array) + ", but must be a list in square brackets.");
        }
        return array.valueStream().toList();
    }

    private static double number(String name, JsonNode value) {
        if (!value.isNumber()) {
            throw new InputException(name + " is " + shown(value) + ", but must be a number with no quotes.");
        }
        return value.doubleValue();
    }

    private static String shown(JsonNode value) {
        String text = value.isMissingNode() ? "empty" : value.toString();
        return text.length() > 40 ? text.substring(0, 40) + "..." : text;
    }
}
