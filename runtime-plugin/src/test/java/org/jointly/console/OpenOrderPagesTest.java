package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.stock.OpenOrder.OpenItem;
import org.jointly.security.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OpenOrderPagesTest {
    private final Office office = new Office();

    @AfterEach
    void close() {
        office.close();
    }

    @Test
    void plannerMarksAnOrderPartReceivedThenDelayedThenCancelled() {
        Tab tab = Office.upload(office.signIn("pia", Role.PLANNER), "Acme");
        Proposal proposal = office.shown(tab).proposal();
        tab.press("Approve");
        office.engine.outbox().acknowledge(proposal.key(), "", "erp");
        tab.follow("Open orders");
        assertThat(tab.text()).contains(Office.HOSTILE, "Order J-" + proposal.id(), "Washer");
        String bolts = Form.field(OpenOrderPages.RECEIVED, "BOLT");

        tab.type(bolts, "6").press("Delayed");
        assertThat(tab.notice()).contains("The due date is empty");
        assertThat(tab.field(bolts).val()).isEqualTo("6");

        tab.press("Part received").type("due", "2026-04-01").press("Delayed");
        OpenItem item = office.engine.openOrders().of(proposal.group()).get(0).items().stream()
                .filter(line -> line.sku().equals("BOLT"))
                .findFirst()
                .orElseThrow();
        assertThat(item.open()).isEqualTo(item.ordered() - 6);
        assertThat(item.due()).isEqualTo("2026-04-01");

        assertThat(tab.press("Cancelled").notice()).contains("cancelled");
        assertThat(office.engine.openOrders().of(proposal.group()).get(0).items())
                .allMatch(line -> line.open() == 0);
    }

    @Test
    void plannerAddsAnOrderPlacedElsewhere() {
        Tab tab = Office.upload(office.signIn("pia", Role.PLANNER), "Acme");
        String group = office.shown(tab).proposal().group();

        tab.follow("Open orders")
                .type("lines", "BOLT\t600\r\nNUT 12")
                .type("due", "2026-03-20")
                .press("Add the order");

        assertThat(office.engine.openOrders().of(group).get(0).items())
                .extracting(OpenItem::sku, OpenItem::added)
                .containsExactly(tuple("BOLT", 600.0), tuple("NUT", 12.0));
    }

    @Test
    void everyoneSeesAPauseAndOnlyAnAdministratorCanResume() {
        Tab planner = Office.upload(office.signIn("pia", Role.PLANNER), "Acme");
        office.engine.pauses().pause("Stocktaking.", "ada");

        assertThat(planner.open("./").page().select("#pause").text())
                .contains("Stocktaking.")
                .doesNotContain("Resume");
        office.signIn("ada", Role.ADMINISTRATOR).open("./").press("Resume");

        assertThat(office.engine.pauses().current()).isEmpty();
    }
}
