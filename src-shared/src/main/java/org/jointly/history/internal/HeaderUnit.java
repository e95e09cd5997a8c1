package org.jointly.history.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.Table;

/**
 * The unit that a header states, as in "Lead time (weeks)", "Carrying cost (% a month)" or "Cost per 100".
 *
 * @param days in the span of time that it names, or 0
 * @param scale by which the column's numbers are multiplied
 * @param packed whether it counts cases or pallets, whose size it does not give
 */
record HeaderUnit(double days, double scale, boolean percent, boolean money, boolean packed) {
    private static final double YEAR = 365.25;
    private static final Pattern WORKING_DAYS = any("(?:work|working|business) ?days?|werktage?|arbeitstage?|ouvres");
    private static final Pattern DAYS = any("d|days?|daily|tage?n?|jours?|dias?|giorni|dage[nr]?|dagar|dni");
    private static final Pattern WEEKS =
            any("w|wks?|weeks?|weekly|wochen?|semaines?|semanas?|settimane|weken|veckor|uger|tygodni\\w*");
    private static final Pattern MONTHS = any("mos?|mths?|months?|monthly|monate?n?|mois|mes|meses|mesi|maanden");
    private static final Pattern YEARS = any("yrs?|years?|yearly|annual|jahre?");
    private static final Pattern PER = Pattern.compile("(?:\\b(?:per|pro|je|par|por)|/) ?(10+(?:[,. ]000)?)\\b");
    private static final Pattern THOUSANDS = any("(?<!\\d )\\p{Sc}?000s?|1000s|x ?1000|thousands?|tsd|tausend");
    private static final Pattern HUNDREDTHS = any("cents?|pence|ct");
    private static final Pattern DOZENS = any("dozens?|doz|dutzende?");
    private static final Pattern MONEY = Pattern.compile("\\p{Sc}|\\b(?:eur|euros?|usd|gbp|chf|value|wert)\\b");
    private static final Pattern PACKED = any("cases?|box|boxes|cartons?|kartons?|pallets?|paletten?|packs");

    static HeaderUnit of(String title) {
        String words = Vocabulary.words(title);
        Matcher per = PER.matcher(title.toLowerCase(Locale.ROOT));
        double scale = per.find()
                ? 1 / Double.parseDouble(per.group(1).replaceAll("\\D", ""))
                : THOUSANDS.matcher(words).find() ? 1000 : 1;
        return new HeaderUnit(
                days(words),
                scale * (HUNDREDTHS.matcher(words).find() ? 0.01 : 1) * dozens(words),
                words.contains("%") || words.contains("percent"),
                MONEY.matcher(words).find(),
                PACKED.matcher(words).find());
    }

    /** How many of its spans make a year: 1 if it names none. */
    double timesAYear() {
        return days == 0 ? 1 : days == 1 ? 365 : Math.rint(YEAR / days);
    }

    /** The doubt about a column that should count stock units, if its header says that it does not. */
    static List<ColumnDoubt> unlessStockUnits(Header header, List<Field> fields, boolean totalsOfAPeriod) {
        List<ColumnDoubt> doubts = new ArrayList<>();
        for (Field field : fields) {
            String title = header.title(field);
            int bracket = Math.max(title.indexOf('('), title.indexOf('['));
            HeaderUnit unit = of(bracket < 0 ? "" : title.substring(bracket));
            boolean other = unit.money
                    || unit.percent
                    || (unit.days > 0 && !totalsOfAPeriod)
                    || (unit.packed && !header.has(KnownColumns.CONVERSION_FACTOR));
            if (other && !header.isNamed(field)) {
                doubts.add(new ColumnDoubt(
                        header.column(field),
                        title,
                        "The column " + Table.quoted(title) + " seems not to count stock units. Export it in stock"
                                + " units, or map it if it does.",
                        List.of(field.name()),
                        List.of()));
            }
        }
        return doubts;
    }

    private static double dozens(String words) {
        Matcher dozen = DOZENS.matcher(words);
        return !dozen.find() ? 1 : words.substring(0, dozen.start()).endsWith("per ") ? 1.0 / 12 : 12;
    }

    private static double days(String words) {
        if (WORKING_DAYS.matcher(words).find()) {
            return 7.0 / 5;
        }
        if (DAYS.matcher(words).find()) {
            return 1;
        }
        if (WEEKS.matcher(words).find()) {
            return 7;
        }
        return MONTHS.matcher(words).find() ? YEAR / 12 : YEARS.matcher(words).find() ? YEAR : 0;
    }

    private static Pattern any(String words) {
        return Pattern.compile("(?<![\\p{L}\\p{N}])(?:" + words + ")(?![\\p{L}\\p{N}])");
    }
}
