package org.jointly.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jointly.problem.InputException;

/**
 * The plain forecast as a demand network corrects it. A group's items go to the network in batches.
 *
 * <p>It throws an {@link InputException} if the network's answer for a group is wild. {@link NetworkBlend} turns that
 * into the plain forecast and a reason.
 */
public record NetworkForecaster(String name, LocalDate unseenFrom, DemandNetwork network) implements Forecaster {
    private static final int ITEMS_A_BATCH = 256;

    /** An answer is wild if it would move the means or deviations of a group's items by this factor on average. */
    private static final double WILD = 3;

    @Override
    public List<ItemForecast> forecast(GroupSeries group, SitePattern site, LocalDate week) {
        return correct(new Smoothing(group.items(), site, Weeks.of(week)), site);
    }

    List<ItemForecast> correct(Smoothing smoothing, SitePattern site) {
        NetworkFeatures features = new NetworkFeatures(smoothing, site);
        List<PastItem> items = new ArrayList<>();
        for (int i = 0; i < smoothing.forecasts.size(); i++) {
            items.add(new PastItem(0, smoothing.forecasts.get(i), features.of(i)));
        }
        return correct(items);
    }

    List<ItemForecast> correct(List<PastItem> items) {
        List<ItemForecast> forecasts = new ArrayList<>();
        List<Integer> described = new ArrayList<>();
        for (PastItem item : items) {
            if (item.features() != null) {
                described.add(forecasts.size());
            }
            forecasts.add(item.plain());
        }
        double moved = 0;
        for (int from = 0; from < described.size(); from += ITEMS_A_BATCH) {
            List<Integer> batch = described.subList(from, Math.min(described.size(), from + ITEMS_A_BATCH));
            float[] answer = ask(batch.stream().map(items::get).toList());
            for (int place = 0; place < batch.size(); place++) {
                Correction correction = new Correction(answer, place);
                moved += Math.max(correction.size(Correction.MEAN), correction.size(Correction.SPREAD) / 2);
                forecasts.set(batch.get(place), correction.applyTo(forecasts.get(batch.get(place))));
            }
        }
        if (moved > described.size() * Math.log(WILD)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The network's forecast is wild: it differs from the plain one by a factor of %.1f or more."
                            + " Train it again.",
                    Math.min(1000, Math.exp(moved / described.size()))));
        }
        return forecasts;
    }

    private float[] ask(List<PastItem> batch) {
        int rows = batch.size() * ItemFeatures.ROWS;
        float[] features = new float[rows * DemandNetwork.INPUTS];
        for (int place = 0; place < batch.size(); place++) {
            Objects.requireNonNull(batch.get(place).features()).copyTo(features, place);
        }
        float[] answer = network.corrections(features);
        if (answer.length != rows * DemandNetwork.OUTPUTS) {
            throw new InputException("The network gave " + answer.length + " numbers for " + rows + " rows, but must"
                    + " give " + DemandNetwork.OUTPUTS + " for each. Train it again.");
        }
        for (float number : answer) {
            if (!Float.isFinite(number)) {
                throw new InputException("The network's forecast is wild: it holds " + number + ". Train it again.");
            }
        }
        return answer;
    }
}
