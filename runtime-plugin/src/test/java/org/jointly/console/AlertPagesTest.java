package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointly.security.Role;
import org.junit.jupiter.api.Test;

class AlertPagesTest {
    @Test
    void heldOrderIsListedAndItsAlertCanBeAcceptedAndReopened() {
        try (Office office = new Office()) {
            Tab ana = office.signIn("ana", Role.PLANNER);
            String sales = Office.sales(Office.TODAY) + Office.HOSTILE + ",2026-02-23,900\n";
            String proposal = Office.preview(ana, "Stray", Office.items(), sales)
                    .press("Save and make the first proposal")
                    .link();
            assertThat(ana.page().select("#checks").text())
                    .contains("Nothing is approved automatically.", Office.HOSTILE + " sold 9");
            assertThat(ana.page().select("#checks b")).isEmpty();
            assertThat(ana.open("?show=exceptions").text()).contains("Held: stray sale");

            ana.open(proposal).press("Accept “Held: stray sale”");

            assertThat(ana.page().select("#checks").text()).contains("Accepted by token:ana");
            assertThat(ana.open("").text()).doesNotContain("stray sale");
            ana.open(proposal).press("Undo accepting “Stray sale”");
            assertThat(ana.open("").text()).contains("Held: stray sale");
        }
    }

    @Test
    void administratorSetsTheWeeklyCeiling() {
        try (Office office = new Office()) {
            office.signIn("ada", Role.ADMINISTRATOR)
                    .open("setup/schedule")
                    .type("autoApproveWeeklyCeiling", "20000")
                    .press("Save");

            assertThat(office.engine.site().settings().autoApproveWeeklyCeiling())
                    .isEqualTo(20_000);
        }
    }
}
