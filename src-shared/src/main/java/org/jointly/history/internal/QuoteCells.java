package org.jointly.history.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointly.history.CostDefaults;
import org.jointly.problem.InputException;
import org.jointly.tables.BadRowException;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.Table;
import org.jointly.terms.Freight;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.ItemQuote;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.QuotedCurrency;
import org.jointly.terms.SupplierCalendar;
import org.jointly.terms.SupplierCalendar.Closure;
import org.jointly.terms.SupplierQuote;
import org.jointly.terms.TermText;

/** Reads the further terms in a row of an items or suppliers file. A bad or contradictory one refuses only its row. */
final class QuoteCells {
    private static final double DAYS_A_MONTH = 365.25 / 12;

    private final Table table;
    private final double priceScale;

    QuoteCells(Table table) {
        this.table = table;
        priceScale = HeaderUnit.of(table.header().title(KnownColumns.UNIT_COST)).scale();
    }

    /** Gives a field to each unused column such as "Shelf life (days)". One that names no unit is left, with a note. */
    void takeColumnsWithUnits(boolean ofItems) {
        if (ofItems) {
            takeSpan(
                    "shelf ?life",
                    TermColumns.SHELF_LIFE_WEEKS,
                    TermColumns.SHELF_LIFE_DAYS,
                    TermColumns.SHELF_LIFE_MONTHS);
        }
        takeSpan("lead ?time (?:spread|sd|std|standard dev)", TermColumns.SPREAD_WEEKS, TermColumns.SPREAD_DAYS);
    }

    /** @param lostSales whether sales are lost unless the row says otherwise */
    ItemQuote item(boolean lostSales) {
        return inRow(() -> {
            double lostSale = AmountCells.optional(
                    table, KnownColumns.LOST_SALE_COST, "Give the cost of one unit that is never sold.");
            Boolean stated = Vocabulary.yesOrNo(table, TermColumns.LOST_SALES);
            if (Boolean.FALSE.equals(stated) && lostSale > 0) {
                throw table.bad("sales_are_lost says no, but lost_sale_cost is given", "Keep the one that is right.");
            }
            boolean byMargin = lostSale == 0 && Objects.requireNonNullElse(stated, lostSales);
            return new ItemQuote(
                    new ItemBuyingTerms(lostSale, fillRate(), lineCost(), priceBreaks(), spread(), shelfLife()),
                    byMargin ? sellingPrice() : 0,
                    currency(),
                    false);
        });
    }

    SupplierQuote supplier() {
        return inRow(() -> new SupplierQuote(
                fillRate(),
                lineCost(),
                spread(),
                new Freight(
                        AmountCells.optional(table, TermColumns.FREIGHT, "Give the charge for one delivery."),
                        AmountCells.optional(table, TermColumns.FREE_FREIGHT, "Give an order's value.")),
                calendar(),
                currency()));
    }

    private double sellingPrice() {
        if (table.number(TermColumns.SELLING_PRICE, 0) == 0) {
            throw table.bad(
                    "its sales are lost, but neither selling_price nor lost_sale_cost is given",
                    "Give one of them, or no under sales_are_lost.");
        }
        return AmountCells.scaled(
                AmountCells.positive(table, TermColumns.SELLING_PRICE, "Give the price of one stock unit."),
                HeaderUnit.of(table.header().title(TermColumns.SELLING_PRICE)).scale());
    }

    private double fillRate() {
        double value = table.number(TermColumns.FILL_RATE, 0);
        return table.text(TermColumns.FILL_RATE).endsWith("%") ? value : CostDefaults.share(value);
    }

    private double lineCost() {
        return AmountCells.optional(table, TermColumns.LINE_COST, "Give the cost of one line on an order.");
    }

