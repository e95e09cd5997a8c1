package org.jointly.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.console.Office.HOSTILE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.MeasuredPolicy;
import org.jointly.bundle.Provenance;
import org.jointly.launch.TestServer;
import org.jointly.notify.LocalMailbox;
import org.jointly.policy.Policy;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Evaluation;
import org.jointly.simulation.Score;
import org.jointly.tuning.Tuner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.print.PrintOptions;

/** A first visit to the packaged server, in Chromium. */
class BrowserIT {
    private static final String GROUP = "groups/muller-sohn";

    @TempDir
    private Path folder;

    private TestServer server;
    private Chromium browser;

    @Test
    void aFirstVisitLeadsFromTwoFilesToAnOrderAndARollback() throws IOException {
        Chromium.assumeInstalled();
        try (TestServer started = TestServer.builder().heap("512m").build().launch();
                Chromium opened = new Chromium(folder)) {
            server = started.awaitReady();
            browser = opened;
            signIn();
            upload();
            switchPolicy();
            edit();
            approve();
            raiseUrgentOrder();
            print();
            download();
            chartsAndBacktest();
            digest();
            runNow();
            rollBack();
            fitsATablet();
            assertThat(browser.complaints()).isEmpty();
            assertThat(server.log()).doesNotContain("The console failed");
        }
    }

    private void signIn() {
        browser.driver().get(server.uri().toString());
        browser.leave(() -> browser.type("token", server.adminToken(), Keys.ENTER));
        browser.click("Set-up");
        browser.click("Users");
        browser.type("name", "ana");
        browser.type("password", Office.PASSWORD);
        browser.find("option[value=administrator]").click();
        browser.click("Add user");
        browser.click("Sign out");

        browser.type("name", "ana");
        browser.leave(() -> browser.type("password", Office.PASSWORD, Keys.ENTER));
        assertThat(browser.text("h1")).isEqualTo("Get your first proposal");
        assertThat(browser.isTrue("document.cookie === ''")).isTrue();
    }

    private void upload() throws IOException {
        browser.click("Upload two files");
        browser.type("name", "Müller & Sohn");
        browser.type("orderCost", "20");
        choose("items", Files.writeString(folder.resolve("items.csv"), Office.items()));
        choose("sales", Files.writeString(folder.resolve("sales.csv"), Office.sales(LocalDate.now(ZoneOffset.UTC))));
        browser.click("Preview");
        assertThat(browser.text("main")).contains("Müller & Sohn", "80 of 80 rows used", HOSTILE);

        browser.type("stock.NUT", "2");
        browser.click("Save and make the first proposal");
        assertThat(browser.text("#reason")).startsWith("Order now");
        assertThat(browser.text("tbody")).contains(HOSTILE);
    }

    private void switchPolicy() {
        browser.click("Policies");
        browser.await("the ranking", () -> browser.text("#ranking").contains("own sales"));
        browser.type("reason", "The supplier delivers on fixed days");
        browser.click("Switch to Min/max");
        assertThat(browser.text("tr.current")).startsWith("Min/max");
        assertThat(server.api().get("proposals").ok().at("/items/0/policy").asText())
                .isEqualTo("min-max");
    }

    private void edit() {
        browser.click("Proposal");
        browser.type("quantity.BOLT", "601");
        browser.await("the review", () -> browser.text("[id='value.BOLT']").equals("1,202.00"));
        assertThat(browser.text("#review")).contains("Expected extra cost", "packs of 6");

        browser.leave(() -> browser.type("quantity.BOLT", "606", Keys.ENTER));
        assertThat(browser.text("main")).contains("Edited, to approve", "101 × 6");
    }

    private void approve() {
        browser.click("This week");
        assertThat(browser.control("Approve").isEnabled()).isFalse();
        browser.find("[data-select-all]").sendKeys(Keys.SPACE);
        browser.leave(() -> browser.control("Approve").sendKeys(Keys.ENTER));
        assertThat(browser.text("#notice")).startsWith("Approved 1 proposal");
        assertThat(server.api().get("proposals").ok().at("/items/0/changedBy").asText())
                .isEqualTo("ana");
    }

    private void raiseUrgentOrder() {
        browser.click("Müller & Sohn");
        browser.leave(() -> browser.control("Raise an urgent order").sendKeys(Keys.ENTER));
        assertThat(browser.text("tbody")).contains("606 on order");
        browser.type("quantity.NUT", "12");
        browser.await("the total", () -> browser.text("#total").equals("12.00"));
        browser.click("Approve");
        assertThat(browser.text("#notice")).isEqualTo("Approved an order worth 12.00.");
    }

