package org.jointly.tables;

import java.util.Currency;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a cell means under each decimal mark: NaN where it makes no sense. Only a spelling such as 1,234 has two
 * meanings.
 */
record NumberSpelling(double withPoint, double withComma) {
    private static final int MAX_LENGTH = 64;
    private static final NumberSpelling NO_NUMBER = new NumberSpelling(Double.NaN, Double.NaN);
    private static final Set<String> CURRENCY_CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    private static final Pattern CURRENCY = Pattern.compile("[A-Z]{0,2}\\p{Sc}|(?<![A-Za-z])([A-Z]{3})(?![A-Za-z])"
            + "|kr\\.?|zł|Kč|Fr\\.|Rs\\.?|Rp\\.?|RM|Ft|lei|лв\\.?|руб\\.?|грн\\.?|TL|元|円");
    private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[\\p{Zs}'’](?=\\d{3}(?!\\d))");
    private static final Pattern SIGNED =
            Pattern.compile("\\p{Zs}*(?:\\((.+)\\)|[-−–]\\p{Zs}*(.+?)|(.+?)\\p{Zs}*-|\\+?(.+?))\\p{Zs}*");
    private static final Pattern POINT = spelling(",", "\\.");
    private static final Pattern COMMA = spelling("\\.", ",");

    /** Groups are of three digits, or of two before the last as in India. */
    private static Pattern spelling(String group, String mark) {
        String whole = "\\d+|[1-9]\\d{0,2}(?:G\\d{3})+|[1-9]\\d?(?:G\\d{2})+G\\d{3}".replace("G", group);
        return Pattern.compile("(?:(?:" + whole + ")(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d{1,3})?");
    }

    static NumberSpelling of(String text) {
        if (text.isEmpty() || text.length() > MAX_LENGTH) {
            return NO_NUMBER;
        }
        if (isDigits(text)) {
            double whole = Double.parseDouble(text);
            return new NumberSpelling(whole, whole);
        }
        String bare = GROUPING.matcher(withoutCurrency(narrow(text))).replaceAll("");
        Matcher signed = SIGNED.matcher(bare);
        if (!signed.matches()) {
            return NO_NUMBER;
        }
        int group = 1;
        while (signed.group(group) == null) {
            group++;
        }
        String digits = signed.group(group).strip();
        if (digits.length() == 1 && "-−–—".contains(digits)) {
            // How the accounting format shows zero.
            return new NumberSpelling(0, 0);
        }
        double sign = group == signed.groupCount() ? 1 : -1;
        return new NumberSpelling(
                POINT.matcher(digits).matches() ? sign * Double.parseDouble(digits.replace(",", "")) : Double.NaN,
                COMMA.matcher(digits).matches()
                        ? sign * Double.parseDouble(digits.replace(".", "").replace(',', '.'))
                        : Double.NaN);
    }

    double under(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    boolean ambiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
    }

    /** The only mark under which this is a number, if there is just one. */
    @Nullable
    DecimalMark proves() {
        if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
            return null;
        }
        return Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    private static String withoutCurrency(String text) {
        Matcher currency = CURRENCY.matcher(text);
        boolean found = currency.find() && (currency.group(1) == null || CURRENCY_CODES.contains(currency.group(1)));
        return found ? currency.replaceFirst("") : text;
    }

    /** East Asian keyboards type full-width forms of the ASCII characters. */
    private static String narrow(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] >= '！' && chars[i] <= '～' ? (char) (chars[i] - '！' + '!') : chars[i];
        }
        return new String(chars);
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }
}
