package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;

/** A new site's first two weeks in Chromium. An action is a click, a choice in a list, or one choice of files. */
class CompanyBrowserIT {
    private final LocalDate today = LocalDate.now(ZoneId.systemDefault());

    @TempDir
    private Path folder;

    private Chromium browser;
    private int actions;

    @Test
    void threeFilesLeadToEverySuppliersProposalInSixActionsAndTheNextWeekInThree() throws IOException {
        Chromium.assumeInstalled();
        Path exports = Files.createDirectory(folder.resolve("exports"));
        Path orders = Files.createDirectory(folder.resolve("orders"));
        try (TestServer server = TestServer.builder()
                        .heap("512m")
                        .environment("JOINTLY_IMPORT_FOLDER", exports.toString())
                        .environment("JOINTLY_IMPORT_QUIET_SECONDS", "1")
                        .environment("JOINTLY_ORDERS_FOLDER", orders.toString())
                        .build()
                        .launch();
                Chromium opened = new Chromium(folder)) {
            browser = opened;
            browser.driver().get(server.awaitReady().uri().toString());
            browser.leave(() -> browser.type("token", server.adminToken(), Keys.ENTER));

            choose(
                    CompanyExports.sales(today, -30, -1),
                    CompanyExports.withPurchases(CompanyExports.stock(500)),
                    CompanyExports.ITEMS);
            click("Preview");
            act(() -> browser.find(".asked option[value=on_order]").click());
            click("Read them again");
            click("Import and decide");
            awaitTheRun(server);
            assertThat(actions).isLessThanOrEqualTo(6);
            assertThat(browser.text("tbody"))
                    .contains("Acme at North", "Acme at South", "Bondi at North", "Bondi at South");
            assertThat(statuses(server)).hasSize(4).containsOnly("no-order");

            actions = 0;
            click("Import");
            choose(
                    CompanyExports.sales(today, -1, 0),
                    CompanyExports.withPurchases(CompanyExports.stock(-50)).replace("130", "0"));
            click("Import and decide");
            awaitTheRun(server);
            assertThat(actions).isLessThanOrEqualTo(3);
            assertThat(statuses(server)).hasSize(4).containsOnly("proposed");
            assertThat(server.api()
                            .get("groups/North-Acme/fit")
                            .ok()
                            .at("/fit/weeks")
                            .asInt())
                    .isEqualTo(30);

            new BuyersMonday(browser, today).spend();
            throughTheFolders(server, exports, orders);

            browser.driver().manage().window().setSize(new Dimension(768, 1024));
            browser.click("Import");
            assertThat(browser.isTrue("document.documentElement.scrollWidth <= innerWidth"))
                    .isTrue();
            assertThat(browser.complaints()).isEmpty();
            assertThat(server.log()).doesNotContain("The console failed");
        }
    }

    private void throughTheFolders(TestServer server, Path exports, Path orders) throws IOException {
        Files.writeString(exports.resolve("stock.csv"), CompanyExports.stock(-60));
        browser.click("Run now");
        awaitTheRun(server);
        assertThat(server.api().get("imports").ok().at("/items/0/actor").asText())
                .isEqualTo("jointly");

        browser.click("Acme at North");
        browser.click("Approve");
        Path order = orders.resolve("order-" + browser.find("dd code").getDomProperty("textContent") + ".csv");
        browser.await("the order's file", () -> Files.exists(order));
        assertThat(order).content().contains("North-Acme,North,Acme", "B-10");
    }

    private void choose(String... contents) throws IOException {
        List<String> paths = new ArrayList<>();
        for (String content : contents) {
            paths.add(Files.writeString(folder.resolve("export-" + paths.size() + ".csv"), content)
                    .toString());
        }
        act(() -> browser.driver().findElement(By.name(CompanyPages.FILES)).sendKeys(String.join("\n", paths)));
    }

    private void click(String label) {
        act(() -> browser.click(label));
    }

    private void act(Runnable action) {
        actions++;
        action.run();
    }

    /** The week's page refreshes by itself. */
    private void awaitTheRun(TestServer server) {
        browser.await(
                "every run",
                () -> server.api().get("runs").ok().get("items").findValues("finishedAt").stream()
                        .allMatch(JsonNode::isTextual));
        browser.await(
                "the run",
                () -> browser.isTrue("document.readyState === 'complete' && !document.querySelector('progress')"));
    }

    private static List<String> statuses(TestServer server) {
        JsonNode proposals = server.api().get("proposals").ok().get("items");
        return proposals.findValuesAsText("status").stream()
                .filter(status -> !status.equals("superseded"))
                .toList();
    }
}
