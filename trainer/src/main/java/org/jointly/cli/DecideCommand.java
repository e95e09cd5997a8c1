package org.jointly.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.LoadedModel;
import org.jointly.bundle.Manifest;
import org.jointly.checks.CheckedItem;
import org.jointly.checks.CheckedWeek;
import org.jointly.checks.Finding;
import org.jointly.checks.OrderChecks;
import org.jointly.checks.SalesReview;
import org.jointly.history.StockFile;
import org.jointly.onnx.NetworkException;
import org.jointly.policy.Decision;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.Stock;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "decide", description = "Say whether to order this week, how much, and why.")
final class DecideCommand implements Runnable {
    @Parameters(paramLabel = "BUNDLE", description = "The zip that train wrote.")
    private Path file;

    @Option(
            names = "--stock",
            required = true,
            paramLabel = "FILE",
            description = "sku and on_hand, and optionally on_order and reserved.")
    private Path stockFile;

    @Option(
            names = "--policy",
            paramLabel = "NAME",
            description = "Default: neural if the bundle has it, otherwise its cheapest policy.")
    private @Nullable String policy;

    @Option(
            names = "--weeks-since-order",
            paramLabel = "N",
            description = "For periodic and hybrid, which otherwise take this for a review week.")
    private int weeksSinceOrder = Stock.NO_ORDER_YET;

    @Option(names = "--ignore-other-items", description = "Skip stock rows whose item is not in the bundle.")
    private boolean ignoreOthers;

    @Option(names = "--missing-as-zero", description = "Take an item with no stock row as having none.")
    private boolean missingAsZero;

    @Option(
            names = "--today",
            paramLabel = "DATE",
            description = "The day of the decision, as 2026-03-02. Default: the real date.")
    private @Nullable LocalDate today;

    @Mixin
    private FileOptions fileOptions;

    @Mixin
    private Output output;

    /** {@code fallback} says why the network did not decide. */
    private record Decided(Decision decision, @Nullable String fallback) {}

    /** A decision as it is printed. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Answer(
            String policy,
            boolean order,
            List<Line> lines,
            double value,
            String reason,
            List<String> notes,
            double testValue,
            double threshold,
            @Nullable String guard,
            @Nullable String fallback,
            List<PrintedAlert> alerts) {
        static Answer of(Decided decided, List<Finding> findings) {
            Decision decision = decided.decision();
            return new Answer(
                    decision.policy(),
                    decision.order(),
                    decision.lines().stream().map(Line::of).toList(),
                    decision.value(),
                    decision.reason(),
                    decision.notes(),
                    decision.testValue(),
                    decision.threshold(),
                    decision.guard(),
                    decided.fallback(),
                    findings.stream().map(PrintedAlert::of).toList());
        }
    }

    record Line(String sku, BigDecimal quantity, BigDecimal position, BigDecimal orderUpTo) {
        static Line of(Decision.Line line) {
            return new Line(
                    line.sku(),
                    Output.quantity(line.quantity()),
                    Output.quantity(line.position()),
                    Output.quantity(line.orderUpTo()));
        }
    }

    @Override
    public void run() {
        try (LoadedModel model = LoadedModel.of(Bundle.read(file))) {
            Problem problem = model.manifest().problem();
            StockFile stock = stock(problem, model.manifest().provenance().details());
            Decided decided = decide(model, Stock.of(positions(stock, problem), weeksSinceOrder));
            Answer answer = Answer.of(decided, check(model.manifest(), stock, decided.decision()));
            if (output.json()) {
                output.printJson(answer);
            } else {
                print(answer, output.out());
            }
        }
    }

    private StockFile stock(Problem problem, Map<String, String> notes) {
        ReadOptions options = fileOptions.readOptions().withToday(today);
        TableSource source = TableSource.of(stockFile);
        StockFile read = ignoreOthers
                ? StockFile.readOnly(source, problem.skus(), options)
                : RetiredNote.without(notes, StockFile.read(source, options));
        fileOptions.checkApplied(List.of(read.reading()));
        StockFile stock = missingAsZero ? read.withZeroFor(problem.skus()) : read;
        Reading reading = stock.reading();
        if (!reading.unused().isEmpty() || !reading.notes().isEmpty() || reading.rowsUsed() < reading.rows()) {
            reading.lines().forEach(output::progress);
        }
        return stock;
    }

    private double[] positions(StockFile stock, Problem problem) {
        try {
            return stock.positions(problem);
        } catch (InputException e) {
            boolean others = stock.only(problem.skus()).levels().size()
                    < stock.speltAs(problem.skus()).levels().size();
            throw new InputException(
                    e.getMessage() + (others ? " Or pass --ignore-other-items." : " Or pass --missing-as-zero."), e);
        }
    }

    private List<Finding> check(Manifest manifest, StockFile stock, Decision decision) {
        Problem problem = manifest.problem();
        CheckedWeek week = CheckedWeek.of(
                today == null ? LocalDate.now(ZoneId.systemDefault()) : today,
                decision.policy(),
                CheckedItem.of(problem, stock.speltAs(problem.skus()).levels(), decision.lines()));
        return SalesReview.fromNotes(manifest.provenance().details())
                .map(sales -> sales.check(week))
                .orElseGet(() -> OrderChecks.of(week));
    }

    private Decided decide(LoadedModel model, Stock stock) {
        boolean hasNetwork = model.manifest().network() != null;
        String heuristic = model.cheapestHeuristic().orElse(null);
        String name = policy != null ? policy : hasNetwork || heuristic == null ? PolicyNames.NEURAL : heuristic;
        try {
            return new Decided(model.policy(name).explain(stock), null);
        } catch (NetworkException e) {
            String fault = "The network cannot be used. " + e.getMessage();
            if (policy != null || heuristic == null) {
                throw new InputException(fault + " Choose another --policy, or train again.", e).at(file.toString());
            }
            return new Decided(model.policy(heuristic).explain(stock), fault);
        }
    }

    private static void print(Answer answer, PrintWriter out) {
        if (answer.fallback() != null) {
            out.println(answer.fallback());
        }
        out.println(
                answer.order()
                        ? "Order this week, for " + Output.money(answer.value()) + " (policy " + answer.policy() + ")."
                        : "No order this week (policy " + answer.policy() + ").");
        out.println(answer.reason());
        answer.notes().forEach(out::println);
        if (answer.order()) {
            TextTable table = new TextTable("Item", "Position", "Target", "Order");
            answer.lines().forEach(line -> table.row(line.sku(), line.position(), line.orderUpTo(), line.quantity()));
            out.println();
            table.print(out);
        }
        if (!answer.alerts().isEmpty()) {
            out.println();
            answer.alerts().forEach(alert -> out.println(alert.line()));
        }
    }
}
