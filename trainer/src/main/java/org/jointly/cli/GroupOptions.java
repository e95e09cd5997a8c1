package org.jointly.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jointly.company.FileRole;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandFile;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitOptions;
import org.jointly.history.ItemsFile;
import org.jointly.history.KitsFile;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe one group by its files, costs and terms. */
final class GroupOptions {
    /** A group's files as they were read, and how to fit them. */
    record Group(
            Catalogue catalogue, DemandHistory history, FitOptions fit, List<Reading> readings, List<String> retired) {}

    @Option(names = "--order-cost", required = true, paramLabel = "N", description = "The cost of placing one order.")
    private double orderCost;

    @Mixin
    private HistoryFlags flags;

    /** Checks the flags, then reads the files. */
    Group read() {
        FitOptions fit = flags.fitOptions(orderCost);
        ReadOptions options = flags.readOptions();
        Map<FileRole, Path> paths = flags.paths();
        TableSource sales = TableSource.of(Objects.requireNonNull(paths.get(FileRole.SALES)));
        ItemsFile items = ItemsFile.read(
                TableSource.of(Objects.requireNonNull(paths.get(FileRole.ITEMS))), options, flags.costs());
        Path kitsFile = paths.get(FileRole.KITS);
        KitsFile kits = kitsFile == null ? null : KitsFile.read(TableSource.of(kitsFile), options);
        DemandFile demand = DemandFile.readFor(sales, items.listed(), kits == null ? List.of() : kits.parts(), options);
        List<Reading> readings = new ArrayList<>(List.of(items.reading(), demand.reading()));
        if (kits != null) {
            readings.add(kits.reading());
        }
        flags.checkApplied(readings);
        return new Group(items.catalogue(), demand.history(), fit, readings, items.retired());
    }

    /** Refuses to write a result over one of the files read. */
    void checkNotAnInput(Path result) {
        HistoryFlags.checkNotAmong(flags.paths().values(), result);
    }
}
