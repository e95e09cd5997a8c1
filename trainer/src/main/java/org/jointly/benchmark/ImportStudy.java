package org.jointly.benchmark;

import static org.jointly.benchmark.MarkdownTable.number;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jointly.company.Company;
import org.jointly.company.CompanyOptions;
import org.jointly.company.FileRole;
import org.jointly.example.GeneratedCompany;
import org.jointly.history.CostDefaults;
import org.jointly.history.DemandFile;
import org.jointly.history.ItemsFile;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;

/** Times the reading of a generated company against that of one group. Nothing else should use the machine. */
public final class ImportStudy {
    public static final int LINES = 2_000_000;

    private static final int ITEMS = 5_000;
    private static final int SUPPLIERS = 100;
    private static final int ROUNDS = 3;
    private static final LocalDate TODAY = LocalDate.of(2026, 1, 5);
    private static final ReadOptions OPTIONS = ReadOptions.DEFAULT.withToday(TODAY);

    private ImportStudy() {}

    /** Writes the files into {@code folder}, and leaves them there. */
    public static BenchmarkReport run(Path folder, int lines, Consumer<String> progress) {
        Map<FileRole, TableSource> large = generate(folder.resolve("company"), lines);
        Map<FileRole, TableSource> small = generate(folder.resolve("company-tenth"), lines / 10);
        double cold = seconds(() -> readCompany(large));
        double company = Double.POSITIVE_INFINITY;
        double group = Double.POSITIVE_INFINITY;
        double tenth = Double.POSITIVE_INFINITY;
        for (int round = 1; round <= ROUNDS; round++) {
            progress.accept("Round " + round + " of " + ROUNDS);
            group = Math.min(group, seconds(() -> readAsOneGroup(large)));
            company = Math.min(company, seconds(() -> readCompany(large)));
            tenth = Math.min(tenth, seconds(() -> readCompany(small)));
        }
        List<SpeedStudy.Result> results = List.of(
                new SpeedStudy.Result("The company, in a cold JVM", cold, "s"),
                new SpeedStudy.Result("The company", company, "s"),
                new SpeedStudy.Result("The same items and sales as `fit` reads them", group, "s"),
                new SpeedStudy.Result("The company over `fit`", company / group, "times"),
                new SpeedStudy.Result("All the lines over a tenth of them", company / tenth, "times"));
        MarkdownTable table = new MarkdownTable("Measure", "Result");
        results.forEach(result -> table.row(result.measure(), number(result.value(), 2) + " " + result.unit()));
        return new BenchmarkReport(
                number(ITEMS, 0) + " generated items of " + SUPPLIERS + " suppliers in two warehouses, with "
                        + number(lines, 0)
                        + " sales lines and a heap of at most "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB. The best of "
                        + ROUNDS + " alternating rounds.\n\n" + table,
                results);
    }

    private static void readCompany(Map<FileRole, TableSource> files) {
        Company company = Company.read(files, CompanyOptions.of(OPTIONS, CostDefaults.NONE, null));
        if (company.groups().size() != 2 * SUPPLIERS || !company.faults().isEmpty()) {
            throw new IllegalStateException("The generated company was not read whole: " + company.faults());
        }
    }

    private static void readAsOneGroup(Map<FileRole, TableSource> files) {
        ItemsFile items = ItemsFile.read(Objects.requireNonNull(files.get(FileRole.ITEMS)), OPTIONS);
        DemandFile.readFor(Objects.requireNonNull(files.get(FileRole.SALES)), items.listed(), List.of(), OPTIONS);
    }

    private static Map<FileRole, TableSource> generate(Path folder, int lines) {
        try {
            Map<FileRole, TableSource> files = new EnumMap<>(FileRole.class);
            GeneratedCompany.write(folder, ITEMS, SUPPLIERS, lines, TODAY)
                    .forEach((role, path) -> files.put(role, TableSource.of(path)));
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
