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
        tab.follow("Tell it what you know")
                .type("sku", "BLOT")
                .type("date", today)
                .press("Show the effect");
        assertThat(tab.notice()).contains("does not order", "BLOT");
        tab.type("sku", Office.HOSTILE).press("Show the effect").press("Save");
        assertThat(tab.page().select("#events tbody").text()).contains(Office.HOSTILE, "Promotion");

        tab.follow("Tell it what you know").follow("Phase-out");
        tab.type("sku", "NUT").type("date", today).press("Show the effect").press("Save");
        tab.follow("Acme").follow("Forecast");
        assertThat(tab.page().select("#forecast").text()).contains("NUT has no forecast after its last selling date");
        tab.press("Remove the settings of NUT").press("Remove the event of " + Office.HOSTILE + " on 2 Mar 2026");
        assertThat(tab.page().select("#events, #settings")).isEmpty();
    }

    @Test
    void formThatChangedSinceItsEffectWasShownIsNotSaved() {
        Tab tab = Office.upload(office.signIn("pia", Role.PLANNER), "Acme").open("items?find=washer");
        assertThat(tab.page().select("#why").text()).startsWith("Order ").contains("none in stock");
        tab.follow("Tell it what you know").follow("Customer order");
        tab.type("date", Office.TODAY.toString()).type("amount", "60").press("Show the effect");

        tab.type("amount", "600").press("Save");

        assertThat(tab.notice()).contains("nothing was saved");
        assertThat(office.engine.forecasts().events(null, null, 0, 10).total()).isZero();
        assertThat(tab.press("Save").page().select("#events tbody").text()).contains("00123", "600");
    }

    @Test
    void supplierIsFoundByPartOfItsName() {
        Tab tab = Office.upload(office.signIn("pia", Role.PLANNER), "Acme").open("tell?kind=closure");
        tab.type("supplier", "Bondi")
                .type("date", "2026-03-02")
                .type("until", "2026-03-13")
                .press("Show the effect");
        assertThat(tab.notice()).contains("No supplier", "Bondi");

        tab.type("supplier", "acm").press("Show the effect");

        assertThat(tab.page().select("#effect .lead").text()).contains("Acme", "to nothing");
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
