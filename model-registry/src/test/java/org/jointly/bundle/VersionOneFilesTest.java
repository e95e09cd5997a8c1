package org.jointly.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.jointly.policy.Decision;
import org.jointly.policy.Stock;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class VersionOneFilesTest {
    private static final String PROBLEM = new String(Fixtures.bytes("problem.json"), UTF_8);

    @Test
    void problemFileKeepsItsMeaning() {
        Problem problem = ProblemFile.parse(PROBLEM);

        assertThat(problem.skus()).containsExactly("00123", "Größe M", "OIL");
        assertThat(problem.terms()).isEqualTo(new OrderTerms(200, 900, 12, 2000));
        assertThat(problem.items().get(0).terms()).isEqualTo(new ItemTerms(2, 6, 12, 0.5, 0.01));
        assertThat(problem.items().get(2).demand().mean()).isEqualTo(52 * (1.5 + 4) / 4);
        assertThat(Bundle.read(Fixtures.bytes("bundle.zip")).manifest().problem())
                .isEqualTo(problem);
    }

    @Test
    void newerProblemFileIsRefusedByItsNumberWhateverElseItHolds() {
        String newer = PROBLEM.replace("\"formatVersion\": 1", "\"formatVersion\": 2, \"seasons\": []");

        assertThatThrownBy(() -> ProblemFile.parse(newer))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("format version 2");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/version-1/decisions.csv")
    void bundleOrdersWhatItDidInVersionOne(
            String policy, double x1, double x2, double x3, double q1, double q2, double q3) {
        try (LoadedModel model = LoadedModel.of(Bundle.read(Fixtures.bytes("bundle.zip")))) {
            double[] ordered = new double[3];
            for (Decision.Line line : model.policy(policy)
                    .explain(Stock.of(new double[] {x1, x2, x3}))
                    .lines()) {
                ordered[model.manifest().problem().indexOf(line.sku())] = line.quantity();
            }

            assertThat(ordered).containsExactly(new double[] {q1, q2, q3}, within(1e-6));
        }
    }
}
