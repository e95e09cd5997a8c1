package org.jointly.console;

import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.jointly.engine.site.Week;
import org.jointly.problem.Numbers;

/** How the console writes numbers and dates. Money has no symbol: it is in whatever currency the costs are. */
final class Figures {
    static final String NONE = "–";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    private Figures() {}

    static String money(double value) {
        return format("#,##0.00", value);
    }

    /** Of one unit, which may cost a fraction of a cent. */
    static String price(double value) {
        return format(value < 1 ? "#,##0.00####" : "#,##0.00##", value);
    }

    /** For estimates, where cents would claim too much. */
    static String rough(double value) {
        return format(Math.abs(value) < 10 ? "0.#" : "#,##0", value);
    }

    static String quantity(double value) {
        return format("#,##0.###", value);
    }

    static String tenths(double value) {
        return format("#,##0.0", value);
    }

    static String percent(double share) {
        return Double.isFinite(share) ? tenths(100 * share) + "%" : NONE;
    }

    /** As a number field takes it: no grouping, exponent or rounding noise. */
    static String field(double value) {
        return Numbers.decimal(value).toPlainString();
    }

    static String count(long number, String noun) {
        return quantity((double) number) + " " + noun + (number == 1 ? "" : "s");
    }

    static String day(LocalDate date) {
        return DAY.format(date);
    }

    static String week(Week week) {
        return "Week " + week.monday().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) + ", "
                + week.monday().get(IsoFields.WEEK_BASED_YEAR);
    }

    static String shorten(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length - 1) + "…";
    }

    private static String format(String pattern, double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ENGLISH));
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format.format(value).replaceFirst("^-(?=[0.]*$)", "").replace('-', '−');
    }
}
