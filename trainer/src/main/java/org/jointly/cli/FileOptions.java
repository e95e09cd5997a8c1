package org.jointly.cli;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jointly.problem.InputException;
import org.jointly.tables.DateOrder;
import org.jointly.tables.DecimalMark;
import org.jointly.tables.Header;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a table leaves open. They apply to every table that a command reads. */
final class FileOptions {
    @Option(
            names = "--columns",
            paramLabel = "FIELD=HEADER,...",
            description = "Headers that are not recognised, such as sku=Article,date=Posted. ignore=HEADER dismisses a"
                    + " column, and keep:HEADER=A|B counts only the rows with those values.")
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

    /** Refuses a flag that none of the files read could obey. */
    void checkApplied(Collection<Reading> readings) {
        long workbooks = readings.stream()
                .filter(reading -> reading.format().startsWith("xlsx"))
                .count();
        if (sheet != null && workbooks == 0) {
            throw new InputException("--sheet cannot apply, because no file is a workbook. Leave it out.");
        }
        if (encoding != null && workbooks == readings.size()) {
            throw new InputException("--encoding cannot apply, because a workbook states its own. Leave it out.");
        }
        readOptions().columns().keySet().stream()
                .filter(key -> key.matches("(?is)(?:keep|returns) *:.*"))
                .sorted()
                .forEach(key -> requireIn(readings, key, key.substring(key.indexOf(':') + 1)));
    }

    /** Refuses a mapping for a field that several kinds of file may have, if none has that header. */
    void checkFieldsFound(Collection<Reading> readings) {
        readOptions().columns().forEach((field, header) -> {
            if (!header.isEmpty() && Header.key(field).matches("warehouse|supplier|status|unit|leadtime.*")) {
                requireIn(readings, field, header);
            }
        });
    }

    private static void requireIn(Collection<Reading> readings, String key, String header) {
        boolean found = readings.stream()
                .flatMap(reading -> reading.columns().entrySet().stream())
                .anyMatch(column -> Header.key(column.getKey()).equals(Header.key(key))
                        && (key.contains(":")
                                || header.startsWith("#")
                                || Header.key(column.getValue()).equals(Header.key(header))));
        if (!found) {
            throw new InputException("--columns names " + Table.quoted(header.strip())
                    + ", but no column has that header. Check its spelling.");
        }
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
