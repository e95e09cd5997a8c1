package org.jointly.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.DemandBundle;
import org.jointly.company.FileRole;
import org.jointly.example.DemoCompany;
import org.jointly.example.DemoSupplier;
import org.jointly.forecast.SiteSales;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;

/** Sets a new server up as the demo's company, through the API that an ERP would use. */
record DemoSite(ServerClient server) {
    private static final String BOUNDARY = "demo-files";
    private static final String REASON = "Trained by the demo";
    private static final int DAYS_BETWEEN_EXPORTS = 7;

    void importCompany(Map<FileRole, String> files) {
        StringBuilder form = new StringBuilder();
        files.forEach((role, csv) ->
                form.append("--%s\r\nContent-Disposition: form-data; name=\"files\"; filename=\"%s.csv\"\r\n\r\n%s\r\n"
                        .formatted(BOUNDARY, role.name().toLowerCase(Locale.ROOT), csv)));
        server.post(
                "/imports",
                "multipart/form-data; boundary=" + BOUNDARY,
                (form + "--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        server.patch("/settings", Map.of("staleStockDays", DAYS_BETWEEN_EXPORTS + 1));
        server.put(
                "/letterhead",
                Map.of(
                        "company",
                        DemoCompany.NAME,
                        "address",
                        "1 Example Street\nExampletown",
                        "note",
                        "This order is of generated data."));
    }

    /** Decides each supplier's last weeks. Today's stock is what those weeks leave. */
    void playPast() {
        for (DemoSupplier supplier : DemoSupplier.ALL) {
            server.post(
                    path(supplier) + "/rehearse",
                    Map.of("weeks", supplier.pastWeeks(), "lateWeeks", supplier.lateWeeks()));
        }
    }

    Problem problem(DemoSupplier supplier) {
        return ProblemFile.parse(server.get(path(supplier) + "/problem").toString());
    }

    SiteSales sales() {
        return ServerClient.read(server.get("/training/sales"), SiteSales.class);
    }

    /** The server promotes it only if it earns a weight in the server's own replay. */
    Publisher.Outcome publish(DemandBundle network) {
        Publisher publisher = new Publisher(server);
        return publisher.promote(publisher.publish(network), false, REASON);
    }

    Publisher.Outcome publish(DemoSupplier supplier, Bundle bundle) {
        Publisher publisher = new Publisher(server);
        return publisher.promote(publisher.publish(group(supplier), bundle), false, REASON);
    }

    /** The back-test goes on in the server, for the console to show. */
    void runThisWeek() {
        server.post("/runs", Map.of("untilDone", true));
        server.post("/company/backtest", Map.of());
    }

    /** Every supplier's proposal, and the lines of the largest order, as the server has stored them. */
    void printWeek(PrintWriter out) {
        List<JsonNode> rows = server.list("/week");
        out.println("\nThis week at " + DemoCompany.NAME + "\n");
        TextTable table = new TextTable("Supplier", "Policy", "Lines", "Value");
        rows.forEach(row -> table.row(
                row.at("/group/details/name").asText(),
                row.at("/proposal/policy").asText(),
                row.at("/proposal/lineCount").asText(),
                value(row) > 0 ? Output.money(value(row)) : "No order"));
        table.print(out);
        rows.stream()
                .filter(row -> value(row) > 0)
                .max(Comparator.comparingDouble(DemoSite::value))
                .ifPresent(row -> printOrder(row, out));
    }

    private void printOrder(JsonNode row, PrintWriter out) {
        out.println("\nThe order to " + row.at("/group/details/name").asText() + "\n");
        TextTable table = new TextTable("Item", "Order", "Value");
        for (JsonNode line :
                server.get("/proposals/" + row.at("/proposal/id").asLong()).path("lines")) {
            double quantity = line.path("quantity").asDouble();
            table.row(
                    line.path("sku").asText() + " " + line.path("name").asText(),
                    Output.quantity(quantity),
                    Output.money(quantity * line.path("unitCost").asDouble()));
        }
        table.row("Total", "", Output.money(value(row))).print(out);
        out.println(row.at("/proposal/reason").asText());
    }

    private static double value(JsonNode row) {
        return row.at("/proposal/value").asDouble();
    }

    private String path(DemoSupplier supplier) {
        return ServerClient.group(group(supplier));
    }

    String group(DemoSupplier supplier) {
        return server.list("/groups").stream()
                .filter(group -> group.at("/details/supplier").asText().equals(supplier.name()))
                .findFirst()
                .orElseThrow()
                .path("id")
                .asText();
    }
}
