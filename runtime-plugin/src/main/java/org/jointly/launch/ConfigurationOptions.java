package org.jointly.launch;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.jointly.boot.Configuration;
import org.jointly.boot.Setting;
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
    Configuration read(Map<Setting, String> flags) {
        Properties inFile = file == null ? new Properties() : load(file);
        return Configuration.read(setting -> Stream.of(
                        setting == Setting.DATA ? data : flags.get(setting),
                        System.getProperty(setting.key()),
                        System.getenv(setting.variable()),
                        inFile.getProperty(setting.key()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null));
    }

    private static Properties load(Path file) {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            properties.load(reader);
        } catch (IOException | IllegalArgumentException e) {
            String why = Files.exists(file) ? "cannot be read as UTF-8 properties (" + e + ")" : "does not exist";
            throw new InputException(file + " " + why + ". Give --config a copy of jointly.properties.", e);
        }
        List<String> known = Arrays.stream(Setting.values()).map(Setting::key).toList();
        for (String key : properties.stringPropertyNames()) {
            if (!known.contains(key)) {
                throw new InputException(
                        file + ": there is no setting " + key + ". Use one of " + String.join(", ", known) + ".");
            }
        }
        return properties;
    }
}
