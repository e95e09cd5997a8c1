package org.jointly.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointly.store.DatabaseTest.add;
import static org.jointly.store.DatabaseTest.groups;

import java.nio.file.Path;
import org.h2.store.fs.FilePath;
import org.jdbi.v3.core.Jdbi;
import org.jointly.store.Database.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutageSignsTest {
    @Test
    void fullDiskIsNamedAndPassesWithNoRestart(@TempDir Path folder) throws Exception {
        FilePath.register(new FullDisk());
        String url = Location.inFolder(folder).url().replace("retry:", "retry:full:");
        try (Database database = Database.open(url, "jointly", "")) {
            add(database, "before");

            FullDisk.FULL.set(true);
            try {
                assertThatThrownBy(() -> add(database, "during"))
                        .isInstanceOf(DatabaseUnavailableException.class)
                        .hasMessageContaining("No space left");
                assertThat(database.fault()).isPresent();
            } finally {
                FullDisk.FULL.set(false);
            }

            Waiting.until("the disk is back", () -> database.fault().isEmpty());
            add(database, "later");
        }
        try (Database database = Database.inFolder(folder)) {
            assertThat(groups(database)).containsExactly("before", "later");
        }
    }

    @Test
    void postgresThatDropsItsConnectionsIsUsedAgainWithNoRestart() throws Exception {
        try (TestDatabase test = TestDatabase.postgres()) {
            Database database = test.database();
            add(database, "before");

            assertThatThrownBy(() -> database.update(handle -> {
                        add(database, "during");
                        Jdbi.create(test.url(), test.user(), test.password())
                                .useHandle(
                                        other -> other.execute(
                                                "SELECT pg_terminate_backend(pid, 60000) FROM "
                                                        + "pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"));
                    }))
                    .isInstanceOf(DatabaseUnavailableException.class);

            Waiting.until("the database is back", () -> database.fault().isEmpty());
            add(database, "later");
            assertThat(groups(database)).containsExactly("before", "later");
        }
    }
}
