package org.jointly.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;

/**
 * The time that each request took, when 32 clients each sent the next as soon as the last was answered.
 *
 * @param nanos in rising order
 */
record Load(List<Long> nanos, double seconds) {
    static final int CLIENTS = 32;

    /** Each client stops after {@code most} requests, or when {@code enough} says so. The first failure is thrown. */
    static Load of(int most, BooleanSupplier enough, Runnable request) throws InterruptedException, ExecutionException {
        Callable<List<Long>> client = () -> {
            List<Long> taken = new ArrayList<>();
            while (taken.size() < most && !enough.getAsBoolean()) {
                long start = System.nanoTime();
                request.run();
                taken.add(System.nanoTime() - start);
            }
            return taken;
        };
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try {
            long start = System.nanoTime();
            List<Long> all = new ArrayList<>();
            for (Future<List<Long>> result : threads.invokeAll(Collections.nCopies(CLIENTS, client))) {
                all.addAll(result.get());
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Load(all.stream().sorted().toList(), seconds);
        } finally {
            threads.shutdown();
        }
    }

    double perSecond() {
        return nanos.size() / seconds;
    }

    double millisAt(double quantile) {
        return nanos.get((int) Math.ceil(quantile * nanos.size()) - 1) / 1e6;
    }
}
