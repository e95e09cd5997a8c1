package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointly.security.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TermCellsTest {
    private final Office office = new Office();

    @AfterEach
    void close() {
        office.close();
    }

    @Test
    void plannerSetsFurtherTermsAndIsToldOfAContradiction() {
        Tab tab = Office.upload(office.signIn("pia", Role.PLANNER), "Acme").follow("Costs and terms");

        tab.type("free-freight-from", "900").type("shelf-life-weeks.NUT", "26").press("Save");
        assertThat(tab.notice()).contains("no freight charge is given");
        tab.type("freight", "30").press("Save");

        assertThat(tab.notice()).contains("saved");
        assertThat(tab.page().select("input[name=free-freight-from]").val()).isEqualTo("900");
        assertThat(tab.page().select("input[name=shelf-life-weeks.NUT]").val()).isEqualTo("26");
    }
}
