package org.jointly.cli;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jointly.problem.InputException;
import org.jointly.tables.DateOrder;
import org.jointly.tables.DecimalMark;
import org.jointly.tables.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a table leaves open. They apply to every table that a command reads. */
final class FileOptions {
    @Option(
            names = "--columns",
            paramLabel = "FIELD=HEADER,...",
            description = "Headers that are not recognised, such as sku=Article,date=Posted.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "How to read a date such as 03/04/2026.")
    private @Nullable String dateOrder;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "How to read a number such as 1,234.")
    private @Nullable String decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a text file that is not Unicode, such as windows-1251.")
    private @Nullable String encoding;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook. Default: the first that fits.")
    private @Nullable String sheet;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The site's zone, such as Europe/Berlin, for times that carry an offset.")
    private @Nullable String zone;

    @Option(names = "--warehouse", paramLabel = "NAME", description = "Count only this warehouse's rows.")
    private @Nullable String warehouse;

    ReadOptions readOptions() {
        return ReadOptions.DEFAULT
                .withColumns(String.join(",", columns))
                .withDateOrder(dateOrder == null ? null : DateOrder.parse(dateOrder))
                .withDecimalMark(decimalMark == null ? null : DecimalMark.parse(decimalMark))
                .withEncoding(encoding)
                .withSheet(sheet)
                .withZone(site())
                .withWarehouse(warehouse);
    }

    private @Nullable ZoneId site() {
        try {
            return zone == null ? null : ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw new InputException(
                    "--time-zone is \"" + zone + "\", which is not known. Give one such as Europe/Berlin or UTC.", e);
        }
    }
}
