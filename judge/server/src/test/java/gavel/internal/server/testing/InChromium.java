package gavel.internal.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** In real Chromium, which is told to resolve no name but loopback's. */
public abstract class InChromium {
    private static final String DRIVER = "/usr/bin/chromedriver";

    @TempDir
    protected Path folder;

    protected ChromeDriver browser;

    @BeforeEach
    protected void open() {
        Needs.program(DRIVER, "chromium chromium-driver");
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new java.io.File(DRIVER))
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
    }

    @AfterEach
    protected void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    protected WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** Waits for it. */
    protected WebElement saying(String tag, String text) {
        return browser.findElement(By.xpath("//" + tag + "[contains(normalize-space(), '" + text + "')]"));
    }

    /** By keyboard. */
    protected void press(String tag, String text) {
        saying(tag, text).sendKeys(Keys.ENTER);
    }

    protected void assertFitsAPhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                .as(browser.getTitle())
                .isLessThanOrEqualTo(360);
        assertThat(
                        browser.executeScript(
                                "return [...document.querySelectorAll('input:not([type=hidden]), select, textarea')].every(it => it.labels.length || it.ariaLabel)"))
                .isEqualTo(true);
    }

    /** Tabs into the first editor, puts this in place of its text, and leaves it. Ace indents and closes brackets as one types. */
    protected void write(String... lines) {
        find(".file input").sendKeys(Keys.TAB);
        new Actions(browser)
                .sendKeys(Keys.ENTER)
                .keyDown(Keys.CONTROL)
                .sendKeys("a")
                .keyUp(Keys.CONTROL)
                .sendKeys(Keys.DELETE)
                .sendKeys(String.join("\n", lines))
                .sendKeys(Keys.ESCAPE)
                .perform();
    }

    /** What the first editor would send. */
    protected String written() {
        return find("[name=source]").getDomProperty("value");
    }

    protected void signIn(String link) {
        browser.get(link);
        press("button", "Sign in as");
        saying("h1", "Problems");
    }

    /** Tab must reach every control, and come out at the page's end. */
    protected void assertTabReachesAll() {
        browser.executeScript("""
                window.left = new Set([...document.querySelectorAll('a[href], button, input, select, textarea:not(.ace_text-input), summary, .ace_scroller')]
                    .filter(it => it.checkVisibility() && !it.matches(':disabled')));
                addEventListener('focusin', event => left.delete(event.target));
                document.activeElement.blur();
                document.querySelector('.skip').focus();
                left.delete(document.activeElement);""");
        for (int rounds = 0; rounds < 20 && !left().isEmpty(); rounds++) {
            new Actions(browser).sendKeys(Keys.TAB.toString().repeat(10)).perform();
        }
        assertThat(left()).as(browser.getTitle()).isEmpty();
    }

    private List<?> left() {
        return (List<?>) browser.executeScript("return [...left].map(it => it.outerHTML)");
    }

    protected void assertNoErrors() {
        assertThat(browser.manage().logs().get("browser").getAll())
                .as("script errors and breaches of the policy")
                .isEmpty();
    }
}
