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

    /** A group's demand over the next weeks may be moved by up to this factor. */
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
                ItemForecast plain = forecasts.get(batch.get(place));
                ItemForecast corrected = new Correction(answer, place).applyTo(plain);
                moved += Math.abs(Math.log(corrected.mean(0, Weeks.NOTICE) / plain.mean(0, Weeks.NOTICE)));
                forecasts.set(batch.get(place), corrected);
            }
        }
        if (moved > described.size() * Math.log(WILD)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The network's forecast is wild: it differs from the plain one by a factor of %.1f or more."
                            + " Train it again.",
                    Math.exp(moved / described.size())));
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
