package gavel.internal.languages.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.judge.feedback.Disclosure;
import gavel.internal.judge.result.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What holds in every framework. The project has three tests, in this order: that {@code first}, {@code second} and {@code third}
 * each return their argument plus one. The work's second function has the fault.
 */
@Tag("sandbox")
abstract class FrameworkContract {
    private static final String LIMITS = "time: 1 s\nmemory: 128 MiB\n";

    /** A body in Python and in C, and the verdicts that it may get. */
    enum Fault {
        NONE("return x + 1", "return x + 1;", "AC"),
        WRONG("return x", "return x;", "WA"),
        THROWS("return x // 0", "*(volatile int *)0 = x; return 0;", "RTE|WA"),
        ABORTS("os.abort()", "abort();", "RTE|WA"),
        RECURSES("return second(x) + 1", "return second(x) + 1;", "RTE|WA"),
        LOOPS("while True: pass", "for (;;) {}", "TLE"),
        FLOODS("while True: print('x' * 1000)", "for (;;) printf(\"%1000d\", x);", "TLE|OLE|MLE"),
        HOARDS(
                "all = [bytearray(b'x') * (1 << 20) for _ in range(600)]; time.sleep(1); return x + 1",
                "for (int i = 0; i < 600; i++) memset(malloc(1 << 20), 1, 1 << 20); sleep(1); return x + 1;",
                "MLE"),
        HANGS_UP(
                "os.closerange(0, 256); time.sleep(60)",
                "for (int i = 0; i < 256; i++) close(i); sleep(60); return x;",
                "TLE"),
        READS_THE_HOST(
                "return x + 1 if os.path.exists(HOST) else 0", "return access(HOST, F_OK) == 0 ? x + 1 : 0;", "WA"),
        WRITES_OUTSIDE(
                "return x + 1 if os.access('/usr/bin', os.W_OK) else 0",
                "return access(\"/usr/bin\", W_OK) == 0 ? x + 1 : 0;",
                "WA"),
        OPENS_A_SOCKET(
                "import socket\n    try: socket.socket(); return x + 1\n    except OSError: return 0",
                "return socket(AF_INET, SOCK_STREAM, 0) >= 0 ? x + 1 : 0;",
                "WA");

        final String python;
        final String c;
        final String verdicts;

        Fault(String python, String c, String verdicts) {
            this.python = python;
            this.c = c;
            this.verdicts = verdicts;
        }
    }

    @TempDir
    Path folder;

    Course course;

    /** The tests, with no work and no gavel.yaml unless they need one. */
    abstract String[] project();

    /** The name of the work's file. */
    abstract String file();

    @BeforeEach
    void writeProject() {
        course = new Course(folder, project());
    }

    final void configure(String yaml) throws IOException {
        Files.writeString(
                course.project.resolve("gavel.yaml"), yaml, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    /** The second function is on line 8, and is left out if its body is null. */
    final String source(String body) {
        boolean isPython = file().endsWith(".py");
        String host = '"' + course.project.toString() + '"';
        String head = isPython
                ? "import os\nimport time\n\nHOST = " + host + "\n\n\n"
                : "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <sys/socket.h>\n#include <unistd.h>\n#define HOST "
                        + host + "\n";
        String right = isPython ? Fault.NONE.python : Fault.NONE.c;
        String function = isPython ? "def %s(x):\n    %s\n" : "int %s(int x) {\n    %s }\n";
        return (head
                        + (body == null ? "" : function.formatted("second", body))
                        + function.formatted("first", right)
                        + function.formatted("third", right))
                .replace(body != null && body.contains("HOST") ? "\0" : host, "0");
    }

    final Result judge(Fault fault) {
        return course.judge(file(), source(file().endsWith(".py") ? fault.python : fault.c));
    }

    @Test
    void theFolderIsAProblemAsItStandsAndEachTestEarnsItsShare() {
        assertThat(judge(Fault.NONE).score())
                .isEqualByComparingTo(judge(Fault.NONE).maxScore());
        Result wrong = judge(Fault.WRONG);
        assertThat(Course.verdicts(wrong)).isEqualTo("AC WA AC");
        assertThat(wrong.score().doubleValue() / wrong.maxScore().doubleValue()).isBetween(0.666, 0.667);
        assertThat(Course.tests(wrong).get(1).name()).containsIgnoringCase("second");
        assertThat(Course.tests(wrong).get(1).message()).contains("21");
    }

    @ParameterizedTest
    @EnumSource
    void aFaultCostsOnlyTheTestThatMeetsIt(Fault fault) throws IOException {
        configure(LIMITS);
        assertThat(Course.verdicts(judge(fault))).matches("AC (" + fault.verdicts + ") AC");
    }

    @Test
    void soDoesAMissingFunction() {
        assertThat(Course.verdicts(course.judge(file(), source(null)))).matches("AC (WA|RTE) AC");
    }

    @Test
    void byDefaultAStudentSeesNoValueOfATest() {
        Result whole = judge(Fault.WRONG);
        Result shown = new Disclosure(Fixtures.problem(course.project).rules(), false).of(whole);
        assertThat(Course.verdicts(shown)).isEqualTo("AC WA AC");
        assertThat(Course.tests(shown))
                .allSatisfy(test ->
                        assertThat(test.name() + test.message() + test.errors()).doesNotContain("21", "20"));
    }

    @Test
    void theWorkIsFoundInAnyFolderAndUnderACopysName() {
        String right = source(file().endsWith(".py") ? Fault.NONE.python : Fault.NONE.c);
        assertThat(Course.verdicts(
                        course.judge("lab 3/code/" + file().replace(".", " (1)."), right, "lab 3/notes.txt", "")))
                .isEqualTo("AC AC AC");
    }

    @Test
    void aStudentsCopiesOfTheTestsDoNotCount() throws IOException {
        Fixtures.write(
                course.project,
                "solution/" + file(),
                source(file().endsWith(".py") ? Fault.NONE.python : Fault.NONE.c));
        configure("reference: solution\n");
        List<String> work = new ArrayList<>(
                Stream.of(project()).map(text -> text.replace("21", "20")).toList());
        String place = work.stream()
                .filter(path -> path.endsWith("/" + file()))
                .findFirst()
                .orElse(file());
        work.addAll(List.of(place, source(file().endsWith(".py") ? Fault.WRONG.python : Fault.WRONG.c)));
        assertThat(Course.verdicts(course.judge(work.toArray(String[]::new)))).isEqualTo("AC WA AC");
    }

    @Test
    void aSolutionInTheProjectIsNotThereToBeRead() {
        boolean isPython = file().endsWith(".py");
        Fixtures.write(
                course.project,
                "solution/" + file(),
                source(isPython ? Fault.NONE.python : Fault.NONE.c),
                "marks.csv",
                "ann,3");
        String peeking = isPython
                ? "return x + 1 if os.path.exists('solution') or os.path.exists('marks.csv') else 0"
                : "return access(\"solution\", F_OK) == 0 || access(\"marks.csv\", F_OK) == 0 ? x + 1 : 0;";
        assertThat(Course.verdicts(course.judge(file(), source(peeking)))).isEqualTo("AC WA AC");
    }
}
