package org.jointly.bsde;

import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;

/** Lends part of a training step to another core, if one is free. */
final class SecondCore {
    private SecondCore() {}

    /** The result of {@code lent}. Both have ended on return, also after a failure, so their tensors can be freed. */
    static <T> T alongside(Supplier<T> lent, Runnable own) {
        ForkJoinTask<T> task = ForkJoinTask.adapt(lent::get).fork();
        try {
            own.run();
        } finally {
            task.quietlyJoin();
        }
        return task.join();
    }
}
