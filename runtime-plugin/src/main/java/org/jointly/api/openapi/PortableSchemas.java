package org.jointly.api.openapi;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/**
 * Sets the two keywords whose methods MicroProfile OpenAPI 4, in Payara 7, has removed, so that one WAR gives the same
 * document on both servers.
 */
final class PortableSchemas {
    private static final Optional<Method> ADD_TYPE = Arrays.stream(Schema.class.getMethods())
            .filter(method -> method.getName().equals("addType"))
            .findFirst();

    private PortableSchemas() {}

    static Schema typed(SchemaType type) {
        Schema schema = OASFactory.createSchema();
        if (ADD_TYPE.isEmpty()) {
            return schema.type(type);
        }
        try {
            ADD_TYPE.get().invoke(schema, type);
            return schema;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This server's MicroProfile OpenAPI refuses Schema.addType", e);
        }
    }

    /** In version 4 it is an unknown keyword. Given by {@code Schema.set}, Payara would print it twice. */
    static Schema nullable(Schema schema) {
        return ADD_TYPE.isEmpty() ? schema.nullable(true) : schema.extensions(Map.of("nullable", true));
    }
}
