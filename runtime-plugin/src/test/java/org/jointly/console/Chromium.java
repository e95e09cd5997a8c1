package org.jointly.console;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The system's Chromium, headless. It resolves no name, so it can reach nothing but the loopback address. */
final class Chromium implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final ChromeDriverService service;
    private final RemoteWebDriver driver;

    /** Skips the calling test unless it runs under {@code -Pservices}. */
    static void assumeInstalled() {
        assumeTrue(Boolean.getBoolean("jointly.services"), "Needs Chromium: run .ci/chromium and use -Pservices");
    }

    Chromium(Path downloads) throws IOException {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless=new",
                        "--window-size=1280,1000",
                        "--disable-dev-shm-usage",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-pings",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory", downloads.toString(),
                                "credentials_enable_service", false,
                                "profile.password_manager_leak_detection", false));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium refuses to start its sandbox as root.
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver"))
                .withTimeout(PATIENCE)
                .build();
        service.start();
        try {
            driver = new RemoteWebDriver(service.getUrl(), options, false);
        } catch (RuntimeException e) {
            service.stop();
            service.close();
            throw e;
        }
    }

    RemoteWebDriver driver() {
        return driver;
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getText();
    }

    void type(String name, CharSequence... keys) {
        WebElement field = driver.findElement(By.name(name));
        field.clear();
        field.sendKeys(keys);
    }

    /** The link or button with this label or text. */
    WebElement control(String label) {
        WebElement control = driver.findElement(By.xpath("//*[self::a or self::button][@aria-label='" + label
                + "' or (not(@aria-label) and normalize-space()='" + label + "')]"));
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", control);
        return control;
    }

    /** Clicks a link or button, and waits for the page that it leads to. */
    void click(String label) {
        leave(() -> control(label).click());
    }

    /** Does something that loads another page, and waits for that page. */
    void leave(Runnable action) {
        driver.executeScript("window.left = true");
        action.run();
        await("the next page", () -> isTrue("!window.left && document.readyState === 'complete'"));
    }

    boolean isTrue(String script) {
        return Boolean.TRUE.equals(driver.executeScript("return " + script));
    }

    void await(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        WebDriverException last = null;
        while (Instant.now().isBefore(deadline)) {
            try {
                if (condition.getAsBoolean()) {
                    return;
                }
            } catch (WebDriverException betweenPages) {
                last = betweenPages;
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        throw new AssertionError("Waited in vain for " + what + " on: " + text("body"), last);
    }

    /** The errors and warnings in the browser's console since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
            service.close();
        }
    }

    private static File onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError(program + " is not on the PATH. Run .ci/chromium."));
    }
}
