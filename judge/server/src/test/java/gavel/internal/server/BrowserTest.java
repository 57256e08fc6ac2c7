package gavel.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.server.testing.Classroom;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.InChromium;
import gavel.internal.server.testing.Lesson;
import gavel.internal.server.testing.ServerFixtures;
import gavel.internal.server.web.Authenticator;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A first visit. */
@Tag("sandbox")
class BrowserTest extends InChromium {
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
            ServerFixtures.await(() -> Files.exists(folder.resolve("links.csv"))
                    && Files.readString(folder.resolve("links.csv"))
                            .contains("Jörg Müller,jm@example.org,jm@example.org," + link));
            press("button", "Sign out");
            saying("h1", "Sign in");

            browser.get(link);
            press("button", "Sign in as Jörg Müller");
            press("a", "Echo");
            assertThat(find(".statement math msup").getRect().getHeight()).isPositive();
            assertFitsAPhone();
            write(
                    "import time",
                    "n = int(input())",
                    "if n % 10 == 1:",
                    "time.sleep(2)" + Keys.ENTER + Keys.BACK_SPACE + "print(n)");
            assertThat(written()).endsWith(":\n    time.sleep(2)\nprint(n)");
            press("button", "Submit");
            find("[data-pending]");
            browser.executeScript("window.notReloaded = true");
            assertThat(saying("p", "of 30 points").getText())
                    .isEqualTo("passed 30 of 30 points, without the hidden tests");
            assertThat(browser.executeScript("return window.notReloaded")).isEqualTo(true);
            assertFitsAPhone();

            press("a", "Echo");
            find("[name=file]")
                    .sendKeys(ServerFixtures.write(folder.resolve("Broken.java"), "class Broken { int x = \"<b>\"; }")
                            .toString());
            press("button", "Submit");
            saying("p", "does not compile");
            assertThat(find("#progress pre").getText()).contains("Broken.java:1", "\"<b>\"");
            assertThat(find(".source .failing .ace_string").getText()).contains("\"");
            press("a", "Submissions");
            assertThat(saying("tbody", "#2").getText()).containsSubsequence("#2", "does not compile", "#1", "passed");
            assertNoErrors();

            browser.get(Authenticator.link(room.teacher().base(), Client.TEACHER));
            press("button", "Sign in as Teacher");
            saying("h1", "Problems");
            for (String page : List.of(
                    "/",
                    "/submissions",
                    "/submissions/1",
                    "/submissions/1/test?dataset=open&test=a",
                    "/problems/echo",
                    "/scoreboard",
                    "/students",
                    "/students/1",
                    "/problems/echo/settings",
                    "/queue",
                    "/grades")) {
                browser.get(room.teacher().base() + page);
                assertFitsAPhone();
                assertTabReachesAll();
            }
        }
    }
}
