package org.jointly.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.api.http.BodyBudget.SMALL;
import static org.jointly.api.http.BodyBudget.WHOLE;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class BodyBudgetTest {
    private static final byte[] LARGE = new byte[SMALL + 1];

    @Test
    void smallBodyNeedsNoShareWithOrWithoutALength() {
        assertThat(BodyBudget.share(new byte[0], null)).isZero();
        assertThat(BodyBudget.share(new byte[SMALL], null)).isZero();
        assertThat(BodyBudget.share(new byte[SMALL], "65536")).isZero();
    }

    @Test
    void largeBodyNeedsItsLengthUpToTheWhole() {
        assertThat(BodyBudget.share(LARGE, "100000")).isEqualTo(100_000);
        assertThat(BodyBudget.share(LARGE, "16000000")).isEqualTo(WHOLE);
        assertThat(BodyBudget.share(LARGE, "99999999999")).isEqualTo(WHOLE);
    }

    @Test
    void zipAndLargeBodyOfUnknownLengthGoAlone() {
        assertThat(BodyBudget.share("PK..".getBytes(UTF_8), "4")).isEqualTo(WHOLE);
        assertThat(BodyBudget.share(LARGE, null)).isEqualTo(WHOLE);
    }

    @Test
    void shareIsGivenOnlyWhileThereIsRoom() {
        BodyBudget budget = new BodyBudget(Duration.ZERO);

        assertThat(budget.take(WHOLE / 2)).isTrue();
        assertThat(budget.take(WHOLE / 2)).isTrue();
        assertThat(budget.take(1)).isFalse();
        budget.giveBack(WHOLE / 2);
        assertThat(budget.take(WHOLE)).isFalse();
        assertThat(budget.take(WHOLE / 2)).isTrue();
    }

    @Test
    void turnThatNeverCameAsksForARetry() {
        Refusal refusal = RefusalMapper.explain(new LargeBodies.BusyException());

        assertThat(refusal.status()).isEqualTo(503);
        assertThat(refusal.detail()).contains("Send this one again");
    }
}
