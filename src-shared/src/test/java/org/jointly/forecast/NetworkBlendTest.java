package org.jointly.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jointly.forecast.GeneratedSales.group;
import static org.jointly.forecast.GeneratedSales.week;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkBlendTest {
    private static final int NOW = 60;

    /** Sales that grow ever faster, so that the plain forecast is always too low. */
    private static final GroupSeries RISING = group("a", 12, NOW, t -> 20 * Math.exp(t * t / 1200.0));

    private static final SitePast PAST = past(RISING);
    private static final SitePattern PATTERN = PAST.pattern(Weeks.of(week(NOW)));

    @Test
    void networkThatWasRightInUnseenWeeksMovesTheForecastOfAGroupItNeverSaw() {
        NetworkBlend blend = NetworkBlend.earned(times(1.25, NOW - 13), PAST, week(NOW));
        GroupSeries stranger = group("b", 3, 20, t -> 500);

        BlendedForecast blended = blend.forecast(PATTERN, stranger, week(NOW));

        assertThat(blend.score().weeks()).isEqualTo(13);
        assertThat(blend.score().saving()).isPositive();
        assertThat(blended.weight()).isGreaterThan(0.3);
        assertThat(blended.forecast().items().get(0).mean(0, 20)
                        / plain(stranger).items().get(0).mean(0, 20))
                .isCloseTo(1 + 0.25 * blended.weight(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1})
    void networkThatDidNoBetterHasNoWeight(double factor) {
        assertPlain(NetworkBlend.earned(times(factor, NOW - 13), PAST, week(NOW)), "no weight");
    }

    @Test
    void weeksThatItWasTrainedOnEarnNothing() {
        assertPlain(NetworkBlend.earned(times(1.25, NOW - 5), PAST, week(NOW)), "have 5 weeks");
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 0.02, Double.NaN})
    void wildNetworkIsLeftOutWhateverWeightItHad(double factor) {
        assertPlain(NetworkBlend.earned(times(factor, NOW - 13), PAST, week(NOW)), "wild");
        assertPlain(NetworkBlend.of(times(factor, NOW - 13), new JoinedScore(13, 1, 0, 0, 1, "")), "wild");
    }

    @Test
    void oneItemsWildAnswerIsCappedAmongSoundOnes() {
        Forecaster network = new NetworkForecaster("one", week(0), features -> {
            float[] answer = new float[features.length / DemandNetwork.INPUTS * DemandNetwork.OUTPUTS];
            answer[Correction.MEAN] = 30;
            return answer;
        });

        double mean = network.forecast(RISING, PATTERN, week(NOW)).get(0).mean(0, 1);

        assertThat(mean / plain(RISING).items().get(0).mean(0, 1)).isBetween(1.5, 3.0);
    }

    @Test
    void trainingAndServingSeeTheSameFeatures() {
        List<float[]> served = new ArrayList<>();
        new NetworkForecaster("spy", week(0), features -> {
                    served.add(features);
                    return new float[features.length / DemandNetwork.INPUTS * DemandNetwork.OUTPUTS];
                })
                .forecast(RISING.asKnownOn(week(40)), PAST.pattern(Weeks.of(week(40))), week(40));
        float[] trained = new float[served.get(0).length];

        List<PastItem> items = PAST.asSeen(0, Weeks.of(week(40)));
        for (int place = 0; place < items.size(); place++) {
            items.get(place).features().copyTo(trained, place);
        }

        assertThat(trained).isEqualTo(served.get(0));
    }

    @Test
    void salesInTheWeeksHeldBackDoNotReachTraining() {
        int held = Weeks.of(examples(PAST).unseenFrom()) - Weeks.of(week(0));
        GroupSeries changed = new GroupSeries(
                "a",
                RISING.items().stream()
                        .map(item -> {
                            double[] sales = item.netSales().clone();
                            Arrays.fill(sales, held, NOW, 3);
                            return GeneratedSales.item(item.sku(), sales);
                        })
                        .toList());

        assertThat(held).isLessThanOrEqualTo(NOW - 6);
        assertThat(gradient(past(changed))).isEqualTo(gradient(PAST));
    }

    @Test
    void gradientIsTheSlopeOfTheLoss() {
        ExampleDraws batch = examples(PAST).draws(new SplittableRandom(2));
        batch.next(new float[4 * NetworkExamples.ROWS * DemandNetwork.INPUTS]);
        Random random = new Random(3);
        float[] answer = new float[4 * NetworkExamples.ROWS * DemandNetwork.OUTPUTS];
        for (int at = 0; at < answer.length; at++) {
            answer[at] = (float) (0.2 * random.nextGaussian());
        }
        float[] gradient = new float[answer.length];
        float[] unused = new float[answer.length];
        batch.loss(answer, gradient);

        for (int at = 0; at < answer.length; at++) {
            float[] up = answer.clone();
            float[] down = answer.clone();
            up[at] += 1e-4f;
            down[at] -= 1e-4f;
            double slope = (batch.loss(up, unused) - batch.loss(down, unused)) / (up[at] - down[at]);
            assertThat((double) gradient[at]).isCloseTo(slope, within(1e-3 + 0.01 * Math.abs(slope)));
        }
    }

    @Test
    void shortOrEmptyHistoryIsRefusedForTraining() {
        assertThatThrownBy(() -> NetworkExamples.of(PAST, week(30), share -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("30 whole weeks");
        assertThatThrownBy(() -> examples(past(group("none", 2, NOW, t -> 0))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nothing to learn");
    }

    private static void assertPlain(NetworkBlend blend, String reason) {
        BlendedForecast blended = blend.forecast(PATTERN, RISING, week(NOW));

        assertThat(blended.usesNetwork()).isFalse();
        assertThat(blended.fallback()).contains(reason);
        assertThat(blended.forecast()).isEqualTo(plain(RISING));
    }

    private static GroupForecast plain(GroupSeries group) {
        return new SiteForecaster(PATTERN).forecast(group, week(NOW));
    }

    private static SitePast past(GroupSeries group) {
        return new SitePast(SiteSample.of(List.of(group)));
    }

    private static NetworkExamples examples(SitePast past) {
        return NetworkExamples.of(past, week(NOW), share -> {});
    }

    /** At an answer that is a sum of the features, so that it depends on those and on the outcomes alike. */
    private static float[] gradient(SitePast past) {
        ExampleDraws batch = examples(past).draws(new SplittableRandom(1));
        float[] features = new float[500 * NetworkExamples.ROWS * DemandNetwork.INPUTS];
        float[] answer = new float[500 * NetworkExamples.ROWS * DemandNetwork.OUTPUTS];
        float[] gradient = new float[answer.length];
        batch.next(features);
        for (int at = 0; at < features.length; at++) {
            answer[at / DemandNetwork.INPUTS * DemandNetwork.OUTPUTS] += features[at] / 100;
        }
        batch.loss(answer, gradient);
        return gradient;
    }

    private static Forecaster times(double factor, int unseenFrom) {
        return new NetworkForecaster("times", week(unseenFrom), features -> {
            float[] answer = new float[features.length / DemandNetwork.INPUTS * DemandNetwork.OUTPUTS];
            for (int at = Correction.MEAN; at < answer.length; at += DemandNetwork.OUTPUTS) {
                answer[at] = (float) Math.log(factor);
            }
            return answer;
        });
    }
}
