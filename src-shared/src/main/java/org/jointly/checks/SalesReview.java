package org.jointly.checks;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jointly.checks.Finding.Severity;
import org.jointly.history.DemandHistory;
import org.jointly.history.Fit;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/**
 * What the checks found in the sales behind a fit. It travels with the problem file and its bundle, so that a decision
 * made without the sales can still report on them.
 *
 * @param end the Monday after the last week of sales
 * @param quietShare of the weeks in which the group sold nothing
 */
public record SalesReview(LocalDate end, double quietShare, List<Finding> findings) {
    private static final String END = "salesUntil";
    private static final String QUIET = "shareOfWeeksWithNoSale";

    public SalesReview {
        findings = List.copyOf(findings);
    }

    public static SalesReview of(Fit fit, DemandHistory history) {
        // Stock is not known yet, so no shelf is taken to be empty.
        List<CheckedItem> items = fit.problem().items().stream()
                .map(item -> new CheckedItem(
                        item.sku(),
                        item.unitCost(),
                        item.terms().leadTimeWeeks(),
                        item.demand().weeklyMean(),
                        1,
                        0,
                        0))
                .toList();
        CheckedWeek week = CheckedWeek.of(history.end(), PolicyNames.COST_RATE, items)
                .withSales(history, fit.report().warnings());
        SalesWindow sales = new SalesWindow(items, history);
        return new SalesReview(history.end(), sales.quietShare(), OrderChecks.ofSales(week, sales));
    }

    /**
     * Reads what {@link #notes} wrote, and passes over other entries. Empty if it wrote none of these.
     *
     * @throws InputException if a date or share cannot be read
     */
    public static Optional<SalesReview> fromNotes(Map<String, String> notes) {
        String end = notes.get(END);
        if (end == null) {
            return Optional.empty();
        }
        List<Finding> findings = new ArrayList<>();
        for (Severity severity : Severity.values()) {
            String prefix = prefix(severity);
            new TreeMap<>(notes).forEach((name, reason) -> {
                if (name.startsWith(prefix)) {
                    findings.add(new Finding(name.substring(prefix.length()), severity, reason, List.of()));
                }
            });
        }
        String quiet = notes.getOrDefault(QUIET, "0");
        try {
            return Optional.of(new SalesReview(LocalDate.parse(end), Double.parseDouble(quiet), findings));
        } catch (DateTimeException | NumberFormatException e) {
            throw new InputException(
                    END + " is \"" + end + "\" and " + QUIET + " is \"" + quiet
                            + "\", but they must be a date and a number. Write the problem again with fit.",
                    e);
        }
    }

    /** As named sentences, which a person can read in a problem file or a bundle's provenance. */
    public Map<String, String> notes() {
        Map<String, String> notes = new TreeMap<>();
        notes.put(END, end.toString());
        notes.put(QUIET, Numbers.plain(Math.rint(quietShare * 1000) / 1000));
        findings.forEach(finding -> notes.put(prefix(finding.severity()) + finding.check(), finding.reason()));
        return notes;
    }

    /** As {@link OrderChecks#of}, for a week that has no history of its own. */
    public List<Finding> check(CheckedWeek week) {
        List<Finding> all = new ArrayList<>();
        OldSales.check(end, week.today(), quietShare).ifPresent(all::add);
        all.addAll(findings);
        all.addAll(OrderChecks.of(week));
        return OrderChecks.gravestFirst(all);
    }

    private static String prefix(Severity severity) {
        return severity.name().toLowerCase(Locale.ROOT) + ".";
    }
}
