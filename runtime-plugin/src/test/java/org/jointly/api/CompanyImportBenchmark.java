package org.jointly.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jointly.company.FileRole;
import org.jointly.example.GeneratedCompany;
import org.jointly.history.DemandFile;
import org.jointly.history.ItemsFile;
import org.jointly.launch.TestServer;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How long the packaged server takes over a large company's files, in a 1 GB heap. It runs only when named. */
class CompanyImportBenchmark {
    private static final int ITEMS = Integer.getInteger("jointly.items", 5_000);
    private static final int LINES = Integer.getInteger("jointly.lines", 2_000_000);
    private static final int SUPPLIERS = ITEMS / 50;

    @Test
    void importAgainstOneReading(@TempDir Path folder) throws IOException {
        Map<FileRole, Path> files =
                GeneratedCompany.write(folder, ITEMS, SUPPLIERS, LINES, LocalDate.now(ZoneId.systemDefault()));
        Map<String, byte[]> parts = Map.of(
                "items", Files.readAllBytes(files.get(FileRole.ITEMS)),
                "suppliers", Files.readAllBytes(files.get(FileRole.SUPPLIERS)),
                "demand", Files.readAllBytes(files.get(FileRole.SALES)),
                "stock", Files.readAllBytes(files.get(FileRole.STOCK)));
        List<String> skus = ItemsFile.read(TableSource.of(files.get(FileRole.ITEMS)), ReadOptions.DEFAULT)
                .catalogue()
                .skus();
        long start = System.nanoTime();
        DemandFile.read(TableSource.of(files.get(FileRole.SALES)), skus, ReadOptions.DEFAULT);
        double reading = (System.nanoTime() - start) / 1e9;
        System.out.printf("%,d items, %,d lines. One reading, as fit does it: %.1f s%n", ITEMS, LINES, reading);

        try (TestServer server = TestServer.builder().heap("1g").fullSpeed().start()) {
            for (String turn : List.of("The first import", "The same again")) {
                start = System.nanoTime();
                JsonNode report = server.api().upload("imports", parts).ok();
                double seconds = (System.nanoTime() - start) / 1e9;
                assertThat(report.get("groups"))
                        .hasSize(2 * SUPPLIERS)
                        .allMatch(group -> group.get("weeks").asInt() == 104);
                System.out.printf("%s: %.1f s, %.2f times the reading%n", turn, seconds, seconds / reading);
            }
        }
    }
}
