package org.jointly.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointly.erp.OdooStandIn.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.jointly.engine.Engine;
import org.jointly.engine.EngineOptions;
import org.jointly.engine.group.GroupIds;
import org.jointly.engine.group.GroupReport;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ErpSource;
import org.jointly.engine.port.Snapshot;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.store.TestDatabase;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.QuotedCurrency;
import org.junit.jupiter.api.Test;

/** Against the tables, figures and answers of a running Odoo 18. */
class OdooRecordingsTest {
    /** The Monday after, so that every delivery is in a whole week. */
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-12-28T08:00:00Z"), ZoneOffset.UTC);

    private static final String GROUP = GroupIds.of("NTH", "V-FAST");

    /** Fields that Odoo works out, and that the sink never reads. */
    private static final Set<String> NOT_SERVED = Set.of("user_id", "date_planned", "taxes_id");

    @Test
    void theEngineHoldsOdoosOwnFigures() throws IOException, SQLException {
        try (FixtureErp erp = RecordedOdoo.tables();
                TestDatabase own = TestDatabase.h2();
                Engine engine =
                        Engine.open(own.database(), EngineOptions.of(CLOCK).withErp(new SettingsConnector(CLOCK)))) {
            engine.site().connect(erp.connection(), "ada");
            Map<String, double[]> held = figures(engine);
            erp.owner().execute("UPDATE purchase_order SET state = 'cancel' WHERE state IN ('draft', 'sent')");
            Map<String, double[]> withoutDrafts = figures(engine);

            for (CSVRecord odoo : RecordedOdoo.rows("expected.csv")) {
                String place = odoo.get("sku") + " at " + odoo.get("warehouse") + " in " + odoo.get("unit");
                if (odoo.get("active").equals("0")) {
                    assertThat(held).doesNotContainKey(place);
                    continue;
                }
                double[] all = held.getOrDefault(place, new double[5]);
                double[] firm = withoutDrafts.getOrDefault(place, new double[5]);
                double[] expected = Stream.of(
                                "on_hand", "incoming", "outgoing", "forecast", "draft_purchase", "net_delivered")
                        .mapToDouble(column -> Double.parseDouble(odoo.get(column)))
                        .toArray();
                assertThat(new double[] {all[0], firm[1], all[2], firm[3], all[1] - firm[1], all[4]})
                        .as(place)
                        .containsExactly(expected, within(1e-6));
                assertThat(Math.max(0, all[0] - all[2]))
                        .as("free " + place)
                        .isCloseTo(Double.parseDouble(odoo.get("free")), within(1e-6));
                held.remove(place);
            }
            assertThat(held).isEmpty();
        }
    }

    @Test
    void termsAreThoseOfOdoosOwnPurchases() throws IOException, SQLException {
        try (FixtureErp erp = RecordedOdoo.tables()) {
            ErpSource source =
                    new SettingsConnector(CLOCK).source(erp.connection()).orElseThrow();
            Map<String, ErpItem> items = new HashMap<>();
            List<String> warnings = new ArrayList<>();
            for (ErpGroup group : source.groups()) {
                Snapshot snapshot = source.read(group, FixtureErp.SINCE, ZoneOffset.UTC);
                snapshot.items().forEach(item -> items.putIfAbsent(item.sku(), item));
                warnings.addAll(snapshot.stock().warnings());
            }

            assertThat(source.groups())
                    .extracting(group -> group.warehouse() + " " + group.supplier())
                    .containsExactly("NTH V-FAST", "NTH V-PACK", "WH V-EURO", "WH V-FAST", "WH V-PACK");
            assertThat(Stream.of("HINGE-12", "BRKT-L", "TAPE-50", "BOX-M", "GLOVE-L", "DRILL-6", "NUT-M8"))
                    .map(sku -> items.get(sku).unitCost())
                    .containsExactly(24.0 / 12, 1.5, 1.8, 0.9, 2.2, 4.0, 0.2);
            assertThat(items.get("HINGE-12").terms().minOrder()).isEqualTo(24);
            assertThat(items.get("HINGE-12").terms().packSize()).isEqualTo(12);
            assertThat(items.get("ANCH-10").terms().packSize()).isEqualTo(50);
            assertThat(items.get("DRILL-6").quote().currency()).isEqualTo(new QuotedCurrency("EUR", 1 / 0.8));
            assertThat(items.get("NUT-M8").quote().terms().priceBreaks())
                    .containsExactly(new PriceBreak(500, 0.17), new PriceBreak(2000, 0.15));
            assertThat(warnings).singleElement().asString().startsWith("ANCH-10: an automatic reordering rule");
        }
    }

