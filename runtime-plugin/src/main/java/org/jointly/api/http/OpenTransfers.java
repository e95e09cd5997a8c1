package org.jointly.api.http;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jointly.api.http.Transfer.Cutoff;

/**
 * The transfers under way, and the limits on them. Over a limit the slowest goes, never the newest: behind a proxy
 * everyone has one address, and refusing newcomers would let a few stalled senders lock the others out.
 */
final class OpenTransfers implements AutoCloseable {
    /** Of the transfers that lag. Those that keep up are a burst of ordinary requests, and are not counted. */
    static final int MOST_A_CLIENT = 32;

    /** Each holds a thread. The server has these, those at work, and some to spare. */
    static final int MOST = 500;

    private static final Duration LAGGING = Duration.ofSeconds(2);
    private static final long SWEEP_MILLIS = 100;

    private final Set<Transfer> open = ConcurrentHashMap.newKeySet();
    private final long room;
    private final ScheduledExecutorService sweeper = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "jointly-transfers");
        thread.setDaemon(true);
        return thread;
    });

    /** @param room the bytes that all transfers together may keep */
    OpenTransfers(long room) {
        this.room = room;
    }

    void start() {
        var unused = sweeper.scheduleWithFixedDelay(
                () -> sweep(System.nanoTime()), SWEEP_MILLIS, SWEEP_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Starts a transfer on this thread, which must pass it to {@link #end}. */
    Transfer begin(String client, long now) {
        Transfer transfer = new Transfer(client, now);
        open.add(transfer);
        return transfer;
    }

    void end(Transfer transfer) {
        open.remove(transfer);
        transfer.end();
    }

    /** Cuts off what is overdue, and then what is over a limit. */
    void sweep(long now) {
        record Paced(Transfer transfer, Duration lag) {}
        List<Paced> quickestFirst = open.stream()
                .map(transfer -> new Paced(transfer, transfer.lag(now)))
                .sorted(Comparator.comparing(Paced::lag))
                .toList();
        List<Transfer> kept = new ArrayList<>();
        Map<String, Integer> lagging = new HashMap<>();
        for (Paced paced : quickestFirst) {
            Transfer transfer = paced.transfer();
            if (transfer.isOverdue(now)) {
                transfer.cutOff(Cutoff.TOO_SLOW);
            } else if (kept.size() == MOST
                    || (paced.lag().compareTo(LAGGING) > 0
                            && lagging.merge(transfer.client(), 1, Integer::sum) > MOST_A_CLIENT)) {
                transfer.cutOff(Cutoff.TOO_MANY);
            } else {
                kept.add(transfer);
            }
        }
        makeRoom(kept, now);
    }

    @Override
    public void close() {
        sweeper.shutdown();
    }

    /** The oldest go, since a slow transfer could keep its room for an hour. */
    private void makeRoom(List<Transfer> transfers, long now) {
        transfers.sort(Comparator.comparing(transfer -> transfer.age(now)));
        long used = 0;
        for (Transfer transfer : transfers) {
            long size = transfer.size();
            if (size > SpooledBytes.IN_MEMORY && used + size > room) {
                transfer.cutOff(Cutoff.NO_ROOM);
            } else {
                used += size;
            }
        }
    }
}
