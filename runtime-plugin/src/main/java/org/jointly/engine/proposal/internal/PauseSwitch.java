package org.jointly.engine.proposal.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.proposal.Pause;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** Keeps the site's {@link Pause}, and starts one on the signs of a restore or of a clock that went backwards. */
public final class PauseSwitch {
    private static final String SETTING = "pause";

    /** The row that restoring a backup leaves. It holds the backup's time. */
    private static final String RESTORED = "restored-backup";

    /** The clocks of several nodes, or one that is being corrected, may differ by this much. */
    private static final Duration SLACK = Duration.ofMinutes(10);

    /** The latest time of a decision is stored this coarsely, so that a run's groups seldom wait for its row. */
    private static final Duration STEP = Duration.ofMinutes(1);

    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd 'at' HH:mm", Locale.ROOT);

    private record PauseState(
            @Nullable Pause pause,
            @Nullable Instant decidedAt,
            @Nullable Instant restoredAt) {}

    private final Database database;
    private final Site site;
    private final AuditTrail audit;

    public PauseSwitch(Database database, Site site, AuditTrail audit) {
        this.database = database;
        this.site = site;
        this.audit = audit;
        database.update(handle -> {
            handle.execute(
                    "INSERT INTO setting (name, content) VALUES (?, ?) ON CONFLICT DO NOTHING",
                    SETTING,
                    StoredJson.text(new PauseState(null, null, null)));
            PauseState state = lock(handle);
            handle.select("SELECT content FROM setting WHERE name = ?", RESTORED)
                    .mapTo(String.class)
                    .findOne()
                    .ifPresent(backup -> noteRestore(handle, state, local(StoredJson.parse(backup, String.class))));
        });
    }

    /** The pause in force. A clock that is found to have gone backwards starts one, so call it with no lock held. */
    public Optional<Pause> current() {
        PauseState state = database.read(PauseSwitch::read);
        if (state.pause() == null) {
            return clockFault(state).map(fault -> start(Pause.Cause.CLOCK, fault, AuditTrail.ENGINE));
        }
        return Optional.of(state.pause());
    }

    /** As {@link #current}, for a transaction that holds a group's lock: nothing is written. */
    Optional<Pause> peek(Handle handle) {
        PauseState state = read(handle);
        return Optional.ofNullable(state.pause())
                .or(() -> clockFault(state).map(fault -> new Pause(Pause.Cause.CLOCK, fault, site.now())));
    }

    /** Notes that a decision is being made now, so that a clock which later shows an earlier time is noticed. */
    void noteDecision() {
        Instant now = site.now();
        Predicate<PauseState> behind = state ->
                state.decidedAt() == null || state.decidedAt().plus(STEP).isBefore(now);
        PauseState seen = database.read(PauseSwitch::read);
        if (behind.test(seen)) {
            database.update(handle -> {
                PauseState state = lock(handle);
                if (behind.test(state)) {
                    write(handle, new PauseState(state.pause(), now, state.restoredAt()));
                }
            });
        } else if (clockFault(seen).isPresent()) {
            current();
        }
    }

    /** Starts a pause, unless one is in force, and returns the one that is. */
    public Pause start(Pause.Cause cause, String reason, String actor) {
        return database.transaction(handle -> {
            PauseState state = lock(handle);
            if (state.pause() != null) {
                return state.pause();
            }
            Pause pause = new Pause(cause, reason, site.now());
            write(handle, new PauseState(pause, state.decidedAt(), state.restoredAt()));
            audit.record(actor, "orders.paused", null, reason);
            return pause;
        });
    }

    /** Ends the pause, takes the present time as the true one, and tells whether there was a pause. */
    public boolean end(Handle handle) {
        PauseState state = lock(handle);
        Instant now = site.now();
        Instant restoredAt = state.restoredAt();
        write(handle, new PauseState(null, now, restoredAt != null && restoredAt.isAfter(now) ? now : restoredAt));
        return state.pause() != null || clockFault(state).isPresent();
    }

    /** When the engine first opened the database after its latest restore. */
    static Optional<Instant> restoredAt(Handle handle) {
        return Optional.ofNullable(read(handle).restoredAt());
    }

    private void noteRestore(Handle handle, PauseState state, String backup) {
        String reason = "The database was restored from the backup of " + backup + ", and the ERP may hold orders that"
                + " were approved after it. Send the present stock, add those orders under each group's Open orders,"
                + " and then have an administrator resume.";
        Instant now = site.now();
        write(handle, new PauseState(new Pause(Pause.Cause.RESTORE, reason, now), state.decidedAt(), now));
        handle.execute("DELETE FROM setting WHERE name = ?", RESTORED);
        audit.record(AuditTrail.ENGINE, "orders.paused", null, reason);
    }

    /** The backup's time as the site's people read it. */
    private String local(String moment) {
        try {
            return MINUTE.format(
                    Instant.parse(moment).atZone(site.settings().schedule().zone()));
        } catch (DateTimeParseException e) {
            return moment;
        }
    }

    private Optional<String> clockFault(PauseState state) {
        Instant now = site.now();
        return Optional.ofNullable(state.decidedAt())
                .filter(now.plus(SLACK)::isBefore)
                .map(then -> "The clock went backwards: it showed " + now.truncatedTo(ChronoUnit.SECONDS)
                        + " after a decision at " + then.truncatedTo(ChronoUnit.SECONDS)
                        + ". Make sure that the server's date is right, and then have an administrator resume.");
    }

    private static PauseState read(Handle handle) {
        return read(handle, "");
    }

    private static PauseState read(Handle handle, String locking) {
        return StoredJson.parse(
                handle.select("SELECT content FROM setting WHERE name = ?" + locking, SETTING)
                        .mapTo(String.class)
                        .one(),
                PauseState.class);
    }

    private static PauseState lock(Handle handle) {
        return read(handle, " FOR UPDATE");
    }

    private static void write(Handle handle, PauseState state) {
        handle.execute("UPDATE setting SET content = ? WHERE name = ?", StoredJson.text(state), SETTING);
    }
}
