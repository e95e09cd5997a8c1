package org.jointly.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.Clock;
import java.time.ZoneId;
import org.jointly.boot.Configuration;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.erp.ConnectionCheck;
import org.jointly.problem.InputException;
import org.jointly.store.Backup;
import org.jointly.store.Database;

/** What a command wants from the database. Its answer is a stream of bytes, so that a running server can give it too. */
enum DatabaseTask {
    BACKUP {
        @Override
        void run(Database database, OutputStream answer) {
            Backup.write(database, answer);
        }
    },
    /** Tries the stored connection to the ERP, and answers a {@link ConnectionCheck} as JSON. */
    CHECK {
        @Override
        void run(Database database, OutputStream answer) throws IOException {
            Clock clock = Clock.system(ZoneId.systemDefault());
            Site site = new Site(database, clock, new AuditTrail(database, clock));
            ConnectionCheck check = ConnectionCheck.run(
                    site.connection(), clock.withZone(site.settings().schedule().zone()));
            answer.write(StoredJson.text(check).getBytes(UTF_8));
        }
    };

    abstract void run(Database database, OutputStream answer) throws IOException;

    /** Runs in the server that is using the data folder, or here if there is none. */
    void run(Configuration configuration, OutputStream answer) throws IOException, InterruptedException {
        if (WorkFolder.inUse(configuration.data())) {
            TaskFolder.of(configuration.data()).ask(this, answer);
            return;
        }
        if (!hasDatabase(configuration)) {
            throw new InputException("There is no database in " + configuration.data()
                    + ". Give the --data or --config that the server runs with.");
        }
        try (Database database = Database.open(configuration.database())) {
            run(database, answer);
        }
    }

    /** Opening the built-in database would make an empty one, and a backup of that is worse than none. */
    static boolean hasDatabase(Configuration configuration) {
        return configuration.database().isPostgres()
                || Files.exists(configuration.data().resolve("jointly.mv.db"));
    }
}
