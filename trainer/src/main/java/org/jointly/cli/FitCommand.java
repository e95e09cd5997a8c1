package org.jointly.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jointly.checks.SalesReview;
import org.jointly.history.ErpLevels;
import org.jointly.history.Fit;
import org.jointly.history.FitReport;
import org.jointly.problem.NotedProblem;
import org.jointly.problem.ProblemFile;
import org.jointly.tables.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "fit", description = "Turn an items file and a sales history into a problem file.", sortOptions = false)
final class FitCommand implements Runnable {
    @Mixin
    private GroupOptions groupOptions;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The problem file to write. Without it, the problem goes to standard output and the report"
                    + " to standard error.")
    private @Nullable Path out;

    @Mixin
    private Output output;

    /** What {@code --json} prints. */
    record Result(List<Reading> files, FitReport fit, JsonNode problem) {}

    @Override
    public void run() {
        if (out != null) {
            Output.checkWritable(out);
            groupOptions.checkNotAnInput(out);
        }
        GroupOptions.Group group = groupOptions.read();
        Fit fit = Fit.of(group.catalogue(), group.history(), group.fit());
        JsonNode tree = ProblemFile.toTreeWithNotes(new NotedProblem(
                fit.problem(),
                RetiredNote.addedTo(SalesReview.of(fit, group.history()).notes(), group.retired()),
                ErpLevels.of(group.catalogue())));
        String problem = tree.toPrettyString();
        if (out != null) {
            Output.write(out, (problem + "\n").getBytes(StandardCharsets.UTF_8));
        }
        if (output.json()) {
            output.printJson(new Result(group.readings(), fit.report(), tree));
        } else if (out != null) {
            report(group, fit.report(), output.out());
            output.out().println("\nWrote " + out + ".");
        } else {
            report(group, fit.report(), output.err());
            output.out().println(problem);
        }
    }

    private static void report(GroupOptions.Group group, FitReport report, PrintWriter to) {
        group.readings().forEach(reading -> reading.lines().forEach(to::println));
        to.println("\nWeeks used: " + report.weeks() + " of " + group.history().weeks()
                + " whole weeks, from the week of " + report.firstWeek() + " to that of " + report.lastWeek() + ".");
        to.println(
                report.correlated()
                        ? "The items' demands move together, so the problem has their covariance.\n"
                        : "The items' demands are taken as independent.\n");
        TextTable table = new TextTable("sku", "distribution", "weeks", "mean a week", "deviation", "launched");
        for (FitReport.ItemFit item : report.items()) {
            table.row(
                    item.sku(),
                    item.distribution(),
                    item.weeks(),
                    units(item.weeklyMean()),
                    units(item.weeklyDeviation()),
                    item.launched() == null ? "" : item.launched());
        }
        table.print(to);
        if (!report.warnings().isEmpty()) {
            to.println("\nWarnings:");
            report.warnings()
                    .forEach(warning ->
                            to.println("  " + warning.sku().replaceAll("\\p{Cc}", " ") + ": " + warning.message()));
        }
    }

    private static String units(double value) {
        return String.format(Locale.ROOT, "%,.2f", value);
    }
}
