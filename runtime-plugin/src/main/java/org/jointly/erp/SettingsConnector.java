package org.jointly.erp;

import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.ErpSource;
import org.jointly.engine.port.OrderSink;
import org.jspecify.annotations.Nullable;

/** Builds the SQL source and the sink that the stored settings ask for, and keeps them until those change. */
public final class SettingsConnector implements ErpConnector {
    private record Adapters(Map<String, String> connection, Optional<ErpSource> source, Optional<OrderSink> sink) {}

    private final Clock clock;
    private @Nullable Adapters current;

    /**
     * Connects to nothing until an adapter is used.
     *
     * @param clock says which prices and exchange rates are current
     */
    public SettingsConnector(Clock clock) {
        this.clock = clock;
    }

    @Override
    public Optional<ErpSource> source(Map<String, String> connection) {
        return adapters(connection).source();
    }

    @Override
    public Optional<OrderSink> sink(Map<String, String> connection) {
        return adapters(connection).sink();
    }

    private synchronized Adapters adapters(Map<String, String> connection) {
        if (current == null || !current.connection().equals(connection)) {
            ConnectionSettings settings = ConnectionSettings.of(connection);
            current = new Adapters(
                    new HashMap<>(connection),
                    settings.has(ConnectionField.QUERIES)
                            ? Optional.of(new SqlSource(settings, clock))
                            : Optional.empty(),
                    sinkOf(settings));
        }
        return current;
    }

    private static Optional<OrderSink> sinkOf(ConnectionSettings settings) {
        if (settings.has(ConnectionField.ODOO_URL)) {
            return Optional.of(new OdooSink(settings));
        }
        return settings.has(ConnectionField.TRYTON_URL) ? Optional.of(new TrytonSink(settings)) : Optional.empty();
    }
}
