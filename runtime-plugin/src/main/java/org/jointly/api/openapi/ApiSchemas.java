package org.jointly.api.openapi;

import static org.eclipse.microprofile.openapi.OASFactory.createSchema;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jointly.api.http.JsonBodies;
import org.jointly.api.http.RequiredFields;

/** OpenAPI schemas of Java types, as {@link JsonBodies} reads and writes them. */
final class ApiSchemas {
    private final Map<String, Schema> named = new TreeMap<>();
    private final Map<JavaType, String> names = new HashMap<>();

    /** The records that {@link #of} has referred to so far. */
    Map<String, Schema> named() {
        return named;
    }

    Schema of(Type type) {
        return of(JsonBodies.MAPPER.constructType(type));
    }

    private Schema of(JavaType type) {
        Class<?> raw = type.getRawClass();
        if (raw == InputStream.class) {
            return createSchema().type(SchemaType.STRING).format("binary");
        } else if (raw == Instant.class || raw == LocalDate.class) {
            return createSchema().type(SchemaType.STRING).format(raw == Instant.class ? "date-time" : "date");
        } else if (type.isEnumType()) {
            Schema choice = createSchema().type(SchemaType.STRING);
            for (Object constant : raw.getEnumConstants()) {
                choice.addEnumeration(JsonBodies.MAPPER.valueToTree(constant).asText());
            }
            return choice;
        } else if (type.isCollectionLikeType() || type.isArrayType()) {
            return createSchema().type(SchemaType.ARRAY).items(of(type.getContentType()));
        } else if (type.isMapLikeType()) {
            return createSchema().type(SchemaType.OBJECT).additionalPropertiesSchema(of(type.getContentType()));
        } else if (JsonNode.class.isAssignableFrom(raw)) {
            return createSchema().type(SchemaType.OBJECT);
        } else if (raw.isRecord()) {
            BeanDescription bean = JsonBodies.MAPPER.getSerializationConfig().introspect(type);
            if (bean.findJsonValueAccessor() == null) {
                return createSchema().ref("#/components/schemas/" + define(type, bean));
            }
        }
        return switch (raw.getSimpleName()) {
            case "boolean", "Boolean" -> createSchema().type(SchemaType.BOOLEAN);
            case "int", "Integer" -> createSchema().type(SchemaType.INTEGER);
            case "long", "Long" -> createSchema().type(SchemaType.INTEGER).format("int64");
            case "double", "Double" -> createSchema().type(SchemaType.NUMBER).format("double");
            default -> createSchema().type(SchemaType.STRING);
        };
    }

    private String define(JavaType type, BeanDescription bean) {
        String known = names.get(type);
        if (known != null) {
            return known;
        }
        String name = nameOf(type);
        Schema schema = createSchema().type(SchemaType.OBJECT);
        names.put(type, name);
        named.put(name, schema);
        for (BeanPropertyDefinition property : bean.findProperties()) {
            if (property.couldSerialize()) {
                Schema field = of(property.getPrimaryType());
                if (isOptional(type.getRawClass(), property.getInternalName())) {
                    // OpenAPI 3.0 ignores whatever stands beside a reference.
                    field = (field.getRef() == null ? field : createSchema().addAllOf(field)).nullable(true);
                }
                if (property.isRequired() || !Boolean.TRUE.equals(field.getNullable())) {
                    schema.addRequired(property.getName());
                }
                schema.addProperty(property.getName(), field);
            }
        }
        return name;
    }

    /** Generated clients name their classes after schemas, so a renamed record declares the name that it had. */
    private String nameOf(JavaType type) {
        Class<?> raw = type.getRawClass();
        var declared = raw.getAnnotation(org.eclipse.microprofile.openapi.annotations.media.Schema.class);
        if (declared != null && !declared.name().isEmpty()) {
            return declared.name();
        }
        String content = type.containedTypeCount() == 0
                ? ""
                : type.containedType(0).getRawClass().getSimpleName();
        String name = content + raw.getSimpleName();
        if (named.containsKey(name) && raw.getEnclosingClass() != null) {
            name = raw.getEnclosingClass().getSimpleName() + name;
        }
        return named.containsKey(name) ? raw.getName() : name;
    }

    private static boolean isOptional(Class<?> owner, String field) {
        for (RecordComponent component : owner.getRecordComponents()) {
            if (component.getName().equals(field)) {
                return RequiredFields.isOptional(component);
            }
        }
        return false;
    }
}
