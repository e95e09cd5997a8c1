package org.jointly.console;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointly.engine.decision.EditReview;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Proposals;
import org.jointly.problem.InputException;
import org.jointly.terms.Freight;
import org.jspecify.annotations.Nullable;

/**
 * What the quantities on a proposal's page come to.
 *
 * @param edit null while the quantities are the policy's own, or cannot be weighed
 * @param fault why they cannot be weighed, or null
 * @param figures the text of each cell that follows from a quantity, by its element's id
 */
record OrderTotals(@Nullable EditReview edit, @Nullable String fault, Map<String, String> figures) {
    static final String TOTAL = "total";
    static final String FREIGHT = "freight";
    static final String FREE_FREIGHT = "free-freight";

    static OrderTotals of(Proposals proposals, ProposalDetail detail, List<ProposalRow> lines, Form form) {
        try {
            Map<String, Double> changes =
                    ProposalPages.isOpen(detail.proposal()) ? ProposalRow.changes(lines, form) : Map.of();
            boolean edited = lines.stream()
                            .anyMatch(line ->
                                    quantity(line, changes) != line.item().quantity())
                    && (!detail.proposal().urgent() || lines.stream().anyMatch(line -> quantity(line, changes) > 0));
            return new OrderTotals(
                    edited ? proposals.review(detail.proposal().id(), changes) : null,
                    null,
                    figures(detail, lines, changes));
        } catch (InputException e) {
            return new OrderTotals(null, e.getMessage(), figures(detail, lines, Map.of()));
        }
    }

    String figure(String id) {
        return figures.getOrDefault(id, Figures.NONE);
    }

    private static Map<String, String> figures(
            ProposalDetail detail, List<ProposalRow> lines, Map<String, Double> changes) {
        Map<String, String> figures = new HashMap<>();
        double total = 0;
        for (ProposalRow line : lines) {
            figures.putAll(line.figures(quantity(line, changes)));
            total += line.value(quantity(line, changes));
        }
        figures.put(TOTAL, Figures.money(total));
        Freight freight = detail.buying().freight();
        boolean ordered = lines.stream().anyMatch(line -> quantity(line, changes) > 0);
        figures.put(
                FREIGHT, !ordered ? Figures.NONE : freight.on(total) == 0 ? "Free" : Figures.money(freight.charge()));
        figures.put(FREE_FREIGHT, freeFreight(freight, total));
        return figures;
    }

    private static String freeFreight(Freight freight, double total) {
        if (freight.freeFrom() == 0) {
            return "";
        }
        return total > 0 && freight.shortOfFree(total) > 0
                ? Figures.money(freight.shortOfFree(total)) + " more for free freight"
                : "Free from " + Figures.money(freight.freeFrom());
    }

    private static double quantity(ProposalRow line, Map<String, Double> changes) {
        return changes.getOrDefault(line.item().sku(), line.saved());
    }
}
