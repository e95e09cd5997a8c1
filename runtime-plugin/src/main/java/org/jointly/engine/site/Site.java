package org.jointly.engine.site;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.store.Database;

/** The site's calendar and settings. They are kept in the database, so every node sees a change at once. Public API. */
public final class Site {
    private static final String SETTINGS = "settings";
    private static final String CONNECTION = "connection";
    private static final String SCHEDULED_SINCE = "scheduled-since";

    private record Connection(Map<String, String> values) {}

    private final Database database;
    private final Clock clock;
    private final AuditTrail audit;

    /** On first use, stores the default settings in the clock's time zone. */
    public Site(Database database, Clock clock, AuditTrail audit) {
        this.database = database;
        this.clock = clock;
        this.audit = audit;
        database.update(handle -> Map.of(
                        SETTINGS, Settings.defaults(clock.getZone()),
                        CONNECTION, new Connection(Map.of()),
                        SCHEDULED_SINCE, now())
                .entrySet()
                .stream()
                // In one order, so that two nodes starting together cannot deadlock.
                .sorted(Map.Entry.comparingByKey())
                .forEach(setting -> handle.execute(
                        "INSERT INTO setting (name, content) VALUES (?, ?) ON CONFLICT DO NOTHING",
                        setting.getKey(),
                        StoredJson.text(setting.getValue()))));
    }

    /** To the microsecond, as the databases keep it. */
    public Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MICROS);
    }

    /** In the site's time zone. */
    public LocalDate today() {
        return LocalDate.ofInstant(now(), settings().schedule().zone());
    }

    public Week thisWeek() {
        return Week.of(now(), settings().schedule().zone());
    }

    public Settings settings() {
        return read(SETTINGS, Settings.class);
    }

    public void change(Settings settings, String actor) {
        database.update(handle -> {
            Settings before = settings();
            if (before.equals(settings)) {
                return;
            }
            write(SETTINGS, settings);
            if (!before.schedule().equals(settings.schedule())) {
                write(SCHEDULED_SINCE, now());
            }
            audit.record(actor, "settings.changed", null, String.join("; ", settings.changesFrom(before)));
        });
    }

    /** When the present schedule was set. Its starts before then were never missed. */
    public Instant scheduledSince() {
        return read(SCHEDULED_SINCE, Instant.class);
    }

    /** When the schedule next starts a run, or empty when it is switched off. */
    public Optional<Instant> nextScheduledStart() {
        Schedule schedule = settings().schedule();
        return schedule.enabled()
                ? Optional.of(schedule.in(schedule.lastDue(now()).plus(1)))
                : Optional.empty();
    }

    /** What the ERP's adapters are built from, passwords included. Empty until it is set. */
    public Map<String, String> connection() {
        return read(CONNECTION, Connection.class).values();
    }

    /** Replaces the connection. The audit trail names the settings that changed, and never their values. */
    public void connect(Map<String, String> connection, String actor) {
        database.update(handle -> {
            Map<String, String> before = connection();
            List<String> changed = Stream.concat(before.keySet().stream(), connection.keySet().stream())
                    .distinct()
                    .filter(name -> !Objects.equals(before.get(name), connection.get(name)))
                    .sorted()
                    .toList();
            if (!changed.isEmpty()) {
                write(CONNECTION, new Connection(connection));
                audit.record(actor, "connection.changed", null, "Changed " + String.join(", ", changed));
            }
        });
    }

    private <T> T read(String name, Class<T> type) {
        return StoredJson.parse(
                database.read(handle -> handle.select("SELECT content FROM setting WHERE name = ?", name)
                        .mapTo(String.class)
                        .one()),
                type);
    }

    private void write(String name, Object value) {
        database.update(handle ->
                handle.execute("UPDATE setting SET content = ? WHERE name = ?", StoredJson.text(value), name));
    }
}
