package org.jointly.history.internal;

import java.util.HashMap;
import java.util.Map;
import org.jointly.history.CostDefaults;
import org.jointly.problem.Demand;
import org.jointly.problem.Numbers;
import org.jointly.tables.Field;
import org.jointly.tables.Table;
import org.jointly.terms.ItemQuote;

/** Reads the costs in a row of an items file, in the units that their headers state. */
final class ItemCosts {
    private static final String OWING = "Give the cost of owing one unit for a year";

    /**
     * One row's costs, as given. Each of holding and backlog is money for a year, or else 0 beside its share.
     *
     * @param backlogRate a year's backlog cost as a share of the unit cost
     */
    record GivenCosts(double unit, double holding, double backlog, double backlogRate, CostDefaults rates) {
        /** Whether its costs are shares of a price of 0. */
        boolean needsAPrice() {
            return unit == 0 && (holding == 0 || backlogRate > 0);
        }

        /** @param price the unit cost, or what stands in for it */
        double holdingAt(double price) {
            return holding > 0 ? holding : rates.holdingCost(price);
        }

        double backlogAt(double price) {
            if (backlogRate > 0) {
                return Numbers.tidy(backlogRate * price);
            }
            return backlog > 0 ? backlog : rates.backlogCost(holdingAt(price));
        }
    }

    private final Table table;
    private final CostDefaults defaults;
    private final Map<String, HeaderUnit> units = new HashMap<>();

    ItemCosts(Table table, CostDefaults defaults) {
        this.table = table;
        this.defaults = defaults;
    }

    /** @param fillRate the target of its supplier or the site, or 0 */
    GivenCosts read(ItemQuote quote, double fillRate) {
        double unit = unitCost();
        boolean holdingIsMoney = isGiven(KnownColumns.HOLDING_COST) && !isPercent(KnownColumns.HOLDING_COST);
        double holding =
                holdingIsMoney ? yearly(KnownColumns.HOLDING_COST, "Give the cost of keeping one unit for a year.") : 0;
        double holdingRate = holdingIsMoney ? 0 : holdingRate();

        double backlog = 0;
        double backlogRate = 0;
        double serviceLevel = 0;
        if (table.text(KnownColumns.BACKLOG_COST).endsWith("%")
                && !unit(KnownColumns.BACKLOG_COST).percent()) {
            throw AmountCells.outOfRange(
                    table, KnownColumns.BACKLOG_COST, "money", OWING + ", or a service_level column.");
        } else if (isGiven(KnownColumns.BACKLOG_COST) && isPercent(KnownColumns.BACKLOG_COST)) {
            backlogRate = yearly(KnownColumns.BACKLOG_COST, OWING + ".")
                    / (table.text(KnownColumns.BACKLOG_COST).endsWith("%") ? 1 : 100);
        } else if (isGiven(KnownColumns.BACKLOG_COST)) {
            backlog = yearly(KnownColumns.BACKLOG_COST, OWING + ".");
        } else if (quote.terms().losesSales()) {
            backlog = quote.terms().backlogCostOfLosing();
        } else if (quote.sellingPrice() > 0) {
            // The margin takes its place once the item is priced in the site's currency.
            backlog = Numbers.tidy(quote.sellingPrice() * Demand.WEEKS_A_YEAR);
        } else {
            serviceLevel =
                    serviceLevel(quote.terms().fillRate() > 0 ? quote.terms().fillRate() : fillRate);
        }
        return new GivenCosts(unit, holding, backlog, backlogRate, new CostDefaults(holdingRate, serviceLevel));
    }

    private double unitCost() {
        if (!table.header().has(KnownColumns.UNIT_COST)) {
            table.note("There is no unit_cost column, so orders have no value, and stock bears no interest.");
            return 0;
        }
        String remedy = "Give the price of one unit.";
        boolean other = table.number(KnownColumns.UNIT_COST, 0) == 0 && table.number(KnownColumns.OTHER_COST, 0) > 0;
        Field field = other ? KnownColumns.OTHER_COST : KnownColumns.UNIT_COST;
        if (other) {
            table.note("An item with no " + Table.quoted(table.header().title(KnownColumns.UNIT_COST)) + " takes its "
                    + Table.quoted(table.header().title(field)) + ".");
        }
        double per = table.number(KnownColumns.PRICE_PER, 0);
        return AmountCells.scaled(
                AmountCells.notNegative(table, field, remedy), unit(field).scale() / (per > 0 ? per : 1));
    }

    private double holdingRate() {
        Field field = isGiven(KnownColumns.HOLDING_COST) ? KnownColumns.HOLDING_COST : KnownColumns.HOLDING_RATE;
        if (!isGiven(field)) {
            if (defaults.holdingRate() == 0) {
                throw table.bad(
                        "holding_cost is not given",
                        "Give the cost of keeping one unit for a year, or a share of the unit cost: a holding_rate"
                                + " column, or --holding-rate 25%.");
            }
            return defaults.holdingRate();
        }
        HeaderUnit unit = unit(field);
        // 0.25 under a percent sign is a spreadsheet's 25% if it is yearly, but 0.5% a week is as it reads.
        boolean asWritten =
                unit.percent() && unit.timesAYear() > 1 && !table.text(field).endsWith("%");
        double rate = AmountCells.scaled(asWritten ? table.number(field) / 100 : share(field), unit.timesAYear());
        if (!(rate > 0 && rate <= 10)) {
            throw AmountCells.outOfRange(
                    table, field, "above 0 and at most 1000%", "Give a yearly share, such as 25%.");
        }
        return rate;
    }

    /** A fill-rate target stands in for a service level, for the policies that need a backlog cost. */
    private double serviceLevel(double fillRate) {
        if (!isGiven(KnownColumns.SERVICE_LEVEL)) {
            if (fillRate > 0) {
                return fillRate;
            }
            if (defaults.serviceLevel() == 0) {
                throw table.bad(
                        "backlog_cost is not given",
                        OWING
                                + ", a service_level column, or --service-level 95%. plan and backtest also take --fill-rate 98%,"
                                + " or --lost-sales with a selling_price column.");
            }
            return defaults.serviceLevel();
        }
        double level = share(KnownColumns.SERVICE_LEVEL);
        if (!(level >= 0.5 && level < 1)) {
            throw AmountCells.outOfRange(
                    table, KnownColumns.SERVICE_LEVEL, "at least 50% and below 100%", "Give one such as 95%.");
        }
        return level;
    }

    private double yearly(Field field, String remedy) {
        return AmountCells.scaled(
                AmountCells.positive(table, field, remedy),
                unit(field).scale() * unit(field).timesAYear());
    }

    private double share(Field field) {
        double value = table.number(field);
        return table.text(field).endsWith("%") ? value : CostDefaults.share(value);
    }

    private boolean isGiven(Field field) {
        return !table.text(field).isEmpty();
    }

    private boolean isPercent(Field field) {
        return table.text(field).endsWith("%") || unit(field).percent();
    }

    private HeaderUnit unit(Field field) {
        return units.computeIfAbsent(
                field.name(), name -> HeaderUnit.of(table.header().title(field)));
    }
}
