package org.jointly.training;

import static org.jointly.report.internal.Html.escape;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.bsde.TrainingCurvePoint;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.LoadedModel;
import org.jointly.bundle.Manifest;
import org.jointly.onnx.NetworkCard;
import org.jointly.policy.PolicyNames;
import org.jointly.report.internal.ChartAxis;
import org.jointly.report.internal.Html;
import org.jointly.report.internal.SvgChart;
import org.jointly.simulation.Gap;
import org.jointly.simulation.Score;

/** A training run as one HTML page that loads nothing else. */
public final class TrainingReport {
    private static final String STYLES = """
            .charts { display: flex; flex-wrap: wrap; gap: 1rem } .curve { --c: #0072b2 }
            .both { --c: #b9d3e6 } .network { --c: #0a4f86 } .other { --c: #e69f00 } .neither { --c: transparent }
            .ring { fill: none; stroke: #e69f00; stroke-width: 3 } .spot { fill: #0a4f86 }
            """;

    private TrainingReport() {}

    public static String html(TrainedBundle trained) {
        Manifest manifest = trained.bundle().manifest();
        StringBuilder page = new StringBuilder(
                        Html.opening("Training report: " + manifest.problem().name(), STYLES))
                .append("<p>Items: " + manifest.problem().size() + ". Seed: "
                        + manifest.provenance().seed() + ".</p>\n")
                .append(comparison(trained.scores()));
        NetworkCard network = manifest.network();
        if (network == null) {
            return page.append("<p>No network was trained.</p>\n</html>\n").toString();
        }
        page.append(calibration(network)).append(curves(trained.curve()));
        if (manifest.problem().size() == 2) {
            page.append(region(trained.bundle()));
        }
        return page.append(settings(network)).append("</html>\n").toString();
    }

    private static String comparison(List<Score> scores) {
        Stream<List<String>> rows = scores.stream()
                .sorted(Comparator.comparingDouble(Score::cost))
                .map(score -> List.of(
                        score.name(),
                        withError(score.yearlyCost(), score.yearlyStdError()),
                        gap(score),
                        String.format(Locale.ROOT, "%.1f%%", 100 * score.fillRate()),
                        String.format(Locale.ROOT, "%.1f", score.ordersPerYear()),
                        withError(score.cost(), score.stdError())));
        return "<h2>Policies</h2>\n<p>Simulated on demand that none was tuned on. ± is one standard error.</p>\n"
                + table(
                        List.of(
                                "Policy",
                                "Yearly cost",
                                "On the same demand",
                                "Fill rate",
                                "Orders a year",
                                "Discounted total"),
                        rows);
    }

    private static String gap(Score score) {
        Gap gap = score.gap();
        double baseline = gap == null ? 0 : score.cost() - gap.difference();
        if (gap == null || baseline <= 0) {
            return "";
        }
        return String.format(
                Locale.ROOT,
                "%+.2f%% ± %.2f against %s",
                100 * gap.difference() / baseline,
                100 * gap.stdError() / baseline,
                gap.baseline());
    }

    private static String calibration(NetworkCard network) {
        NetworkCard.Calibration calibration = network.calibration();
        double weight = network.rule().weight();
        return "<h2>Calibration</h2>\n<p>The weekly test takes " + figure(100 * weight) + "% of the network's term"
                + (weight == 0 ? ", so the network has no say in when to order" : "") + ". The order-up-to levels are "
                + (calibration.orderUpToSource().equals(PolicyNames.COST_RATE)
                        ? "those of cost-rate, as the network's were no better"
                        : "the network's, refined by simulation")
                + ".</p>\n"
                + table(
                        List.of("Policy from the network", "Discounted total"),
                        Stream.of(
                                List.of(
                                        "Before calibration",
                                        withError(calibration.costBefore(), calibration.stdErrorBefore())),
                                List.of(
                                        "After calibration",
                                        withError(calibration.costAfter(), calibration.stdErrorAfter()))));
    }

    private static String curves(List<TrainingCurvePoint> curve) {
        return "<h2>Learning</h2>\n<p>The loss rewards a high value and penalises the paths that violate the value's upper"
                + " bound. The penalty rises during training, so the loss need not fall, but violations should.</p>\n"
                + "<div class=\"charts\">\n"
                + curve("Loss", curve, TrainingCurvePoint::loss)
                + curve("Violating paths, %", curve, sample -> 100 * sample.violations())
                + "</div>\n";
    }

    private static String curve(
            String label, List<TrainingCurvePoint> curve, ToDoubleFunction<TrainingCurvePoint> measure) {
        double[] steps = curve.stream().mapToDouble(TrainingCurvePoint::step).toArray();
        double[] values = curve.stream().mapToDouble(measure).toArray();
        return new SvgChart(440, 280, ChartAxis.around("Step", steps), ChartAxis.around(label, values))
                .line("curve", "", steps, values)
                .svg(label);
    }

    private static String region(Bundle bundle) {
        boolean solved = bundle.manifest().names().contains(PolicyNames.EXACT);
        String other = solved ? PolicyNames.EXACT : PolicyNames.COST_RATE;
        try (LoadedModel model = LoadedModel.of(bundle)) {
            return "<h2>Where it orders</h2>\n<p>The dot is neural's order-up-to level, and the ring " + other + "'s."
                    + (solved ? "" : " The bundle holds no exact policy to compare with.") + "</p>\n<p class=\"key\">"
                    + "<span><i class=\"both\"></i>Both order</span> <span><i class=\"network\"></i>Only neural</span>"
                    + " <span><i class=\"other\"></i>Only " + other + "</span></p>\n"
                    + new RegionMap(model.policy(PolicyNames.NEURAL), model.policy(other)).svg();
        }
    }

    private static String settings(NetworkCard network) {
        Stream<List<String>> rows = network.training().entrySet().stream()
                .filter(fact -> !(fact.getValue() instanceof Collection))
                .map(fact -> List.of(
                        fact.getKey(),
                        fact.getValue() instanceof Double number ? figure(number) : String.valueOf(fact.getValue())));
        return "<h2>Settings</h2>\n" + table(List.of("Name", "Value"), rows);
    }

    private static String table(List<String> headings, Stream<List<String>> rows) {
        return "<div class=\"scroll\"><table>\n" + row("th", headings)
                + rows.map(cells -> row("td", cells)).collect(Collectors.joining()) + "</table></div>\n";
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream()
                .map(cell -> "<" + tag + ">" + escape(cell) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    /** A number with at most six significant digits and no exponent. */
    private static String figure(double value) {
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }

    private static String withError(double value, double stdError) {
        return String.format(Locale.ROOT, "%,.2f ± %,.2f", value, stdError);
    }
}
