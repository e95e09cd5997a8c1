package org.jointly.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Numbers;
import org.jointly.problem.Problem;
import org.jointly.tables.BadRowException;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** An items file as it was read. One bad row refuses the whole file, since a wrong cost buys the wrong amount. */
public record ItemsFile(Catalogue catalogue, Reading reading) {
    private static final int LONGEST_CODE = 200;
    private static final int LONGEST_DESCRIPTION = 500;
    private static final double LARGEST = 1e15;

    public static ItemsFile read(TableSource source, ReadOptions options) {
        return read(source, options, CostDefaults.NONE);
    }

    public static ItemsFile read(TableSource source, ReadOptions options, CostDefaults defaults) {
        try (Table table = Columns.open(source, Columns.ITEMS, options)) {
            checkLeadTimeUnit(source, table.header());
            Map<String, CatalogueItem> items = new LinkedHashMap<>();
            while (table.next()) {
                table.checkShape();
                if (table.text(Columns.SKU).isEmpty() && table.isLastRow()) {
                    table.leaveOut("last row, with no sku");
                } else if (isArchived(table)) {
                    table.leaveOut("archived");
                } else {
                    add(table, item(table, defaults), items);
                }
            }
            if (items.isEmpty()) {
                throw new InputException(source.name() + " has a header but no items. Add one row for each item.");
            }
            return new ItemsFile(new Catalogue(new ArrayList<>(items.values())), table.reading("one row an item"));
        }
    }

    /** Ignoring such a column would plan for instant delivery. */
    private static void checkLeadTimeUnit(TableSource source, Header header) {
        for (String title : header.titles()) {
            if (Header.key(title).equals("leadtime")
                    && !header.has(Columns.LEAD_TIME_WEEKS)
                    && !header.has(Columns.LEAD_TIME_DAYS)) {
                throw new InputException(source.name() + ": the column " + Table.quoted(title)
                        + " could be in days or in weeks. Pass --columns \"lead_time_days=" + title
                        + "\" or --columns \"lead_time_weeks=" + title + "\".");
            }
        }
    }

    private static boolean isArchived(Table table) {
        String active = table.text(Columns.ACTIVE);
        return Columns.isYes(table.text(Columns.ARCHIVED)) || Columns.isNo(active);
    }

    private static void add(Table table, CatalogueItem item, Map<String, CatalogueItem> items) {
        CatalogueItem earlier = items.putIfAbsent(item.sku(), item);
        if (item.equals(earlier)) {
            table.leaveOut("same as an earlier row");
        } else if (earlier != null) {
            throw table.bad("the sku is listed twice, with different figures", "Keep one row for each item.");
        } else if (items.size() > Problem.MOST_ITEMS) {
            throw table.bad(
                    "the file has more than " + Problem.MOST_ITEMS + " items, which is the limit",
                    "List only the items that share one order cost.");
        }
    }

    private static CatalogueItem item(Table table, CostDefaults defaults) {
        String cell = table.code(table.header().column(Columns.SKU));
        String sku = Codes.code(cell);
        if (sku.isEmpty() || sku.length() > LONGEST_CODE) {
            throw table.bad(
                    "sku is " + Table.quoted(sku) + ", but must have 1 to " + LONGEST_CODE + " characters",
                    "Give every item its code.");
        }
        String description =
                table.text(Columns.DESCRIPTION).isEmpty() ? Codes.name(cell) : table.text(Columns.DESCRIPTION);
        double unitCost = amount(table, Columns.UNIT_COST, true, "Give the price of one unit.");
        double holdingCost = holdingCost(table, unitCost, defaults);
        double backlogCost = backlogCost(table, holdingCost, defaults);
        ItemTerms terms = new ItemTerms(
                leadTimeWeeks(table),
                term(table, Columns.PACK_SIZE, "Give the stock units in one pack."),
                term(table, Columns.MIN_ORDER, "Give the fewest stock units that the supplier sells."),
                term(table, Columns.WEIGHT, "Give the weight of one stock unit."),
                term(table, Columns.VOLUME, "Give the volume of one stock unit."));
        return new CatalogueItem(
                sku,
                description.substring(0, Math.min(description.length(), LONGEST_DESCRIPTION)),
                unitCost,
                holdingCost,
                backlogCost,
                terms,
                levels(table));
    }

