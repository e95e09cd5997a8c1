package org.jointly.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.dhatim.fastexcel.Workbook;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;

/** Small files and histories for tests. */
public final class Samples {
    public static final LocalDate MONDAY = LocalDate.of(2025, 1, 6);
    public static final FitOptions OPTIONS = FitOptions.of("test", 100);

    private Samples() {}

    static TableSource file(String name, String text) {
        return TableSource.of(name, text.getBytes(UTF_8));
    }

    public static DemandFile demand(String text, String... skus) {
        return demand(text, ReadOptions.DEFAULT, skus);
    }

    static DemandFile demand(String text, ReadOptions options, String... skus) {
        return DemandFile.read(file("sales.csv", text), List.of(skus), options);
    }

    public static ItemsFile items(String text) {
        return ItemsFile.read(file("items.csv", text), ReadOptions.DEFAULT);
    }

    public static StockFile stock(String text) {
        return StockFile.read(file("stock.csv", text), ReadOptions.DEFAULT);
    }

    static byte[] workbook(Consumer<Workbook> fill) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            fill.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Items named 0, 1, ... with these weeks. */
    public static DemandHistory history(double[]... weeks) {
        return DemandHistory.of(
                MONDAY,
                IntStream.range(0, weeks.length).mapToObj(String::valueOf).toList(),
                weeks);
    }

    static Catalogue catalogue(DemandHistory history) {
        return new Catalogue(history.skus().stream()
                .map(sku -> CatalogueItem.of(sku, 10, 2.6, 52))
                .toList());
    }

    static Fit fit(FitOptions options, double[]... weeks) {
        DemandHistory history = history(weeks);
        return Fit.of(catalogue(history), history, options);
    }

    static double[] weeks(int count, IntToDoubleFunction value) {
        double[] weeks = new double[count];
        Arrays.setAll(weeks, value);
        return weeks;
    }

    static RandomDataGenerator random(long seed) {
        return new RandomDataGenerator(new Well19937c(seed));
    }

    /** A negative-binomial count with variance {@code mean + mean² / shape}. */
    static double lumpy(RandomDataGenerator random, double mean, double shape) {
        return random.nextPoisson(Math.max(1e-9, random.nextGamma(shape, mean / shape)));
    }

    /** A file of the real histories. The test is skipped without them. */
    static TableSource real(String set, String name) {
        Path file = Path.of(System.getProperty("jointly.shared", "absent"), "data", set, name);
        assumeTrue(Files.exists(file), "the real histories are not on this machine");
        return TableSource.of(file);
    }
}
