package org.jointly.backtest;

import java.util.ArrayList;
import java.util.List;
import org.jointly.planning.ItemSupply.Arrival;
import org.jointly.problem.Item;
import org.jointly.simulation.Streams;
import org.jointly.simulation.internal.Shelves;
import org.jointly.terms.ItemBuyingTerms;

/**
 * One policy's open lines: when each is promised, which is all that the policy knows, and when it comes. An order's
 * delay depends on its group and week alone, so every policy meets the same delays.
 */
final class Deliveries {
    /** No delay is further from the mean than this many standard deviations. */
    private static final double WIDEST = 3;

    private record OpenLine(int promised, int comes, double quantity) {}

    private final List<Item> items;
    private final List<ItemBuyingTerms> terms;
    private final long seed;
    private final List<List<OpenLine>> open = new ArrayList<>();

    Deliveries(List<Item> items, List<ItemBuyingTerms> terms, long seed) {
        this.items = items;
        this.terms = terms;
        this.seed = seed;
        items.forEach(item -> open.add(new ArrayList<>()));
    }

    int longestDelay() {
        return (int) Math.ceil(WIDEST
                * terms.stream()
                        .mapToDouble(ItemBuyingTerms::leadTimeSpread)
                        .max()
                        .orElse(0));
    }

    /** The lines of one order share their luck. */
    void send(int week, double[] quantity, Shelves to) {
        double luck = Math.max(-WIDEST, Math.min(WIDEST, Streams.of(seed, week).nextGaussian()));
        for (int i = 0; i < quantity.length; i++) {
            if (quantity[i] > 0) {
                int lead = items.get(i).terms().leadTimeWeeks();
                int weeks =
                        Math.max(0, lead + (int) Math.rint(luck * terms.get(i).leadTimeSpread()));
                to.orderLine(i, quantity[i], weeks);
                open.get(i).removeIf(line -> line.comes() < week);
                open.get(i).add(new OpenLine(week + lead, week + weeks, quantity[i]));
            }
        }
    }

    /** What has not come by the start of this week. A late line is expected at once. */
    List<Arrival> expected(int item, int week) {
        List<Arrival> arrivals = new ArrayList<>();
        for (OpenLine line : open.get(item)) {
            if (line.comes() >= week) {
                arrivals.add(new Arrival(line.promised() - week, line.quantity()));
            }
        }
        return arrivals;
    }
}
