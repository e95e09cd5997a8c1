package org.jointly.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DatabaseTest {
    private final TestDatabase test = TestDatabase.create();

    @AfterEach
    void remove() {
        test.close();
    }

    @Test
    void failedOuterTransactionUndoesTheInnerOne() {
        Database database = test.database();
        add(database, "kept");

        assertThatThrownBy(() -> database.update(handle -> {
                    add(database, "undone");
                    add(database, "kept");
                }))
                .matches(Database::isDuplicate);

        assertThat(groups(test.reopen())).containsExactly("kept");
    }

    @Test
    void interruptedThreadLeavesTheDatabaseUsable() {
        Database database = test.database();
        database.update(handle -> {
            add(database, "first");
            Thread.currentThread().interrupt();
        });
        Thread.interrupted();

        add(database, "second");
        assertThat(groups(test.reopen())).containsExactly("first", "second");
    }

    @Test
    void instantComesBackUnchanged() {
        Instant repeatedHour = Instant.parse("2026-10-25T00:30:00.123456Z");

        Instant read = test.database()
                .read(handle -> handle.select("SELECT CAST(? AS TIMESTAMP WITH TIME ZONE)", repeatedHour)
                        .mapTo(Instant.class)
                        .one());

        assertThat(read).isEqualTo(repeatedHour);
    }

    @Test
    void newerSchemaIsRefusedByItsVersion() {
        test.database()
                .update(handle -> handle.execute("INSERT INTO " + SchemaMigrations.HISTORY_TABLE + " "
                        + "(installed_rank, version, description, type, script, installed_by, execution_time, success) "
                        + "VALUES (99, '99', 'later', 'SQL', 'V99__later.sql', 'test', 0, TRUE)"));

        assertThatThrownBy(test::reopen).isInstanceOf(InputException.class).hasMessageContaining("schema version 99");
    }

    @Test
    void locationNeverShowsItsPassword() {
        assertThat(new Database.Location("jdbc:postgresql://localhost/jointly?password=secret", "me", "secret"))
                .hasToString("jdbc:postgresql://localhost/jointly");
    }

    static void add(Database database, String group) {
        database.update(handle -> handle.execute("INSERT INTO model_role (group_id) VALUES (?)", group));
    }

    static List<String> groups(Database database) {
        return database.read(handle -> handle.createQuery("SELECT group_id FROM model_role ORDER BY group_id")
                .mapTo(String.class)
                .list());
    }
}
