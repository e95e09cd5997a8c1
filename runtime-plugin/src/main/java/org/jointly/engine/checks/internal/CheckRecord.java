package org.jointly.engine.checks.internal;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointly.checks.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What the checks found in one decision. Each decision's record is made from the one before, which is how acceptances
 * and the data to compare with are handed on.
 *
 * @param findings the gravest first
 * @param stock the present stock figures, dated when they were first seen
 * @param trustedStock the latest stock figures whose change no check doubted
 * @param sales the latest history that no check doubted
 */
public record CheckRecord(
        List<Finding> findings,
        List<AcceptedFinding> accepted,
        @Nullable StockImprint stock,
        @Nullable TrustedStock trustedStock,
        @Nullable SalesImprint sales) {

    public static final CheckRecord NONE = new CheckRecord(List.of(), List.of(), null, null, null);

    /** The checks that say a history is not whole, so that later ones must not be measured against it. */
    private static final List<String> OF_THE_HISTORY =
            List.of(ShrunkenSales.NAME, DoubledSales.NAME, "missing-sales", "stopped-sales");

    public CheckRecord {
        findings = findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        accepted = List.copyOf(accepted);
    }

    /** Whether the order must wait for a planner. */
    public boolean holds() {
        return holding().findAny().isPresent();
    }

    public Optional<AcceptedFinding> acceptanceOf(Finding finding) {
        return accepted.stream()
                .filter(acceptance -> acceptance.covers(finding))
                .findFirst();
    }

    public CheckRecord with(Finding finding) {
        return new CheckRecord(
                Stream.concat(findings.stream(), Stream.of(finding)).toList(), accepted, stock, trustedStock, sales);
    }

    public CheckRecord accepting(Finding finding, String by, Instant at, String note) {
        AcceptedFinding added =
                new AcceptedFinding(finding.check(), finding.severity(), finding.causes(), by, at, note);
        return new CheckRecord(
                findings, Stream.concat(others(finding), Stream.of(added)).toList(), stock, trustedStock, sales);
    }

    public CheckRecord reopening(Finding finding) {
        return new CheckRecord(findings, others(finding).toList(), stock, trustedStock, sales);
    }

    /** The record of the next decision. */
    CheckRecord next(
            List<Finding> found, StockImprint stockNow, TrustedStock levelsNow, @Nullable SalesImprint salesNow) {
        List<AcceptedFinding> kept = accepted.stream()
                .flatMap(acceptance -> found.stream()
                        .filter(finding -> finding.check().equals(acceptance.check()))
                        .map(acceptance::within))
                .filter(acceptance -> !acceptance.causes().isEmpty())
                .toList();
        List<String> holding = new CheckRecord(found, kept, null, null, null)
                .holding()
                .map(Finding::check)
                .toList();
        return new CheckRecord(
                found,
                kept,
                stockNow.sameAs(stock) ? stock : stockNow,
                holding.contains(StockJump.NAME) ? trustedStock : levelsNow,
                salesNow == null || holding.stream().anyMatch(OF_THE_HISTORY::contains) ? sales : salesNow);
    }

    private Stream<Finding> holding() {
        return findings.stream()
                .filter(finding -> finding.holds() && acceptanceOf(finding).isEmpty());
    }

    private Stream<AcceptedFinding> others(Finding finding) {
        return accepted.stream().filter(acceptance -> !acceptance.check().equals(finding.check()));
    }
}
