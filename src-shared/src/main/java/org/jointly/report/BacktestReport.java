package org.jointly.report;

import static org.jointly.report.internal.Html.escape;
import static org.jointly.report.internal.Html.whole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.backtest.ReplayedPolicy;
import org.jointly.backtest.ReplayedSite;
import org.jointly.backtest.ReplayedSite.SupplierReplay;
import org.jointly.backtest.TermFigures;
import org.jointly.policy.PolicyNames;
import org.jointly.report.BacktestCharts.StyledValues;
import org.jointly.report.internal.Html;

/** A back-test as one HTML page that loads nothing else. */
public final class BacktestReport {
    private static final String STYLES = """
            .lead { font-size: 1.15rem } .loss { color: #b3261e }
            thead th { white-space: normal; vertical-align: bottom; line-height: 1.2 }
            table:not(.groups) tbody tr:first-child { background: #eef6f1 }
            .s0 { --c: #009e73 } .s1 { --c: #0072b2 } .s2 { --c: #e69f00 } .s3 { --c: #cc79a7 } .s4 { --c: #56b4e9 }
            .s5 { --c: #d55e00 } .s6 { --c: #7b68b5 } .s7 { --c: #8c8c3a }
            .f0 { --c: #00573f } .f1 { --c: #a6611a } .f2 { --c: #3b2a8c }
            .order { --c: #3d5a73 } .holding { --c: #a9bccb } .backlog { --c: #c8483c }
            .lost_sales { --c: #7d2118 } .lines { --c: #7b68b5 } .freight { --c: #e69f00 } .prices { --c: #8c8c3a }
            .baseline { --c: #1d2733; stroke-dasharray: 6 4 }
            .key .baseline { width: 1.4em; height: .3em; background: none; border-top: 2px dashed var(--c) }
            """;

    private BacktestReport() {}

    public static String html(ReplayedGroup result) {
        return html(result, "");
    }

    /** The site's totals, and then each group's cost under each policy. */
    public static String html(ReplayedSite site) {
        return html(site.total(), groups(site) + leftOut(site));
    }

    private static String html(ReplayedGroup result, String byGroup) {
        List<ReplayedPolicy> policies = result.policies();
        List<StyledValues> parts = new ArrayList<>(List.of(
                part("Order cost", "order", policies, ReplayedPolicy::orderCost),
                part("Holding cost", "holding", policies, ReplayedPolicy::holdingCost),
                part("Backlog cost", "backlog", policies, ReplayedPolicy::backlogCost)));
        TermColumn.paidBy(policies)
                .forEach(column ->
                        parts.add(part(column.title(), column.name().toLowerCase(Locale.ROOT), policies, column::of)));
        List<String> names = policies.stream().map(ReplayedPolicy::name).toList();
        List<StyledValues> costs = lines(policies, policy -> running(policy.weeklyCost()));
        // More lines than two would hide the saw-tooth of each.
        List<StyledValues> stock = lines(
                Stream.of(challenger(result), baseline(result)).distinct().toList(), ReplayedPolicy::weeklyStockValue);
        return Html.opening("Back-test: " + result.name(), STYLES)
                + "<p class=\"lead\">" + escape(headline(result)) + "</p>\n"
                + table(policies)
                + section("Where the cost comes from", parts, BacktestCharts.stackedBars("Cost by kind", names, parts))
                + section("Cost so far", costs, BacktestCharts.lines("Cost so far, by week", result.weeks(), costs))
                + section("Value of stock on hand", stock, BacktestCharts.lines("Stock by week", result.weeks(), stock))
                + byGroup
                + "<h2>How it was run</h2>\n<ul>\n<li>" + escape(result.baseline()) + "</li>\n"
                + result.notes().stream()
                        .map(note -> "<li>" + escape(note) + "</li>\n")
                        .collect(Collectors.joining())
                + "</ul>\n</html>\n";
    }

    /** The saving, and what it does to service. */
    public static String headline(ReplayedGroup result) {
        ReplayedPolicy best = result.policies().get(0);
        String period = "Over the " + result.weeks().size() + " weeks from "
                + result.weeks().get(0) + ", ";
        return best.saving() > 0
                ? period + best.name() + " would have cost " + percent(best.saving())
                        + " less than min-max. Its fill rate would have been " + percent(best.fillRate()) + ", against "
                        + percent(baseline(result).fillRate()) + "."
                : period + "no policy would have cost less than min-max.";
    }

    /** Such as "97.1%", or "97.1%, target 98.0%". Where only some items have a target, what they reached is given too. */
    public static String fillRate(ReplayedPolicy policy) {
        TermFigures terms = TermFigures.of(policy);
        String all = percent(policy.fillRate());
        String reached = percent(terms.fillRateReached());
        return terms.targetedUnits() == 0
                ? all
                : all + (reached.equals(all) ? "," : ", " + reached + " with") + " target "
                        + percent(terms.fillRateTarget());
    }

