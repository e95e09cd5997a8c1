package org.jointly.bsde;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** One piece of a piecewise-constant schedule: {@code value} holds from step {@code from}, counted from 0. */
public record ScheduleStage(int from, double value) {
    private static final int PIECES = 40;

    static double valueAt(List<ScheduleStage> schedule, int step) {
        double value = schedule.get(0).value;
        for (ScheduleStage stage : schedule) {
            if (stage.from <= step) {
                value = stage.value;
            }
        }
        return value;
    }

    /** A staircase that follows a curve on [0, 1] over the given steps. */
    static List<ScheduleStage> following(DoubleUnaryOperator curve, int steps) {
        int pieces = Math.max(1, Math.min(PIECES, steps));
        List<ScheduleStage> schedule = new ArrayList<>();
        for (int piece = 0; piece < pieces; piece++) {
            schedule.add(new ScheduleStage(
                    (int) ((long) steps * piece / pieces), curve.applyAsDouble((double) piece / pieces)));
        }
        return schedule;
    }
}
