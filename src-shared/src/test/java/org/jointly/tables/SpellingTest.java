package org.jointly.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            12           | 12       | 12
            -12          | -12      | -12
            +12          | 12       | 12
            (12)         | -12      | -12
            12-          | -12      | -12
            −12          | -12      | -12
            -            | 0        | 0
            1,234        | 1234     | 1.234
            1.234        | 1.234    | 1234
            0,123        | NaN      | 0.123
            1234,567     | NaN      | 1234.567
            1,234.5      | 1234.5   | NaN
            1.234,5      | NaN      | 1234.5
            1,234,567    | 1234567  | NaN
            12,34,567    | 1234567  | NaN
            1 234,5      | NaN      | 1234.5
            1'234.5      | 1234.5   | NaN
            $1,234.50    | 1234.5   | NaN
            -$3.50       | -3.5     | NaN
            12,50 €      | NaN      | 12.5
            EUR 12.50    | 12.5     | NaN
            1.2E+03      | 1200     | NaN
            .5           | 0.5      | NaN
            １２．５     | 12.5     | NaN
            1,23,4       | NaN      | NaN
            1 2          | NaN      | NaN
            12d          | NaN      | NaN
            0x10         | NaN      | NaN
            Infinity     | NaN      | NaN
            03.04.2026   | NaN      | NaN
            """)
    void numberHasItsMeaningUnderEachDecimalMark(String text, double withPoint, double withComma) {
        assertThat(NumberSpelling.of(text)).isEqualTo(new NumberSpelling(withPoint, withComma));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-04",
                "2026/3/4",
                "2026.03.04",
                "20260304",
                "2026-03-04 23:59",
                "2026-03-04T08:15:00.123456",
                "2026-03-04T23:59:00-05:00",
                "4 March 2026",
                "04-Mar-26",
                "March 4th, 2026",
                "Wed, 04 Mar 2026 08:15:00 GMT",
                "Mar 4, 2026, 8:15 PM",
                "4. März 2026",
                "4 de marzo de 2026",
                "2026年3月4日",
                "2026-W10-3",
                "46085"
            })
    void dateThatNeedsNoOrderIsTheSameUnderEvery(String text) {
        for (DateOrder order : DateOrder.values()) {
            assertThat(DateSpelling.of(text).under(order, null)).isEqualTo(LocalDate.of(2026, 3, 4));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2026-W01, 2025-12-29",
        "2026W10, 2026-03-02",
        "W10 2026, 2026-03-02",
        "KW 10/2026, 2026-03-02",
        "Week 53 2020, 2020-12-28"
    })
    void isoWeekIsItsMonday(String text, LocalDate monday) {
        assertThat(DateSpelling.of(text).under(DateOrder.YMD, null)).isEqualTo(monday);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-02-30", "2025-W53", "1900-01-01", "31/31/2026", "March 2026", "2026-03", "Total"})
    void impossibleDateIsNoDate(String text) {
        assertThat(DateSpelling.of(text)).isNull();
    }
}
