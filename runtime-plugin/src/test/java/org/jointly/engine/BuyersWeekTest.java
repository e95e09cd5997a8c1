package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jointly.company.FileRole;
import org.jointly.engine.buyer.CompanyFigures;
import org.jointly.engine.buyer.Fact;
import org.jointly.engine.buyer.Fact.FactKind;
import org.jointly.engine.buyer.FactEffect.OrderEffect;
import org.jointly.engine.group.TermField;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.engine.projection.Need;
import org.jointly.engine.projection.Need.NeedKind;
import org.jointly.engine.projection.Need.Remedy;
import org.jointly.engine.projection.ProjectedItem;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.forecast.ItemSetting;
import org.jointly.tables.TableSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A generated shop whose items sell 10 a week and take 2 weeks to come, but for the fax machine, which never sells. */
class BuyersWeekTest extends EngineFixture {
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);
    private static final String ITEMS = """
            sku,description,supplier,unit_cost,lead_time_weeks
            K-10,Large kettle,Acme,20,2
            K-1,Small kettle,Acme,10,2
            JUG,Glass jug,Acme,2,2
            FAX,Fax machine,Acme,50,2
            MUG,Mug,Bondi,3,2
            """;
    private static final String STOCK = "sku,on_hand\nK-10,5\nK-1,100\nJUG,1000\nFAX,4\nMUG,200\n";

    private String acme;

    @BeforeEach
    void importTheShop() {
        importFiles(0, "K-1,50," + MONDAY.plusWeeks(3) + "\nMUG,30," + MONDAY.minusDays(10));
        acme = item("K-1").group();
    }

    @Test
    void itemsAreFoundAndProjectedBeforeAnyRun() {
        assertThat(engine.items().list("KETTLE sm", null, 0, 10).items())
                .extracting(ProjectedItem::sku)
                .containsExactly("K-1");
        assertThat(engine.items().list("K-1", null, 0, 10).items())
                .extracting(ProjectedItem::sku)
                .containsExactly("K-1", "K-10");
        assertThat(engine.items().list("K-1", null, 1, 1).items())
                .extracting(ProjectedItem::sku)
                .containsExactly("K-10");

        double[] projected =
                item("K-1").projected().stream().mapToDouble(units -> units).toArray();

        assertThat(projected).hasSize(14);
        assertThat(Arrays.copyOf(projected, 5)).containsExactly(new double[] {90, 80, 70, 110, 100}, within(2.0));
        assertThat(engine.items().get(acme, "K-1").why()).startsWith("Not decided yet");
        assertThat(engine.needs().groupsBehind()).isEqualTo(2);
    }

    @Test
    void projectionFollowsApprovalAndNewStock() {
        run();
        ProjectedItem proposed = item("K-10");
        assertThat(proposed).isEqualTo(engine.items().get(acme, "K-10").item());
        assertThat(proposed.projectedWithProposal().get(2)
                        - proposed.projected().get(2))
                .isPositive()
                .isCloseTo(lines(live(acme)).get("K-10"), within(0.02));

        approve(live(acme));

        assertThat(item("K-10").projected()).isEqualTo(proposed.projectedWithProposal());
        assertThat(engine.items().get(acme, "K-10").why())
                .startsWith("Ordered ")
                .contains("the 5 in stock");
        assertThat(engine.items().get(acme, "JUG").why())
                .startsWith("Not ordered")
                .contains("over a year");
        assertThat(engine.needs().groupsBehind()).isZero();

        double before = item("K-1").projected().get(1);
        engine.facts().save(fact(FactKind.CUSTOMER_ORDER, "K-1", 1, 30.0), "pia");
        assertThat(item("K-1").projected().get(1)).isCloseTo(before - 30, within(0.02));

        importFiles(Map.of(FileRole.STOCK, STOCK.replace("JUG,1000", "JUG,990")));

        assertThat(item("JUG").available()).isEqualTo(990);
    }

    @Test
    void automaticApprovalCountsAsOnOrder() {
        engine.site().change(engine.site().settings().withAutoApproveBelow(1e6), "ada");

        run();

        assertThat(live(acme).proposal().status()).isEqualTo(Status.APPROVED);
        assertThat(item("K-10")).isEqualTo(engine.items().get(acme, "K-10").item());
        assertThat(needs(NeedKind.STOCK_OUT)).extracting(Need::remedy).containsExactly(Remedy.CHASE);
    }

    @Test
    void needsAreRankedByMoney() {
        run();

        List<Need> needs = needs(null);

        assertThat(needs)
                .extracting(Need::kind, Need::sku, Need::remedy)
                .containsExactly(
                        tuple(NeedKind.EXCESS, "JUG", Remedy.PROMOTE),
                        tuple(NeedKind.STOCK_OUT, "K-10", Remedy.APPROVE),
                        tuple(NeedKind.DEAD_STOCK, "FAX", Remedy.PHASE_OUT),
                        tuple(NeedKind.LATE_ORDER, "MUG", Remedy.CHASE));
        // 28 weeks' sales are wanted; 15 are short before the order comes.
        assertThat(needs.get(0).money()).isCloseTo(2 * (1000 - 280), within(100.0));
        assertThat(needs.get(1).money()).isCloseTo(20 * 15, within(20.0));
        assertThat(needs.subList(2, 4)).extracting(Need::money).containsExactly(4 * 50.0, 30 * 3.0);
    }

    @Test
    void needSaysThatTheSupplierIsClosed() {
        run();

        engine.facts()
                .save(new Fact(FactKind.CLOSURE, acme, List.of(), null, MONDAY, MONDAY.plusDays(6), null, null), "pia");

        assertThat(needs(NeedKind.STOCK_OUT))
                .isNotEmpty()
                .allMatch(need -> need.reason().endsWith("takes no orders this week."));
    }

    @Test
    void doubtfulDataIsListedUntilItIsAccepted() {
        importFiles(Map.of(
                FileRole.ITEMS,
                ITEMS.replace("Acme,2,2", "Acme,0,2")
                        .replace("lead_time_weeks", "lead_time_weeks,holding_cost")
                        .replace(",2\n", ",2,1\n")));
        run();
        assertThat(needs(NeedKind.DOUBTFUL_DATA)).singleElement().satisfies(need -> {
            assertThat(need.reason()).contains("JUG");
            assertThat(need.money()).isEqualTo(live(acme).proposal().value(), within(0.01));
        });

        long proposal = live(acme).proposal().id();
        engine.alerts().of(proposal).forEach(alert -> engine.alerts().accept(proposal, alert.code(), "", "pia"));

        assertThat(needs(NeedKind.DOUBTFUL_DATA)).isEmpty();
    }

    @Test
    void surplusStaysAsideForThirteenWeeks() {
        run();
        engine.needs().setAside(acme, NeedKind.DEAD_STOCK, "FAX", true, "pia");

        clock.advance(Duration.ofDays(12 * 7));
        run();
        assertThat(engine.needs().list(null, true, 0, 10).items())
                .extracting(Need::sku)
                .containsExactly("FAX");
        clock.advance(Duration.ofDays(7));
        run();

        assertThat(needs(NeedKind.DEAD_STOCK)).extracting(Need::sku).contains("FAX");
        assertThat(audit("need.set-aside")).hasSize(1);
    }

    @Test
    void previewSavesNothingAndShowsWhatSavingDoes() {
        run();
        for (Fact fact : facts()) {
            long entries = engine.audit().list(null, "", 0, 1).total();
            Proposal before = live(acme).proposal();

            OrderEffect effect = engine.facts().preview(fact, "pia").orders().get(0);

            assertThat(engine.audit().list(null, "", 0, 1).total()).isEqualTo(entries);
            assertThat(engine.runs().preview(acme).decision().value()).isEqualTo(before.value());
            assertThat(effect.valueBefore()).isEqualTo(before.value());
            assertThat(effect.lines()).as("%s", fact).isNotEmpty();

            engine.facts().save(fact, "pia");

            assertThat(live(acme).proposal().value()).isEqualTo(effect.valueAfter());
            assertThat(engine.audit().list(null, "pia", 0, 1).items().get(0).group())
                    .isEqualTo(acme);
        }
    }

    @Test
    void factsOutlastNextWeeksImport() {
        facts().forEach(fact -> engine.facts().save(fact, "pia"));
        long events = engine.forecasts().events(null, null, 0, 1).total();

        clock.advance(Duration.ofDays(7));
        importFiles(1, "MUG,30," + MONDAY.plusWeeks(4));

        assertThat(engine.forecasts().events(null, null, 0, 1).total())
                .isEqualTo(events)
                .isEqualTo(4);
        assertThat(engine.items().get(acme, "K-1").terms().fillRate()).isEqualTo(0.999);
        assertThat(engine.items().get(acme, "JUG").terms().fillRate()).isZero();
        assertThat(engine.items().get(acme, "FAX").setting())
                .isEqualTo(new ItemSetting("FAX", 30.0, null, MONDAY.plusWeeks(2)));
        assertThat(engine.groups().furtherTerms(acme).group())
                .containsEntry(TermField.CLOSURES, "2026-03-09 to 2026-05-29");
    }

    @Test
    void targetAndClosureOutlastAReadingOfTheErp() {
        group(null);
        run();
        engine.facts().save(new Fact(FactKind.SERVICE_TARGET, GROUP, List.of(), "", null, null, 97.0, null), "pia");
        engine.facts()
                .save(
                        new Fact(
                                FactKind.CLOSURE,
                                GROUP,
                                List.of(),
                                null,
                                MONDAY.plusWeeks(1),
                                MONDAY.plusWeeks(2),
                                null,
                                null),
                        "pia");

        ProposalDetail next = runNextWeek();

        assertThat(next.buying().of("B").fillRate()).isEqualTo(0.97);
        assertThat(next.proposal().status()).isEqualTo(Status.NO_ORDER);
    }

    @Test
    void badFactNamesItsFaultAndSavesNothing() {
        Fact target = new Fact(FactKind.SERVICE_TARGET, null, List.of("K-1", "MUG"), null, null, null, 0.98, null);
        Fact longWeekend =
                new Fact(FactKind.CLOSURE, acme, List.of(), null, MONDAY.plusDays(4), MONDAY.plusDays(7), null, null);

        assertThatThrownBy(() -> engine.facts().preview(target, "pia")).hasMessageContaining("0.98%");
        assertThatThrownBy(() -> engine.facts().save(target, "pia")).hasMessageContaining("0.98%");
        assertThatThrownBy(() -> engine.facts().save(longWeekend, "pia")).hasMessageContaining("covers no week");
        assertThatThrownBy(() -> engine.facts().save(fact(FactKind.CUSTOMER_ORDER, "K-1", 1, null), "pia"))
                .hasMessageContaining("quantity is missing");
        assertThat(engine.audit().list(null, "pia", 0, 1).total()).isZero();
    }

    @Test
    void companyAddsUpItsGroups() {
        engine.site().change(engine.site().settings().withFillRatePercent(98), "ada");
        run();

        CompanyFigures company = engine.company().figures();

        assertThat(company.stockValue()).isEqualTo(5 * 20 + 100 * 10 + 1000 * 2 + 4 * 50 + 200 * 3);
        assertThat(company.spend()).hasSize(13);
        assertThat(company.spend().get(0).value())
                .isEqualTo(live(acme).proposal().value(), within(0.01));
        // Half of the large kettle's 200 a week is short, out of 350 in all.
        assertThat(company.fill().rateOfTargeted()).isCloseTo(250 / 350.0, within(0.02));
        assertThat(company.fill().target()).isEqualTo(0.98);
        assertThat(company.service())
                .filteredOn(point -> point.fillRate() == 0.98)
                .singleElement()
                .satisfies(point -> assertThat(point.stockValue()).isEqualTo(company.usualStock()));
    }

    /** One of each kind, each of which changes Acme's order after the ones before it. */
    private List<Fact> facts() {
        return List.of(
                new Fact(
                        FactKind.PROMOTION,
                        null,
                        List.of("K-10"),
                        null,
                        MONDAY.plusWeeks(2),
                        MONDAY.plusDays(27),
                        null,
                        null),
                fact(FactKind.CUSTOMER_ORDER, "K-1", 2, 400.0),
                fact(FactKind.IGNORE_SALE, "K-1", -1, 9.0),
                fact(FactKind.NEW_ITEM, "FAX", 0, 30.0),
                fact(FactKind.PHASE_OUT, "FAX", 2, null),
                new Fact(FactKind.SERVICE_TARGET, null, List.of(), "kettle", null, null, 99.9, null),
                new Fact(
                        FactKind.CLOSURE,
                        acme,
                        List.of(),
                        null,
                        MONDAY.plusWeeks(1),
                        LocalDate.of(2026, 5, 29),
                        null,
                        null));
    }

    private static Fact fact(FactKind kind, String sku, int week, Double amount) {
        return new Fact(kind, null, List.of(sku), null, MONDAY.plusWeeks(week), null, amount, null);
    }

    private ProjectedItem item(String sku) {
        return engine.items().list(sku, null, 0, 1).items().get(0);
    }

    private List<Need> needs(NeedKind kind) {
        return engine.needs().list(kind, false, 0, 10).items();
    }

    private void importFiles(int week, String openOrders) {
        StringBuilder sales = new StringBuilder("sku,date,quantity\n");
        for (int back = -30; back < week; back++) {
            for (String sku : List.of("K-10", "K-1", "JUG", "MUG")) {
                sales.append(
                        sku + "," + MONDAY.plusWeeks(back) + "," + (9 + Math.floorMod(back + sku.length(), 3)) + "\n");
            }
        }
        importFiles(Map.of(
                FileRole.ITEMS,
                ITEMS,
                FileRole.SALES,
                sales.toString(),
                FileRole.STOCK,
                STOCK,
                FileRole.OPEN_ORDERS,
                "sku,quantity,due\n" + openOrders + "\n"));
    }

    private void importFiles(Map<FileRole, String> files) {
        Map<FileRole, TableSource> sources = new EnumMap<>(FileRole.class);
        files.forEach((role, text) ->
                sources.put(role, TableSource.of(role + ".csv", text.getBytes(StandardCharsets.UTF_8))));
        engine.imports()
                .importCompany(new ImportRequest(sources, engine.imports().companyRules(), UnlistedItems.KEEP), "erp");
    }
}
