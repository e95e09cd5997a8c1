package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.backtest.ReplayedPolicy;
import org.jointly.console.WeeklyChart.Series;
import org.jointly.console.WeeklyChart.Shape;
import org.jointly.engine.Engine;
import org.jointly.engine.run.BacktestStatus;
import org.jointly.engine.run.BacktestStatus.Phase;
import org.jointly.policy.PolicyNames;

/** A group's back-test against min/max. */
final class BacktestPages {
    private final Engine engine;

    BacktestPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/group/backtest", PLANNER, this::show);
        routes.post("/group/backtest", PLANNER, this::start, this::show);
        routes.get("/group/backtest/progress", PLANNER, this::progress);
    }

    static boolean isRunning(BacktestStatus job) {
        return job.state() == Phase.QUEUED || job.state() == Phase.RUNNING;
    }

    /** The cost so far, week by week, of min/max and of the three cheapest others. */
    static WeeklyChart chart(ReplayedGroup result) {
        List<Series> series = Stream.concat(
                        result.policies().stream()
                                .filter(policy -> !policy.name().equals(PolicyNames.MIN_MAX))
                                .limit(3)
                                .map(policy -> costSoFar(policy, Shape.LINE)),
                        result.policy(PolicyNames.MIN_MAX).stream().map(policy -> costSoFar(policy, Shape.DASHES)))
                .toList();
        List<String> labels = result.weeks().stream()
                .map(monday -> Figures.day(LocalDate.parse(monday)))
                .toList();
        return new WeeklyChart(
                "The cost so far of min/max and of the cheapest policies", "Cost so far", labels, series);
    }

    /** How the replay was run, without the advice that is meant for the command line. */
    static List<String> notes(ReplayedGroup result) {
        return Stream.concat(Stream.of(result.baseline()), result.notes().stream())
                .map(note -> note.startsWith(PolicyNames.NEURAL + " is not included")
                        ? "The neural network is left out, since the group has none that fits it."
                        : note.replaceFirst("^min-max", Wording.policy(PolicyNames.MIN_MAX)))
                .toList();
    }

    private static Series costSoFar(ReplayedPolicy policy, Shape shape) {
        double[] cost =
                policy.weeklyCost().stream().mapToDouble(Double::doubleValue).toArray();
        for (int week = 1; week < cost.length; week++) {
            cost[week] += cost[week - 1];
        }
        return Series.of(Wording.policy(policy.name()), shape, cost);
    }

    private Response show(Visit visit) {
        return visit.view("backtest")
                .with("group", engine.groups().get(visit.groupId()))
                .with("job", engine.backtests().status(visit.groupId()).orElse(null))
                .show();
    }

    private Response start(Visit visit) {
        engine.backtests().request(visit.groupId(), visit.actor());
        return visit.goTo(Link.group(visit.groupId(), "backtest"));
    }

    private Response progress(Visit visit) {
        return engine.backtests()
                .status(visit.groupId())
                .map(job -> Response.progress(isRunning(job), job.progress()))
                .orElseGet(() -> Response.progress(false, 0));
    }
}
