package org.jointly.api.openapi;

import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;
import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponses;
import static org.eclipse.microprofile.openapi.OASFactory.createComponents;
import static org.eclipse.microprofile.openapi.OASFactory.createContent;
import static org.eclipse.microprofile.openapi.OASFactory.createInfo;
import static org.eclipse.microprofile.openapi.OASFactory.createMediaType;
import static org.eclipse.microprofile.openapi.OASFactory.createOpenAPI;
import static org.eclipse.microprofile.openapi.OASFactory.createOperation;
import static org.eclipse.microprofile.openapi.OASFactory.createParameter;
import static org.eclipse.microprofile.openapi.OASFactory.createPathItem;
import static org.eclipse.microprofile.openapi.OASFactory.createPaths;
import static org.eclipse.microprofile.openapi.OASFactory.createRequestBody;
import static org.eclipse.microprofile.openapi.OASFactory.createSecurityRequirement;
import static org.eclipse.microprofile.openapi.OASFactory.createSecurityScheme;
import static org.eclipse.microprofile.openapi.OASFactory.createServer;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASModelReader;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.parameters.Parameter.In;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jointly.api.http.ApiProviders;
import org.jointly.api.http.Authorization;
import org.jointly.api.http.QueryParameters;
import org.jointly.api.http.Refusal;
import org.jointly.api.http.UnwantedBody;

/**
 * The document at {@code /openapi}, made from the routes themselves.
 *
 * <p>Two scanners were tried in its place, and each lost what clients are generated from. SmallRye OpenAPI 3.13 does not
 * read JSpecify's annotations, so no field was required or nullable, and it spelt choices as Java does ({@code NO_ORDER}
 * for {@code no-order}), which the routes refuse. Payara 6.2025.10's own scan also marked no field as required or
 * nullable, and got the choices wrong. Neither knows the roles. Mending that takes an annotation on every field of every
 * record, the engine's included, or a filter as long as this package.
 */
public final class ApiDescription implements OASModelReader {
    private final ApiSchemas schemas = new ApiSchemas();

    @Override
    public OpenAPI buildModel() {
        Map<String, PathItem> paths = new LinkedHashMap<>();
        for (ApiOperation route : ApiOperation.all()) {
            PathItem item = paths.computeIfAbsent(ApiProviders.ROOT + route.path(), path -> createPathItem());
            item.setOperation(PathItem.HttpMethod.valueOf(route.verb()), describe(route.method()));
        }
        var all = createPaths();
        paths.forEach(all::addPathItem);
        SecurityScheme bearer =
                createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer");
        return createOpenAPI()
                .openapi("3.0.3")
                .info(createInfo()
                        .title("Jointly")
                        .version("1")
                        .description("Weekly orders for groups of items that share one order cost."))
                .addServer(createServer().url("/"))
                .addSecurityRequirement(createSecurityRequirement().addScheme("token"))
                .paths(all)
                .components(createComponents().schemas(schemas.named()).addSecurityScheme("token", bearer));
    }

    private Operation describe(Method method) {
        var words = method.getAnnotation(org.eclipse.microprofile.openapi.annotations.Operation.class);
        String roles = "Role: " + Authorization.describe(Authorization.rolesOf(method)) + ".";
        Operation operation = createOperation()
                .operationId(method.getName())
                .addTag(method.getDeclaringClass().getSimpleName().replace("Routes", ""))
                .summary(words.summary())
                .description((words.description() + " " + roles).strip())
                .responses(responses(method));
        for (Parameter parameter : method.getParameters()) {
            PathParam inPath = parameter.getAnnotation(PathParam.class);

            if (inPath != null) {
                addParameter(operation, In.PATH, inPath.value(), parameter.getParameterizedType());

            } else if (UnwantedBody.isBody(parameter)) {
                // The default differs between versions of MicroProfile OpenAPI.
                operation.requestBody(createRequestBody().required(false).content(body(method, parameter)));
            }
        }
        QueryParameters.of(method).forEach((name, type) -> addParameter(operation, In.QUERY, name, type));
        return operation;
    }

    private void addParameter(Operation operation, In place, String name, Type type) {
        operation.addParameter(createParameter()
                .in(place)
                .name(name)
                .required(place == In.PATH)
                .schema(schemas.of(type)));
    }

    /** A body read as a stream is a file, except in the media types that {@code @RequestBodySchema} describes. */
    private Content body(Method method, Parameter parameter) {
        Consumes consumes = method.getAnnotation(Consumes.class);
        RequestBodySchema declared = method.getAnnotation(RequestBodySchema.class);
        Type structure = declared == null ? parameter.getParameterizedType() : declared.value();
        Content content = createContent();
        for (String media : consumes == null ? List.of(MediaType.APPLICATION_JSON) : List.of(consumes.value())) {
            boolean structured =
                    media.equals(MediaType.APPLICATION_JSON) || media.equals(MediaType.MULTIPART_FORM_DATA);
            content.addMediaType(
                    media, createMediaType().schema(schemas.of(structured ? structure : InputStream.class)));
        }
        return content;
    }

    private APIResponses responses(Method method) {
        APIResponseSchema declared = method.getAnnotation(APIResponseSchema.class);
        Produces produces = method.getAnnotation(Produces.class);
        Type type = method.getReturnType() == Response.class ? InputStream.class : method.getGenericReturnType();
        Content answer = content(
                produces == null ? MediaType.APPLICATION_JSON : produces.value()[0],
                declared == null ? type : declared.value());
        return createAPIResponses()
                .addAPIResponse("2XX", createAPIResponse().description("Done.").content(answer))
                .addAPIResponse(
                        "default",
                        createAPIResponse()
                                .description("Refused.")
                                .content(content(Refusal.MEDIA_TYPE, Refusal.class)));
    }

    private Content content(String media, Type type) {
        return createContent().addMediaType(media, createMediaType().schema(schemas.of(type)));
    }
}
