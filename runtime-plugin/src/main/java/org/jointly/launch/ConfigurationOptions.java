package org.jointly.launch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointly.boot.Configuration;
import org.jointly.boot.StartSetting;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Finds the settings in MicroProfile Config's order, after the flags: system properties, environment, file. */
final class ConfigurationOptions {
    @Option(names = "--data", paramLabel = "DIR", description = "The data folder. Default: ./jointly-data")
    private @Nullable String data;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            defaultValue = "${env:JOINTLY_CONFIG}",
            description = "A properties file of settings. Default: $$JOINTLY_CONFIG")
    private @Nullable Path file;

    Configuration read() {
        return read(Map.of());
    }

    /** Reads the settings, with a command's own flags ahead of every other source. */
    Configuration read(Map<StartSetting, String> flags) {
        Map<String, String> inFile = file == null ? Map.of() : load(file);
        Configuration configuration = Configuration.read(setting -> Stream.of(
                        setting == StartSetting.DATA ? data : flags.get(setting),
                        System.getProperty(setting.key()),
                        System.getenv(setting.variable()),
                        inFile.get(setting.key()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null));
        if (configuration.get(StartSetting.DATABASE_JNDI).isPresent()) {
            throw Configuration.refuse(
                    StartSetting.DATABASE_JNDI,
                    "is for a host's application server. Use " + StartSetting.DATABASE_URL.key() + " here");
        }
        return configuration;
    }

    /** In the data folder, so that a new release keeps them. */
    static Path driverFolder(Configuration configuration) {
        return configuration.data().resolve("drivers");
    }

    private static Map<String, String> load(Path file) {
        Map<String, String> properties = PropertiesFile.read(file);
        List<String> known =
                Arrays.stream(StartSetting.values()).map(StartSetting::key).toList();
        for (String key : properties.keySet()) {
            if (!known.contains(key)) {
                throw new InputException(
                        file + ": there is no setting " + key + ". Use one of " + String.join(", ", known) + ".");
            }
        }
        return properties;
    }
}
