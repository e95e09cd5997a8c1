package org.jointly.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.planning.Planner;
import org.jointly.planning.PlanningTerms;
import org.jointly.problem.OrderTerms;

/**
 * One item with known Poisson demand that repeats every 52 weeks. An order costs 80 and arrives at once, and a unit
 * costs 1 a week to hold and 10 a week to owe. Both costs here are exact: nothing is sampled.
 */
record SeasonProblem(String name, IntToDoubleFunction mean) {
    static final List<SeasonProblem> ALL = List.of(
            new SeasonProblem("10", week -> 10),
            new SeasonProblem("10 + 8 sin(2πt/52)", week -> 10 + 8 * Math.sin(2 * Math.PI * week / 52)),
            new SeasonProblem("10 + 8 sin(2πt/13)", week -> 10 + 8 * Math.sin(2 * Math.PI * week / 13)),
            new SeasonProblem("30 for t from 20 to 29, else 2", week -> week >= 20 && week <= 29 ? 30 : 2),
            new SeasonProblem("45 when t mod 9 is 4, else 6", week -> week % 9 == 4 ? 45 : 6));

    private static final int WEEKS = 52;
    private static final int YEARS = 8;
    private static final int LOWEST = -100;
    private static final int POSITIONS = 320;
    private static final int MOST_DEMAND = 100;
    private static final double ORDER_COST = 80;
    private static final double BACKLOG_COST = 10;

    /** The lowest possible cost of a year, by dynamic programming. */
    double optimum() {
        return yearlyCost((week, afterOrder) -> {
            double[] value = new double[POSITIONS];
            double best = Double.POSITIVE_INFINITY;
            for (int x = POSITIONS - 1; x >= 0; x--) {
                value[x] = Math.min(afterOrder[x], ORDER_COST + best);
                best = Math.min(best, afterOrder[x]);
            }
            return value;
        });
    }

    /** The cost of a year under the {@code forecast} policy. */
    double planned() {
        PlanningTerms terms = new PlanningTerms(
                new Catalogue(List.of(CatalogueItem.of("item", 0, WEEKS, WEEKS * BACKLOG_COST))),
                ORDER_COST,
                0.05,
                OrderTerms.NONE);
        int[][] ordered = new int[WEEKS][POSITIONS];
        for (int week = 0; week < WEEKS; week++) {
            int today = week;
            double[] means = new double[WEEKS];
            Arrays.setAll(means, ahead -> mean.applyAsDouble((today + ahead) % WEEKS));
            UnaryOperator<double[]> plan =
                    Planner.forAnyPosition(terms, List.of(new ItemForecast(means, new double[0], 1, 0, 0, 1)));
            Arrays.setAll(ordered[week], x -> (int) plan.apply(new double[] {x + LOWEST})[0]);
        }
        return yearlyCost((week, afterOrder) -> {
            double[] value = new double[POSITIONS];
            Arrays.setAll(value, x -> (ordered[week][x] > 0 ? ORDER_COST : 0) + afterOrder[x + ordered[week][x]]);
            return value;
        });
    }

    /** From the cost after a week's order to the cost before it, both by position. */
    private interface Ordering {
        double[] before(int week, double[] afterOrder);
    }

    private double yearlyCost(Ordering ordering) {
        double[] value = new double[POSITIONS];
        double yearEarlier = 0;
        for (int year = 0; year < YEARS; year++) {
            yearEarlier = value[-LOWEST];
            for (int week = WEEKS - 1; week >= 0; week--) {
                value = ordering.before(week, afterOrder(mean.applyAsDouble(week), value));
            }
        }
        return value[-LOWEST] - yearEarlier;
    }

    private static double[] afterOrder(double mean, double[] nextWeek) {
        double[] value = new double[POSITIONS];
        double chance = Math.exp(-mean);
        for (int demand = 0; demand < MOST_DEMAND; demand++) {
            for (int x = 0; x < POSITIONS; x++) {
                int closing = x + LOWEST - demand;
                value[x] += chance * (Math.max(closing, -BACKLOG_COST * closing) + nextWeek[Math.max(0, x - demand)]);
            }
            chance *= mean / (demand + 1);
        }
        return value;
    }
}
