package org.jointly.api.openapi;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jointly.api.Api;

/**
 * One operation of the API, as its annotations declare it.
 *
 * @param path below {@link org.jointly.api.http.ApiProviders#ROOT}, with its {@code {parameters}}
 */
public record ApiOperation(String verb, String path, Method method) {

    /** Every route of the classes that {@link Api} serves, in order of path. */
    public static List<ApiOperation> all() {
        List<ApiOperation> routes = new ArrayList<>();
        for (Class<?> type : new Api().getClasses()) {
            for (Method method : type.getMethods()) {
                for (Annotation annotation : method.getAnnotations()) {
                    HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
                    if (verb != null) {
                        routes.add(new ApiOperation(
                                verb.value(),
                                "/" + method.getAnnotation(Path.class).value(),
                                method));
                    }
                }
            }
        }
        routes.sort(Comparator.comparing(ApiOperation::path).thenComparing(ApiOperation::verb));
        return routes;
    }
}
