package org.jointly.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonBodiesTest {
    public record Line(String sku, Double quantity) {}

    public record Order(
            List<Line> lines,
            @Nullable LocalDate date,
            @Nullable Integer weeks) {}

    private static final String VALID = """
            {"lines": [{"sku": "00123", "quantity": 2.5}], "date": "2026-03-02", "weeks": 3}""";

    private static Object read(byte[] body) throws IOException {
        return JsonBodies.read(new ByteArrayInputStream(body), Order.class);
    }

    @Test
    void readsAValidBody() throws IOException {
        assertThat(read(VALID.getBytes(UTF_8)))
                .isEqualTo(new Order(List.of(new Line("00123", 2.5)), LocalDate.of(2026, 3, 2), 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"lines": [{"sku": "a"}]}                       | lines[0].quantity is missing
            {"lines": [null]}                               | lines[0] is missing
            ``                                              | lines is missing
            {"lines": [{"sku": "a", "qty": 1}]}             | lines[0].qty is not a field here. Use quantity, sku.
            {"lines": [{"sku": "a", "quantity": "ten"}]}    | lines[0].quantity is 'ten', but must be a number
            {"lines": [{"sku": "a", "quantity": "NaN"}]}    | lines[0].quantity is NaN
            {"lines": [{"sku": "a", "quantity": 1e999}]}    | lines[0].quantity is Infinity
            {"lines": [{"sku": "\\u0000", "quantity": 1}]}  | lines[0].sku holds a NUL
            {"lines": 3}                                    | lines must be a list
            {"lines": [], "weeks": 1.5}                     | must be a whole number
            {"lines": [], "weeks": 99999999999}             | weeks is too large
            {"lines": [], "date": "02/03/2026"}             | date is '02/03/2026', but must be a date such as
            {"lines": [], "lines": []}                      | Duplicate field 'lines'
            {"lines": []} {}                                | one JSON object
            {"lines": [{"sku": "a                           | not valid JSON at line 1
            null                                            | The body is null
            """)
    void aBadBodyIsRefusedByFieldAndValue(String body, String message) {
        assertThatThrownBy(() -> read(body.getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "1", tries = 500)
    void aDamagedBodyIsReadOrRefusedWithNoJavaNames(@ForAll @IntRange(max = 79) int place, @ForAll byte damage)
            throws IOException {
        byte[] body = VALID.getBytes(UTF_8);
        body[place] = damage;
        try {
            assertThat(read(body)).isInstanceOf(Order.class);
        } catch (InputException e) {
            assertThat(e.getMessage()).doesNotContain("java.", "org.jointly", "jackson", "Feature");
        }
    }
}
