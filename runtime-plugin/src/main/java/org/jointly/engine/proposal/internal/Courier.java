package org.jointly.engine.proposal.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.proposal.Outbox;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.ErpLink;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.problem.InputException;
import org.jointly.store.Database;

/**
 * Carries the outbox to the ERP's sink, trying each order until it arrives.
 *
 * <p>A sink looks for the key before it creates, which is safe only if two attempts at one order never overlap. So an
 * attempt first claims the order in the database, and the claim is renewed for as long as the call is still running.
 */
public final class Courier {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(10);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);

    /** A claim outlasts the time limit by this much, which leaves time to renew it. */
    private static final Duration CLAIM_MARGIN = Duration.ofMinutes(1);

    private final Database database;
    private final Outbox outbox;
    private final ProposalWriter writer;
    private final PauseSwitch pauses;
    private final Site site;
    private final ErpConnector connector;
    private final ErpLink link;
    private final Set<Long> onTheirWay = ConcurrentHashMap.newKeySet();

    public Courier(
            Database database,
            Outbox outbox,
            ProposalWriter writer,
            PauseSwitch pauses,
            Site site,
            ErpConnector connector,
            ErpLink link) {
        this.database = database;
        this.outbox = outbox;
        this.writer = writer;
        this.pauses = pauses;
        this.site = site;
        this.connector = connector;
        this.link = link;
    }

    /** Makes one attempt at each order whose turn has come, and tells how many arrived. None goes during a pause. */
    public int deliverDue(BooleanSupplier stopping) {
        renewClaims();
        List<Long> due = database.read(handle -> handle.select(
                        "SELECT id FROM proposal WHERE status = 'APPROVED' AND (next_attempt_at IS NULL OR next_attempt_at <= ?)"
                                + " ORDER BY next_attempt_at, id",
                        site.now())
                .mapTo(Long.class)
                .list());
        Optional<OrderSink> sink = due.isEmpty() ? Optional.empty() : sink();
        int arrived = 0;
        for (long id : due) {
            if (sink.isEmpty() || stopping.getAsBoolean() || pauses.current().isPresent()) {
                break;
            }
            if (claim(id) && attempt(id, sink.get())) {
                arrived++;
            }
        }
        return arrived;
    }

    /** Ends the wait of every order whose last attempt failed. One that may be on its way keeps its claim. */
    public void hurry() {
        link.resume();
        database.update(handle -> handle.execute(
                "UPDATE proposal SET next_attempt_at = ? WHERE status = 'APPROVED' AND NOT claimed"
                        + " AND next_attempt_at IS NOT NULL",
                site.now()));
    }

    /** For a process that alone can have the database open: any claim in it is that of a process now dead. */
    public void dropClaims() {
        database.update(
                handle -> handle.execute("UPDATE proposal SET claimed = FALSE WHERE status = 'APPROVED' AND claimed"));
        hurry();
    }

    /** A sink that cannot be built fails each order with the reason, where planners see it. */
    private Optional<OrderSink> sink() {
        try {
            return connector.sink(site.connection());
        } catch (InputException e) {
            return Optional.of(order -> {
                throw e;
            });
        }
    }

    private boolean claim(long id) {
        return !onTheirWay.contains(id)
                && database.transaction(handle -> handle.execute(
                                "UPDATE proposal SET claimed = TRUE, attempts = attempts + 1, next_attempt_at = ?"
                                        + " WHERE id = ? AND status = 'APPROVED' AND (next_attempt_at IS NULL OR next_attempt_at <= ?)",
                                claimEnd(),
                                id,
                                site.now())
                        == 1);
    }

    /** Extends the claims of this node's calls that are still running. */
    public void renewClaims() {
        for (long id : onTheirWay) {
            database.update(handle -> handle.execute(
                    "UPDATE proposal SET next_attempt_at = ? WHERE id = ? AND status = 'APPROVED'", claimEnd(), id));
        }
    }

    private boolean attempt(long id, OrderSink sink) {
        try {
            PurchaseOrder order = outbox.order(id);
            // Acknowledged inside the call, so that an answer that comes after the time limit still counts.
            link.call(() -> {
                onTheirWay.add(id);
                try {
                    String reference = Objects.requireNonNullElse(sink.deliver(order), "");
                    return outbox.acknowledge(order.key(), Phrases.storable(reference), AuditTrail.ENGINE);
                } finally {
                    onTheirWay.remove(id);
                }
            });
            return true;
        } catch (InputException | ErpUnavailableException e) {
            recordFailure(id, e);
            return false;
        }
    }

    private void recordFailure(long id, RuntimeException failure) {
        boolean mayStillArrive = failure.getCause() instanceof TimeoutException;
        writer.change(id, (handle, proposal) -> {
            int attempts = Objects.requireNonNull(proposal.delivery()).attempts();
            Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(attempts - 1, 10));
            Instant next = site.now().plus(wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT);
            handle.execute(
                    "UPDATE proposal SET delivery_failure = ?, claimed = ?, next_attempt_at = ?"
                            + " WHERE id = ? AND status = 'APPROVED'",
                    Phrases.of(failure),
                    mayStillArrive,
                    mayStillArrive ? claimEnd() : next,
                    id);
            return false;
        });
    }

    private Instant claimEnd() {
        return site.now().plusSeconds(site.settings().erpTimeoutSeconds()).plus(CLAIM_MARGIN);
    }
}
