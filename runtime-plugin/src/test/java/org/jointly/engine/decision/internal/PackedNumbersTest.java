package org.jointly.engine.decision.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PackedNumbersTest {
    private final ObjectMapper packed = new ObjectMapper().registerModule(PackedNumbers.module());

    @Test
    void everyRowComesBackBitForBit() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = new double[500][];
        Arrays.setAll(rows, row -> {
            double scale = Math.pow(10, random.nextInt(13));
            double size = Math.pow(10, random.nextInt(-3, 18));
            return random.doubles(random.nextInt(60), -size, size)
                    .map(value -> Math.rint(value * scale) / scale)
                    .toArray();
        });
        rows[0] = new double[] {-0.0, 1.0 / 3, Double.MAX_VALUE};

        assertThat(Arrays.deepEquals(packed.readValue(packed.writeValueAsBytes(rows), double[][].class), rows))
                .isTrue();
    }

    @Test
    void aSeasonTakesUnderHalfTheText() throws IOException {
        double[] weeks = new double[52];
        Arrays.setAll(weeks, week -> Math.rint(1e4 * (40 + 5 * Math.sin(week / 8.3))) / 1e4);

        assertThat(packed.writeValueAsBytes(weeks).length)
                .isLessThan(new ObjectMapper().writeValueAsBytes(weeks).length / 2);
    }
}
