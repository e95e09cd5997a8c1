package org.jointly.erp;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jointly.erp.ConnectionCheck.Finding;
import org.jointly.erp.ConnectionCheck.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionCheckTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FROM sold         | FROM sale           | The ERP query demand failed
            AS on_hand        | AS quantity         | query stock returns no column on_hand
            AS lead_time_days | AS leadtime         | query items returns the unknown column leadtime
            name: demand      | name: sales         | there is no query demand
            name: demand      | name: stock         | two sections are named stock
            <skus>            | <codes>             | stock refers to <codes>
            :since            | :start              | uses the parameter :start
            moment AS sold_at | quantity AS sold_at | (sku A-1): sold_at is 3, but must be a date
            vendor = :supplier ORDER | 1 = 1 ORDER  | A-1 also belongs to the supplier A at this warehouse
            vendor = :supplier ORDER | 1 = 0 ORDER  | The query items returns no rows
            supplier FROM article | supplier FROM article WHERE 1 = 0 | The query groups returns no rows
            """)
    void aMistakeInTheQueriesIsNamedOnce(String right, String wrong, String complaint) throws IOException {
        try (FixtureErp erp = FixtureErp.plain(folder, sql -> sql.replace(right, wrong))) {
            assertThat(problems(erp.connection()))
                    .filteredOn(text -> text.contains(complaint))
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbcPassword   | not-this-one        | cannot be opened
            jdbcUrl        | jdbc:postgres:erp   | no installed driver accepts
            timeoutSeconds | soon                | timeoutSeconds is soon
            queries        | /no/such/folder.sql | The queries cannot be read
            queries        | idempiere           | The ERP query groups failed
            """)
    void aMistakeInTheSettingsIsNamed(String key, String value, String complaint) throws IOException {
        try (FixtureErp erp = FixtureErp.plain(folder, identity())) {
            assertThat(problems(erp.with(key, value).connection()))
                    .singleElement()
                    .asString()
                    .contains(complaint)
                    .doesNotContain("not-this-one");
        }
    }

    @Test
    void aBadGroupIsNamedAndTheOthersAreStillRead() throws IOException {
        try (FixtureErp erp = FixtureErp.plain(folder, identity())) {
            erp.owner().execute("UPDATE article SET price = '0' WHERE sku = 'A-1'");
            erp.owner().execute("DELETE FROM sold WHERE sku = 'C-1'");

            ConnectionCheck check = ConnectionCheck.run(erp.connection(), FixtureErp.CLOCK);

            assertThat(check.passed()).isFalse();
            assertThat(check.text())
                    .contains("problem  A at MAIN: ERP query items, row 1 (sku A-1): unit_cost is 0")
                    .contains("warning  C at MAIN: The query demand finds no sales")
                    .contains("ok       Queries: Read 2 of 3 groups");
        }
    }

    @Test
    void aMissingDataSourceIsNamed() {
        assertThat(problems(Map.of("queries", "tryton", "jndiName", "jdbc/erp")))
                .singleElement()
                .asString()
                .contains("jdbc/erp", "no data source of that name");
    }

    @Test
    void noConnectionAtAllIsNotAProblem() {
        assertThat(problems(Map.of())).isEmpty();
    }

    private static List<String> problems(Map<String, String> connection) {
        return ConnectionCheck.run(connection, FixtureErp.CLOCK).findings().stream()
                .filter(finding -> finding.level() == Level.PROBLEM)
                .map(Finding::message)
                .toList();
    }
}
