package org.jointly.erp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpSource;
import org.jointly.engine.port.Snapshot;
import org.jointly.store.TestDatabase;

/** An ERP's tables with a few rows: in PostgreSQL under {@code -Pservices}, otherwise in H2. */
final class FixtureErp implements AutoCloseable {
    static final Clock CLOCK = Clock.fixed(Instant.parse("2026-03-02T06:00:00Z"), ZoneOffset.UTC);
    static final LocalDate SINCE = LocalDate.of(2025, 3, 3);

    private final Map<String, String> connection = new HashMap<>();
    private final TestDatabase postgres;
    private final Handle owner;

    private FixtureErp(boolean needsPostgres) {
        postgres = needsPostgres || Boolean.getBoolean("jointly.services") ? TestDatabase.postgres() : null;
        String url = postgres != null ? postgres.url() : "jdbc:h2:mem:" + UUID.randomUUID() + ";NON_KEYWORDS=VALUE";
        connection.putAll(Map.of("jdbcUrl", url, "jdbcUser", "jointly", "jdbcPassword", "jointly"));
        owner = Jdbi.open(url, "jointly", "jointly");
    }

    /** Skips the calling test without PostgreSQL. */
    static FixtureErp emptyPostgres() {
        return new FixtureErp(true);
    }

    static FixtureErp odoo() {
        return emptyPostgres().run("odoo-tables.sql").with("queries", "odoo").with("company", "1");
    }

    static FixtureErp shipped(String name) {
        return new FixtureErp(false)
                .run(name + "-tables.sql")
                .with("queries", name)
                .with("company", name.equals("ofbiz") ? "Company" : "11");
    }

    /** Three groups, read by an administrator's own queries after an edit. */
    static FixtureErp plain(Path folder, UnaryOperator<String> edit) throws IOException {
        Path file = Files.writeString(folder.resolve("erp.sql"), edit.apply(resource("plain-queries.sql")));
        return new FixtureErp(false).run("plain-tables.sql").with("queries", file.toString());
    }

    FixtureErp run(String script) {
        owner.createScript(resource(script)).execute();
        return this;
    }

    FixtureErp with(String key, String value) {
        connection.put(key, value);
        return this;
    }

    Map<String, String> connection() {
        return connection;
    }

    /** A connection that may write. */
    Handle owner() {
        return owner;
    }

    ErpSource source() {
        return new SettingsConnector(CLOCK).source(connection).orElseThrow();
    }

    Snapshot read(String warehouse, String supplier) {
        return read(warehouse, supplier, ZoneOffset.UTC);
    }

    Snapshot read(String warehouse, String supplier, ZoneId zone) {
        return source().read(ErpGroup.of(warehouse, supplier, ""), SINCE, zone);
    }

    @Override
    public void close() {
        owner.close();
        if (postgres != null) {
            postgres.close();
        }
    }

    private static String resource(String name) {
        try (InputStream in = FixtureErp.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
