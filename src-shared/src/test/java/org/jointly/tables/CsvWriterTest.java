package org.jointly.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {

    @Test
    void textThatASpreadsheetWouldRunGetsAnApostrophe() {
        assertThat(new CsvWriter().row("=1+1", "+1", "-x", "@a", " =1", "<b>=1+1", "a;=1"))
                .hasToString("'=1+1,'+1,'-x,'@a,' =1,<b>=1+1,\"a;=1\"\r\n");
    }

    @Test
    void numbersArePlainAndNegativeOnesStayNumbers() {
        assertThat(new CsvWriter().row(-15.0, 0.1 + 0.2, 1e7, 12, null)).hasToString("-15,0.3,10000000,12,\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "00123", "say \"hi\", twice", "two\nlines", "'quoted'", "Mü-9"})
    void writtenTextReadsBackUnchanged(String text) {
        Field name = Field.text("name", "title");
        TableKind kind = new TableKind("names", List.of(name), header -> header.has(name), "name");
        byte[] csv = new CsvWriter().row("name", "size").row(text, 1).toBytes();
        try (Table table = Table.open(TableSource.of("names.csv", csv), kind, ReadOptions.DEFAULT)) {
            assertThat(table.next()).isTrue();
            assertThat(table.text(name)).isEqualTo(text);
        }
    }
}
