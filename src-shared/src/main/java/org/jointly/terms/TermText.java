package org.jointly.terms;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.terms.SupplierCalendar.Closure;

/** Price breaks and closures as one line of text each, which is how a cell or a form holds them. */
public final class TermText {
    private static final int MOST_ENTRIES = 100;
    private static final Pattern ENTRIES = Pattern.compile("[;|\\n]");
    private static final Pattern PAIR = Pattern.compile("[=:@]");
    private static final String DAY_OR_WEEK = "(\\d{4}-(?:\\d\\d-\\d\\d|W\\d\\d))";
    private static final Pattern SPAN =
            Pattern.compile(DAY_OR_WEEK + "(?: *+(?:to|\\.\\.|/|-|–) *+" + DAY_OR_WEEK + ")?");

    private static final Pattern DOTTED_DAY = Pattern.compile("\\b(\\d\\d)\\.(\\d\\d)\\.(\\d{4})\\b");

    private TermText() {}

    /**
     * Reads "100=9.50; 500=9".
     *
     * @param number reads one figure, or throws an {@link InputException}
     */
    public static List<PriceBreak> priceBreaks(String text, ToDoubleFunction<String> number) {
        List<PriceBreak> breaks = new ArrayList<>();
        for (String entry : entries(text)) {
            String[] pair = PAIR.split(entry, -1);
            if (pair.length != 2) {
                throw new InputException("The price break " + shown(entry)
                        + " is not a quantity and a price. Write them as in 100=9.50; 500=9.");
            }
            if (entry.contains("%")) {
                throw new InputException("The price break " + shown(entry) + " is a percentage. Give the price of"
                        + " one unit from that quantity on, as in 100=9.50.");
            }
            PriceBreak offer =
                    new PriceBreak(number.applyAsDouble(pair[0].strip()), number.applyAsDouble(pair[1].strip()));
            if (offer.unitCost() == 0) {
                throw new InputException("The price break " + shown(entry) + " has a price of 0. Give the price of"
                        + " one unit from that quantity on.");
            }
            breaks.add(offer);
        }
        return breaks;
    }

    /** Reads "2026-07-27 to 2026-08-14; 2026-W52". A week stands for all its days, and 27.07.2026 is a day too. */
    public static List<Closure> closures(String text) {
        return entries(text).stream().map(TermText::closure).toList();
    }

    public static String ofPriceBreaks(List<PriceBreak> breaks) {
        return breaks.stream()
                .map(offer -> Numbers.plain(offer.quantity()) + "=" + Numbers.plain(offer.unitCost()))
                .collect(Collectors.joining("; "));
    }

    public static String ofClosures(List<Closure> closures) {
        return closures.stream()
                .map(closure -> closure.first() + " to " + closure.last())
                .collect(Collectors.joining("; "));
    }

    private static Closure closure(String entry) {
        String refusal = "The closure " + shown(entry)
                + " is not a span of days or weeks. Write it as in 2026-07-27 to 2026-08-14; 2026-W52.";
        Matcher span = SPAN.matcher(DOTTED_DAY.matcher(entry).replaceAll("$3-$2-$1"));
        if (!span.matches()) {
            throw new InputException(refusal);
        }
        try {
            return new Closure(
                    day(span.group(1), DayOfWeek.MONDAY),
                    day(span.group(span.group(2) == null ? 1 : 2), DayOfWeek.SUNDAY));
        } catch (DateTimeParseException e) {
            throw new InputException(refusal, e);
        }
    }

    private static LocalDate day(String text, DayOfWeek ofAWeek) {
        return text.contains("W")
                ? LocalDate.parse(text + "-" + ofAWeek.getValue(), DateTimeFormatter.ISO_WEEK_DATE)
                : LocalDate.parse(text);
    }

    private static List<String> entries(String text) {
        List<String> entries = ENTRIES.splitAsStream(text)
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
        if (entries.size() > MOST_ENTRIES) {
            throw new InputException("The list has " + entries.size() + " entries, but may have " + MOST_ENTRIES
                    + ". Keep those that are in use.");
        }
        return entries;
    }

    private static String shown(String entry) {
        return "\"" + entry.substring(0, Math.min(entry.length(), 60)).replaceAll("\\p{Cc}", " ") + "\"";
    }
}
