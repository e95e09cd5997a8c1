package org.jointly.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The routes in an OpenAPI document, with their parameters and the fields of their bodies. Schemas' names do not count. */
final class RouteSurface {
    private static final Set<String> VERBS = Set.of("get", "put", "post", "patch", "delete");

    private enum Direction {
        TAKES,
        ANSWERS
    }

    private final JsonNode document;
    private final Surface surface = new Surface();
    private final Set<JsonNode> entered = new HashSet<>();

    private RouteSurface(JsonNode document) {
        this.document = document;
    }

    static Surface of(JsonNode document) {
        RouteSurface routes = new RouteSurface(document);
        document.get("paths")
                .forEachEntry((path, verbs) -> verbs.forEachEntry((verb, operation) -> {
                    if (VERBS.contains(verb)) {
                        routes.add(verb.toUpperCase(Locale.ROOT) + " " + path.replaceAll("\\{[^}]*}", "*"), operation);
                    }
                }));
        return routes.surface;
    }

    private void add(String route, JsonNode operation) {
        surface.offers(route, "is a route");
        for (JsonNode parameter : operation.path("parameters")) {
            if (parameter.path("in").asText().equals("query")) {
                String name = "?" + parameter.get("name").asText();
                addValue(route, name, resolved(parameter.path("schema")), Direction.TAKES);
                if (parameter.path("required").asBoolean()) {
                    surface.requires(route, name);
                }
            }
        }
        if (operation.at("/requestBody/required").asBoolean()) {
            surface.requires(route, "a body");
        }
        addBodies(route, operation.at("/requestBody/content"), Direction.TAKES);
        operation.path("responses").forEachEntry((status, response) -> {
            if (status.startsWith("2")) {
                addBodies(route, response.path("content"), Direction.ANSWERS);
            }
        });
    }

    private void addBodies(String route, JsonNode content, Direction direction) {
        String verb = direction.name().toLowerCase(Locale.ROOT);
        content.forEachEntry((media, body) -> {
            surface.offers(route, verb + " " + media);
            String kind = media.equals("application/json") ? "" : " " + media;
            addFields(route + " " + verb + kind + " $", resolved(body.path("schema")), direction);
        });
    }

    /** Each object is a subject of its own, so that a new optional one may have required fields. */
    private void addFields(String subject, JsonNode schema, Direction direction) {
        if (!entered.add(schema)) {
            return;
        }
        List<String> required =
                schema.path("required").valueStream().map(JsonNode::asText).toList();
        schema.path("properties").forEachEntry((name, property) -> {
            boolean nullable =
                    property.path("nullable").asBoolean() || types(property).anyMatch(type -> type.equals("null"));
            addValue(subject, name, resolved(property), direction);
            addFields(subject + "." + name, resolved(property), direction);
            if (direction == Direction.TAKES && required.contains(name)) {
                surface.requires(subject, name);
            } else if (direction == Direction.ANSWERS && required.contains(name) && !nullable) {
                surface.offers(subject, name + " is never null");
            }
        });
        if (schema.has("items")) {
            addFields(subject + "[]", resolved(schema.get("items")), direction);
        }
        if (schema.path("additionalProperties").isObject()) {
            addFields(subject + ".*", resolved(schema.get("additionalProperties")), direction);
        }
        entered.remove(schema);
    }

    private void addValue(String subject, String name, JsonNode schema, Direction direction) {
        types(schema).filter(type -> !type.equals("null")).forEach(type -> {
            surface.offers(subject, name + ": " + type);
            if (direction == Direction.TAKES && type.equals("number")) {
                surface.offers(subject, name + ": integer");
            }
        });
        if (schema.path("format").asText().startsWith("date")) {
            surface.offers(subject, name + ": " + schema.get("format").asText());
        }
        schema.path("enum").forEach(choice -> surface.offers(subject, name + " may be " + choice.asText()));
        if (schema.has("items")) {
            addValue(subject, name + "[]", resolved(schema.get("items")), direction);
        }
        if (schema.path("additionalProperties").isObject()) {
            addValue(subject, name + ".*", resolved(schema.get("additionalProperties")), direction);
        }
    }

    private static Stream<String> types(JsonNode schema) {
        JsonNode type = schema.path("type");
        return (type.isTextual() ? Stream.of(type) : type.valueStream()).map(JsonNode::asText);
    }

    private JsonNode resolved(JsonNode schema) {
        if (schema.has("$ref")) {
            return resolved(document.at(schema.get("$ref").asText().substring(1)));
        }
        return schema.has("allOf") ? resolved(schema.get("allOf").get(0)) : schema;
    }
}
