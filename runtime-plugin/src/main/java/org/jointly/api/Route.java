package org.jointly.api;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One operation of the API, as its annotations declare it.
 *
 * @param path below {@link Api#ROOT}, with its {@code {parameters}}
 */
record Route(String verb, String path, Method method) {

    /** Every route of the classes that {@link Api} serves, in order of path. */
    static List<Route> all() {
        List<Route> routes = new ArrayList<>();
        for (Class<?> type : new Api().getClasses()) {
            for (Method method : type.getMethods()) {
                for (Annotation annotation : method.getAnnotations()) {
                    HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
                    if (verb != null) {
                        routes.add(new Route(
                                verb.value(),
                                "/" + method.getAnnotation(Path.class).value(),
                                method));
                    }
                }
            }
        }
        routes.sort(Comparator.comparing(Route::path).thenComparing(Route::verb));
        return routes;
    }

    static boolean isBody(Parameter parameter) {
        return parameter.getAnnotations().length == 0;
    }
}
