package org.jointly.backtest;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.jointly.forecast.RollingForecast;
import org.jointly.policy.Policy;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;

/** Replays one group's history week by week under several policies, each of which knows the weeks before only. */
public final class GroupBacktest {

    /** Supplies {@code neural}, which this module cannot train. */
    @FunctionalInterface
    public interface NetworkSupplier {
        /** Refuses, with a message that says where {@code neural} can be had. */
        NetworkSupplier NONE = problem -> {
            throw new InputException("A back-test of neural needs the trainer. Run ./jointly backtest with"
                    + " --policies neural, or leave it out here.");
        };

        /** The policy for a problem. It is used until the next call, or the end of the back-test. */
        Policy train(Problem problem);
    }

    private GroupBacktest() {}

    /**
     * Replays any policies but {@code neural}. The group is the whole site that its forecast learns from.
     *
     * @param progress told the share done, from 0 to 1. Throw from it to stop the run
     * @throws InputException if the history is too short
     */
    public static ReplayedGroup run(GroupToReplay group, ReplayOptions options, DoubleConsumer progress) {
        return run(group, options, progress, NetworkSupplier.NONE);
    }

    public static ReplayedGroup run(
            GroupToReplay group, ReplayOptions options, DoubleConsumer progress, NetworkSupplier networks) {
        return run(group, new RollingForecast(List.of(group.series())), options, progress, networks);
    }

    /** With the forecast of the site that the group belongs to. */
    public static ReplayedGroup run(
            GroupToReplay group,
            RollingForecast site,
            ReplayOptions options,
            DoubleConsumer progress,
            NetworkSupplier networks) {
        GroupReplay replay = new GroupReplay(group, site, options, networks);
        List<String> weeks = GroupReplay.weeks(
                group.history(), options.warmUpIn(group.history().weeks()));
        for (int done = 0; done < weeks.size(); done++) {
            progress.accept((double) done / weeks.size());
            replay.nextWeek();
        }
        progress.accept(1);
        ReplayNotes notes = new ReplayNotes(List.of(group), options, replay.policies());
        return new ReplayedGroup(
                group.name(), weeks, notes.baseline(), notes.forGroup(replay.notes()), replay.results());
    }
}
