package org.jointly.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.jointly.bundle.Bundle;
import org.jointly.example.GeneratedGroup;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.history.MinMax;
import org.jointly.policy.PolicyNames;
import org.jointly.simulation.Effort;
import org.jointly.training.BundleTraining;
import org.jointly.training.TrainingOptions;
import org.jointly.training.TrainingProgress;

/** Fills a new server with generated groups, through the API that an ERP would use. */
record DemoSite(ServerClient server, List<GeneratedGroup> groups) {
    private static final int PAST_WEEKS = 8;

    /** The group that gets a network. */
    GeneratedGroup showcase() {
        return groups.get(0);
    }

    /** Gives every group its data and some simulated weeks, and the showcase a first champion with no network. */
    void fill() {
        groups.forEach(group -> server.put(path(group), data(group)));
        publish(showcase(), quickBundle(showcase(), PolicyNames.COST_RATE), "Before the first network");
        GeneratedGroup challenged = groups.get(1);
        new Publisher(server).publish(challenged.key(), quickBundle(challenged, PolicyNames.PERIODIC));
        groups.forEach(group -> server.post(path(group) + "/rehearse", Map.of("weeks", PAST_WEEKS)));
        // Those weeks leave stock anywhere in its cycle. The generated figures give this week both orders and waits.
        groups.forEach(group -> server.put(path(group), Map.of("stock", stock(group))));
    }

    Publisher.Outcome publish(GeneratedGroup group, Bundle bundle, String reason) {
        Publisher publisher = new Publisher(server);
        return publisher.promote(publisher.publish(group.key(), bundle), false, reason);
    }

    /** The back-test goes on in the server, for the console to show. */
    void runThisWeek() {
        server.post("/runs", Map.of("untilDone", true));
        server.post(path(showcase()) + "/backtest", Map.of());
    }

    /** The showcase's proposal, as the server has stored it. */
    void printOrder(PrintWriter out) {
        JsonNode latest = server.get("/proposals?limit=1&group=" + showcase().key());
        JsonNode explained = server.get("/proposals/" + latest.at("/items/0/id").asLong());
        JsonNode proposal = explained.path("proposal");
        out.println(
                "\nThis week's order, by the policy " + proposal.path("policy").asText() + "\n");
        TextTable table = new TextTable("Item", "Order", "Value");
        for (JsonNode line : explained.path("lines")) {
            double quantity = line.path("quantity").asDouble();
            table.row(
                    line.path("sku").asText() + " " + line.path("name").asText(),
                    Output.quantity(quantity),
                    Output.money(quantity * line.path("unitCost").asDouble()));
        }
        table.row("Total", "", Output.money(proposal.path("value").asDouble())).print(out);
        out.println(proposal.path("reason").asText());
    }

    private static Bundle quickBundle(GeneratedGroup group, String policy) {
        TrainingOptions options =
                TrainingOptions.defaults().withEffort(Effort.QUICK).withPolicies(List.of(policy));
        return BundleTraining.run(group.problem(), options, TrainingProgress.NONE)
                .bundle();
    }

    private static String path(GeneratedGroup group) {
        return ServerClient.group(group.key());
    }

    private ObjectNode data(GeneratedGroup group) {
        ObjectNode data = JsonNodeFactory.instance
                .objectNode()
                .put("name", group.name())
                .put("warehouse", "Main warehouse")
                .put("supplier", "Example supplier of " + group.key().replace('-', ' '))
                .put("orderCost", group.orderCost())
                .putPOJO("terms", group.terms());
        ArrayNode items = data.putArray("items");
        group.catalogue().items().forEach(item -> write(item, items.addObject()));
        write(group.history(), data.putObject("demand"));
        return data.set("stock", stock(group));
    }

    private static void write(CatalogueItem item, ObjectNode fields) {
        fields.put("sku", item.sku())
                .put("name", item.description())
                .put("unitCost", item.unitCost())
                .put("holdingCost", item.holdingCost())
                .put("backlogCost", item.backlogCost())
                .put("leadTimeWeeks", item.terms().leadTimeWeeks())
                .put("packSize", item.terms().packSize())
                .put("minOrder", item.terms().minOrder())
                .put("weight", item.terms().weight());
        MinMax levels = item.levels();
        if (levels != null) {
            fields.put("min", levels.min()).put("max", levels.max());
        }
    }

    private static void write(DemandHistory history, ObjectNode fields) {
        ArrayNode sales = fields.put("from", history.firstWeek().toString())
                .put("until", history.weekStart(history.weeks()).toString())
                .putArray("sales");
        for (String sku : history.skus()) {
            double[] weeks = history.netSales(sku);
            for (int week = 0; week < weeks.length; week++) {
                sales.addObject()
                        .put("sku", sku)
                        .put("date", history.weekStart(week).toString())
                        .put("quantity", weeks[week]);
            }
        }
    }

    /** The showcase's shelves are nearly bare, so that every seed gives it an order. */
    private ArrayNode stock(GeneratedGroup group) {
        double share = group.equals(showcase()) ? 0.25 : 1;
        ArrayNode levels = JsonNodeFactory.instance.arrayNode();
        group.stock()
                .forEach(level -> levels.addObject()
                        .put("sku", level.sku())
                        .put("onHand", Math.floor(share * level.onHand()))
                        .put("onOrder", level.onOrder())
                        .put("reserved", level.reserved()));
        return levels;
    }
}
