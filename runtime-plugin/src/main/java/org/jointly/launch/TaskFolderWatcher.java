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
import org.jointly.boot.EngineStarted;
import org.jointly.store.Database;

/** The server's side of the {@link TaskFolder}. It is idle unless {@code serve} has made that folder. */
@ApplicationScoped
class TaskFolderWatcher {
    private static final Logger LOG = Logger.getLogger(TaskFolderWatcher.class.getName());

    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "jointly-tasks");
        thread.setDaemon(true);
        return thread;
    });

    void open(@Observes EngineStarted started, Configuration configuration, Database database) {
        TaskFolder tasks = TaskFolder.of(configuration.data());
        if (Files.isDirectory(tasks.folder())) {
            var unused = watcher.scheduleWithFixedDelay(
                    () -> serve(tasks, database), 0, TaskFolder.PAUSE.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    /** Does not interrupt, because that would close the built-in database's file. */
    @PreDestroy
    void close() {
        watcher.shutdown();
    }

    private static void serve(TaskFolder tasks, Database database) {
        try {
            tasks.serve(database);
        } catch (IOException | RuntimeException e) {
            // The command reports it. At this pace a warning would flood the log.
            LOG.log(Level.FINE, "Cannot answer in " + tasks.folder(), e);
        }
    }
}
