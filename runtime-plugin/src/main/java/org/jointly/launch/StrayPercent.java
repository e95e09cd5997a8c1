package org.jointly.launch;

import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a path in which a % starts no escape, such as {@code /groups/50%off}. Payara cannot decode that path, calls
 * no servlet, and would answer 200. So the refusal is written earlier, by a probe on its HTTP listener. Payara's classes
 * are in a class loader of their own, and are reached by reflection on their public methods.
 *
 * <p>No setting reaches this case, since decoding fails before an application is chosen. With an {@code error-page} in
 * web.xml, the virtual server's {@code send-error} and another {@code uri-encoding}, 6.2025.10 still answered an empty
 * 200, which a client takes for success.
 */
final class StrayPercent implements InvocationHandler {
    private static final Pattern STRAY = Pattern.compile("%(?!\\p{XDigit}{2})");
    private static final String REFUSAL = """
        {"type":"about:blank","title":"Bad Request","status":400,"detail":"The path has a % that two hexadecimal \
        digits do not follow. Write a percent sign as %25."}""";

    /** Held, because a logger that is collected forgets its filter. */
    private static final Logger CORE = Logger.getLogger("jakarta.enterprise.web.core");

    private StrayPercent() {}

    static void refuseOn(String listenerName, ClassLoader payara) throws ReflectiveOperationException {
        Class<?> probeType = payara.loadClass("org.glassfish.grizzly.http.server.HttpServerProbe");
        Object probes = Array.newInstance(probeType, 1);
        Array.set(probes, 0, Proxy.newProxyInstance(payara, new Class<?>[] {probeType}, new StrayPercent()));
        Method addProbes = payara.loadClass("org.glassfish.grizzly.monitoring.MonitoringConfig")
                .getMethod("addProbes", Object[].class);
        for (Object filter : httpFilters(listenerName, payara)) {
            addProbes.invoke(get(filter, "getMonitoringConfig"), probes);
        }
        CORE.setFilter(entry -> !isDecodingFailure(entry));
    }

    private static List<?> httpFilters(String listenerName, ClassLoader payara) throws ReflectiveOperationException {
        Method lookUp = payara.loadClass("org.glassfish.internal.api.Globals").getMethod("get", Class.class);
        Object grizzly = lookUp.invoke(null, payara.loadClass("com.sun.enterprise.v3.services.impl.GrizzlyService"));
        Object server = lookUp.invoke(null, payara.loadClass("com.sun.enterprise.config.serverbeans.Config"));
        Object settings = call(get(server, "getNetworkConfig"), "getNetworkListener", String.class, listenerName);
        Class<?> settingsType = payara.loadClass("org.glassfish.grizzly.config.dom.NetworkListener");
        Object listener = get(call(grizzly, "lookupNetworkProxy", settingsType, settings), "getUnderlyingListener");
        Class<?> filterType = payara.loadClass("org.glassfish.grizzly.http.server.HttpServerFilter");
        return (List<?>) call(listener, "getFilters", Class.class, filterType);
    }

    private static boolean isDecodingFailure(LogRecord entry) {
        Throwable thrown = entry.getThrown();
        return thrown != null
                && thrown.getStackTrace().length > 0
                && thrown.getStackTrace()[0].getClassName().equals("org.glassfish.grizzly.http.util.URLDecoder");
    }

    @Override
    public @Nullable Object invoke(Object probe, Method event, Object[] arguments)
            throws ReflectiveOperationException, IOException {
        if (event.getDeclaringClass() == Object.class) {
            return event.invoke(this, arguments);
        }
        if (event.getName().equals("onRequestReceiveEvent")) {
            Object request = arguments[2];
            if (get(request, "getRequestURI") instanceof String path
                    && STRAY.matcher(path).find()) {
                refuse(get(request, "getResponse"));
            }
        }
        return null;
    }

    private static void refuse(Object response) throws ReflectiveOperationException, IOException {
        call(response, "setStatus", int.class, 400);
        call(response, "setContentType", String.class, "application/problem+json");
        ((Writer) get(response, "getWriter")).write(REFUSAL);
    }

    private static Object get(Object target, String getter) throws ReflectiveOperationException {
        return target.getClass().getMethod(getter).invoke(target);
    }

    private static Object call(Object target, String method, Class<?> type, Object argument)
            throws ReflectiveOperationException {
        return target.getClass().getMethod(method, type).invoke(target, argument);
    }
}
