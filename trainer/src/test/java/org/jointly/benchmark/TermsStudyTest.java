package org.jointly.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermsStudyTest {

    @Test
    void lostSalesCostLittleMoreThanThePublishedOptima() {
        List<LostSalesProblem> problems = LostSalesProblem.zipkins().stream()
                .filter(problem -> problem.leadTime() == 2)
                .toList();

        double[] gaps = problems.stream()
                .mapToDouble(problem -> problem.planned(100_000, 7).gap())
                .toArray();

        assertThat(gaps).hasSize(8);
        assertThat(Arrays.stream(gaps)).allMatch(gap -> gap > -0.01 && gap < 0.025);
        assertThat(Arrays.stream(gaps).average().orElseThrow()).isLessThan(0.01);
        assertThat(LostSalesProblem.WITH_ORDER_COST.planned(100_000, 7).gap()).isBetween(-0.005, 0.02);
    }

    @ParameterizedTest
    @EnumSource(value = TwoItemTerms.Family.class, names = "ALL", mode = EnumSource.Mode.EXCLUDE)
    void twoItemsCostWithinTwoPercentOfBruteForce(TwoItemTerms.Family family) {
        assertThat(TermsStudy.twoItems(family, 1, 7).gap()).isBetween(-0.002, 0.02);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFillRateTargetIsMetWithinOnePoint(boolean lost) {
        assertThat(TermsStudy.fillRate(0.98, lost, 2, 7).reached()).isCloseTo(0.98, within(0.01));
    }
}
