package org.jointly.launch;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jointly.boot.Configuration;
import org.jointly.boot.Started;
import org.jointly.store.Database;

/** The server's side of the {@link ErrandBox}. It is idle unless {@code serve} has made that folder. */
@ApplicationScoped
class ErrandDesk {
    private static final Logger LOG = Logger.getLogger(ErrandDesk.class.getName());

    private final ScheduledExecutorService clerk = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "jointly-errands");
        thread.setDaemon(true);
        return thread;
    });

    void open(@Observes Started started, Configuration configuration, Database database) {
        ErrandBox box = ErrandBox.of(configuration.data());
        if (Files.isDirectory(box.folder())) {
            var unused = clerk.scheduleWithFixedDelay(
                    () -> serve(box, database), 0, ErrandBox.PAUSE.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    /** Does not interrupt, because that would close the built-in database's file. */
    @PreDestroy
    void close() {
        clerk.shutdown();
    }

    private static void serve(ErrandBox box, Database database) {
        try {
            box.serve(database);
        } catch (IOException | RuntimeException e) {
            // The command reports it. At this pace a warning would flood the log.
            LOG.log(Level.FINE, "Cannot answer in " + box.folder(), e);
        }
    }
}
