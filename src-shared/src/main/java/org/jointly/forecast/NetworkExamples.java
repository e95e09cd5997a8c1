package org.jointly.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
    private static final double STAKE_POWER = 0.7;

    private static final double MEMORY = 0.99;

    @SuppressWarnings("ArrayRecordComponent")
    private record Example(PastItem item, float[] outcomes, double chance) {}

    private final List<Example> examples;
    private final double[] cumulative;
    private final int first;
    private final int end;

    private NetworkExamples(List<Example> examples, int first, int end) {
        this.examples = examples;
        this.first = first;
        this.end = end;
        cumulative = examples.stream().mapToDouble(Example::chance).toArray();
        for (int at = 1; at < cumulative.length; at++) {
            cumulative[at] += cumulative[at - 1];
        }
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
            for (int group = 0; group < outcomes.size(); group++) {
                if (past.hasTurn(group, week)) {
                    add(past.asSeen(group, week), outcomes.get(group), week, Math.pow(MEMORY, end - week), examples);
                }
            }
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

    /** Draws examples at random, the recent and the valuable more often. */
    public Batch draw(int count, RandomGenerator random) {
        List<Example> drawn = new ArrayList<>(count);
        for (int place = 0; place < count; place++) {
            int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
            drawn.add(examples.get(Math.min(cumulative.length - 1, found < 0 ? -found - 1 : found)));
        }
        return new Batch(drawn);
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
            double stake = item.unitValue() * Math.sqrt(item.plain().variance(0, 5));
            if (known && item.features() != null && stake > 0) {
                examples.add(new Example(item, outcomes, recency * Math.pow(stake, STAKE_POWER)));
            }
        }
    }

    /** The examples of one training step. Not public API. */
    public static final class Batch {
        private final List<Example> drawn;

        private Batch(List<Example> drawn) {
            this.drawn = drawn;
        }

        /** Writes the network's input: {@link #ROWS} rows for each example. */
        public void copyFeaturesTo(float[] features) {
            for (int place = 0; place < drawn.size(); place++) {
                Objects.requireNonNull(drawn.get(place).item().features()).copyTo(features, place);
            }
        }

        /**
         * The mean loss of the network's answer.
         *
         * @param costShare from 0 to judge by likelihood alone, to 1 for the cost of the decision alone
         * @param gradient is set to the loss's derivative by each number of the answer
         */
        public double loss(float[] answer, double costShare, float[] gradient) {
            Arrays.fill(gradient, 0);
            CorrectionLoss loss = new CorrectionLoss(costShare);
            double sum = 0;
            for (int place = 0; place < drawn.size(); place++) {
                Example example = drawn.get(place);
                Correction correction = new Correction(answer, place);
                sum += loss.add(example.item().plain(), correction, example.outcomes(), 1.0 / drawn.size(), gradient);
            }
            for (int at = 0; at < answer.length; at++) {
                // An output that is past its limit has no effect, and is only ever drawn back.
                if (Math.abs(answer[at]) > Correction.LIMIT && answer[at] * gradient[at] < 0) {
                    gradient[at] = 0;
                }
            }
            return sum;
        }
    }
}
