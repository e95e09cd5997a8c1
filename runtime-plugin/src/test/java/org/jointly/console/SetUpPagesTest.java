package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import org.jointly.bundle.TestBundles;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Upload;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.run.RunResult;
import org.jointly.engine.site.Schedule;
import org.jointly.security.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SetUpPagesTest {
    private static Office office;

    private final Tab tab = office.signIn("admin", Role.ADMINISTRATOR);

    @BeforeAll
    static void open() {
        office = new Office();
    }

    @AfterAll
    static void close() {
        office.close();
    }

    @Test
    void thePreviewTellsHowFilesWereReadAndSavesNothing() {
        Office.preview(tab, "Previewed", Office.items().replace(',', ';'), Office.sales(Office.TODAY));

        assertThat(tab.text()).contains("4 of 4 rows used", "semicolons", "80 of 80 rows used", "20 weeks of sales");
        assertThat(office.engine.groups().find("previewed")).isEmpty();
        assertThat(office.signIn("other", Role.PLANNER).open(tab.link()).status())
                .isEqualTo(404);
    }

    @Test
    void anUnknownHeaderIsMappedWithNoSecondUpload() {
        Office.preview(tab, "Mapped", Office.items(), Office.sales(Office.TODAY).replace("quantity", "Stück"));
        assertThat(tab.page().select("#fault").text())
                .contains("sales.csv", "“Columns”")
                .doesNotContain("--");

        tab.type("columns", "quantity=Stück").press("Read them again");
        tab.type("stock.BOLT", "500").press("Save and make the first proposal");

        ProposalDetail first = office.shown(tab);
        assertThat(first.ordered()).extracting(ItemState::sku).contains("NUT").doesNotContain("BOLT");
        assertThat(tab.text()).contains("No stock was given for 3 items");
    }

    @Test
    void aSecondGroupOfTheSameNameLeavesTheFirstAlone() {
        assertThat(office.shown(Office.upload(tab, "Crème & Co")).proposal().group())
                .isEqualTo("creme-co");
        assertThat(office.shown(Office.upload(tab, "Crème & Co")).proposal().group())
                .isEqualTo("creme-co-2");
    }

    @Test
    void aNewStockFileDecidesTheWeekAgain() {
        Office.upload(tab, "Restocked")
                .follow("Files")
                .attach("stock", "sku,on_hand\n" + Office.HOSTILE + ",900\nbolt,900\nNUT,900\n00123,900\nOTHER,1\n")
                .press("Preview")
                .press("Save and decide this week");

        assertThat(tab.page().select("#reason").text()).startsWith("No order");
    }

    @Test
    void aFailedGroupComesFirstAndSaysWhy() {
        Office.upload(tab, "Listed order");
        office.engine.groups().push("empty", Upload.NOTHING.withDetails(Details.named("Listed empty")), "test");
        RunResult failure = office.engine.runs().runGroup("empty", "test");

        assertThat(tab.open("?q=listed").page().select("tbody tr").eachText())
                .satisfiesExactly(
                        row -> assertThat(row).contains("Listed empty", "Failed", failure.reason()),
                        row -> assertThat(row).contains("Listed order", "To approve"));
        assertThat(tab.follow("Listed empty").text()).contains("No decision could be made", failure.reason());
    }

    @Test
    void aCostlyNetworkIsPromotedOnlyByForceAndCanBeRolledBack() {
        office.engine.groups().push("modelled", Upload.NOTHING.withDetails(Details.named("Modelled")), "test");
        tab.open(Link.group("modelled", "models"));
        assertThat(tab.attach("bundle", "not a zip").press("Upload").status()).isEqualTo(400);

        tab.attach("bundle", TestBundles.withNetwork(990).toBytes())
                .press("Upload")
                .press("Promote version 1");
        tab.attach("bundle", TestBundles.withNetwork(1100).toBytes()).press("Upload");
        assertThat(tab.text()).contains("The network costs 10.00% more than Fixed interval");
        assertThat(tab.page().select("button[name=promote]")).isEmpty();

        assertThat(tab.press("Promote anyway").notice()).isEqualTo("Version 2 is the champion.");
        tab.press("Roll back to version 1");
        assertThat(office.engine.registry().roles("modelled").champion()).isEqualTo(1);
    }

    @Test
    void aWrongZoneKeepsTheRestOfTheForm() {
        tab.open("setup/schedule")
                .type("day", "friday")
                .type("time", "17:30")
                .type("zone", "Mars")
                .press("Save");
        assertThat(tab.notice()).contains("Mars", "Europe/Paris");

        tab.type("zone", "Europe/Paris").press("Save");
        assertThat(office.engine.site().settings().schedule())
                .isEqualTo(new Schedule(true, DayOfWeek.FRIDAY, LocalTime.of(17, 30), ZoneId.of("Europe/Paris")));
    }

    @Test
    void aStoredPasswordIsKeptAndNeverShown() {
        tab.open("setup/connection")
                .type("trytonUrl", "http://127.0.0.1:1/erp")
                .type("trytonUser", "buyer")
                .type("trytonPassword", "swordfish")
                .press("Save only");
        assertThat(tab.page().html()).doesNotContain("swordfish");

        tab.type("trytonUser", "purchaser").press("Save only");
        assertThat(office.engine.site().connection())
                .containsEntry("trytonUser", "purchaser")
                .containsEntry("trytonPassword", "swordfish");
        assertThat(tab.follow("Audit trail").text())
                .contains("Connection changed")
                .doesNotContain("swordfish");
    }

    @Test
    void aTokenIsShownOnceAndWorksUntilRevoked() {
        String secret = tab.open("setup/tokens")
                .type("name", "erp")
                .press("Issue token")
                .page()
                .select(".secret")
                .text();
        assertThat(office.tokens.find(secret)).isPresent();
        assertThat(tab.open("setup/tokens").text()).doesNotContain(secret);

        tab.press("Revoke erp");
        assertThat(office.tokens.find(secret)).isEmpty();
    }
}
