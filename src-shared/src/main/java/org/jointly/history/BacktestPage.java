package org.jointly.history;

import static org.jointly.history.SvgChart.escape;
import static org.jointly.history.SvgChart.whole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.history.SvgChart.Series;
import org.jointly.policy.PolicyNames;

/** A back-test as one HTML page that loads nothing else. */
public final class BacktestPage {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; color: #1d2733; max-width: 900px; margin: 2rem auto; padding: 0 1rem }
            h1 { font-size: 1.6rem; margin-bottom: .2rem; overflow-wrap: anywhere }
            h2 { font-size: 1.1rem; margin: 2rem 0 .3rem }
            .lead { font-size: 1.15rem }
            .scroll { overflow-x: auto }
            table { border-collapse: collapse; width: 100%; font-size: .92rem; font-variant-numeric: tabular-nums }
            th, td { padding: .4rem .5rem; text-align: right; border-bottom: 1px solid #dde3ea; white-space: nowrap }
            thead th { white-space: normal; vertical-align: bottom; line-height: 1.2 }
            th:first-child { text-align: left }
            tbody tr:first-child { background: #eef6f1 }
            .loss { color: #b3261e }
            svg { width: 100%; font-size: 13px } text { fill: #4a5868 } .grid { stroke: #dde3ea }
            polyline { fill: none; stroke: var(--c); stroke-width: 2; stroke-linejoin: round } rect { fill: var(--c) }
            .key { font-size: .9rem; margin: 0 0 .5rem } .key span { margin-right: 1rem; white-space: nowrap }
            .key i { display: inline-block; width: .8em; height: .8em; margin-right: .35em; background: var(--c) }
            .s0 { --c: #009e73 } .s1 { --c: #0072b2 } .s2 { --c: #e69f00 } .s3 { --c: #cc79a7 } .s4 { --c: #56b4e9 }
            .s5 { --c: #d55e00 } .s6 { --c: #7b68b5 } .s7 { --c: #8c8c3a }
            .order { --c: #3d5a73 } .holding { --c: #a9bccb } .backlog { --c: #c8483c }
            .baseline { --c: #1d2733; stroke-dasharray: 6 4 }
            .key .baseline { width: 1.4em; height: .3em; background: none; border-top: 2px dashed var(--c) }
            </style>
            """;

    private BacktestPage() {}

    public static String html(BacktestResult result) {
        List<PolicyResult> policies = result.policies();
        List<Series> parts = List.of(
                part("Order cost", "order", policies, PolicyResult::orderCost),
                part("Holding cost", "holding", policies, PolicyResult::holdingCost),
                part("Backlog cost", "backlog", policies, PolicyResult::backlogCost));
        List<String> names = policies.stream().map(PolicyResult::name).toList();
        List<Series> costs = lines(policies, policy -> running(policy.weeklyCost()));
        // More lines than two would hide the saw-tooth of each.
        List<Series> stock = lines(
                Stream.of(challenger(result), baseline(result)).distinct().toList(), PolicyResult::weeklyStockValue);
        return HEAD
                + "<title>Back-test: " + escape(result.name()) + "</title>\n"
                + "<h1>Back-test: " + escape(result.name()) + "</h1>\n"
                + "<p class=\"lead\">" + escape(headline(result)) + "</p>\n"
                + table(policies)
                + section("Where the cost comes from", parts, SvgChart.stackedBars("Cost by kind", names, parts))
                + section("Cost so far", costs, SvgChart.lines("Cost so far, by week", result.weeks(), costs))
                + section("Value of stock on hand", stock, SvgChart.lines("Stock by week", result.weeks(), stock))
                + "<h2>How it was run</h2>\n<ul>\n<li>" + escape(result.baseline()) + "</li>\n"
                + result.notes().stream()
                        .map(note -> "<li>" + escape(note) + "</li>\n")
                        .collect(Collectors.joining())
                + "</ul>\n</html>\n";
    }

    /** The saving, and what it does to service. */
    public static String headline(BacktestResult result) {
        PolicyResult best = result.policies().get(0);
        String period = "Over the " + result.weeks().size() + " weeks from "
                + result.weeks().get(0) + ", ";
        return best.saving() > 0
                ? period + best.name() + " would have cost " + percent(best.saving())
                        + " less than min-max. Its fill rate would have been " + percent(best.fillRate()) + ", against "
                        + percent(baseline(result).fillRate()) + "."
                : period + "no policy would have cost less than min-max.";
    }

    private static PolicyResult baseline(BacktestResult result) {
        return result.policy(PolicyNames.MIN_MAX).orElseThrow();
    }

    /** The cheapest policy but min-max, if there is another. */
    private static PolicyResult challenger(BacktestResult result) {
        return result.policies().stream()
                .filter(policy -> !policy.name().equals(PolicyNames.MIN_MAX))
                .findFirst()
                .orElse(baseline(result));
    }

    private static String table(List<PolicyResult> policies) {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>\n<thead><tr>");
        for (String title : List.of(
                "Policy",
                "Cost",
                "Saving",
                "Order cost",
                "Holding cost",
                "Backlog cost",
                "Fill rate",
                "Orders",
                "Average stock",
                "Its value")) {
            html.append("<th scope=\"col\">").append(title).append("</th>");
        }
        html.append("</tr></thead>\n<tbody>\n");
        for (PolicyResult policy : policies) {
            html.append("<tr><th scope=\"row\">").append(escape(policy.name())).append("</th>");
            html.append("<td>").append(whole(policy.cost())).append("</td>");
            html.append(policy.saving() < 0 ? "<td class=\"loss\">" : "<td>");
            html.append(policy.name().equals(PolicyNames.MIN_MAX) ? "" : percent(policy.saving()));
            html.append("</td>");
            for (String cell : List.of(
                    whole(policy.orderCost()),
                    whole(policy.holdingCost()),
                    whole(policy.backlogCost()),
                    percent(policy.fillRate()),
                    whole(policy.orders()),
                    whole(policy.averageStock()),
                    whole(policy.averageStockValue()))) {
                html.append("<td>").append(cell).append("</td>");
            }
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    private static String section(String title, List<Series> series, String chart) {
        String key = series.stream()
                .map(each -> "<span><i class=\"" + each.style() + "\"></i>" + escape(each.label()) + "</span>")
                .collect(Collectors.joining(" "));
        return "<h2>" + title + "</h2>\n<p class=\"key\">" + key + "</p>\n" + chart;
    }

    private static Series part(
            String label, String style, List<PolicyResult> policies, Function<PolicyResult, Double> cost) {
        return new Series(label, style, policies.stream().map(cost).toList());
    }

    /** A policy has the same colour in every report. Policies whose lines would hide each other share one. */
    private static List<Series> lines(List<PolicyResult> policies, Function<PolicyResult, List<Double>> values) {
        Map<List<Double>, Series> lines = new LinkedHashMap<>();
        for (PolicyResult policy : policies) {
            String style = policy.name().equals(PolicyNames.MIN_MAX)
                    ? "baseline"
                    : "s" + PolicyNames.ALL.indexOf(policy.name());
            Series line = new Series(policy.name(), style, values.apply(policy));
            lines.merge(
                    line.values(),
                    line,
                    (first, same) -> new Series(first.label() + " = " + same.label(), first.style(), first.values()));
        }
        return List.copyOf(lines.values());
    }

    private static List<Double> running(List<Double> weekly) {
        List<Double> sums = new ArrayList<>();
        double sum = 0;
        for (double value : weekly) {
            sum += value;
            sums.add(sum);
        }
        return sums;
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
