package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointly.security.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ForecastPagesTest {
    private final Office office = new Office();

    @AfterEach
    void close() {
        office.close();
    }

    @Test
    void plannerEntersAndRemovesWhatSheKnows() {
        Tab tab = Office.upload(office.signIn("pia", Role.PLANNER), "Acme").follow("Forecast");
        assertThat(tab.page().select("#forecast tbody tr")).hasSize(4);
        String today = Office.TODAY.toString();

        tab.type("sku", "BLOT").type("date", today).press("Add the event");
        assertThat(tab.notice()).contains("No group orders", "BLOT");
        tab.type("sku", Office.HOSTILE).press("Add the event");
        assertThat(tab.page().select("#events tbody").text()).contains(Office.HOSTILE, "Promotion");

        tab.type("item", "NUT").type("last", today).press("Save the settings");
        assertThat(tab.page().select("#forecast").text()).contains("NUT has no forecast after its last selling date");

        tab.press("Remove the settings of NUT")
                .press("Remove the event of " + Office.HOSTILE + " on " + Figures.day(Office.TODAY));
        assertThat(tab.page().select("#events, #settings")).isEmpty();
    }

    @Test
    void coverIsChosenOnThePoliciesPage() {
        Tab tab = Office.upload(office.signIn("pia", Role.PLANNER), "Acme").follow("Policies");

        tab.type("reason", "Fixed days")
                .press("Switch to " + Wording.policy("cover"))
                .follow("Proposal");

        assertThat(office.shown(tab).proposal().policy()).isEqualTo("cover");
        assertThat(tab.follow("Check by deciding again").notice()).contains("the same answer");
    }
}
