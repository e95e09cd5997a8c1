package org.jointly.erp;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.postgresql.PGConnection;

/** What a running Odoo 18 stored and answered on 2026-12-24. It is not part of the project, so its tests may be skipped. */
final class RecordedOdoo {
    private RecordedOdoo() {}

    static Path file(String name) {
        Path folder = Path.of(System.getProperty("jointly.shared", "absent"), "data", "odoo-18");
        assumeTrue(Files.isDirectory(folder), "Needs the recordings in " + folder);
        return folder.resolve(name);
    }

    static List<CSVRecord> rows(String name) throws IOException {
        try (CSVParser parser =
                CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file(name)))) {
            return parser.getRecords();
        }
    }

    /** Its tables in PostgreSQL, with every column in its own type. */
    static FixtureErp tables() throws IOException, SQLException {
        Map<String, List<CSVRecord>> tables =
                rows("tables/columns.csv").stream().collect(Collectors.groupingBy(column -> column.get("table")));
        FixtureErp erp = FixtureErp.emptyPostgres().with("queries", "odoo");
        for (Map.Entry<String, List<CSVRecord>> table : tables.entrySet()) {
            erp.owner()
                    .execute(table.getValue().stream()
                            .map(column -> '"' + column.get("column") + "\" " + column.get("type"))
                            .collect(joining(", ", "CREATE TABLE " + table.getKey() + " (", ")")));
            try (Reader rows = Files.newBufferedReader(file("tables/" + table.getKey() + ".csv"))) {
                erp.owner()
                        .getConnection()
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("COPY " + table.getKey() + " FROM STDIN (FORMAT csv, HEADER)", rows);
            }
        }
        erp.owner().execute("ANALYZE");
        return erp;
    }
}
