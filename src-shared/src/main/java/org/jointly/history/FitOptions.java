package org.jointly.history;

import org.jointly.problem.Distribution;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a problem that no file holds, and how to estimate its demand.
 *
 * @param interestRate a year: 0.05 is 5%
 * @param windowWeeks only this many of the latest weeks count
 * @param halfLifeWeeks a week this much older counts half as much; 0 weighs all weeks alike
 * @param distribution one family for all items, or null to choose by item
 * @param covariance whether to keep correlations between items, where the data show them
 */
public record FitOptions(
        String name,
        double orderCost,
        double interestRate,
        OrderTerms terms,
        int windowWeeks,
        double halfLifeWeeks,
        @Nullable Distribution distribution,
        boolean covariance) {

    public static final double DEFAULT_INTEREST_RATE = 0.05;
    public static final int DEFAULT_WINDOW_WEEKS = 52;
    public static final double DEFAULT_HALF_LIFE_WEEKS = 0;

    public FitOptions {
        if (!(orderCost > 0 && orderCost <= 1e15)) {
            throw new InputException("The order cost is " + Numbers.plain(orderCost) + ", but must be above 0 and"
                    + " finite. Give the cost of placing one order, whatever its size.");
        }
        if (windowWeeks < 2) {
            throw new InputException("The window is " + windowWeeks + " weeks, but must be at least 2. Give the number"
                    + " of latest weeks to fit on, such as 52.");
        }
        if (halfLifeWeeks != 0 && !(halfLifeWeeks >= 1 && Double.isFinite(halfLifeWeeks))) {
            throw new InputException("The half-life is " + Numbers.plain(halfLifeWeeks)
                    + " weeks, but must be at least 1. Give 0 to weigh all weeks alike.");
        }
    }

    public static FitOptions of(String name, double orderCost) {
        return new FitOptions(
                name,
                orderCost,
                DEFAULT_INTEREST_RATE,
                OrderTerms.NONE,
                DEFAULT_WINDOW_WEEKS,
                DEFAULT_HALF_LIFE_WEEKS,
                null,
                true);
    }

    public FitOptions withInterestRate(double rate) {
        return new FitOptions(name, orderCost, rate, terms, windowWeeks, halfLifeWeeks, distribution, covariance);
    }

    public FitOptions withTerms(OrderTerms order) {
        return new FitOptions(
                name, orderCost, interestRate, order, windowWeeks, halfLifeWeeks, distribution, covariance);
    }

    public FitOptions withWindow(int weeks) {
        return new FitOptions(name, orderCost, interestRate, terms, weeks, halfLifeWeeks, distribution, covariance);
    }

    public FitOptions withHalfLife(double weeks) {
        return new FitOptions(name, orderCost, interestRate, terms, windowWeeks, weeks, distribution, covariance);
    }

    public FitOptions withDistribution(@Nullable Distribution family) {
        return new FitOptions(name, orderCost, interestRate, terms, windowWeeks, halfLifeWeeks, family, covariance);
    }

    public FitOptions withCovariance(boolean kept) {
        return new FitOptions(name, orderCost, interestRate, terms, windowWeeks, halfLifeWeeks, distribution, kept);
    }
}
