package org.jointly.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jointly.simulation.Score;

/** Policies side by side, the cheapest first. */
final class ScoreTable {
    private ScoreTable() {}

    static void print(List<Score> scores, PrintWriter out) {
        List<Score> ranked =
                scores.stream().sorted(Comparator.comparingDouble(Score::cost)).toList();
        TextTable table = new TextTable(
                "Policy",
                "Yearly cost",
                "±",
                "Extra",
                "Ordering",
                "Holding",
                "Backlog",
                "Fill rate",
                "Orders/year",
                "Discounted total");
        for (Score score : ranked) {
            double lowest = ranked.get(0).cost();
            table.row(
                    score.name(),
                    Output.money(score.yearlyCost()),
                    Output.money(score.yearlyStdError()),
                    String.format(Locale.ROOT, "%.2f%%", lowest > 0 ? 100 * (score.cost() / lowest - 1) : 0),
                    Output.money(score.split().order()),
                    Output.money(score.split().holding()),
                    Output.money(score.split().backlog()),
                    Output.percent(score.fillRate()),
                    String.format(Locale.ROOT, "%.1f", score.ordersPerYear()),
                    Output.money(score.cost()));
        }
        table.print(out);
        out.println("The yearly cost includes the goods' price. ± is one standard error.");
    }
}
