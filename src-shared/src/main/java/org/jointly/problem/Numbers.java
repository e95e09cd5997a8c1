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

    /** The number as a person would write it, with no exponent and no trailing zeros. */
    public static String plain(double value) {
        if (!(Math.abs(value) <= LARGEST) || (value != 0 && Math.abs(value) < 1 / LARGEST)) {
            return Double.toString(value);
        }
        return significant(value).stripTrailingZeros().toPlainString();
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
