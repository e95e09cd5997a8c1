package org.jointly.example;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jointly.company.FileRole;

/** Writes a generated company's exports, of any size, for benchmarks. The same arguments give the same files. */
public final class GeneratedCompany {
    private static final List<String> WAREHOUSES = List.of("North", "South");
    private static final int DAYS = 2 * 364;

    private GeneratedCompany() {}

    /**
     * Writes items.csv, suppliers.csv, sales.csv and stock.csv, for two warehouses.
     *
     * @param lines invoice lines, spread over the two years before the week of {@code today}
     */
    public static Map<FileRole, Path> write(Path folder, int items, int suppliers, int lines, LocalDate today)
            throws IOException {
        Files.createDirectories(folder);
        Path itemsFile = folder.resolve("items.csv");
        Path suppliersFile = folder.resolve("suppliers.csv");
        Path salesFile = folder.resolve("sales.csv");
        Path stockFile = folder.resolve("stock.csv");
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = open(suppliersFile, "supplier,order_cost")) {
            for (int supplier = 0; supplier < suppliers; supplier++) {
                out.write("Supplier " + supplier + "," + 10 * random.nextInt(5, 30) + "\n");
            }
        }
        try (Writer out =
                open(itemsFile, "sku,description,supplier,unit,unit_cost,holding_rate,service_level,lead_time_days")) {
            for (int item = 0; item < items; item++) {
                int supplier = item % suppliers;
                out.write(sku(item) + ",Part " + item + ",Supplier " + supplier + ",Units,"
                        + random.nextInt(100, 5000) / 100.0 + ",25%,95%," + 7 * (1 + supplier % 3) + "\n");
            }
        }
        try (Writer out = open(stockFile, "sku,warehouse,on_hand,on_order")) {
            int weeksOfCover = 6;
            int most = 2 + (int) (3L * lines / items / WAREHOUSES.size() * 7 * weeksOfCover / DAYS);
            for (int item = 0; item < items; item++) {
                for (String warehouse : WAREHOUSES) {
                    out.write(sku(item) + "," + warehouse + "," + random.nextInt(2 * most) + ",0\n");
                }
            }
        }
        LocalDate first = today.with(DayOfWeek.MONDAY).minusDays(DAYS);
        try (Writer out = open(salesFile, "invoice,date,customer,warehouse,sku,quantity,price")) {
            for (int line = 0; line < lines; line++) {
                // Squaring makes the first items the fast ones.
                int item = (int) (items * Math.pow(random.nextDouble(), 2));
                out.write("INV-" + line / 4 + "," + first.plusDays((long) line * DAYS / lines) + ",C"
                        + random.nextInt(2000) + ","
                        + WAREHOUSES.get(random.nextInt(WAREHOUSES.size())) + "," + sku(item) + ","
                        + random.nextInt(1, 6) + ","
                        + (5 + item % 90) + ".50\n");
            }
        }
        return Map.of(
                FileRole.ITEMS,
                itemsFile,
                FileRole.SUPPLIERS,
                suppliersFile,
                FileRole.SALES,
                salesFile,
                FileRole.STOCK,
                stockFile);
    }

    private static String sku(int item) {
        return "P-" + (100_000 + item);
    }

    private static Writer open(Path file, String header) throws IOException {
        Writer out = Files.newBufferedWriter(file);
        out.write("# Generated example data\n" + header + "\n");
        return out;
    }
}