    @Test
    void aWeekThatIsRunTwiceLeavesOneDraftWhichCountsOnceThoughItsAnswerIsLost() throws IOException, SQLException {
        try (FixtureErp erp = RecordedOdoo.tables();
                OdooStandIn odoo = new OdooStandIn(erp);
                TestDatabase own = TestDatabase.h2()) {
            EngineOptions options = EngineOptions.of(CLOCK).withErp(new SettingsConnector(CLOCK));
            long id;
            try (Engine engine = Engine.open(own.database(), options)) {
                engine.site().connect(erp.connection(), "ada");
                engine.runs().runToEnd(false, "pia");
                Proposal proposal = live(engine).proposal();
                id = proposal.id();
                Proposal edited = engine.approvals()
                        .edit(id, proposal.revision(), Map.of("HINGE-12", 120.0), "A large job", "pia");
                engine.approvals().approve(id, edited.revision(), "pia");
                odoo.next.set(OdooStandIn.Mishap.ANSWER_LOST);

                assertThat(engine.deliverNow()).isZero();
                engine.runs().runToEnd(false, "pia");
                assertThat(hinges(engine)).isEqualTo(30 + 120);
            }
            try (Engine restarted = Engine.open(own.reopen(), options)) {
                assertThat(restarted.deliverNow()).isOne();
                restarted.runs().runToEnd(false, "pia");

                assertThat(restarted.deliverNow()).isZero();
                assertThat(hinges(restarted)).isEqualTo(30 + 120);
                assertThat(restarted.proposals().get(id).proposal().delivery().reference())
                        .isEqualTo("P00039");
                assertThat(odoo.methods).containsOnlyOnce("load");
                assertThat(erp.owner().select("""
                        SELECT concat_ws(' ', po.state, po.picking_type_id, po.payment_term_id, product_qty, product_uom, price_unit)
                        FROM purchase_order po JOIN purchase_order_line ON order_id = po.id
                        WHERE origin LIKE 'Jointly %' AND product_id = 4""").mapTo(String.class)).containsExactly("draft 9 4 10.00 2 24.00");
            }
        }
    }

    /** Left out are the exchanges about {@code create}, which the sink never calls. */
    @Test
    void theStandInAnswersAsOdooDid() throws IOException, SQLException {
        try (FixtureErp erp = RecordedOdoo.tables();
                OdooStandIn odoo = new OdooStandIn(erp);
                Stream<Path> files = Files.list(RecordedOdoo.file("rpc"))) {
            List<Path> served = files.filter(
                            file -> file.getFileName().toString().matches("(0[1-689]|1[01]|3\\d|40)-.*"))
                    .sorted()
                    .toList();
            assertThat(served).hasSize(21);
            for (Path file : served) {
                JsonNode exchange = JSON.readTree(file.toFile());
                JsonNode request = exchange.at("/request/body");
                boolean lines = request.at("/params/args/3").asText().equals("purchase.order.line");
                if (request.at("/params/args/6/fields") instanceof ArrayNode fields) {
                    fields.removeIf(field -> NOT_SERVED.contains(field.asText())
                            || (lines && field.asText().equals("name")));
                }

                assertThat(gist(odoo.answer(request), request))
                        .as(file.getFileName().toString())
                        .isEqualTo(gist(exchange.at("/reply/body"), request));
            }
        }
    }

    /** An answer without its wording, its order of records, and the names beside ids. */
    private static Object gist(JsonNode answer, JsonNode request) {
        JsonNode result = answer.path("result");
        if (answer.has("error")) {
            return answer.at("/error/data/name");
        }
        if (result.has("server_serie")) {
            return result.get("server_serie");
        }
        if (result.has("messages")) {
            return List.of(result.get("ids"), result.findValuesAsText("type").contains("error"));
        }
        if (!(result.path(0) instanceof ObjectNode)) {
            return result;
        }
        Map<Integer, List<Object>> records = new TreeMap<>();
        for (JsonNode found : result) {
            List<Object> values = new ArrayList<>();
            for (JsonNode field : request.at("/params/args/6/fields")) {
                JsonNode value = found.get(field.asText());
                values.add(value.isArray() ? value.get(0) : value.isNumber() ? value.asDouble() : value);
            }
            records.put(found.get("id").asInt(), values);
        }
        return records;
    }

    private static ProposalDetail live(Engine engine) {
        return engine.proposals()
                .get(engine.proposals()
                        .list(GROUP, engine.site().thisWeek(), null, 0, 1)
                        .items()
                        .get(0)
                        .id());
    }

    /** The ERP's position, to which the engine must add nothing. */
    private static double hinges(Engine engine) {
        assertThat(engine.openOrders().of(GROUP).stream().flatMap(order -> order.items().stream()))
                .allMatch(item -> item.added() == 0);
        return engine.groups().report(GROUP).stock().levels().stream()
                .filter(level -> level.sku().equals("HINGE-12"))
                .findFirst()
                .orElseThrow()
                .position();
    }

    /** After a run: on hand, on order, reserved, position and net sales. */
    private static Map<String, double[]> figures(Engine engine) {
        assertThat(engine.runs().runToEnd(false, "pia").progress().failed()).isZero();
        Map<String, double[]> figures = new HashMap<>();
        for (Proposal proposal : engine.proposals()
                .list(null, engine.site().thisWeek(), null, 0, 100)
                .items()) {
            GroupReport report = engine.groups().report(proposal.group());
            engine.proposals()
                    .get(proposal.id())
                    .items()
                    .forEach(item -> figures.put(
                            item.sku() + " at " + report.group().details().warehouse() + " in "
                                    + item.purchaseUnit().stockUnit(),
                            new double[] {
                                item.onHand(),
                                item.onOrder(),
                                item.reserved(),
                                item.position(),
                                Arrays.stream(report.history().netSales(item.sku()))
                                        .filter(Double::isFinite)
                                        .sum()
                            }));
        }
        return figures;
    }
}
