package org.jointly.tuning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jointly.policy.Parameters;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;

/**
 * Tunes the cost-rate rule.
 *
 * <p>It alternates between the threshold that the levels imply and the levels that the cycles imply. That stalls on
 * ridges, where items gain only by moving together, so a direct search follows. Only improvements are kept, and so the
 * search cannot run away from its start.
 */
final class CostRateTuner {
    private static final int ALTERNATIONS = 6;
    private static final int MOST_PASSES = 14;
    private static final double FIRST_SHARE = 0.08;
    private static final double LAST_SHARE = 0.01;

    private final WeeklyModel model;
    private final double lowest;
    private CostRateCycles cycles;
    private int[] levels;
    private double threshold;
    private double rate = Double.POSITIVE_INFINITY;

    private CostRateTuner(WeeklyModel model, DemandPath path, Parameters periodic) {
        this.model = model;
        lowest = model.lowestWeeklyCost();
        double reviewWeeks = Objects.requireNonNull(periodic.cycleWeeks());
        cycles = new CostRateCycles(model, path, reviewWeeks);
        levels = IntStream.range(0, model.size())
                .map(i -> (int)
                        Math.rint(periodic.orderUpTo().get(i) / model.item(i).spacing()))
                .toArray();
        // Any threshold above g(S) gives real cycles, and their cost then gives a better one.
        threshold = model.g(periodic.levels()) + model.problem().orderCost() / reviewWeeks / 2;
        alternate(levels, threshold);
        cycles = new CostRateCycles(model, path, cycles.refit(levels, threshold).cycleWeeks());
        rate = cycles.rate(levels, threshold);
    }

    static Parameters tune(WeeklyModel model, DemandPath path, Parameters periodic) {
        CostRateTuner tuner = new CostRateTuner(model, path, periodic);
        tuner.stretch();
        tuner.search();
        return Parameters.of(PolicyNames.COST_RATE, LevelFit.levels(model, tuner.levels))
                .withThreshold(tuner.threshold)
                .withCycleWeeks(
                        tuner.cycles.refit(tuner.levels, tuner.threshold).cycleWeeks());
    }

    private void alternate(int[] start, double firstThreshold) {
        int[] candidate = start;
        double rho = firstThreshold;
        for (int round = 0; round < ALTERNATIONS; round++) {
            LevelFit fit = cycles.refit(candidate, rho);
            boolean settled = round > 0 && Arrays.equals(fit.points(), candidate);
            candidate = fit.points();
            rho = thresholdFor(fit.rate());
            offer(candidate, rho);
            if (settled) {
                return;
            }
        }
    }

    /** Tries the levels that suit shorter and longer cycles, which alternation reaches only slowly. */
    private void stretch() {
        for (double share = 0.2; share > 0.02; share /= 2) {
            for (int direction = -1; direction <= 1; direction += 2) {
                boolean improved = true;
                for (int tries = 0; improved && tries < 8; tries++) {
                    double factor = 1 + direction * share;
                    int[] scaled = IntStream.range(0, levels.length)
                            .map(i -> model.item(i).cheapestPoint() + (int) Math.rint(factor * cycleStock(i)))
                            .toArray();
                    improved = offer(scaled, threshold);
                    improved |= offer(cycles.refit(scaled, threshold).points(), threshold);
                }
            }
        }
    }

    private void search() {
        double share = FIRST_SHARE / 2;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double scale = share;
            int[] steps = IntStream.range(0, levels.length)
                    .map(i -> (int) Math.max(1, Math.rint(scale * cycleStock(i))))
                    .toArray();
            double before = rate;
            moveItems(steps);
            moveThreshold(share);
            if (before - rate <= 2e-5 * (rate - lowest)) {
                if (share <= LAST_SHARE || Arrays.stream(steps).allMatch(step -> step == 1)) {
                    return;
                }
                share /= 2;
            }
        }
    }

    /** Ranks the single moves, then tries the best few together, and the best shares of those up and those down. */
    private void moveItems(int[] steps) {
        int[] from = levels;
        double[] rates = cycles.ratesOfSingleMoves(from, threshold, steps);
        List<Integer> ranked = IntStream.range(1, rates.length)
                .boxed()
                .sorted(Comparator.comparingDouble(move -> rates[move]))
                .toList();
        List<Integer> gains =
                ranked.stream().filter(move -> rates[move] < rates[0]).toList();
        Set<List<Integer>> bundles = new LinkedHashSet<>();
        for (int count = gains.size(); count > 0; count = count > 3 ? count / 3 : count - 1) {
            bundles.add(gains.subList(0, count));
        }
        for (int parity = 0; parity < 2; parity++) {
            int direction = parity;
            List<Integer> oneWay =
                    ranked.stream().filter(move -> move % 2 == direction).toList();
            for (int quarters = 1; quarters <= 4; quarters++) {
                bundles.add(oneWay.subList(0, (oneWay.size() * quarters + 3) / 4));
            }
        }
        for (List<Integer> bundle : bundles) {
            int[] candidate = from.clone();
            bundle.forEach(move -> candidate[(move - 1) / 2] += (move % 2 == 1 ? 1 : -1) * steps[(move - 1) / 2]);
            offer(candidate, threshold);
        }
    }

    /** The long-run rate is the best threshold while g only rises through a cycle. Otherwise another may be better. */
    private void moveThreshold(double share) {
        offer(levels, thresholdFor(rate));
        double step = share * (threshold - lowest);
        if (!offer(levels, threshold + step)) {
            offer(levels, threshold - step);
        }
    }

    private int cycleStock(int item) {
        return levels[item] - model.item(item).cheapestPoint();
    }

    /** ρ = (1 − γ) M, where M is the order cost more than W. */
    private double thresholdFor(double rateAfterOrder) {
        return rateAfterOrder + (1 - model.discount()) * model.problem().orderCost();
    }

    private boolean offer(int[] candidate, double rho) {
        // Full shelves must never be due.
        double safe = Math.max(rho, model.g(LevelFit.levels(model, candidate)) * (1 + 1e-9));
        if (Double.isFinite(rate) && safe == threshold && Arrays.equals(candidate, levels)) {
            return false;
        }
        double candidateRate = cycles.rate(candidate, safe);
        if (candidateRate >= rate) {
            return false;
        }
        levels = candidate;
        threshold = safe;
        rate = candidateRate;
        return true;
    }
}
