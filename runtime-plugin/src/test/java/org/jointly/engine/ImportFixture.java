package org.jointly.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointly.company.FileRole;
import org.jointly.engine.imports.ImportReport;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.proposal.Alert;
import org.jointly.history.CatalogueItem;
import org.jointly.tables.TableSource;

/** An engine with no ERP, and the files of a business that sells from Monday to Friday. */
abstract class ImportFixture extends EngineFixture {
    /** The day on which each test starts. */
    static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

    @Override
    EngineOptions options() {
        return super.options().withErp(ErpConnector.NONE);
    }

    /** From roles and contents in turn. */
    static Map<FileRole, TableSource> files(Object... rolesAndContents) {
        Map<FileRole, TableSource> files = new EnumMap<>(FileRole.class);
        for (int i = 0; i < rolesAndContents.length; i += 2) {
            FileRole role = (FileRole) rolesAndContents[i];
            files.put(role, TableSource.of(role + ".csv", ((String) rolesAndContents[i + 1]).getBytes(UTF_8)));
        }
        return files;
    }

    /** Each row once a working day, with its date added. Days are counted from {@link #MONDAY}. */
    static String daily(String header, int from, int until, String... rows) {
        StringBuilder csv = new StringBuilder(header + ",date\n");
        MONDAY.plusDays(from)
                .datesUntil(MONDAY.plusDays(until))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .forEach(day -> List.of(rows).forEach(row -> csv.append(row + "," + day + "\n")));
        return csv.toString();
    }

    static List<String> changes(ImportReport report) {
        return report.items().stream()
                .map(item -> (item.kind() + " " + item.sku() + " " + item.group() + " " + item.detail()).strip())
                .toList();
    }

    Map<String, Double> onHand(String group) {
        return engine.groups().report(group).stock().levels().stream()
                .collect(Collectors.toMap(ItemStock::sku, ItemStock::onHand));
    }

    double[] weeks(String group, String sku) {
        return engine.groups().report(group).history().netSales(sku);
    }

    List<String> skus(String group) {
        return engine.groups().costsAndTerms(group).skus();
    }

    CatalogueItem costs(String group, String sku) {
        return engine.groups().costsAndTerms(group).catalogue().find(sku).orElseThrow();
    }

    String alertText(String group) {
        return engine.overview().of(group).alerts().stream().map(Alert::reason).collect(Collectors.joining(" "));
    }

    void approveAutomatically() {
        engine.site().change(engine.site().settings().withAutoApproveBelow(5000), "ada");
    }
}
