package org.jointly.boot;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.ZoneId;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jointly.engine.Engine;
import org.jointly.engine.EngineOptions;
import org.jointly.notify.Notifier;
import org.jointly.problem.InputException;
import org.jointly.security.AccessLog;
import org.jointly.security.Sessions;
import org.jointly.security.Tokens;
import org.jointly.security.Users;
import org.jointly.store.Database;
import org.jointly.store.DatabaseUnavailableException;
import org.jspecify.annotations.Nullable;

/** Opens the database and starts the engine with the application, and makes their parts injectable. */
@ApplicationScoped
class Installation {
    private record Parts(
            Configuration configuration,
            Database database,
            Engine engine,
            Notifier notifier,
            Users users,
            Tokens tokens,
            Sessions sessions) {}

    @Inject
    private HostServices host;

    private @Nullable Parts parts;

    void start(@Observes @Initialized(ApplicationScoped.class) Object application, Event<EngineStarted> started) {
        try {
            parts().engine().start();
            parts().notifier().start();
            started.fire(new EngineStarted());
            StartReport.started();
        } catch (InputException | DatabaseUnavailableException e) {
            StartReport.refused(e);
        }
    }

    @PreDestroy
    synchronized void stop() {
        if (parts != null) {
            parts.notifier().close();
            parts.engine().close();
            parts.database().close();
        }
    }

    @Produces
    Configuration configuration() {
        return parts().configuration();
    }

    @Produces
    Database database() {
        return parts().database();
    }

    @Produces
    Engine engine() {
        return parts().engine();
    }

    @Produces
    Users users() {
        return parts().users();
    }

    @Produces
    Tokens tokens() {
        return parts().tokens();
    }

    @Produces
    Sessions sessions() {
        return parts().sessions();
    }

    /** Opened on first use, because a host's own start-up code may run before {@link #start}. */
    private synchronized Parts parts() {
        if (parts == null) {
            Config config = ConfigProvider.getConfig();
            Configuration configuration = Configuration.read(
                    setting -> config.getConfigValue(setting.key()).getRawValue());
            Database database = open(configuration);
            Clock clock = Clock.system(ZoneId.systemDefault());
            EngineOptions options = host.adapt(
                    EngineOptions.of(clock)
                            .withProvider(configuration.provider())
                            .withImportFolder(configuration.importFolder().orElse(null))
                            .withHeartbeat(configuration.heartbeat()),
                    configuration.ordersFolder());
            Engine engine = Engine.open(database, options);
            Notifier notifier = new Notifier(engine, options.threadFactory(), options.heartbeat());
            AccessLog log = (actor, action, detail) -> engine.audit().record(actor, action, null, detail);
            Users users = new Users(database, clock, log);
            Tokens tokens = new Tokens(database, clock, log);
            parts = new Parts(
                    configuration,
                    database,
                    engine,
                    notifier,
                    users,
                    tokens,
                    new Sessions(database, clock, users, tokens));
        }
        return parts;
    }

    @SuppressWarnings("BanJNDI") // The name comes from the server's own configuration, never from a request.
    private static Database open(Configuration configuration) {
        String name = configuration.get(StartSetting.DATABASE_JNDI).orElse(null);
        if (name == null) {
            return Database.open(configuration.database());
        }
        try {
            DataSource source = InitialContext.doLookup(name);
            return Database.of(source);
        } catch (NamingException | ClassCastException e) {
            throw Configuration.refuse(
                    StartSetting.DATABASE_JNDI,
                    "is " + name + ", which is not a data source here. Define it in the server");
        }
    }
}
