package org.jointly.terms;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/**
 * The currency in which prices are quoted.
 *
 * @param code such as USD, in capitals; empty for the site's own
 * @param rate what one unit of it costs in the site's currency; 0 if that is not given, and it is then taken as 1
 */
public record QuotedCurrency(String code, double rate) {
    public static final QuotedCurrency SITE = new QuotedCurrency("", 0);

    private static final int LONGEST_CODE = 40;

    public QuotedCurrency {
        code = code.strip().toUpperCase(Locale.ROOT);
        if (code.length() > LONGEST_CODE || code.chars().anyMatch(Character::isISOControl)) {
            throw new InputException("The currency is not a short name on one line. Give its code, such as USD.");
        }
        if (rate != 0 && !(rate >= 1e-9 && rate <= 1e9)) {
            throw new InputException("The exchange rate is " + Numbers.plain(rate) + ", but must be above 0 and at"
                    + " most 1e9. Give what one unit of the supplier's currency costs in the site's.");
        }
        if (code.isEmpty() && rate != 0 && rate != 1) {
            throw new InputException("The exchange rate is " + Numbers.plain(rate)
                    + ", but no currency is named. Give its code, such as USD, or leave the rate out.");
        }
    }

    /** Whether an amount in it is another figure in the site's currency. */
    public boolean converts() {
        return rate != 0 && rate != 1;
    }

    public double toSite(double quoted) {
        return converts() ? Numbers.tidy(quoted * rate) : quoted;
    }

    /** To ten digits, so that a quoted price comes back as it was. */
    public double fromSite(double amount) {
        return converts()
                ? BigDecimal.valueOf(amount / rate).round(new MathContext(10)).doubleValue()
                : amount;
    }
}
