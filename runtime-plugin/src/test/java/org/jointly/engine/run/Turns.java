package org.jointly.engine.run;

import org.jointly.engine.run.internal.RunSteps;

/** Takes the scheduler's turn on the calling thread, so that a test can also show that nothing was due. */
public final class Turns {
    private Turns() {}

    public static void take(Runs runs) {
        RunSteps steps = runs.steps();
        steps.due().forEach(run -> steps.plan(run).forEach(batch -> steps.work(batch, () -> false)));
    }
}
