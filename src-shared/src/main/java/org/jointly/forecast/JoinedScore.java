package org.jointly.forecast;

import java.util.Locale;

/**
 * How a further forecaster did against the plain forecast, in weeks that it had not learned from. A loss is the cost of
 * stock held against upper quantiles of a few weeks' demand, by value. Only the ratios of losses mean anything.
 *
 * @param weeks how many weeks it was judged on. 0 if there were too few
 * @param ownLoss with the forecaster alone
 * @param blendLoss with the forecaster at its weight
 * @param weight the share of the blend that it has earned, from 0 to 1
 * @param fault why it could not be judged, as a sentence. Empty if it could
 */
public record JoinedScore(int weeks, double plainLoss, double ownLoss, double blendLoss, double weight, String fault) {

    /** No weight, for this reason. */
    public static JoinedScore failed(String fault) {
        return new JoinedScore(0, 0, 0, 0, 0, fault);
    }

    /** The share of the plain forecast's loss that the blend saved. */
    public double saving() {
        return plainLoss > 0 ? 1 - blendLoss / plainLoss : 0;
    }

    /** The result for a planner, in whole sentences. */
    public String describe() {
        if (!fault.isEmpty()) {
            return fault;
        }
        if (weight == 0) {
            return "In " + weeks + " weeks that it was not trained on, the network did no better than the plain"
                    + " forecast, so it has no weight.";
        }
        return String.format(
                Locale.ROOT,
                "The network has a weight of %.0f%%. In %d weeks that it was not trained on, that made the forecast"
                        + " %.1f%% %s.",
                100 * weight,
                weeks,
                100 * Math.abs(saving()),
                saving() < 0 ? "worse, which may be chance" : "better");
    }
}
