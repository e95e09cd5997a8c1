package org.jointly.engine.run;

/** Takes the scheduler's turn on the calling thread, so that a test can also show that nothing was due. */
public final class Turns {
    private Turns() {}

    public static void take(Runs runs) {
        runs.due().forEach(run -> runs.plan(run).forEach(batch -> runs.work(batch, () -> false)));
    }
}
