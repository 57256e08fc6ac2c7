package gavel.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.server.web.Authenticator;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** In real Chromium, which is told to resolve no name but loopback's. */
@Tag("sandbox")
class BrowserTest {
    private static final String DRIVER = "/usr/bin/chromedriver";

    @TempDir
    Path folder;

    private ChromeDriver browser;

    @BeforeEach
    void open() {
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
    void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** Waits for it. */
    private WebElement saying(String tag, String text) {
        return browser.findElement(By.xpath("//" + tag + "[contains(normalize-space(), '" + text + "')]"));
    }

    /** By keyboard. */
    private void press(String tag, String text) {
        saying(tag, text).sendKeys(Keys.ENTER);
    }

    private void assertFitsAPhone() {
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

    @Test
    void theTeacherImportsARosterAndAStudentSubmitsAndSeesTheVerdictArrive() throws Exception {
        try (Classroom room = new Classroom(folder, Lesson.write(folder))) {
            browser.get(room.teacher().base());
            find("[name=token]").sendKeys(Client.TEACHER, Keys.ENTER);
            press("a", "Import your roster");
            Path roster = Files.writeString(
                    folder.resolve("class.csv"),
                    "Vorname;Nachname;E-Mail\r\nJörg;Müller;jm@example.org\r\n",
                    Charset.forName("windows-1252"));
            find("[name=file]").sendKeys(roster.toString());
            press("button", "Import");
            String link = find("code.link").getText();
            assertFitsAPhone();
            press("a", "Download links.csv");
            Cli.await(() -> Files.exists(folder.resolve("links.csv"))
                    && Files.readString(folder.resolve("links.csv"))
                            .contains("Jörg Müller,jm@example.org,jm@example.org," + link));
            press("button", "Sign out");
            saying("h1", "Sign in");

            browser.get(link);
            press("button", "Sign in as Jörg Müller");
            press("a", "Echo");
            assertThat(find(".statement math msup").getRect().getHeight()).isPositive();
            assertFitsAPhone();
            find("[name=source]")
                    .sendKeys(Lesson.slow(1, 2).content().asCharSource(UTF_8).read());
            find("option[value=python]").click();
            press("button", "Submit");
            find("[data-pending]");
            browser.executeScript("window.notReloaded = true");
            assertThat(saying("p", "accepted").getText())
                    .isEqualTo("AC accepted, 30 of 30 points, without the hidden datasets");
            assertThat(browser.executeScript("return window.notReloaded")).isEqualTo(true);
            assertFitsAPhone();

            press("a", "Echo");
            find("[name=file]")
                    .sendKeys(Cli.write(folder.resolve("Broken.java"), "class Broken { int x = \"<b>\"; }")
                            .toString());
            press("button", "Submit");
            saying("p", "compile error");
            assertThat(find("#progress pre").getText()).contains("Broken.java:1", "\"<b>\"");
            press("a", "Submissions");
            assertThat(saying("tbody", "#2").getText()).containsSubsequence("#2", "CE", "#1", "AC");
            assertThat(browser.manage().logs().get("browser").getAll())
                    .as("script errors and breaches of the policy")
                    .isEmpty();

            browser.get(Authenticator.link(room.teacher().base(), Client.TEACHER));
            press("button", "Sign in as Teacher");
            saying("h1", "Problems");
            for (String page : List.of(
                    "/",
                    "/submissions",
                    "/submissions/1",
                    "/scoreboard",
                    "/students",
                    "/students/1",
                    "/problems/echo/settings",
                    "/queue",
                    "/grades")) {
                browser.get(room.teacher().base() + page);
                assertFitsAPhone();
            }
        }
    }
}
