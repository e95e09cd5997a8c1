package org.jointly.company;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jointly.terms.QuotedCurrency;

/** Tells which of a company's currencies need an exchange rate and have none. A rate of 1 marks the site's own. */
final class MissingRates {
    private final Set<String> own = new TreeSet<>();
    private final Set<String> foreign = new TreeSet<>();
    private final Set<String> unrated = new TreeSet<>();

    /** @param currencies those of all prices and suppliers */
    MissingRates(Stream<QuotedCurrency> currencies) {
        currencies.forEach(currency ->
                (currency.converts() ? foreign : currency.rate() == 1 ? own : unrated).add(currency.code()));
        unrated.removeAll(own);
    }

    /** The only currency without a rate is the site's, if no other is. */
    Optional<String> assumedOwn() {
        return own.isEmpty() && unrated.size() == 1 && !foreign.containsAll(unrated)
                ? unrated.stream().findFirst()
                : Optional.empty();
    }

    /** The warning for a group that has prices in these currencies, if it needs one. */
    Optional<String> warning(Stream<QuotedCurrency> currencies) {
        return currencies
                .filter(currency -> currency.rate() == 0 && !currency.code().isEmpty())
                .map(QuotedCurrency::code)
                .filter(code -> unrated.contains(code) && assumedOwn().isEmpty())
                .findFirst()
                .map(code -> "Prices are in " + code + ", which has no exchange rate, so they are compared with the"
                        + " site's costs one to one. Give exchange_rate, which is 1 for the site's own currency.");
    }
}
