package org.jointly.demand;

import static org.jointly.report.internal.Html.escape;

import java.util.Locale;
import java.util.TreeMap;
import org.jointly.bundle.DemandBundle;
import org.jointly.bundle.DemandCard;
import org.jointly.forecast.JoinedScore;
import org.jointly.report.internal.Html;

/** What training a demand network came to, in words or as one HTML page that loads nothing else. */
public final class DemandReport {
    private DemandReport() {}

    public static String summary(DemandCard card) {
        return String.format(
                Locale.ROOT,
                "The network learned from the sales of %,d %s, from %s to %s. %s",
                card.items(),
                card.items() == 1 ? "item" : "items",
                card.trainedFrom(),
                card.unseenFrom().minusDays(1),
                card.heldBack().describe());
    }

    public static String html(DemandBundle bundle) {
        StringBuilder page = new StringBuilder(Html.opening("Training report: the demand network", ""))
                .append("<p>" + escape(summary(bundle.card())) + "</p>\n");
        JoinedScore score = bundle.card().heldBack();
        if (score.plainLoss() > 0) {
            page.append("<h2>The weeks held back</h2>\n<p>The loss is the cost of the stock and the shortages that")
                    .append(" ordering on a forecast would have left, with the plain forecast's as 100. Order costs")
                    .append(" are not in it. For the whole cost, run backtest with --policies")
                    .append(" forecast,neural-forecast.</p>\n<table>\n<tr><th>Forecast</th><th>Loss</th></tr>\n")
                    .append(lossRow("Plain", score.plainLoss(), score))
                    .append(lossRow("The network alone", score.ownLoss(), score))
                    .append(lossRow("The blend", score.blendLoss(), score))
                    .append("</table>\n");
        }
        page.append("<h2>How it was trained</h2>\n<table>\n")
                .append(row("seed", String.valueOf(bundle.provenance().seed())));
        new TreeMap<>(bundle.provenance().details()).forEach((name, value) -> page.append(row(name, value)));
        return page.append("</table>\n</html>\n").toString();
    }

    private static String lossRow(String forecast, double loss, JoinedScore score) {
        return row(forecast, String.format(Locale.ROOT, "%.1f", 100 * loss / score.plainLoss()));
    }

    private static String row(String name, String value) {
        return "<tr><td>" + escape(name) + "</td><td>" + escape(value) + "</td></tr>\n";
    }
}