    /** The prices are for as many units as the unit cost is. */
    private List<PriceBreak> priceBreaks() {
        String cell = table.text(TermColumns.PRICE_BREAKS);
        if (cell.isEmpty()) {
            return List.of();
        }
        double per = table.number(KnownColumns.PRICE_PER, 0);
        double scale = priceScale / (per > 0 ? per : 1);
        return TermText.priceBreaks(cell, figure -> table.numberWithin(TermColumns.PRICE_BREAKS, figure)).stream()
                .map(offer -> new PriceBreak(offer.quantity(), AmountCells.scaled(offer.unitCost(), scale)))
                .toList();
    }

    private double spread() {
        String remedy = "Give the lead time's standard deviation.";
        double weeks = AmountCells.optional(table, TermColumns.SPREAD_WEEKS, remedy);
        return weeks > 0
                ? weeks
                : AmountCells.scaled(AmountCells.optional(table, TermColumns.SPREAD_DAYS, remedy), 1.0 / 7);
    }

    /** Rounded down. ERPs write a huge figure for goods that keep. */
    private int shelfLife() {
        String remedy = "Give how long the goods keep once they arrive.";
        double days = 7 * AmountCells.optional(table, TermColumns.SHELF_LIFE_WEEKS, remedy);
        days = days > 0 ? days : AmountCells.optional(table, TermColumns.SHELF_LIFE_DAYS, remedy);
        days = days > 0 ? days : DAYS_A_MONTH * AmountCells.optional(table, TermColumns.SHELF_LIFE_MONTHS, remedy);
        if (days > 0 && days < 7) {
            table.note("A shelf life of less than a week counts as one week, since orders are weekly.");
        }
        return days == 0 || days / 7 > ItemBuyingTerms.LONGEST_SHELF_LIFE ? 0 : Math.max(1, (int) (days / 7));
    }

    private QuotedCurrency currency() {
        String code = table.text(TermColumns.CURRENCY);
        double rate = table.number(TermColumns.EXCHANGE_RATE, 0);
        return code.isEmpty() && rate == 0 ? QuotedCurrency.SITE : new QuotedCurrency(code, rate);
    }

    private SupplierCalendar calendar() {
        List<Closure> closures = new ArrayList<>(TermText.closures(table.text(TermColumns.CLOSURES)));
        if (isGiven(TermColumns.CLOSED_FROM) || isGiven(TermColumns.CLOSED_UNTIL)) {
            LocalDate last = table.date(TermColumns.CLOSED_UNTIL);
            boolean week = table.text(TermColumns.CLOSED_UNTIL).matches("(?i).*w ?\\d.*");
            closures.add(new Closure(table.date(TermColumns.CLOSED_FROM), week ? last.with(DayOfWeek.SUNDAY) : last));
        }
        return SupplierCalendar.of(
                table.number(TermColumns.ORDER_EVERY, 0),
                isGiven(TermColumns.ORDER_WEEK) ? table.date(TermColumns.ORDER_WEEK) : null,
                closures);
    }

    private boolean isGiven(Field field) {
        return !table.text(field).isEmpty();
    }

    /** @param fields in weeks, days and perhaps months */
    private void takeSpan(String words, Field... fields) {
        Header header = table.header();
        Pattern name = Pattern.compile("^" + words);
        for (int column : header.unclaimed()) {
            String title = header.titles().get(column);
            if (Vocabulary.says(name, title) && Stream.of(fields).noneMatch(header::has)) {
                int unit = List.of(7.0, 1.0, DAYS_A_MONTH)
                        .indexOf(HeaderUnit.of(title).days());
                if (unit >= 0 && unit < fields.length) {
                    header.take(fields[unit], column);
                } else {
                    table.note(Table.quoted(title) + " is not used, since it says neither days nor weeks. Map it to "
                            + fields[1].name() + " or " + fields[0].name() + ".");
                }
            }
        }
    }

    private <T> T inRow(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadRowException placed) {
            throw placed;
        } catch (InputException refusal) {
            throw table.bad(refusal);
        }
    }
}
