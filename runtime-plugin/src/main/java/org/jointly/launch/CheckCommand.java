package org.jointly.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jointly.boot.Configuration;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.erp.ConnectionCheck;
import org.jointly.erp.JdbcDrivers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = {
            "Checks the settings, the database and the connection to the ERP. It writes nothing to the ERP.",
            "Exits with 1 if a run or a delivery would fail."
        })
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ConfigurationOptions options;

    @Parameters(
            arity = "0..1",
            paramLabel = "CONNECTION",
            description = "A properties file with a connection to try, in place of the stored one.")
    private @Nullable Path file;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Configuration configuration = options.read();
        JdbcDrivers.useFolder(ConfigurationOptions.driverFolder(configuration));
        ConnectionCheck check = file == null ? installation(configuration) : connection(file);
        PrintWriter out = spec.commandLine().getOut();
        out.print(check.text());
        out.flush();
        return check.passed() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private static ConnectionCheck connection(Path file) {
        return ConnectionCheck.run(PropertiesFile.read(file), Clock.system(ZoneId.systemDefault()));
    }

    private static ConnectionCheck installation(Configuration configuration) throws IOException, InterruptedException {
        ListeningSocket.of(configuration);
        ServerKey.of(configuration);
        List<ConnectionCheck.Finding> findings = new ArrayList<>();
        findings.add(ok("Settings", "They are valid."));
        if (DatabaseTask.hasDatabase(configuration)) {
            ByteArrayOutputStream answer = new ByteArrayOutputStream();
            DatabaseTask.CHECK.run(configuration, answer);
            findings.add(ok("Jointly's database", "It is open to use."));
            findings.addAll(StoredJson.parse(answer.toString(UTF_8), ConnectionCheck.class)
                    .findings());
        } else {
            findings.add(new ConnectionCheck.Finding(
                    ConnectionCheck.Level.WARNING,
                    "Jointly's database",
                    "There is none in " + configuration.data() + " yet. The first start makes it."));
        }
        return new ConnectionCheck(findings);
    }

    private static ConnectionCheck.Finding ok(String subject, String message) {
        return new ConnectionCheck.Finding(ConnectionCheck.Level.OK, subject, message);
    }
}
