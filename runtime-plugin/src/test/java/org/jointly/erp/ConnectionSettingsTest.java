package org.jointly.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionSettingsTest {
    private static final Map<String, String> STORED = Map.of(
            "queries", "tryton",
            "jdbcUrl", "jdbc:postgresql://127.0.0.1:5432/erp?sslmode=require",
            "jdbcUser", "reader",
            "jdbcPassword", "first secret",
            "trytonUrl", "http://127.0.0.1:8000/erp",
            "trytonUser", "jointly",
            "trytonPassword", "second secret");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbcURL        | x                                            | There is no connection setting jdbcURL
            queries        | ''                                           | queries is missing
            queries        | sap                                          | queries is sap
            jdbcUrl        | ''                                           | jdbcUrl is missing
            jdbcUrl        | postgresql://127.0.0.1/erp                   | must start with jdbc:
            jdbcUrl        | jdbc:postgresql://127.0.0.1/erp?password=x   | holds a user or password
            jdbcUrl        | jdbc:postgresql://127.0.0.1/e?socketFactory=a | has the option socketFactory
            jdbcUrl        | jdbc:h2:mem:erp;INIT=SELECT 1                | has the option INIT
            jndiName       | jdbc/erp                                     | Give one of the two
            jdbcPassword   | env:PATH                                     | starts with JOINTLY_ERP_
            jdbcPassword   | env:JOINTLY_ERP_NEVER_SET                    | which is not set
            trytonUrl      | http://127.0.0.1:8000                        | must name the server and the database
            trytonUrl      | http://me:pw@127.0.0.1:8000/erp              | must name the server and the database
            trytonUser     | ''                                           | trytonUser is missing
            company        | Acme                                         | numeric id
            timeoutSeconds | 0                                            | from 1 to 3600
            """)
    void aWrongSettingIsRefusedByName(String key, String value, String complaint) {
        assertThatThrownBy(() -> ConnectionSettings.of(with(STORED, key, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void aDataSourceMustBeLocal() {
        assertThatThrownBy(() -> ConnectionSettings.of(Map.of("queries", "ofbiz", "jndiName", "ldap://127.0.0.1/erp")))
                .hasMessageContaining("local to the server");
    }

    @Test
    void whatIsShownHoldsNoPasswordAndCanBeSavedAgain() {
        Map<String, String> shown = ConnectionSettings.redacted(STORED);

        assertThat(shown.toString()).doesNotContain("secret").contains("reader");
        assertThat(ConnectionSettings.merged(STORED, shown)).isEqualTo(STORED);
        assertThat(ConnectionSettings.merged(STORED, with(shown, "trytonPassword", "")))
                .isEqualTo(STORED);
    }

    @Test
    void aStoredPasswordNeverFollowsANewAddress() {
        Map<String, String> moved = with(ConnectionSettings.redacted(STORED), "jdbcUrl", "jdbc:postgresql:other");

        assertThatThrownBy(() -> ConnectionSettings.merged(STORED, moved))
                .hasMessageContaining("jdbcPassword must be given again");
        assertThat(ConnectionSettings.merged(STORED, with(moved, "jdbcPassword", "")))
                .doesNotContainKey("jdbcPassword");
    }

    @Test
    void adaptersAreKeptUntilTheSettingsChange() {
        SettingsConnector connector = new SettingsConnector(FixtureErp.CLOCK);

        assertThat(connector.sink(STORED)).containsSame(connector.sink(STORED).orElseThrow());
        assertThat(connector.sink(with(STORED, "trytonUrl", ""))).isEmpty();
        assertThat(connector.source(STORED)).isPresent();
        assertThat(connector.source(Map.of())).isEmpty();
    }

    private static Map<String, String> with(Map<String, String> settings, String key, String value) {
        Map<String, String> changed = new HashMap<>(settings);
        changed.put(key, value);
        return changed;
    }
}
