package org.jointly.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jointly.company.Company;
import org.jointly.forecast.EventsFile;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import picocli.CommandLine.Option;

/** The flag that names files of events and item settings. */
final class EventFlags {
    @Option(
            names = "--events",
            paramLabel = "FILE",
            description = "Promotions, customers' orders, and what is known of new and ending items. May be repeated.")
    private List<Path> files = new ArrayList<>();

    boolean given() {
        return !files.isEmpty();
    }

    /** Reads each file once, and prints how. {@link EventsFile#input} puts them together. */
    List<EventsFile> read(Company company, ReadOptions options, PrintWriter to) {
        return read(company, (source, skus) -> EventsFile.read(source, skus, options), to);
    }

    /** For a command that reports a bad row with its item's group. */
    List<EventsFile> readPastBadRows(Company company, ReadOptions options, PrintWriter to) {
        return read(company, (source, skus) -> EventsFile.readPastBadRows(source, skus, options), to);
    }

    private List<EventsFile> read(
            Company company, BiFunction<TableSource, List<String>, EventsFile> reader, PrintWriter to) {
        List<String> skus = Stream.concat(
                        company.masterData().items().stream()
                                .map(listed -> listed.item().sku()),
                        company.retired().stream())
                .distinct()
                .toList();
        List<EventsFile> read = files.stream()
                .distinct()
                .map(file -> reader.apply(TableSource.of(file), skus))
                .toList();
        read.forEach(file -> file.reading().lines().forEach(to::println));
        to.flush();
        return read;
    }

    /** Refuses to write a result over one of these files. */
    void checkNotAnInput(Path result) {
        HistoryFlags.checkNotAmong(files, result);
    }
}