    private static ReplayedPolicy baseline(ReplayedGroup result) {
        return result.policy(PolicyNames.MIN_MAX).orElseThrow();
    }

    /** The cheapest policy but min-max, if there is another. */
    private static ReplayedPolicy challenger(ReplayedGroup result) {
        return result.policies().stream()
                .filter(policy -> !policy.name().equals(PolicyNames.MIN_MAX))
                .findFirst()
                .orElse(baseline(result));
    }

    private static String table(List<ReplayedPolicy> policies) {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>\n<thead><tr>");
        List<TermColumn> further = TermColumn.paidBy(policies);
        List<String> titles =
                new ArrayList<>(List.of("Policy", "Cost", "Saving", "Order cost", "Holding cost", "Backlog cost"));
        further.forEach(column -> titles.add(column.title()));
        titles.addAll(List.of("Fill rate", "Orders", "Average stock", "Its value"));
        for (String title : titles) {
            html.append("<th scope=\"col\">").append(title).append("</th>");
        }
        html.append("</tr></thead>\n<tbody>\n");
        for (ReplayedPolicy policy : policies) {
            html.append("<tr><th scope=\"row\">").append(escape(policy.name())).append("</th>");
            html.append("<td>").append(whole(policy.cost())).append("</td>");
            html.append(policy.saving() < 0 ? "<td class=\"loss\">" : "<td>");
            html.append(policy.name().equals(PolicyNames.MIN_MAX) ? "" : percent(policy.saving()));
            html.append("</td>");
            List<String> cells = new ArrayList<>(
                    List.of(whole(policy.orderCost()), whole(policy.holdingCost()), whole(policy.backlogCost())));
            further.forEach(column -> cells.add(whole(column.of(policy))));
            cells.addAll(List.of(
                    fillRate(policy),
                    whole(policy.orders()),
                    whole(policy.averageStock()),
                    whole(policy.averageStockValue())));
            for (String cell : cells) {
                html.append("<td>").append(cell).append("</td>");
            }
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    private static String groups(ReplayedSite site) {
        StringBuilder html = new StringBuilder("<h2>Each group</h2>\n<p>Cost, with the fill rate in brackets. A cost"
                + " above that of min-max is marked as a loss.</p>\n<div class=\"scroll\"><table class=\"groups\">\n"
                + "<thead><tr><th scope=\"col\">Group</th>");
        site.policies().forEach(policy -> html.append("<th scope=\"col\">" + escape(policy.name()) + "</th>"));
        html.append("</tr></thead>\n<tbody>\n");
        for (SupplierReplay group : site.groups()) {
            html.append("<tr><th scope=\"row\">" + escape(group.name()) + "</th>");
            for (ReplayedPolicy total : site.policies()) {
                ReplayedPolicy policy = group.policy(total.name());
                html.append(policy.saving() < 0 ? "<td class=\"loss\">loss: " : "<td>")
                        .append(whole(policy.cost()) + " (" + fillRate(policy) + ")</td>");
            }
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    private static String leftOut(ReplayedSite site) {
        return site.leftOut().isEmpty()
                ? ""
                : site.leftOut().stream()
                        .map(group -> "<li>" + escape(group.name() + ": " + group.reason()) + "</li>\n")
                        .collect(Collectors.joining("", "<h2>Groups left out</h2>\n<ul>\n", "</ul>\n"));
    }

    private static String section(String title, List<StyledValues> series, String chart) {
        String key = series.stream()
                .map(each -> "<span><i class=\"" + each.style() + "\"></i>" + escape(each.label()) + "</span>")
                .collect(Collectors.joining(" "));
        return "<h2>" + title + "</h2>\n<p class=\"key\">" + key + "</p>\n" + chart;
    }

    private static StyledValues part(
            String label, String style, List<ReplayedPolicy> policies, Function<ReplayedPolicy, Double> cost) {
        return new StyledValues(label, style, policies.stream().map(cost).toList());
    }

    /** A policy has the same colour in every report. Policies whose lines would hide each other share one. */
    private static List<StyledValues> lines(
            List<ReplayedPolicy> policies, Function<ReplayedPolicy, List<Double>> values) {
        Map<List<Double>, StyledValues> lines = new LinkedHashMap<>();
        for (ReplayedPolicy policy : policies) {
            StyledValues line = new StyledValues(policy.name(), style(policy.name()), values.apply(policy));
            lines.merge(
                    line.values(),
                    line,
                    (first, same) ->
                            new StyledValues(first.label() + " = " + same.label(), first.style(), first.values()));
        }
        return List.copyOf(lines.values());
    }

    private static String style(String policy) {
        if (PolicyNames.ON_ANY_FORECAST.contains(policy)) {
            return "f" + PolicyNames.ON_ANY_FORECAST.indexOf(policy);
        }
        return policy.equals(PolicyNames.MIN_MAX) ? "baseline" : "s" + PolicyNames.ALL.indexOf(policy);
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
