package org.jointly.api.openapi;

import static org.eclipse.microprofile.openapi.OASFactory.createSchema;
import static org.jointly.api.openapi.PortableSchemas.nullable;
import static org.jointly.api.openapi.PortableSchemas.typed;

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
            return typed(SchemaType.STRING).format("binary");
        } else if (raw == Instant.class || raw == LocalDate.class) {
            return typed(SchemaType.STRING).format(raw == Instant.class ? "date-time" : "date");
        } else if (type.isEnumType()) {
            Schema choice = typed(SchemaType.STRING);
            for (Object constant : raw.getEnumConstants()) {
                choice.addEnumeration(JsonBodies.MAPPER.valueToTree(constant).asText());
            }
            return choice;
        } else if (type.isCollectionLikeType() || type.isArrayType()) {
            return typed(SchemaType.ARRAY).items(of(type.getContentType()));
        } else if (type.isMapLikeType()) {
            return typed(SchemaType.OBJECT).additionalPropertiesSchema(of(type.getContentType()));
        } else if (JsonNode.class.isAssignableFrom(raw)) {
            return typed(SchemaType.OBJECT);
        } else if (raw.isRecord()) {
            BeanDescription bean = JsonBodies.MAPPER.getSerializationConfig().introspect(type);
            if (bean.findJsonValueAccessor() == null) {
                return createSchema().ref("#/components/schemas/" + define(type, bean));
            }
        }
        return switch (raw.getSimpleName()) {
            case "boolean", "Boolean" -> typed(SchemaType.BOOLEAN);
            case "int", "Integer" -> typed(SchemaType.INTEGER);
            case "long", "Long" -> typed(SchemaType.INTEGER).format("int64");
            case "double", "Double" -> typed(SchemaType.NUMBER).format("double");
            default -> typed(SchemaType.STRING);
        };
    }

    private String define(JavaType type, BeanDescription bean) {
        String known = names.get(type);
        if (known != null) {
            return known;
        }
        String name = nameOf(type);
        Schema schema = typed(SchemaType.OBJECT);
        names.put(type, name);
        named.put(name, schema);
        for (BeanPropertyDefinition property : bean.findProperties()) {
            if (property.couldSerialize()) {
                Schema field = of(property.getPrimaryType());
                boolean optional = isOptional(type.getRawClass(), property.getInternalName());
                if (optional) {
                    // OpenAPI 3.0 ignores whatever stands beside a reference.
                    field = nullable(
                            field.getRef() == null ? field : createSchema().addAllOf(field));
                }
                if (property.isRequired() || !optional) {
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
