package org.jointly.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.security.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ProposalPagesTest {
    private static final String BOLT = "quantity.BOLT";
    private static final String NUT = "quantity.NUT";

    private static Office office;

    private final Tab ana = office.signIn("ana", Role.PLANNER);
    private final Tab bo = office.signIn("bo", Role.PLANNER);

    @BeforeAll
    static void open() {
        office = new Office();
    }

    @AfterAll
    static void close() {
        office.close();
    }

    @Test
    void anEditShowsItsCostAndTheTermItBreaks() {
        Office.upload(ana, "Edited").type(BOLT, "601").press("Save changes");

        double extra = office.engine
                .proposals()
                .review(office.shown(ana).proposal().id(), Map.of())
                .extraCost();
        assertThat(extra).isPositive();
        assertThat(ana.page().select("#review").text())
                .contains("Expected extra cost: " + Figures.money(extra), "BOLT", "packs of 6");
        assertThat(ana.page().getElementById("value.BOLT").text()).isEqualTo("1,202.00");
    }

    @Test
    void aLinkFromANeedLandsOnItsItem() {
        String group = office.shown(Office.upload(ana, "Sought")).proposal().group();
        assertThat(ana.page().select("[autofocus]")).isEmpty();

        ana.open(Link.with(Link.group(group, "proposal"), "sku", "NUT"));

        assertThat(ana.page().select("tr.current [autofocus]").eachAttr("name")).containsExactly(NUT);
    }

    @Test
    void theSecondEditorIsToldAndLosesNothing() {
        bo.open(Office.upload(ana, "Shared").link());
        ana.type(BOLT, "600").press("Save changes");

        bo.type(NUT, "900").type("note", "For the fair").press("Save changes");

        assertThat(bo.status()).isEqualTo(409);
        assertThat(bo.notice()).startsWith("token:ana changed this proposal");
        assertThat(office.shown(bo).edits()).isEqualTo(Map.of("BOLT", 600.0));
        assertThat(bo.field(BOLT).val()).isEqualTo("600");
        assertThat(bo.field(NUT).val()).isEqualTo("900");

        ProposalDetail saved = office.shown(bo.press("Save changes"));
        assertThat(saved.edits()).isEqualTo(Map.of("BOLT", 600.0, "NUT", 900.0));
        assertThat(saved.proposal().note()).isEqualTo("For the fair");
    }

    @Test
    void nobodyApprovesQuantitiesThatTheyHaveNotSeen() {
        bo.open(Office.upload(ana, "Unseen").link());
        ana.type(BOLT, "6000").press("Save changes");

        assertThat(office.shown(bo.press("Approve")).proposal().status()).isEqualTo(Status.EDITED);
        assertThat(bo.status()).isEqualTo(409);
    }

    @Test
    void anEditThatComesAfterTheApprovalIsStillShown() {
        bo.open(Office.upload(ana, "Late").link());
        ana.press("Approve");

        assertThat(bo.type(NUT, "900").press("Save changes").text()).contains("you typed: 900");
        assertThat(office.shown(bo).edits()).isEmpty();
    }

    @Test
    void anEditCarriesOverToTheProposalThatReplacedIt() {
        bo.open(Office.upload(ana, "Replaced").link());
        ana.follow("Policies").type("reason", "Audit").press("Switch to Min/max");

        bo.type(NUT, "900").press("Save changes");
        assertThat(bo.notice()).contains("decided again");

        ProposalDetail saved = office.shown(bo.press("Save changes"));
        assertThat(saved.proposal().policy()).isEqualTo("min-max");
        assertThat(saved.edits()).isEqualTo(Map.of("NUT", 900.0));
    }

    @Test
    void aQuantityThatIsNoNumberIsNamedAndKept() {
        Office.upload(ana, "Mistyped").type(BOLT, "1O").type(NUT, "900").press("Approve");

        assertThat(ana.notice()).startsWith("The quantity of BOLT is \"1O\"");
        assertThat(ana.field(NUT).val()).isEqualTo("900");
        assertThat(office.shown(ana).proposal().status()).isEqualTo(Status.PROPOSED);
    }

    @Test
    void approvalTakesTypedQuantitiesAlongToTheDownload() {
        Office.upload(ana, "Downloaded").type(BOLT, "606").press("Approve");
        String proposal = ana.link();

        assertThat(new String(ana.press("Download").body(), UTF_8)).contains(",606,");
        assertThat(ana.header("Content-Disposition").get(0)).matches("attachment; filename=\"order-\\d+\\.csv\"");

        ana.open("download").press("Mark as imported");
        assertThat(office.shown(ana.open(proposal)).proposal().status()).isEqualTo(Status.DELIVERED);
    }

    @Test
    void aBulkActionGoesAheadForAllButThoseThatChanged() {
        String first = Office.upload(ana, "Bulk one").link();
        String second = Office.upload(ana, "Bulk two").link();
        bo.open("?q=bulk").tick("Tick Bulk one").tick("Tick Bulk two");
        ana.type(BOLT, "600").press("Save changes");

        bo.press("Approve");

        assertThat(bo.notice()).startsWith("Approved 1 proposal").contains("Bulk two (edited, to approve)");
        assertThat(bo.link()).isEqualTo("?q=bulk");
        assertThat(office.shown(bo.open(first)).proposal().status()).isEqualTo(Status.APPROVED);
        assertThat(office.shown(bo.open(second)).proposal().status()).isEqualTo(Status.EDITED);
    }

    @Test
    void aSnoozeAndARejectionCanBeTakenBack() {
        String proposal = Office.upload(ana, "Snoozed").link();
        ana.open("?q=snoozed").tick("Tick Snoozed").type("weeks", "4").press("Snooze");
        assertThat(office.engine.groups().get("snoozed").snoozedUntil()).hasToString("2026-W14");

        ana.open(proposal).press("Reopen").type("note", "Too dear").press("Reject");
        assertThat(office.shown(ana).proposal().status()).isEqualTo(Status.REJECTED);
        assertThat(ana.text()).contains("Too dear");

        assertThat(office.shown(ana.press("Reopen")).proposal().status()).isEqualTo(Status.PROPOSED);
    }

    @Test
    void aSwitchNeedsAReasonAndCanBeUndone() {
        Office.upload(ana, "Switched").follow("Policies");
        assertThat(ana.page().select("tbody tr").first().text()).contains("Not replayed yet", "In use");

        assertThat(ana.press("Switch to Min/max").status()).isEqualTo(400);
        assertThat(office.engine.groups().get("switched").chosenPolicy()).isNull();

        ana.type("reason", "Audit").press("Switch to Min/max");
        assertThat(ana.page().select("tr.current").text()).startsWith("Min/max");

        ana.press("Undo: back to Automatic");
        assertThat(office.engine.groups().get("switched").chosenPolicy()).isNull();
    }

    @Test
    void twoPlannersEditsOfCostsBothSurvive() {
        bo.open(Office.upload(ana, "Costed").follow("Costs and terms").link());
        ana.type("orderCost", "35").press("Save");

        assertThat(bo.type("lead-time.BOLT", "2").press("Save").status()).isEqualTo(409);
        bo.press("Save");

        CostsAndTerms costs = office.engine.groups().costsAndTerms("costed");
        assertThat(costs.orderCost()).isEqualTo(35);
        assertThat(costs.catalogue().find("BOLT").orElseThrow().terms().leadTimeWeeks())
                .isEqualTo(2);
        assertThat(bo.type("lead-time.NUT", "1.5").press("Save").notice()).contains("NUT", "1.5", "whole weeks");
    }
}
