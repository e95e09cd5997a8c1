package org.jointly.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Checks and prints the numbers that users give and read. Every check refuses NaN and infinity. */
public final class Numbers {
    /** No cost or quantity comes near this, and products of two such numbers stay finite. */
    private static final double LARGEST = 1e18;

    private Numbers() {}

    /** The number to 12 significant digits, which drops the noise of binary fractions: 0.1 + 0.2 gives 0.3. */
    public static double tidy(double value) {
        return Double.isFinite(value) ? significant(value).doubleValue() : value;
    }

    /**
     * Stock units to the nearest millionth. Use it where sales and stock are added and taken away: {@link #tidy} would
     * keep the noise that is all that remains of 0.1 + 0.2 − 0.3.
     */
    public static double tidyUnits(double units) {
        return units == Math.rint(units) ? units : Math.rint(units * 1e6) / 1e6 + 0.0;
    }

    /** A finite number, rounded as by {@link #tidy}, with no trailing zeros after the point. */
    public static BigDecimal decimal(double value) {
        BigDecimal rounded = significant(value).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
    }

    /** The number as a person would write it, with no exponent and no trailing zeros. */
    public static String plain(double value) {
        if (!(Math.abs(value) <= LARGEST) || (value != 0 && Math.abs(value) < 1 / LARGEST)) {
            return Double.toString(value);
        }
        return decimal(value).toPlainString();
    }

    /** An amount with two decimals and thousands separators. */
    public static String money(double value) {
        return String.format(Locale.ROOT, "%,.2f", value);
    }

    static void requirePositive(String field, double value, String remedy) {
        require(value > 0, field, value, "above 0", remedy);
    }

    static void requireNotNegative(String field, double value, String remedy) {
        require(value >= 0, field, value, "0 or more", remedy);
    }

    static void require(boolean holds, String field, double value, String rule, String remedy) {
        if (!(Math.abs(value) <= LARGEST)) {
            throw new InputException(
                    field + " is " + plain(value) + ", but must be a finite number below 1e18. " + remedy);
        }
        if (!holds) {
            throw new InputException(field + " is " + plain(value) + ", but must be " + rule + ". " + remedy);
        }
    }

    private static BigDecimal significant(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(12));
    }
}
