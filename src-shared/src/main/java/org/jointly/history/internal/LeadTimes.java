package org.jointly.history.internal;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Numbers;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.Table;

/** A table's lead times, in whichever unit its header or the user gives. */
final class LeadTimes {
    static final Pattern STEMS =
            Pattern.compile("\\blead|\\bp?lt\\b|liefer(?:zeit|frist|vorlauf|dauer)|beschaffung|\\bwbz"
                    + "|delai|delay|plazo|prazo|lever(?:tijd|ans|ing)|consegna|dostaw[yi]|deliver|transit|replenish|shipping time"
                    + "|срок|納期|交期|交货|提前期");

    /** The time that the customer waits, and the like. */
    static final Pattern OTHER_TIMES =
            Pattern.compile("customer|kunde|\\bsales?\\b|manufactur|production|safety|security");

    private static final Pattern SURE_STEMS =
            Pattern.compile("lead|lieferzeit|levertijd|plazo (?:de )?entrega|delai (?:de )?livraison");
    private static final List<Field> FIELDS =
            List.of(KnownColumns.LEAD_TIME_WEEKS, KnownColumns.LEAD_TIME_DAYS, KnownColumns.LEAD_TIME_MONTHS);
    private static final List<Double> DAYS = List.of(7.0, 1.0, 365.25 / 12);

    private final Table table;
    private final double[] daysOfField = new double[FIELDS.size()];

    /** Also takes the one unused column whose header names both a lead time and its unit. */
    LeadTimes(Table table) {
        this.table = table;
        Header header = table.header();
        int[] stated = Arrays.stream(header.unclaimed())
                .filter(column -> statesLeadTime(header.titles().get(column)))
                .toArray();
        if (!isMapped(header) && stated.length == 1) {
            double days = HeaderUnit.of(header.titles().get(stated[0])).days();
            header.take(FIELDS.get(DAYS.contains(days) ? DAYS.indexOf(days) : 1), stated[0]);
        }
        for (int i = 0; i < daysOfField.length; i++) {
            double days = HeaderUnit.of(header.title(FIELDS.get(i))).days();
            daysOfField[i] = days > 0 && !header.isNamed(FIELDS.get(i)) ? days : DAYS.get(i);
            if (daysOfField[i] != DAYS.get(i)) {
                table.note("Lead times are in the unit that " + Table.quoted(header.title(FIELDS.get(i))) + " names.");
            }
        }
    }

    static boolean isMapped(Header header) {
        return FIELDS.stream().anyMatch(header::has);
    }

    /** The doubt about a column that may be a lead time. */
    static ColumnDoubt doubt(ColumnProfile column) {
        return column.mayBe(
                "be a lead time, which could be in days or in weeks",
                KnownColumns.LEAD_TIME_DAYS,
                KnownColumns.LEAD_TIME_WEEKS);
    }

    /** Whether the current row gives one. */
    boolean isGiven() {
        return FIELDS.stream().anyMatch(field -> !table.text(field).isEmpty());
    }

    /** The current row's, rounded up: an order that comes mid-week cannot serve that whole week. */
    int weeks() {
        for (int i = 0; i < daysOfField.length; i++) {
            Field field = FIELDS.get(i);
            if (table.text(field).isEmpty()) {
                continue;
            }
            String remedy = "Give the " + field.name().replace("lead_time_", "") + " from order to receipt.";
            double weeks = Numbers.tidy(AmountCells.notNegative(table, field, remedy) * daysOfField[i] / 7);
            if (weeks > ItemTerms.LONGEST_LEAD_TIME) {
                throw AmountCells.outOfRange(table, field, "at most " + ItemTerms.LONGEST_LEAD_TIME + " weeks", remedy);
            }
            if (weeks != Math.rint(weeks)) {
                table.note("Lead times are rounded up to whole weeks.");
            }
            return (int) Math.ceil(weeks);
        }
        return 0;
    }

    private static boolean statesLeadTime(String title) {
        String words = Vocabulary.words(title);
        return SURE_STEMS.matcher(words).find()
                && HeaderUnit.of(title).days() > 0
                && !OTHER_TIMES.matcher(words).find()
                && !words.matches(".*\\b(?:std|sd|dev\\w*|vari\\w*|min|max)\\b.*");
    }
}
