package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.console.Office.HOSTILE;

import java.util.Map;
import org.jointly.engine.group.FurtherTerms;
import org.jointly.engine.group.Groups;
import org.jointly.engine.group.TermField;
import org.jointly.security.Role;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** From a proposal with a supplier's terms to the sheet that the supplier gets. */
class PrintPagesTest {
    @AutoClose
    private static final Office OFFICE = new Office();

    private final Tab ana = OFFICE.signIn("ana", Role.PLANNER);

    @Test
    void aProposalShowsItsPriceItsDateAndWhatMoreWouldGain() {
        propose("Priced", Map.of(TermField.FREIGHT, "25", TermField.FREE_FREIGHT_FROM, "500"));
        onlyBolts("90").press("Save changes");

        assertThat(ana.page().getElementById("price.BOLT").closest("tr").text())
                .contains("2.00", "1.50 with 30 more", "4 Mar 2026");
        assertThat(ana.page().select("tfoot").text()).contains("180.00", "320.00 more for free freight", "25.00");
        assertThat(ana.page().select("details").text()).contains("threshold");
        assertThat(ana.page().select("#reason").text()).doesNotContain("threshold");
    }

    @Test
    void theSheetIsInTheSuppliersCurrencyAndHoldsNothingOfOurs() {
        OFFICE.signIn("ada", Role.ADMINISTRATOR)
                .open("setup/letterhead")
                .type("company", HOSTILE)
                .type("address", "1 Quay")
                .type("note", "Prices exclude tax.")
                .press("Save");
        propose("Abroad", Map.of(TermField.FREIGHT, "25", TermField.CURRENCY, "USD", TermField.EXCHANGE_RATE, "0.8"));
        onlyBolts("120")
                .type("note", "They are the dearest")
                .press("Save changes")
                .press("Approve");
        String number = "J-" + OFFICE.shown(ana).proposal().id();

        assertThat(ana.follow("Print the order").page().select(".sheet").text())
                .isEqualTo(HOSTILE + " 1 Quay Purchase order " + number + " 4 Mar 2026 Supplier Abroad"
                        + " Code Item Quantity Unit price Deliver by Amount BOLT Bolt 120 1.50 4 Mar 2026 180.00"
                        + " Goods 180.00 Freight 25.00 Total, USD 205.00"
                        + " Please quote " + number + " on the delivery note and the invoice. Prices exclude tax.");
    }

    @Test
    void theWeeksSheetsAreThoseOfOrdersThatStandApproved() {
        Office.upload(ana, "Kept").press("Approve");
        long withdrawn = OFFICE.shown(
                        Office.upload(ana, "Withdrawn").press("Approve").press("Withdraw the order"))
                .proposal()
                .id();
        long waiting = OFFICE.shown(Office.upload(ana, "Waiting")).proposal().id();

        assertThat(ana.open("./").follow("Print approved orders").text())
                .contains("Kept")
                .doesNotContain("Withdrawn", "Waiting");
        assertThat(ana.open("print?week=2026-W09").page().select(".sheet")).isEmpty();
        assertThat(ana.open("proposal/print?id=" + withdrawn).status()).isEqualTo(409);
        assertThat(ana.open("proposal/print?id=" + waiting).status()).isEqualTo(409);
    }

    @Test
    void aClosedSuppliersOrderIsApprovedOnlyWhereThePageSaysSo() {
        String proposal =
                propose("Closed", Map.of(TermField.CLOSURES, "2026-W10")).link();
        onlyBolts("120").press("Save changes");

        assertThat(ana.open("?q=closed").press("Approve Closed").notice())
                .startsWith("Not approved, because the supplier is closed");
        assertThat(ana.open(proposal).page().select("#closed").text())
                .startsWith("The supplier takes no orders this week.");
        assertThat(ana.press("Approve").notice()).startsWith("Approved").contains("takes no orders this week");
    }

    /** A bolt costs 2, or 1.50 from 120. */
    private Tab propose(String name, Map<TermField, String> terms) {
        String id = OFFICE.shown(Office.upload(ana, name)).proposal().group();
        Groups groups = OFFICE.engine.groups();
        groups.edit(
                id,
                groups.get(id).revision(),
                groups.costsAndTerms(id),
                new FurtherTerms(terms, Map.of("BOLT", Map.of(TermField.PRICE_BREAKS, "120=1.5"))),
                "test");
        return ana.open(Link.group(id, "proposal"));
    }

    private Tab onlyBolts(String quantity) {
        return ana.type(Form.field("quantity", HOSTILE), "0")
                .type("quantity.NUT", "0")
                .type("quantity.00123", "0")
                .type("quantity.BOLT", quantity);
    }
}
