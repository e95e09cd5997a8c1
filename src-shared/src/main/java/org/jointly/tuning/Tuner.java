package org.jointly.tuning;

import java.util.HashMap;
import java.util.Map;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.InputException;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Tunes policies for one problem, with its lead times and terms in force. It keeps the random demand and the results
 * that several policies share, so ask one tuner for all of them and then drop it. One seed gives one result. For one
 * thread at a time; it uses all cores itself.
 */
public final class Tuner {
    private static final long PURPOSE = 0x70E;
    private static final double CYCLES_WITH_TERMS = 12_000;

    private final WeeklyModel model;
    private final WeeklyModel relaxed;
    private final Effort effort;
    private final long seed;
    private final Map<String, Parameters> withoutTerms = new HashMap<>();
    private final Map<String, Policy> tuned = new HashMap<>();
    private @Nullable DemandPath path;
    private @Nullable ReorderPointTuner reorderPoints;

    private Tuner(WeeklyModel model, Effort effort, long seed) {
        this.model = model;
        this.relaxed = model.problem().hasTerms() ? WeeklyModel.of(TermsTuner.relaxed(model)) : model;
        this.effort = effort;
        this.seed = Streams.seed(seed, PURPOSE);
    }

    public static Tuner of(WeeklyModel model, Effort effort, long seed) {
        return new Tuner(model, effort, seed);
    }

    /**
     * Any policy but neural. {@code min-max} gets textbook levels.
     *
     * @throws InputException at once, if {@code exact} is asked of a problem that it cannot solve
     */
    public Policy tune(String name) {
        return tuned.computeIfAbsent(PolicyNames.require(name), missing -> Policies.of(model, parameters(missing)));
    }

    private Parameters parameters(String name) {
        if (name.equals(PolicyNames.EXACT)) {
            return ExactSolver.solve(model);
        }
        if (name.equals(PolicyNames.MIN_MAX)) {
            return ReorderPointTuner.minMax(model.problem());
        }
        Parameters start = withoutTerms(name);
        if (!model.problem().hasTerms()) {
            return start;
        }
        int weeks = effort == Effort.QUICK ? path().weeks() : path().weeks() / 4;
        weeks = (int) Math.min(weeks, effort.of(CYCLES_WITH_TERMS * relaxed.steadyCycleWeeks()));
        return new TermsTuner(model, new PathScorer(model, path(), weeks), review(), effort).refine(start);
    }

    private Parameters withoutTerms(String name) {
        Parameters parameters = withoutTerms.get(name);
        if (parameters == null) {
            parameters = switch (name) {
                case PolicyNames.PERIODIC -> review().periodic();
                case PolicyNames.AGGREGATE -> review().aggregate(withoutTerms(PolicyNames.PERIODIC));
                case PolicyNames.HYBRID ->
                    review().hybrid(withoutTerms(PolicyNames.PERIODIC), withoutTerms(PolicyNames.AGGREGATE));
                case PolicyNames.COST_RATE -> CostRateTuner.tune(relaxed, path(), withoutTerms(PolicyNames.PERIODIC));
                case PolicyNames.CAN_ORDER -> reorderPoints().canOrder();
                case PolicyNames.INDEPENDENT -> reorderPoints().independent();
                default ->
                    throw new InputException("Policy " + name + " is trained, not tuned. Use the train command.");
            };
            withoutTerms.put(name, parameters);
        }
        return parameters;
    }

    private ReviewTuner review() {
        return new ReviewTuner(relaxed, path());
    }

    private ReorderPointTuner reorderPoints() {
        if (reorderPoints == null) {
            reorderPoints = new ReorderPointTuner(relaxed, new PathScorer(relaxed, path(), path().weeks() / 2), effort);
        }
        return reorderPoints;
    }

    private DemandPath path() {
        if (path == null) {
            path = new DemandPath(relaxed, effort, seed);
        }
        return path;
    }
}
