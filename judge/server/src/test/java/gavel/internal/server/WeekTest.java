package gavel.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.judge.given.GivenFiles;
import gavel.internal.problem.Scaffold;
import gavel.internal.program.Jars;
import gavel.internal.server.testing.Classroom;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.InChromium;
import gavel.internal.server.testing.ServerFixtures;
import gavel.internal.server.web.Authenticator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** One week of a course that begins empty, by keyboard. */
@Tag("sandbox")
class WeekTest extends InChromium {
    private static final String PURSE =
            "public class Purse { int coins; public Purse(int coins) { this.coins = coins; }"
                    + " public int coins() { return coins; } public void add(int more) { coins += more; }"
                    + " public boolean pay(int due) { %s coins -= due; return true; } }";

    private Path assignment() throws IOException {
        Path made = folder.resolve("purse");
        assertThat(Scaffold.JUNIT.write(made)).isNotEmpty();
        Files.writeString(made.resolve("gavel.yaml"), "feedback: reason\n", StandardOpenOption.APPEND);
        Path zip = folder.resolve("purse.zip");
        Jars.write(zip, GivenFiles.named(List.of(made)));
        return zip;
    }

    private void fill(String field, String value) {
        browser.executeScript("arguments[0].value = arguments[1]", find("[name=" + field + "]"), value);
    }

    @Test
    void fromTheAssignmentToTheGradebook() throws Exception {
        try (Classroom room = new Classroom(folder)) {
            String teacher = Authenticator.link(room.teacher().base(), Client.TEACHER);
            signIn(teacher);
            saying("p", "no problems yet");
            find("[name=file]").sendKeys(assignment().toString());
            press("button", "Upload");
            assertThat(saying("section", "No check failed").getText()).contains("reference passes");

            press("a", "Students");
            find("[name=file]")
                    .sendKeys(ServerFixtures.write(
                                    folder.resolve("class.csv"), "Student A <a@example.org>\nStudent B <b@example.org>")
                            .toString());
            press("button", "Import");
            String student = find("code.link").getText();
            press("a", "Back to the students");
            find("[name=name]").sendKeys("Tam", Keys.ENTER);
            String assistant = find("code.link").getText();

            signIn(student);
            press("a", "purse");
            assertThat(written()).contains("not written yet");
            write(PURSE.formatted("oops"));
            press("button", "Run");
            assertThat(saying("div[@id='run']", "does not compile").getText()).contains("Purse.java, line 1");
            find(".ace_gutter-cell.failing");
            write(PURSE.formatted(""));
            browser.navigate().refresh();
            assertThat(written()).as("the draft").isEqualTo(PURSE.formatted(""));
            press("button", "Run");
            saying("p", "No error was found");
            press("button", "Submit");
            assertThat(saying("div[@id='progress']", "wrong answer").getText()).doesNotContain("WA", "dataset");
            find(".junit .assertion");

            signIn(teacher);
            press("a", "Settings");
            // The first submission has come by then, and the second has not.
            room.teacher()
                    .json("PUT", "/api/v1/problems/purse/schedule", "{'closes': '" + Instant.now() + "'}")
                    .is(200);
            find("[name=latePenalty]").sendKeys("10%/day", Keys.ENTER);
            saying("p", "Saved");

            signIn(student);
            press("a", "Submissions");
            press("a", "#1");
            press("a", "Edit and resubmit");
            write(PURSE.formatted("if (due > coins) return false;"));
            press("button", "Submit late");
            assertThat(saying("p", "1 day late").getText()).contains("leaves 90");

            signIn(assistant);
            press("a", "Grades");
            assertThat(saying("tr", "Student A").getText()).contains("late", "90");
            press("a", "90");
            find("[name=score]").sendKeys("92,5", Keys.TAB, "Neat <code>.", Keys.TAB, Keys.ENTER);
            saying("div", "Tam gave the mark 92.5");
            assertTabReachesAll();

            signIn(student);
            press("a", "purse");
            assertThat(saying("div[@class='notice']", "Tam gave").getText()).contains("92.5", "Neat <code>.");
            press("button", "Sign out");
            saying("h1", "Sign in");
            assertThat(browser.executeScript("return localStorage.length")).isEqualTo(0L);

            signIn(teacher);
            press("a", "Grades");
            find(".histogram rect");
            find("[name=file]")
                    .sendKeys(ServerFixtures.write(
                                    folder.resolve("site.csv"), "Email address,Grade\na@example.org,\nb@example.org,\n")
                            .toString());
            press("button", "Show the marks");
            press("a", "Download gradebook.csv");
            ServerFixtures.await(() -> Files.exists(folder.resolve("gradebook.csv"))
                    && Files.readString(folder.resolve("gradebook.csv"))
                            .contains("a@example.org,92.5\nb@example.org,\n"));

            press("a", "Students");
            press("a", "Student A");
            press("summary", "Extension");
            assertFitsAPhone();
            assertThat(saying("button", "Save the extension").getRect())
                    .matches(box -> box.getX() + box.getWidth() <= 360);
            fill("closes", "2999-01-01T00:00");
            press("button", "Save the extension");
            saying("h2", "Open until 1 Jan 2999");
            assertNoErrors();
        }
    }
}
