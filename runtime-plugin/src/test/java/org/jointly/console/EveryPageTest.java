package org.jointly.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.console.Office.HOSTILE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jointly.bundle.DemandBundles;
import org.jointly.bundle.TestBundles;
import org.jointly.console.Routes.Route;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Upload;
import org.jointly.erp.OrderFile;
import org.jointly.security.Role;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Follows every link of a console in which each name that a user can give is {@code <b>=1+1}. */
class EveryPageTest {
    private static final Map<String, Document> PAGES = new TreeMap<>();

    private static Office office;
    private static Tab tab;
    private static String approved;

    @BeforeAll
    static void crawl() {
        office = new Office();
        tab = office.signIn("admin", Role.ADMINISTRATOR);
        Office.upload(tab, HOSTILE).follow("Policies").type("reason", HOSTILE).press("Switch to Min/max");
        approved = tab.follow("Proposal")
                .type(Form.field("quantity", HOSTILE), "61")
                .type("note", HOSTILE)
                .press("Approve")
                .link();
        String id = HOSTILE + " \"'&?#";
        Office.upload(tab, "Second");
        office.engine
                .groups()
                .push(id, Upload.NOTHING.withDetails(new Details(HOSTILE, HOSTILE, HOSTILE, null, null)), "test");
        office.engine.models().publish(id, TestBundles.withNetwork(990).toBytes(), "test");
        office.engine.models().promote(id, 1, null, false, "test", HOSTILE);
        office.engine.models().publish("second", TestBundles.withNetwork(990).toBytes(), "test");
        office.users.create("ana", Office.PASSWORD, Role.PLANNER, "test");

        previewCompany().press("Import and decide");
        office.engine
                .demandNetworks()
                .publish(DemandBundles.times(1.2, Office.TODAY.minusWeeks(13)).toBytes(), HOSTILE);
        office.engine.training().request(id, HOSTILE);
        office.engine.workers().take(HOSTILE, 60);
        office.engine.runs().runToEnd(false, "test");
        String importPreview = previewCompany().link();

        Deque<String> waiting = new ArrayDeque<>(List.of(
                "./",
                importPreview,
                Link.with("./", "q", "\">" + HOSTILE),
                Office.preview(tab, HOSTILE, Office.items(), Office.sales(Office.TODAY))
                        .link()));
        while (!waiting.isEmpty()) {
            String link = waiting.remove();
            if (!PAGES.containsKey(link)) {
                assertThat(tab.open(link).status()).as(link).isEqualTo(200);
                PAGES.put(link, tab.page());
                waiting.addAll(tab.page().select("a[href]:not(.skip)").eachAttr("href"));
            }
        }
    }

    private static Tab previewCompany() {
        tab.open("import");
        for (String file : List.of(CompanyExports.ITEMS, CompanyExports.sales(Office.TODAY, -9, 0))) {
            String hostile = file.replaceAll("Acme|Bondi", HOSTILE)
                    .replace("South", "North")
                    .replace("B-10", HOSTILE + 2);
            tab.attach("files", HOSTILE, hostile.getBytes(UTF_8));
        }
        return tab.press("Preview");
    }

    @AfterAll
    static void close() {
        office.close();
    }

    @Test
    void linksLeadToEveryPage() {
        Set<String> reached = PAGES.keySet().stream()
                .map(link -> "/" + link.replaceFirst("^\\./", "").replaceFirst("\\?.*", ""))
                .collect(Collectors.toSet());

        assertThat(office.console.routes().all())
                .filteredOn(route -> route.method().equals("GET") && !reached.contains(route.path()))
                .extracting(Route::path)
                .containsExactlyInAnyOrder(
                        "/sign-in",
                        "/run/progress",
                        "/company/progress",
                        "/group/backtest/progress",
                        "/training/progress");
    }

    @Test
    void markupStaysTextOnEveryPage() {
        assertThat(PAGES.values())
                .filteredOn(page -> page.text().contains(HOSTILE))
                .hasSizeGreaterThan(20);
        PAGES.forEach((link, page) -> assertThat(page.select("b")).as(link).isEmpty());
    }

    @Test
    void pagesNeedNothingThatTheContentPolicyForbids() {
        assertThat(tab.open("./").header("Content-Security-Policy").get(0))
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe", "*");
        PAGES.forEach((link, page) -> {
            assertThat(page.select("style, [style], script:not([src]), [^on]"))
                    .as(link)
                    .isEmpty();
            page.select("[src], link[href]")
                    .forEach(asset -> assertThat(office.stranger()
                                    .open(asset.attr("src") + asset.attr("href"))
                                    .header("Cache-Control")
                                    .get(0))
                            .as("%s", asset)
                            .startsWith("public"));
        });
    }

    @Test
    void everyFieldHasALabelAndNoPageHasAGreekLetter() {
        PAGES.forEach((link, page) -> {
            assertThat(page.select("input:not([type=hidden]), select"))
                    .as(link)
                    .allMatch(field -> field.hasAttr("aria-label") || field.closest("label") != null);
            assertThat(page.text()).as(link).doesNotContainPattern("\\p{IsGreek}");
        });
    }

    @Test
    void aFormulaStaysTextInEveryDownload() throws IOException {
        for (OrderFile format : OrderFile.values()) {
            byte[] file = tab.open(approved)
                    .type("format", format.id())
                    .press("Download")
                    .body();
            if (format == OrderFile.CSV) {
                assertThat(new String(file, UTF_8)).contains(HOSTILE).doesNotContainPattern("(?m)(^|,)\"?=");
                continue;
            }
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
                assertThat(workbook.getFirstSheet().read().stream()
                                .flatMap(row -> row.stream())
                                .filter(cell -> cell != null && cell.getText().contains(HOSTILE)))
                        .isNotEmpty()
                        .allMatch(cell -> cell.getType() == CellType.STRING);
            }
        }
    }
}
