package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** A buyer's pages in Chromium, on {@link CompanyExports} once every item is owed to customers. */
record BuyersMonday(Chromium browser, LocalDate today) {
    /** Ends on this week's list. */
    void spend() {
        seeWhatNeedsMe();
        findAnItemByKeyboard();
        tellOfACustomerOrder();
        setTargetsForManyItems();
        readTheCompany();
        browser.click("This week");
    }

    private void seeWhatNeedsMe() {
        browser.click("Needs me");
        assertThat(browser.text("#needs tbody tr")).contains("Doubtful data", "stock has fallen");
        browser.leave(() -> browser.find("a.figure").click());
        assertThat(browser.text("#needs tbody tr")).contains("Glue", "Bondi at South", "Running out", "Out of stock");
        browser.click("Review the order: G-1");
        assertThat(browser.text("h1")).isEqualTo("Bondi at South");
    }

    private void findAnItemByKeyboard() {
        browser.leave(() ->
                new Actions(browser.driver()).sendKeys("/bolt" + Keys.ENTER).perform());
        assertThat(browser.driver().findElements(By.cssSelector("#items tbody tr")))
                .hasSize(2);
        browser.leave(() -> browser.control("B-10").sendKeys(Keys.ENTER));
        assertThat(browser.text("#why")).startsWith("Order ").contains("customers are owed");
        assertThat(browser.isTrue("Chart.getChart(document.querySelector('canvas')).data.datasets"
                        + ".map(series => series.label).join().match(/Sold,Forecast,.*range,Stock/) !== null"))
                .isTrue();
    }

    private void tellOfACustomerOrder() {
        browser.click("Tell it what you know");
        browser.click("Customer order");
        browser.driver().executeScript("document.querySelector('[name=date]').value = arguments[0]", today.toString());
        browser.leave(() -> browser.type("amount", "70", Keys.ENTER));
        assertThat(browser.text("#effect")).contains("this week's order goes from", "B-10", "Nothing is saved yet");
        browser.click("Save");
        assertThat(browser.text("#events")).contains("Customer order", "70");
    }

    private void setTargetsForManyItems() {
        browser.leave(() -> browser.type("find", "m10", Keys.ENTER));
        browser.click("Set a service target for all 4");
        browser.leave(() -> browser.type("amount", "97", Keys.ENTER));
        assertThat(browser.text("#effect")).contains("4 items in 2 groups");
        browser.click("Save");
        browser.click("N-10");
        assertThat(browser.text("#terms")).contains("97%");
    }

    private void readTheCompany() {
        browser.click("Company");
        assertThat(browser.text("#figures")).contains("against a target of 97.0%", "not measured yet");
        browser.click("Run the back-test");
        browser.await(
                "the back-test",
                () -> browser.isTrue(
                        "document.readyState === 'complete' && document.querySelector('#backtest') !== null"));
        assertThat(browser.text("#backtest")).contains("than min/max", "every group");
        assertThat(browser.text("#figures")).contains("for a plain average").doesNotContain("not measured yet");
        assertThat(browser.isTrue("Object.keys(Chart.instances).length === 2")).isTrue();
    }
}
