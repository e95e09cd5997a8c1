package org.jointly.console;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.terms.ItemBuyingTerms;

/**
 * One item on a proposal's page.
 *
 * @param saved the quantity that the proposal holds now
 */
record ProposalRow(ItemState item, double saved, ItemBuyingTerms terms) {
    /** The ordered items first, then those with the least cover. */
    static List<ProposalRow> of(ProposalDetail detail) {
        return detail.items().stream()
                .map(item -> new ProposalRow(
                        item, detail.quantity(item), detail.buying().of(item.sku())))
                .sorted(Comparator.comparingDouble(line -> line.isOrdered() ? -1 : line.cover(0)))
                .toList();
    }

    /** By sku, the quantities that the planner changed. */
    static Map<String, Double> changes(List<ProposalRow> lines, Form form) {
        return lines.stream()
                .filter(line -> line.cell().isChanged(form))
                .collect(Collectors.toMap(
                        line -> line.item().sku(), line -> line.cell().read(form)));
    }

    /** Whether the policy or a planner wants any of it. */
    boolean isOrdered() {
        return saved > 0 || item.quantity() > 0;
    }

    EditableFigure cell() {
        return new EditableFigure(id("quantity"), "The quantity of " + item.sku(), saved);
    }

    /** The cells that follow from a quantity, by the id of the element that shows each. */
    Map<String, String> figures(double quantity) {
        return Map.of(
                id("packs"),
                packs(quantity),
                id("cover"),
                Figures.tenths(cover(0)) + (quantity == 0 ? "" : " → " + Figures.tenths(cover(quantity))),
                id("price"),
                Figures.price(terms.unitPrice(item.unitCost(), quantity)),
                id("break"),
                nextBreak(quantity),
                id("value"),
                quantity == 0 ? Figures.NONE : Figures.money(value(quantity)));
    }

    /** At the price paid, in the site's currency. */
    double value(double quantity) {
        return quantity * terms.unitPrice(item.unitCost(), quantity);
    }

    String id(String figure) {
        return Form.field(figure, item.sku());
    }

    /** Weeks of average demand that the position and this quantity would meet. */
    private double cover(double quantity) {
        return Math.max(0, item.position() + quantity) / item.weeklyDemand();
    }

    /** What the position is made of, when it is more than the stock on hand. */
    String positionParts() {
        String rest =
                part(" + ", item.onOrder() + item.pending(), "on order") + part(" − ", item.reserved(), "reserved");
        return rest.isEmpty() ? "" : Figures.quantity(item.onHand()) + " on hand" + rest;
    }

    private String nextBreak(double quantity) {
        return terms.nextBreak(item.unitCost(), quantity)
                .map(next -> quantity == 0
                        ? Figures.price(next.unitCost()) + " from " + Figures.quantity(next.quantity())
                        : Figures.price(next.unitCost()) + " with " + Figures.quantity(next.quantity() - quantity)
                                + " more")
                .orElse("");
    }

    private String packs(double quantity) {
        double size = item.terms().packSize();
        return size == 0 || size == 1 || quantity == 0
                ? ""
                : Figures.quantity(quantity / size) + " × " + Figures.quantity(size);
    }

    private static String part(String sign, double amount, String what) {
        return amount == 0 ? "" : sign + Figures.quantity(amount) + " " + what;
    }
}
