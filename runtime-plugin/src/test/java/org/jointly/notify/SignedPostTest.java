package org.jointly.notify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class SignedPostTest {
    /** From {@code printf 'a1.1700000000.{"name":"Müller"}' | openssl dgst -sha256 -hmac key -binary | base64}. */
    @Test
    void theSignatureIsThatOfOpenSsl() {
        assertThat(SignedPost.signature(
                        "key".getBytes(UTF_8), "a1", Instant.ofEpochSecond(1_700_000_000), "{\"name\":\"Müller\"}"))
                .isEqualTo("v1,UY/NWtZvTFOH/wmGRArZ4Tm0uUFftK9ZHFc8Tn8OjJ4=");
    }
}
