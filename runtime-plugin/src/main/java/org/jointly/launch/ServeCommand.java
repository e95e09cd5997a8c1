package org.jointly.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jointly.boot.Configuration;
import org.jointly.boot.StartReport;
import org.jointly.boot.StartSetting;
import org.jointly.erp.JdbcDrivers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Runs the weekly engine, the API and the console until stopped.")
final class ServeCommand implements Callable<Integer> {
    private final Path war;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ConfigurationOptions options;

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on. Default: 8080")
    private @Nullable String port;

    @Option(names = "--address", paramLabel = "IP", description = "The address to listen on. Default: 127.0.0.1")
    private @Nullable String address;

    @Option(names = "--stop-with-parent", description = "Stop when the process that started this one ends.")
    private boolean stopWithParent;

    ServeCommand(Path war) {
        this.war = war;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        // Payara asks for this too, but the JVM reads it only once, and the checks below open a socket first.
        System.getProperties().putIfAbsent("java.net.preferIPv4Stack", "true");
        if (stopWithParent) {
            ProcessHandle.current().parent().ifPresent(ServeCommand::exitWith);
        }
        Configuration configuration = options.read(flags());
        ListeningSocket listener = ListeningSocket.of(configuration);
        ServerKey key = ServerKey.of(configuration).orElse(null);
        listener.requireFree();
        try (WorkFolder work = WorkFolder.claim(configuration.data())) {
            System.setProperty(
                    "java.io.tmpdir",
                    Files.createDirectory(work.path().resolve("tmp")).toString());
            Files.createDirectory(TaskFolder.of(configuration.data()).folder());
            JdbcDrivers.useFolder(Files.createDirectories(ConfigurationOptions.driverFolder(configuration)));
            for (StartSetting setting : StartSetting.values()) {
                configuration.get(setting).ifPresent(value -> System.setProperty(setting.key(), value));
            }
            spec.commandLine().getErr().println("Starting Jointly with its data in " + configuration.data());
            StartReport.expect();
            Payara.start(war, work.path(), listener, key);
            StartReport.requireStarted();
            welcome(configuration, listener);
            Thread.currentThread().join();
        }
        return 0;
    }

    private static void exitWith(ProcessHandle parent) {
        var unused = parent.onExit().thenRunAsync(() -> Runtime.getRuntime().exit(0));
    }

    private Map<StartSetting, String> flags() {
        Map<StartSetting, String> flags = new EnumMap<>(StartSetting.class);
        if (port != null) {
            flags.put(StartSetting.HTTP_PORT, port);
        }
        if (address != null) {
            flags.put(StartSetting.HTTP_ADDRESS, address);
        }
        return flags;
    }

    private void welcome(Configuration configuration, ListeningSocket listener) {
        PrintWriter out = spec.commandLine().getOut();
        out.println("Jointly is ready at " + listener.url());
        if (configuration.get(StartSetting.ADMIN_TOKEN).isPresent()) {
            out.println(
                    "Sign in with your user name, or with the token in " + StartSetting.ADMIN_TOKEN.variable() + ".");
        } else if (Files.exists(configuration.firstTokenFile())) {
            out.println("Sign in with the administrator's token in " + configuration.firstTokenFile());
            out.println("Then add users in the console, and delete that file.");
        }
        out.flush();
    }
}
