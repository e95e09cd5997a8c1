package org.jointly.boot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadFactory;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jointly.engine.EngineOptions;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.ErpSource;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.proposal.Proposal;
import org.jointly.erp.SettingsConnector;
import org.jointly.problem.InputException;

/** What the surrounding application gives the engine: its own adapters, observers of proposals, and threads. */
@ApplicationScoped
class HostServices {
    @Inject
    private Instance<ErpSource> sources;

    @Inject
    private Instance<OrderSink> sinks;

    @Inject
    private Event<Proposal> proposals;

    /** A bean that is an {@link ErpSource} or an {@link OrderSink} takes the place of the configured one. */
    EngineOptions adapt(EngineOptions options, Optional<OrderSink> ordersFolder) {
        EngineOptions adapted = options.withErp(new Adapters(
                        own(sources, ErpSource.class),
                        own(sinks, OrderSink.class).or(() -> ordersFolder),
                        new SettingsConnector(options.clock())))
                .withListener(proposals::fire);
        return StartReport.standalone()
                ? adapted
                : managedThreads().map(adapted::withThreadFactory).orElse(adapted);
    }

    private static <T> Optional<T> own(Instance<T> beans, Class<T> type) {
        if (beans.isAmbiguous()) {
            throw new InputException("The application has several beans of type " + type.getSimpleName()
                    + ". Keep one as the default, and give the others a qualifier.");
        }
        return beans.isUnsatisfied() ? Optional.empty() : Optional.of(beans.get());
    }

    /** On these, a host's adapters and observers can use its transactions and JNDI names. */
    @SuppressWarnings("BanJNDI") // A fixed name.
    private static Optional<ThreadFactory> managedThreads() {
        try {
            return Optional.of(InitialContext.doLookup("java:comp/DefaultManagedThreadFactory"));
        } catch (NamingException noConcurrencySupport) {
            return Optional.empty();
        }
    }

    private record Adapters(Optional<ErpSource> source, Optional<OrderSink> sink, ErpConnector configured)
            implements ErpConnector {
        @Override
        public Optional<ErpSource> source(Map<String, String> connection) {
            return source.or(() -> configured.source(connection));
        }

        @Override
        public Optional<OrderSink> sink(Map<String, String> connection) {
            return sink.or(() -> configured.sink(connection));
        }
    }
}
