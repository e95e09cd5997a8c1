package org.jointly.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import org.jointly.problem.InputException;

/**
 * What a demand network is trained on: the plain forecasts that the site would have had in past weeks, with what then
 * sold. The latest weeks are held back, so that the network can earn a weight on the day that it is trained.
 *
 * <p>Not public API.
 */
public final class NetworkExamples {
    /** The rows of features that one example takes. */
    public static final int ROWS = ItemFeatures.ROWS;

    private static final int HELD_BACK = 13;

    /** A forecast from a shorter history than this is no example. */
    private static final int FIRST_WEEKS = 8;

    private static final int FEWEST_WEEKS = 39;

    /** An example is drawn by this power of the money at stake, so that a few dear items do not rule. */
    private static final double STAKE_POWER = 0.85;

    private static final int STAKE_WEEKS = 5;
    private static final int SHARED_WEEKS = 7;
    private static final double SHARED_DISCOUNT = 0.5;

    /** The miss of so few items is half their own. */
    private static final int FEW_ITEMS = 10;

    private static final double MEMORY = 0.99;

    @SuppressWarnings("ArrayRecordComponent")
    record Example(PastItem item, int week, float[] outcomes, double chance) {}

    private final List<Example> examples;
    private final int first;
    private final int end;

    private NetworkExamples(List<Example> examples, int first, int end) {
        this.examples = examples;
        this.first = first;
        this.end = end;
    }

    /**
     * From the weeks before {@code today}.
     *
     * @param progress told the share done, from 0 to 1. Throw from it to stop
     * @throws InputException if the history is too short or has no sales
     */
    public static NetworkExamples of(SitePast past, LocalDate today, DoubleConsumer progress) {
        int weeks = Math.max(0, past.end(today) - past.first());
        if (weeks < FEWEST_WEEKS) {
            throw new InputException("The sales have " + weeks + " whole weeks, but a demand network needs "
                    + FEWEST_WEEKS + ". Give a longer history, or use the policy forecast until you have one.");
        }
        int end = past.end(today) - HELD_BACK;
        int first = Math.max(past.first() + FIRST_WEEKS, end - SitePast.WEEKS_KEPT);
        past.forgetWhatIsOldIn(end);
        List<List<CleanSales>> outcomes = new ArrayList<>();
        for (int group = 0; group < past.groups.size(); group++) {
            outcomes.add(past.outcomes(group, end));
        }
        List<Example> examples = new ArrayList<>();
        for (int week = first; week < end; week++) {
            progress.accept((double) (week - first) / (end - first));
            int before = examples.size();
            for (int group = 0; group < outcomes.size(); group++) {
                if (past.hasTurn(group, week)) {
                    add(past.asSeen(group, week), outcomes.get(group), week, Math.pow(MEMORY, end - week), examples);
                }
            }
            discountSharedMiss(examples.subList(before, examples.size()));
        }
        progress.accept(1);
        if (examples.isEmpty()) {
            throw new InputException("No item has sales before " + Weeks.monday(end) + ", so a demand network has"
                    + " nothing to learn from. Give a longer history, or use the policy forecast.");
        }
        return new NetworkExamples(examples, first, end);
    }

    public int size() {
        return examples.size();
    }

    /** The Monday of the first forecast. */
    public LocalDate firstWeek() {
        return Weeks.monday(first);
    }

    /** The Monday of the first week that is held back. */
    public LocalDate unseenFrom() {
        return Weeks.monday(end);
    }

    /** A source of batches for one member of a network. For one thread. */
    public ExampleDraws draws(RandomGenerator random) {
        return new ExampleDraws(examples, random);
    }

    /**
     * A site's items miss together, and which way they did in a few past months says little of the next. So a part of
     * the miss that this week's examples share is taken out of their outcomes.
     */
    private static void discountSharedMiss(List<Example> ofWeek) {
        double sold = 0;
        double expected = 0;
        for (Example example : ofWeek) {
            ItemForecast plain = example.item().plain();
            double weight = example.chance() / Math.sqrt(plain.variance(0, STAKE_WEEKS));
            for (int k = 0; k < SHARED_WEEKS; k++) {
                if (example.outcomes()[k] >= 0) {
                    sold += weight * example.outcomes()[k];
                    expected += weight * plain.means()[k];
                }
            }
        }
        double part = SHARED_DISCOUNT * ofWeek.size() / (ofWeek.size() + FEW_ITEMS);
        float ratio = sold > 0 && expected > 0 ? (float) Math.pow(sold / expected, part) : 1;
        for (Example example : ofWeek) {
            for (int k = 0; k < PastItem.WEEKS; k++) {
                example.outcomes()[k] /= ratio;
            }
        }
    }

    private static void add(
            List<PastItem> items, List<CleanSales> sales, int week, double recency, List<Example> examples) {
        for (int i = 0; i < items.size(); i++) {
            PastItem item = items.get(i);
            float[] outcomes = new float[PastItem.WEEKS];
            boolean known = false;
            for (int k = 0; k < outcomes.length; k++) {
                outcomes[k] = (float) sales.get(i).soldIn(week + k);
                known |= outcomes[k] >= 0;
            }
            double stake = item.unitValue() * Math.sqrt(item.plain().variance(0, STAKE_WEEKS));
            if (known && item.features() != null && stake > 0) {
                examples.add(new Example(item, week, outcomes, recency * Math.pow(stake, STAKE_POWER)));
            }
        }
    }
}
