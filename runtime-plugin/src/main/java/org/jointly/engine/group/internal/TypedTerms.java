package org.jointly.engine.group.internal;

import static org.jointly.engine.group.TermField.CLOSURES;
import static org.jointly.engine.group.TermField.CURRENCY;
import static org.jointly.engine.group.TermField.EXCHANGE_RATE;
import static org.jointly.engine.group.TermField.FILL_RATE_PERCENT;
import static org.jointly.engine.group.TermField.FREE_FREIGHT_FROM;
import static org.jointly.engine.group.TermField.FREIGHT;
import static org.jointly.engine.group.TermField.LEAD_TIME_SPREAD_WEEKS;
import static org.jointly.engine.group.TermField.LINE_COST;
import static org.jointly.engine.group.TermField.LOST_SALE_COST;
import static org.jointly.engine.group.TermField.ORDER_EVERY_WEEKS;
import static org.jointly.engine.group.TermField.ORDER_WEEK;
import static org.jointly.engine.group.TermField.PRICE_BREAKS;
import static org.jointly.engine.group.TermField.SELLING_PRICE;
import static org.jointly.engine.group.TermField.SHELF_LIFE_WEEKS;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jointly.engine.group.TermField;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.tables.Table;
import org.jointly.terms.Freight;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.ItemQuote;
import org.jointly.terms.QuotedCurrency;
import org.jointly.terms.SupplierCalendar;
import org.jointly.terms.SupplierQuote;
import org.jointly.terms.TermText;
import org.jspecify.annotations.Nullable;

/** Between the further terms and their text, field by field. */
final class TypedTerms {
    private static final Pattern NUMBER =
            Pattern.compile("-?(\\d{1,18}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

    private final Map<TermField, String> text;

    private TypedTerms(Map<TermField, String> text) {
        this.text = text;
    }

    static Map<TermField, String> of(SupplierQuote quote) {
        SupplierCalendar calendar = quote.calendar();
        boolean weekly = calendar.everyWeeks() == 1;
        return Map.of(
                FILL_RATE_PERCENT, shown(100 * quote.fillRate()),
                LINE_COST, shown(quote.lineCost()),
                LEAD_TIME_SPREAD_WEEKS, shown(quote.leadTimeSpread()),
                FREIGHT, shown(quote.freight().charge()),
                FREE_FREIGHT_FROM, shown(quote.freight().freeFrom()),
                ORDER_EVERY_WEEKS, weekly ? "" : shown(calendar.everyWeeks()),
                ORDER_WEEK, weekly ? "" : calendar.orderDay().toString(),
                CLOSURES, TermText.ofClosures(calendar.closures()),
                CURRENCY, quote.currency().code(),
                EXCHANGE_RATE, shown(quote.currency().rate()));
    }

    static Map<TermField, String> of(ItemQuote quote) {
        ItemBuyingTerms terms = quote.terms();
        return Map.of(
                LOST_SALE_COST, shown(terms.lostSaleCost()),
                SELLING_PRICE, shown(quote.sellingPrice()),
                FILL_RATE_PERCENT, shown(100 * terms.fillRate()),
                LINE_COST, shown(terms.lineCost()),
                PRICE_BREAKS, TermText.ofPriceBreaks(terms.priceBreaks()),
                LEAD_TIME_SPREAD_WEEKS, shown(terms.leadTimeSpread()),
                SHELF_LIFE_WEEKS, shown(terms.shelfLifeWeeks()));
    }

    static Map<TermField, String> over(Map<TermField, String> base, Map<TermField, String> edits) {
        Map<TermField, String> both = new EnumMap<>(TermField.class);
        both.putAll(base);
        both.putAll(edits);
        return both;
    }

    static SupplierQuote edited(SupplierQuote base, Map<TermField, String> edits) {
        if (edits.isEmpty()) {
            return base;
        }
        TypedTerms typed = new TypedTerms(over(of(base), edits));
        QuotedCurrency currency = new QuotedCurrency(typed.text(CURRENCY), typed.number(EXCHANGE_RATE));
        if (edits.containsKey(CURRENCY) && !currency.code().isEmpty() && currency.rate() == 0) {
            throw new InputException("The currency " + currency.code() + " has no exchange rate. Give what one unit"
                    + " of it costs in the site's currency, which is 1 for the site's own.");
        }
        return new SupplierQuote(
                Numbers.tidy(typed.number(FILL_RATE_PERCENT) / 100),
                typed.number(LINE_COST),
                typed.number(LEAD_TIME_SPREAD_WEEKS),
                new Freight(typed.number(FREIGHT), typed.number(FREE_FREIGHT_FROM)),
                SupplierCalendar.of(
                        typed.number(ORDER_EVERY_WEEKS), typed.orderWeek(), TermText.closures(typed.text(CLOSURES))),
                currency);
    }

    static ItemQuote edited(ItemQuote base, Map<TermField, String> edits) {
        if (edits.isEmpty()) {
            return base;
        }
        TypedTerms typed = new TypedTerms(over(of(base), edits));
        double life = typed.number(SHELF_LIFE_WEEKS);
        if (life != Math.rint(life)) {
            throw new InputException("The shelf life is " + Numbers.plain(life) + ". Give whole weeks.");
        }
        return new ItemQuote(
                new ItemBuyingTerms(
                        typed.number(LOST_SALE_COST),
                        Numbers.tidy(typed.number(FILL_RATE_PERCENT) / 100),
                        typed.number(LINE_COST),
                        TermText.priceBreaks(typed.text(PRICE_BREAKS), figure -> number(PRICE_BREAKS, figure)),
                        typed.number(LEAD_TIME_SPREAD_WEEKS),
                        (int) life),
                typed.number(SELLING_PRICE),
                base.currency(),
                base.backlogFollowsPrice());
    }

    private String text(TermField field) {
        return text.getOrDefault(field, "");
    }

    private double number(TermField field) {
        return text(field).isEmpty() ? 0 : number(field, text(field));
    }

    private @Nullable LocalDate orderWeek() {
        try {
            return text(ORDER_WEEK).isEmpty() ? null : LocalDate.parse(text(ORDER_WEEK));
        } catch (DateTimeParseException e) {
            throw new InputException(
                    "The order week is " + Table.quoted(text(ORDER_WEEK)) + ". Give a day, such as 2026-03-16.", e);
        }
    }

    private static double number(TermField field, String figure) {
        if (!NUMBER.matcher(figure).matches()) {
            throw new InputException(
                    field.label() + ": " + Table.quoted(figure) + " is not a number. Give one such as 12 or 12.5.");
        }
        return Double.parseDouble(figure);
    }

    private static String shown(double figure) {
        return figure == 0 ? "" : Numbers.plain(figure);
    }
}
