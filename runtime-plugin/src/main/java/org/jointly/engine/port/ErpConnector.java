package org.jointly.engine.port;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives the adapters for the stored connection settings. The engine asks before each use, so that settings change with
 * no restart: keep what is costly to open.
 */
public interface ErpConnector {
    /** No adapters: data is pushed, and orders are fetched from the outbox. */
    ErpConnector NONE = of(null, null);

    Optional<ErpSource> source(Map<String, String> connection);

    Optional<OrderSink> sink(Map<String, String> connection);

    /** The same adapters whatever the settings, as a host application supplies them. */
    static ErpConnector of(@Nullable ErpSource source, @Nullable OrderSink sink) {
        return new ErpConnector() {
            @Override
            public Optional<ErpSource> source(Map<String, String> connection) {
                return Optional.ofNullable(source);
            }

            @Override
            public Optional<OrderSink> sink(Map<String, String> connection) {
                return Optional.ofNullable(sink);
            }
        };
    }
}