    private void print() {
        browser.click("Print the order");
        assertThat(browser.text(".sheet")).contains("Urgent", "Müller & Sohn", "NUT", "12.00");
        browser.driver().executeScript("window.print = () => { window.printed = true }");
        browser.control("Print or save as PDF").sendKeys(Keys.ENTER);
        assertThat(browser.isTrue("window.printed")).isTrue();

        browser.click("Add it.");
        browser.type("company", HOSTILE);
        browser.click("Save");
        browser.click("See the printed orders");
        assertThat(browser.text(".sheet .buyer")).isEqualTo(HOSTILE);
        byte[] pdf = Base64.getDecoder()
                .decode(browser.driver().print(new PrintOptions()).getContent());
        assertThat(Pattern.compile("/Type /Page\\b")
                        .matcher(new String(pdf, ISO_8859_1))
                        .results())
                .as("a sheet for each order")
                .hasSize(2);
        browser.click("Back");
    }

    /** By the mail library in Payara, and the server's own look for runs that have ended. */
    private void digest() {
        try (LocalMailbox mailbox = new LocalMailbox()) {
            browser.click("Set-up");
            browser.click("Notifications");
            browser.type("to", "ana@example.test");
            browser.type("from", "jointly@example.test");
            browser.type("host", "127.0.0.1");
            browser.type("port", String.valueOf(mailbox.port()));
            browser.find("option[value=none]").click();
            browser.click("Save only");
            browser.click("This week");
            browser.click("Run now");
            browser.await("the digest", () -> !mailbox.letters().isEmpty());
            assertThat(mailbox.letters().get(0).body()).contains("decided 1 group", "Approved: 2 orders");
            server.api().delete("notifications/mail").ok();
        }
    }

    private void download() throws IOException {
        browser.click("Download");
        Path file = folder.resolve(
                "orders-" + server.api().get("status").ok().get("week").asText() + ".csv");
        browser.find("[data-download]").click();
        browser.await("the download", () -> file.toFile().length() > 0);
        assertThat(Files.readString(file)).contains(HOSTILE, ",606,");
    }

    private void chartsAndBacktest() {
        browser.click("Müller & Sohn");
        browser.click("Demand and stock");
        assertThat(chartsDrawn()).isEqualTo(2);

        browser.click("Back-test");
        browser.click("Run it again");
        browser.await("the back-test", () -> browser.text("#headline").contains("min/max") && chartsDrawn() == 1);
    }

    private void runNow() {
        browser.click("Runs");
        browser.click("Dry run");
        browser.await("the dry run", () -> browser.text("tbody").contains("Müller & Sohn"));
        browser.click("Müller & Sohn");
    }

    private void rollBack() throws IOException {
        Problem problem = ProblemFile.parse(server.api().get(GROUP + "/problem").text());
        List<Policy> policies =
                List.of(Tuner.of(WeeklyModel.of(problem), Effort.QUICK, 1).tune("periodic"));
        browser.click("Models");
        for (int version = 1; version <= 2; version++) {
            Score score = Evaluation.compare(policies, Effort.QUICK, version).get(0);
            Bundle bundle = Bundle.of(
                    problem,
                    List.of(new MeasuredPolicy(policies.get(0).parameters(), score)),
                    Provenance.now(version, Map.of()));
            choose("bundle", Files.write(folder.resolve(version + ".zip"), bundle.toBytes()));
            browser.click("Upload");
            browser.click("Promote version " + version);
        }
        browser.click("Roll back to version 1");
        assertThat(server.api().get(GROUP + "/roles").ok().get("champion").asInt())
                .isEqualTo(1);
    }

    private void fitsATablet() {
        browser.driver().manage().window().setSize(new Dimension(768, 1024));
        for (String page : List.of("Proposal", "Policies", "Demand and stock", "Costs and terms", "This week")) {
            browser.click(page);
            assertThat(browser.isTrue("document.documentElement.scrollWidth <= innerWidth && innerWidth <= 768"))
                    .as(page)
                    .isTrue();
        }
    }

    private void choose(String field, Path file) {
        browser.driver().findElement(By.name(field)).sendKeys(file.toString());
    }

    private long chartsDrawn() {
        return (Long) browser.driver().executeScript("return Object.keys(Chart.instances).length");
    }
}
