package org.jointly.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BoxLbfgsTest {
    private static final BoxLbfgs.Objective ROSENBROCK = (point, gradient) -> {
        double valley = point[1] - point[0] * point[0];
        gradient[0] = -400 * point[0] * valley - 2 * (1 - point[0]);
        gradient[1] = 200 * valley;
        return 100 * valley * valley + (1 - point[0]) * (1 - point[0]);
    };

    @Test
    void findsAMinimumInsideTheBox() {
        double[] best =
                BoxLbfgs.minimise(ROSENBROCK, new double[] {-1.2, 1}, new double[] {-2, -2}, new double[] {2, 2});

        assertThat(best).containsExactly(new double[] {1, 1}, within(1e-3));
    }

    @Test
    void followsTheFaceOfTheBoxThatCutsOffTheMinimum() {
        double[] best =
                BoxLbfgs.minimise(ROSENBROCK, new double[] {-1.2, 1}, new double[] {-2, -2}, new double[] {0.5, 2});

        assertThat(best).containsExactly(new double[] {0.5, 0.25}, within(1e-3));
    }
}
