package org.jointly.forecast;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jointly.company.Company;
import org.jointly.company.CompanyOptions;
import org.jointly.company.FileRole;
import org.jointly.history.CostDefaults;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;

/** Six public sales histories. They are not part of the project, and what reads them skips without them. */
final class RealCompanies {
    static final List<String> NAMES = List.of("pasta", "walmart", "vn2", "juice", "gadgets", "spares");
    static final int WARM_UP = 60;

    private RealCompanies() {}

    static List<GroupSeries> read(String name, boolean withEvents) {
        Path folder = Path.of(System.getProperty("jointly.shared", "absent"), "data", "companies", name);
        assumeTrue(Files.exists(folder), "the real histories are not on this machine");
        Company company = Company.read(
                Map.of(
                        FileRole.ITEMS, TableSource.of(folder.resolve("items.csv")),
                        FileRole.SALES, TableSource.of(folder.resolve("demand.csv"))),
                CompanyOptions.of(ReadOptions.DEFAULT, CostDefaults.NONE, 0.0));
        List<String> skus = company.groups().stream()
                .flatMap(group -> group.catalogue().skus().stream())
                .toList();
        Path events = folder.resolve("events.csv");
        List<EventsFile> files = withEvents && Files.exists(events)
                ? List.of(EventsFile.read(TableSource.of(events), skus, ReadOptions.DEFAULT))
                : List.of();
        return CompanySeries.of(company, EventsFile.input(files));
    }
}
