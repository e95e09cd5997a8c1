package org.jointly.bsde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceProcessTest {
    private static final int PATHS = 20_000;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aYearsDemandHasTheProblemsMeanAndCovariance(boolean paperSteps) {
        double[][] moves = moves("\"horizon\": 1, \"orderRate\": 1e-9, \"paperSteps\": " + paperSteps, false);

        RealMatrix covariance = new Covariance(moves).getCovarianceMatrix();
        for (int item = 0; item < 3; item++) {
            assertThat(-StatUtils.mean(column(moves, item)))
                    .isCloseTo(SmallProblem.DIFFUSION.mean()[item], within(0.5));
            for (int other = 0; other < 3; other++) {
                assertThat(covariance.getEntry(item, other))
                        .isCloseTo(SmallProblem.PROBLEM.covariance().get(item).get(other), within(12.0));
            }
        }
    }

    @Test
    void ordersRaiseStockToLognormalLevelsAroundPsiTimesTheHeuristics() {
        double[][] ends = moves(
                "\"horizon\": 1, \"orderRate\": 1, \"intervals\": 1, \"levelFactor\": 10, \"levelSpread\": 0.2, \"sharedSpread\": 0",
                true);

        // One order, and then a year's demand. A path that starts above its new level keeps its stock.
        double[] first = column(ends, 0);
        assertThat(StatUtils.mean(first) + 40).isBetween(320.0, 345.0);
        assertThat(Math.sqrt(StatUtils.variance(first) - 400)).isBetween(55.0, 66.0);
    }

    @Test
    void alphaMakesEveryOrderAtLeastAnExponentialAmount() {
        String everyInterval =
                "\"horizon\": 1, \"orderRate\": 1, \"intervals\": 1, \"levelSpread\": 0, \"sharedSpread\": 0, \"extraOrder\": ";

        double without = StatUtils.mean(column(moves(everyInterval + 0, false), 0));
        double with = StatUtils.mean(column(moves(everyInterval + 0.9, false), 0));

        assertThat(with - without).isBetween(5.0, 0.9 * 40);
    }

    /** Each path's change of position over one step of training, or else where it ends. */
    private static double[][] moves(String overrides, boolean ends) {
        LearningSettingsFile file = LearningSettingsFile.parse("test", "{\"paths\": " + PATHS + ", " + overrides + "}");
        LearningSettings settings =
                Preset.DEFAULT.settings(SmallProblem.DIFFUSION, SmallProblem.GUIDE, OptionalDouble.empty(), file);
        ReferenceProcess process =
                new ReferenceProcess(new NetworkUnits(SmallProblem.DIFFUSION, SmallProblem.GUIDE, settings), 1);
        double[] start = ends ? new double[3 * PATHS] : process.positions.clone();
        process.advance(new SplittableRandom(2), new ReferencePaths(PATHS, settings.intervals(), 3));
        double[][] moves = new double[PATHS][3];
        for (int at = 0; at < start.length; at++) {
            moves[at / 3][at % 3] = process.positions[at] - start[at];
        }
        return moves;
    }

    private static double[] column(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
    }
}
