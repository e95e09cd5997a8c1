package org.jointly.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.console.CompanyExports.ITEMS;
import static org.jointly.console.CompanyExports.stock;
import static org.jointly.console.CompanyExports.withPurchases;
import static org.jointly.console.Office.TODAY;

import java.util.List;
import org.jointly.engine.group.GroupReport;
import org.jointly.engine.port.ItemStock;
import org.jointly.security.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportPagesTest {
    private static final String ACME = "North-Acme";
    private static final String SALES = CompanyExports.sales(TODAY, -20, 0);

    private static Office office;

    private final Tab tab = office.signIn("planner", Role.PLANNER);

    @BeforeAll
    static void open() {
        office = new Office();
    }

    @AfterAll
    static void close() {
        office.close();
    }

    @BeforeEach
    void importTheCompanyWithNoRules() {
        choose(stock(5), ITEMS, SALES).press("Preview");
        if (!tab.page().select("[name=forget]").isEmpty()) {
            tab.press("Forget these rules and the columns");
        }
        assertThat(tab.press("Import and decide").notice()).startsWith("Imported 4 groups");
    }

    @Test
    void aColumnInDoubtIsAskedAboutOnceOverItsRows() {
        choose(withPurchases(stock(5))).press("Import and decide");
        assertThat(tab.page().select("#fault").text()).contains("export-0.csv has a column");
        assertThat(tab.page().select("details[open] .asked").eachText())
                .contains("130")
                .first()
                .asString()
                .endsWith("Qty On PO");
        assertThat(tab.press("Read them again").page().select("#fault")).isNotEmpty();

        tab.type("column.0.3", "on_order").press("Read them again").press("Import and decide");
        assertThat(level(ACME).onOrder()).isEqualTo(130);

        choose(withPurchases(stock(7)).replace("130", "40")).press("Import and decide");
        assertThat(level(ACME).position()).isEqualTo(47);
    }

    @Test
    void aDismissedColumnCanBeMappedLater() {
        choose(withPurchases(stock(5))).press("Preview").type("column.0.3", "").press("Read them again");
        tab.press("Import and decide");
        assertThat(level(ACME).onOrder()).isZero();

        choose(withPurchases(stock(5))).press("Preview").type("column.0.3", "on_order");
        assertThat(tab.press("Import and decide").link()).startsWith("import/preview");
        tab.press("Import and decide");
        assertThat(level(ACME).onOrder()).isEqualTo(130);
    }

    @Test
    void aFileThatIsNotRecognisedIsNamedAndMappedByThePlanner() {
        choose(stock(9).replace("on_hand", "Aanwezig")).press("Import and decide");
        assertThat(tab.page().select("#fault").text()).contains("export-0.csv do not show what it holds");

        tab.type("role.0", "stock").press("Read them again");
        tab.type("column.0.2", "on_hand").press("Read them again").press("Import and decide");
        choose(stock(11).replace("on_hand", "Aanwezig")).press("Import and decide");

        assertThat(level(ACME).onHand()).isEqualTo(11);
    }

    @Test
    void theValuesOfAMovementTypeThatCountAreTicked() {
        String ledger = SALES.replace("\n", ",Afgifte\n").replaceFirst(",Afgifte\n", ",Movement type\n")
                + SALES.lines()
                        .skip(1)
                        .filter(line -> line.contains("B-10"))
                        .map(line -> line + "00,Ontvangst\n")
                        .reduce("", String::concat);
        double[] before = report(ACME).history().netSales("B-10");

        choose(ledger).press("Import and decide").tick("Count Afgifte").press("Read them again");
        assertThat(tab.text()).contains("800 of 1,000 rows used");
        tab.press("Import and decide");

        assertThat(report(ACME).history().netSales("B-10")).isEqualTo(before);
    }

    @Test
    void thePreviewSaysWhatIsAddedChangedMovedAndRetired() {
        choose("sku,supplier,unit_cost\nB-10,Acme,3\nN-10,Bondi,1\nG-1,Bondi,6\nW-2,Acme,1\n")
                .press("Import and decide");

        assertThat(tab.page().select("#changes tbody tr").eachText())
                .contains("T-5 Retired Bondi at North the items file no longer lists it")
                .anyMatch(row -> row.startsWith("N-10 Moved Bondi at North from Acme at North"))
                .anyMatch(row -> row.startsWith("B-10 Changed Acme at North unit cost from 2 to 3"))
                .anyMatch(row -> row.startsWith("W-2 Added"));
        assertThat(report(ACME).costs().skus()).containsExactly("B-10", "N-10");
    }

    @Test
    void oneGroupsItemsFileWithOnlyTheNewItemIsOfferedAsAnAddition() {
        Office.upload(tab, "Growing")
                .follow("Files")
                .attach("items", "sku,unit_cost\nNEW,3\n")
                .press("Preview");
        assertThat(tab.page().select("#unlisted p").text()).contains("leaves out 4 items");
        assertThat(tab.page().select("#unlisted [selected]").text()).startsWith("Keep them");

        tab.type("unlisted", "retire").press("Apply");
        assertThat(tab.page().select("#totals").text()).contains("Retired4");
        tab.type("unlisted", "keep").press("Apply").type("stock.NEW", "8").press("Save and decide this week");

        assertThat(report("growing").stock().levels()).hasSize(5).contains(ItemStock.of("NEW", 8, 0, 0));
    }

    @Test
    void oneGroupRemembersItsWarehouseAndItsColumns() {
        tab.open("upload").type("name", "Southern").attach("items", ITEMS).attach("sales", SALES);
        tab.attach("stock", withPurchases(stock(5))).press("Preview");
        tab.type("column.2.3", "on_order").type("warehouse", "South").press("Read them again");
        tab.press("Save and make the first proposal");

        tab.follow("Files")
                .attach("stock", withPurchases(stock(6)))
                .press("Preview")
                .press("Save and decide this week");

        assertThat(level("southern")).isEqualTo(ItemStock.of("B-10", 60, 130, 0));
        office.engine.groups().setArchived("southern", true, "test");
    }

    private Tab choose(String... files) {
        tab.open("import");
        for (int i = 0; i < files.length; i++) {
            tab.attach(CompanyPages.FILES, "export-" + i + ".csv", files[i].getBytes(UTF_8));
        }
        return tab;
    }

    private static GroupReport report(String group) {
        return office.engine.groups().report(group);
    }

    private static ItemStock level(String group) {
        List<ItemStock> levels = report(group).stock().levels();
        return levels.stream()
                .filter(level -> level.sku().equals("B-10"))
                .findFirst()
                .orElseThrow();
    }
}