    private static double holdingCost(Table table, double unitCost, CostDefaults defaults) {
        String cell = table.text(Columns.HOLDING_COST);
        if (!cell.isEmpty() && !cell.endsWith("%")) {
            return amount(table, Columns.HOLDING_COST, false, "Give the cost of keeping one unit for a year.");
        }
        Field field = cell.isEmpty() ? Columns.HOLDING_RATE : Columns.HOLDING_COST;
        double rate = table.text(field).isEmpty() ? defaults.holdingRate() : share(table, field);
        if (rate == 0 && table.text(field).isEmpty()) {
            throw table.bad(
                    "holding_cost is not given",
                    "Give the cost of keeping one unit for a year, or a share of the unit cost: a holding_rate"
                            + " column, or --holding-rate 25%.");
        }
        if (!(rate > 0 && rate <= 10)) {
            throw outOfRange(table, field, "above 0 and at most 1000%", "Give a yearly share, such as 25%.");
        }
        if (unitCost == 0) {
            throw table.bad("unit_cost is 0, so a holding rate gives no cost", "Give unit_cost or holding_cost.");
        }
        return new CostDefaults(rate, 0).holdingCost(unitCost);
    }

    private static double backlogCost(Table table, double holdingCost, CostDefaults defaults) {
        String remedy = "Give the cost of owing one unit for a year";
        if (table.text(Columns.BACKLOG_COST).endsWith("%")) {
            throw outOfRange(table, Columns.BACKLOG_COST, "money", remedy + ", or a service_level column.");
        }
        if (!table.text(Columns.BACKLOG_COST).isEmpty()) {
            return amount(table, Columns.BACKLOG_COST, false, remedy + ".");
        }
        if (table.text(Columns.SERVICE_LEVEL).isEmpty()) {
            if (defaults.serviceLevel() == 0) {
                throw table.bad(
                        "backlog_cost is not given", remedy + ", a service_level column, or --service-level 95%.");
            }
            return defaults.backlogCost(holdingCost);
        }
        double level = share(table, Columns.SERVICE_LEVEL);
        if (!(level >= 0.5 && level < 1)) {
            throw outOfRange(table, Columns.SERVICE_LEVEL, "at least 50% and below 100%", "Give one such as 95%.");
        }
        return new CostDefaults(0, level).backlogCost(holdingCost);
    }

    /** Rounded up: an order that comes mid-week cannot serve that whole week. */
    private static int leadTimeWeeks(Table table) {
        boolean inWeeks = !table.text(Columns.LEAD_TIME_WEEKS).isEmpty();
        Field field = inWeeks ? Columns.LEAD_TIME_WEEKS : Columns.LEAD_TIME_DAYS;
        String remedy = "Give the " + (inWeeks ? "weeks" : "days") + " from order to receipt.";
        double weeks = term(table, field, remedy) / (inWeeks ? 1 : 7);
        if (weeks > ItemTerms.LONGEST_LEAD_TIME) {
            throw outOfRange(table, field, "at most " + ItemTerms.LONGEST_LEAD_TIME + " weeks", remedy);
        }
        if (weeks != Math.rint(weeks)) {
            table.note("Lead times are rounded up to whole weeks.");
        }
        return (int) Math.ceil(weeks);
    }

    private static @Nullable MinMax levels(Table table) {
        double min = table.number(Columns.MIN_LEVEL, 0);
        double max = table.number(Columns.MAX_LEVEL, min + table.number(Columns.REORDER_QUANTITY, 0));
        if (table.text(Columns.MIN_LEVEL).isEmpty() || (min == 0 && max == 0)) {
            // An ERP exports zeros for an item that has no rule.
            return null;
        }
        if (max < min && max != 0) {
            throw outOfRange(
                    table, Columns.MAX_LEVEL, "at least min_level, " + Numbers.plain(min), "Check both levels.");
        }
        if (Math.max(Math.abs(min), Math.abs(max)) > LARGEST) {
            throw table.bad("min_level or max_level is beyond 1e15", "Give both in stock units.");
        }
        return new MinMax(min, Math.max(min, max));
    }

    private static double share(Table table, Field field) {
        double value = table.number(field);
        return table.text(field).endsWith("%") ? value : CostDefaults.share(value);
    }

    private static double term(Table table, Field field, String remedy) {
        return table.text(field).isEmpty() ? 0 : amount(table, field, true, remedy);
    }

    private static double amount(Table table, Field field, boolean zeroAllowed, String remedy) {
        double value = table.number(field);
        if (value < 0 || (value == 0 && !zeroAllowed)) {
            throw outOfRange(table, field, zeroAllowed ? "0 or more" : "above 0", remedy);
        }
        if (value > LARGEST || (value > 0 && value < 1e-6 && field.equals(Columns.PACK_SIZE))) {
            throw outOfRange(table, field, "from 0.000001 to 1e15", remedy);
        }
        return value;
    }

    private static BadRowException outOfRange(Table table, Field field, String rule, String remedy) {
        return table.bad(field.name() + " is " + table.text(field) + ", but must be " + rule, remedy);
    }
}
