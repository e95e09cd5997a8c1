package org.jointly.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jointly.company.FileRole.EVENTS;
import static org.jointly.company.FileRole.ITEMS;
import static org.jointly.company.FileRole.SALES;
import static org.jointly.company.FileRole.STOCK;
import static org.jointly.forecast.DemandEvent.Kind.CUSTOMER_ORDER;
import static org.jointly.forecast.DemandEvent.Kind.PROMOTION;

import java.time.LocalDate;
import java.util.List;
import org.jointly.company.FileRole;
import org.jointly.engine.forecast.StoredEvent;
import org.jointly.engine.imports.ImportReport;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.site.AuditEntry;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.ItemSetting;
import org.jointly.tables.TableSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Acme's A sells 10 a week and has ample stock, its N is new, and Bolt's B sells 50 a week. */
class PlannerEventsTest extends ImportFixture {
    private static final String ACME = "North-Acme";

    @BeforeEach
    void importAndRun() {
        importFiles(
                ITEMS, "sku,unit_cost,supplier\nA,10,Acme\nN,10,Acme\nB,10,Bolt\n",
                SALES, daily("sku,warehouse,quantity", -210, 0, "A,North,2", "B,North,10"),
                STOCK, "sku,warehouse,on_hand\nA,North,300\nN,North,0\nB,North,900\n");
        run();
    }

    @Test
    void anUndecidedProposalFollowsACustomerOrderAndItsRemoval() {
        assertThat(lines(live(ACME))).isEmpty();
        List<DemandEvent> order = List.of(new DemandEvent("A", MONDAY.plusDays(2), CUSTOMER_ORDER, 1000));

        assertThat(engine.events().add(order, "pia").groups()).containsExactly(ACME);
        assertThat(lines(live(ACME)).get("A")).isBetween(710.0, 1000.0);
        assertThat(engine.events().add(order, "pia").events()).isZero();

        engine.events().remove(stored().get(0).id(), "bo");
        assertThat(lines(live(ACME))).isEmpty();
        assertThat(audit("events.entered"))
                .extracting(AuditEntry::detail)
                .containsExactly("customer order of A on 2026-03-04: 1000");
        assertThat(audit("event.removed")).extracting(AuditEntry::actor).containsExactly("bo");
    }

    @Test
    void anApprovedOrderStaysAsItIs() {
        engine.events().set(new ItemSetting("N", 20.0, null, null), "pia");
        Proposal approved = approve(live(ACME));

        engine.events().add(List.of(new DemandEvent("A", MONDAY, CUSTOMER_ORDER, 1000)), "pia");

        assertThat(live(ACME).proposal()).isEqualTo(approved);
    }

    @Test
    void aNewItemBorrowsTheForecastOfAnotherGroupsItemUntilItsSettingIsRemoved() {
        engine.events().set(new ItemSetting("N", null, "B", null), "pia");
        assertThat(item(live(ACME), "N").weeklyDemand()).isCloseTo(50, within(3.0));
        assertThat(engine.forecasts().settings(ACME, 0, 10).items())
                .extracting(ItemSetting::likeSku)
                .containsExactly("B");

        engine.events().set(new ItemSetting("N", null, null, null), "pia");
        assertThat(item(live(ACME), "N").weeklyDemand()).isZero();
        assertThat(engine.forecasts().settings(null, 0, 10).total()).isZero();
    }

    @Test
    void anImportOfEventsAloneIsFollowedAtOnceAndAMovedCustomerOrderCountsOnce() {
        importFiles(EVENTS, "sku,date,quantity\nA,2026-03-03,600\nA,2026-03-03,400\n");
        assertThat(lines(live(ACME)).get("A")).isBetween(710.0, 1000.0);

        ImportReport moved = importFiles(EVENTS, "sku,date,quantity\nA,2026-09-01,1000\n");

        assertThat(moved.notes()).anyMatch(note -> note.contains("replace") && note.contains("A on 2026-03-03"));
        assertThat(stored())
                .extracting(StoredEvent::event)
                .containsExactly(new DemandEvent("A", "North", LocalDate.parse("2026-09-01"), CUSTOMER_ORDER, 1000));
        assertThat(lines(live(ACME))).isEmpty();
    }

    @Test
    void eventsComeWithTheItemsThatTheyNameAndFollowAnItemToAnotherSupplier() {
        importFiles(
                ITEMS,
                        "sku,unit_cost,supplier,warehouse\nA,10,Acme,North\nN,10,Acme,North\nB,10,Bolt,North\nC,5,Acme,North\n",
                EVENTS, "sku,date,forecast\nC,2026-03-02,77\n");

        importFiles(
                ITEMS,
                "sku,unit_cost,supplier,warehouse\nA,10,Acme,North\nN,10,Acme,North\nB,10,Bolt,North\nC,5,Bolt,North\n");

        assertThat(engine.forecasts().of("North-Bolt"))
                .filteredOn(item -> item.sku().equals("C"))
                .extracting(item -> item.demandIn(0).mean())
                .containsExactly(77.0);
    }

    @Test
    void oneBadEventRefusesThemAll() {
        DemandEvent good = new DemandEvent("A", MONDAY, PROMOTION, 1);

        assertThatThrownBy(() -> engine.events().add(List.of(good, new DemandEvent("Z", MONDAY, PROMOTION, 1)), "pia"))
                .hasMessageContaining("No group orders the item \"Z\"");
        assertThatThrownBy(() ->
                        engine.events().add(List.of(good, new DemandEvent("A", "South", MONDAY, PROMOTION, 1)), "pia"))
                .hasMessageContaining("not stocked at South");
        assertThatThrownBy(() -> importFiles(EVENTS, "sku,date,promotion\nA,2026-03-02,1\nA,2026-03-09,20\n"))
                .hasMessageContainingAll("row 3", "20");
        assertThat(stored()).isEmpty();
    }

    @Test
    void aSteadyPolicyWarnsThatItIgnoresComingEvents() {
        engine.policies().choose(ACME, "min-max", "", "pia");

        engine.events().add(List.of(new DemandEvent("A", MONDAY.plusWeeks(2), PROMOTION, 1)), "pia");

        assertThat(alertText(ACME)).contains("does not allow for the coming events");
    }

    @Test
    void aFileWithQuantitiesIsTakenForEventsOnlyByItsName() {
        assertThat(roleOf("export.csv", "sku,date,promotion\nA,2026-03-02,1\n")).isEqualTo(EVENTS);
        assertThat(roleOf("events.csv", "sku,date,quantity\nA,2026-03-02,5\n")).isEqualTo(EVENTS);
        assertThat(roleOf("export.csv", "sku,date,quantity,promotion\nA,2026-02-02,5,1\nA,2026-02-09,5,0\n"))
                .isEqualTo(SALES);
    }

    private FileRole roleOf(String name, String content) {
        return engine.imports()
                .recognise(List.of(TableSource.of(name, content.getBytes(UTF_8))), ImportRules.DEFAULT)
                .keySet()
                .iterator()
                .next();
    }

    private ImportReport importFiles(Object... rolesAndContents) {
        return engine.imports()
                .importCompany(
                        new ImportRequest(files(rolesAndContents), ImportRules.DEFAULT, UnlistedItems.JUDGE), "pia");
    }

    private List<StoredEvent> stored() {
        return engine.forecasts().events(ACME, null, 0, 10).items();
    }
}
