package org.jointly.company;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointly.history.CostDefaults;
import org.jointly.history.StockLevel;
import org.jointly.problem.Numbers;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports of a running Odoo 18 against its own figures, and six companies' real sales. Skipped without the data. */
class RealCompaniesTest {
    private static final Path DATA = Path.of(System.getProperty("jointly.shared", "absent"), "data");
    private static final ReadOptions READ = ReadOptions.DEFAULT.withToday(LocalDate.of(2026, 12, 24));
    private static final CostDefaults COSTS = new CostDefaults(0.25, 0.95);

    @ParameterizedTest
    @CsvSource({
        "variants-vendors.en.csv, move-lines.en.csv, stock-report.en.csv, ",
        "variants-vendors.de.csv, move-lines.de.csv, stock-report.de.csv, ",
        "variants-vendors.en.xlsx, move-lines.en.xlsx, stock-report.en.xlsx, ",
        "variants-vendors.en.csv, move-lines-grouped.en.xlsx, stock-report-WH.en.csv, WH",
        "variants-vendors.en.csv, move-lines-import-compatible.en.csv, stock-report-NTH.en.csv, NTH",
        "variants.de.csv, moves-all-states.de.csv, stock-report.de.csv, ",
        "variants.en.csv, moves-all-states.en.csv, stock-report.en.csv, ",
        "variants.de.csv, move-lines-stock-units.de.csv, stock-report.de.csv, ",
        "variants.en.csv, moves-dated.en.xlsx, stock-report.en.csv, "
    })
    void odoosExportsAgreeWithItsOwnFigures(String items, String sales, String stock, String warehouse)
            throws IOException {
        Company company = odoo(items, sales, stock, READ.withWarehouse(warehouse));

        assertThat(company.faults()).isEmpty();
        assertThat(company.masterData().items()).hasSize(13);
        for (CompanyGroup group : company.groups()) {
            for (StockLevel level : group.stock()) {
                assertThat(List.of(level.onHand(), level.position(), sold(group, level.sku())))
                        .as(level.sku())
                        .isEqualTo(expected(level.sku(), warehouse, "on_hand", "forecast", "net_delivered"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "quants.de.csv",
                "quants-added.en.csv",
                "quants-all-locations.de.csv",
                "quants-grouped.en.xlsx",
                "quants-read-only-view.de.csv"
            })
    void quantsGiveEachWarehouseItsOwnGroups(String stock) throws IOException {
        Company company = odoo("variants-vendors.en.csv", "move-lines.en.csv", stock, READ);

        assertThat(company.groups())
                .extracting(CompanyGroup::warehouse)
                .containsOnly("WH", "NTH")
                .hasSize(5);
        assertThat(company.notes()).anyMatch(note -> note.contains("does not say what is on order"));
        for (CompanyGroup group : company.groups()) {
            for (StockLevel level : group.stock()) {
                assertThat(List.of(level.onHand(), level.position(), sold(group, level.sku())))
                        .as("%s at %s", level.sku(), group.warehouse())
                        .isEqualTo(expected(level.sku(), group.warehouse(), "on_hand", "free", "net_delivered"));
            }
        }
    }

    @Test
    void movesWithNoDateStopAndNameIt() {
        assumeTrue(Files.exists(DATA.resolve("odoo-18")), "the shared data is absent");

        assertThatThrownBy(() -> odoo("variants.de.csv", "moves.de.csv", "stock-report.de.csv", READ))
                .hasMessageContaining("date=Your header");
    }

    @ParameterizedTest
    @CsvSource({
        "gadgets, 44, 100",
        "juice, 132, 121",
        "pasta, 118, 208",
        "spares, 192, 150",
        "vn2, 599, 157",
        "walmart, 280, 208"
    })
    void companyIsReadWithNoFlags(String name, int items, int weeks) {
        List<TableSource> files = Stream.of("items.csv", "suppliers.csv", "demand.csv")
                .map(file -> source("companies/" + name + "/" + file))
                .toList();

        Company company = Company.read(FileRole.assign(files, READ), CompanyOptions.of(READ, CostDefaults.NONE, null));

        assertThat(company.faults()).isEmpty();
        assertThat(company.masterData().items()).hasSize(items);
        assertThat(company.groups()).allMatch(group -> group.history().weeks() == weeks && group.orderCost() > 0);
    }

    private static Company odoo(String items, String sales, String stock, ReadOptions options) {
        Map<FileRole, TableSource> files = Map.of(
                FileRole.ITEMS, source("odoo-18/exports/" + items),
                FileRole.SALES, source("odoo-18/exports/" + sales),
                FileRole.STOCK, source("odoo-18/exports/" + stock));
        return Company.read(files, CompanyOptions.of(options, COSTS, 50.0));
    }

    private static double sold(CompanyGroup group, String sku) {
        return Numbers.tidy(Arrays.stream(group.history().netSales(sku)).sum());
    }

    /** Odoo's figures for one warehouse, or for both if it is null. */
    private static List<Double> expected(String sku, String warehouse, String... columns) throws IOException {
        List<List<String>> rows = Files.readAllLines(DATA.resolve("odoo-18/expected.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return Stream.of(columns)
                .map(column -> Numbers.tidy(rows.stream()
                        .filter(row -> row.get(0).equals(sku)
                                && (warehouse == null || row.get(1).equals(warehouse)))
                        .mapToDouble(
                                row -> Double.parseDouble(row.get(rows.get(0).indexOf(column))))
                        .sum()))
                .toList();
    }

    private static TableSource source(String file) {
        assumeTrue(Files.exists(DATA.resolve(file)), "the real data are not on this machine");
        return TableSource.of(DATA.resolve(file));
    }
}
