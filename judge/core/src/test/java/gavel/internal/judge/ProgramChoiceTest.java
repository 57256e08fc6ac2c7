package gavel.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import gavel.internal.Fixtures;
import gavel.internal.judge.result.Result;
import gavel.internal.program.Jars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Submissions that hold more than their program. The task is to add two numbers. */
@Tag("sandbox")
class ProgramChoiceTest {
    private static final String READ =
            "java.util.Scanner in = new java.util.Scanner(System.in); long a = in.nextLong(), b = in.nextLong();";
    private static final String ADD = READ + "System.out.println(a + b);";
    private static final String MULTIPLY = READ + "System.out.println(a * b);";

    @TempDir
    Path folder;

    private static String java(String name, String body) {
        return "public class " + name + " { public static void main(String[] args) throws Exception { " + body + " } }";
    }

    /** {@code sample} is its input and answer between bars, or empty for none. */
    private String judge(String sample, String... files) {
        Fixtures.write(
                folder.resolve("p"),
                "gavel.yaml",
                "time: 10 s\ndatasets: {all: {points: 1}}",
                "tests/all/1.in",
                "19 23\n",
                "tests/all/1.ans",
                "42\n");
        if (!sample.isEmpty()) {
            Fixtures.write(
                    folder.resolve("p/samples"),
                    "1.in",
                    sample.split("\\|", -1)[0],
                    "1.ans",
                    sample.split("\\|", -1)[1]);
        }
        Result result = Fixtures.judge(
                Fixtures.ENGINE, Fixtures.problem(folder.resolve("p")), Fixtures.write(folder.resolve("work"), files));
        return result.verdict() + " " + Fixtures.words(result);
    }

    @Test
    void aTemplateThatABuildFileNamesReadsNoInput() {
        assertThat(judge(
                        "",
                        "build.gradle",
                        "application { mainClass = 'App' }",
                        "src/App.java",
                        java("App", "System.out.println(\"Hi\");"),
                        "src/Lab.java",
                        java("Lab", ADD)))
                .startsWith("AC")
                .contains("Lab was started, because it is the one that reads the input");
    }

    @Test
    void theSamplesTellTwoExercisesApart() {
        assertThat(judge("2 3|5", "A.java", java("A", MULTIPLY), "B.java", java("B", ADD)))
                .startsWith("AC")
                .contains("B was started, because it does best on the samples");
    }

    @Test
    void theSecretTestsNeverPickTheBetterOne() {
        assertThat(judge("2 2|4", "A.java", java("A", MULTIPLY), "B.java", java("B", ADD)))
                .startsWith("CE")
                .contains("which of these programs to start: A, B");
    }

    @Test
    void aSampleThatIsPassedByChanceCostsNoPoints() {
        assertThat(judge(
                        "2 2|4",
                        "A.java",
                        java("A", MULTIPLY),
                        "B.java",
                        java("B", READ + "System.out.println(a == b ? 0 : a + b);")))
                .startsWith("CE")
                .contains("which of these programs to start: A, B");
    }

    @Test
    void aFileThatLooksLikeATestIsThereIfTheProgramNeedsIt() {
        String script = "print(sum(map(int, input().split())) + int(open('input.txt').read()))";
        assertThat(judge("", "lab.py", script, "input.txt", "0")).startsWith("AC");
    }

    @Test
    void twoVersionsOfOneClassAreBothTried() {
        assertThat(judge(
                        "2 3|5",
                        "first/Main.java",
                        java(
                                "Main",
                                "for (int c; (c = System.in.read()) > 0; ) { System.out.print(c % 7 == 0 ? '#' : '.'); }"),
                        "second/Main.java",
                        java("Main", ADD)))
                .startsWith("AC")
                .contains("second/Main.java was started", "other versions of the same classes: first/Main.java");
    }

    @ParameterizedTest
    @CsvSource({"backup/Main.java, backup/Sum.java", "Main (1).java, Sum (1).java", "Main_old.java, Sum_old.java"})
    void eachVersionOfAPartIsTried(String otherMain, String otherPart) {
        String main = java("Main", READ + "System.out.println(Sum.of(a, b));");
        String part = "class Sum { static long of(long a, long b) { return a + b; } }";
        assertThat(judge(
                        "",
                        "Main.java",
                        main,
                        "Sum.java",
                        part,
                        otherMain,
                        main + "//",
                        otherPart,
                        part.replace('+', '-')))
                .startsWith("CE It is not clear");
    }

    @Test
    void aBrokenFileAndThoseThatNeedItAreLeftOut() {
        assertThat(judge(
                        "",
                        "Lab.java",
                        java("Lab", ADD),
                        "Old.java",
                        "class Old { void f( }",
                        "UsesOld.java",
                        java("UsesOld", "new Old();")))
                .startsWith("AC")
                .contains("as not compiling: Old.java, UsesOld.java (Old.java:1: error");
    }

    @Test
    void aBrokenSolutionBesideATemplateIsStillCe() {
        assertThat(judge(
                        "",
                        "Lab.java",
                        java("Lab", ADD + "oops"),
                        "Main.java",
                        java("Main", "System.out.println(\"Hi\");")))
                .startsWith("CE")
                .contains("Lab.java:1: error");
    }

    @Test
    void theLanguageDoesNotChoose() {
        String script = "print(sum(map(int, input().split())))";
        assertThat(judge("2 3|5", "Main.java", java("Main", ""), "lab.py", script))
                .startsWith("AC")
                .contains("Judged as Python 3");
        assertThat(judge("2 3|5", "Main.java", java("Main", MULTIPLY), "lab.py", script))
                .startsWith("AC")
                .contains("lab.py was started, because it does best on the samples");
    }

    @Test
    void dataFilesAreInTheWorkingFolderAndEachRunHasItsOwnCopy() {
        String body = "java.nio.file.Path file = java.nio.file.Path.of(\"res/offset.num\");" + READ
                + "System.out.println(a + b + Long.parseLong(java.nio.file.Files.readString(file))); java.nio.file.Files.writeString(file, \"7\");";
        assertThat(judge("2 3|5", "src/Lab.java", java("Lab", body), "res/offset.num", "0"))
                .startsWith("AC");
    }

    @Test
    void aScriptFindsItsDataBesideItselfToo() {
        String script =
                "import os\nprint(sum(map(int, input().split())) + int(open(os.path.join(os.path.dirname(__file__), 'offset.num')).read()))";
        assertThat(judge("", "lab.py", script, "offset.num", "0")).startsWith("AC");
    }

    @Test
    void aStudentsOwnTestInputDoesNotReplaceTheJudges() {
        String body =
                "if (new java.io.File(\"mine.txt\").exists()) System.setIn(new java.io.FileInputStream(\"mine.txt\"));"
                        + ADD;
        assertThat(judge("", "Lab.java", java("Lab", body), "mine.txt", "1 1"))
                .startsWith("AC")
                .contains("Left out, as test data of your own: mine.txt");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
    a.c    ~ #include <stdio.h>$int main() { long a, b; FILE *f = fopen("mine.txt", "r"); if (f == NULL) f = stdin; fscanf(f, "%ld %ld", &a, &b); printf("%ld", a + b); }
    a.py   ~ try:$    line = open('mine.txt').read()$except OSError:$    line = input()$print(sum(map(int, line.split())))
    a.py   ~ import os$if os.path.isfile('mine.txt'):$    line = open('mine.txt').read()$else:$    line = input()$print(sum(map(int, line.split())))
    A.java ~ class A { public static void main(String[] x) throws Exception { var f = new java.io.File("mine.txt"); java.util.Scanner in; if (f.exists()) { in = new java.util.Scanner(f); } else { in = new java.util.Scanner(System.in); } System.out.println(in.nextInt() + in.nextInt()); } }
    """)
    void norDoesOneThatIsReadOnlyWhereItExists(String file, String code) {
        assertThat(judge("", file, code.replace('$', '\n'), "mine.txt", "1 1")).startsWith("AC");
    }

    @Test
    void theLimitOnSourceCodeCountsOnlyTheLanguageThatIsJudged() {
        Fixtures.write(
                folder.resolve("p"),
                "problem.yaml",
                "problem_format_version: 2025-09\nname: Sum\nuuid: 0b5c1f0e-1111-4222-8333-444455556666\nlimits: {code: 1, time_limit: 10}",
                "data/secret/1.in",
                "19 23\n",
                "data/secret/1.ans",
                "42\n");
        String padding = "\n#" + "-".repeat(2000);
        Path small =
                Fixtures.write(folder.resolve("small"), "Lab.java", java("Lab", ADD), "plot.py", "x = 1" + padding);
        Path large = Fixtures.write(
                folder.resolve("large"),
                "Hi.java",
                java("Hi", ""),
                "lab.py",
                "print(sum(map(int, input().split())))" + padding);
        assertThat(Fixtures.judge(Fixtures.ENGINE, Fixtures.problem(folder.resolve("p")), small)
                        .verdict())
                .hasToString("AC");
        assertThat(Fixtures.judge(Fixtures.ENGINE, Fixtures.problem(folder.resolve("p")), large)
                        .message())
                .contains("allows 1024 bytes");
    }

    @Test
    void aJarIsNoWayRoundTheAllowedLanguages() throws IOException {
        Fixtures.write(
                folder.resolve("p"), "gavel.yaml", "languages: [c]", "tests/1.in", "19 23\n", "tests/1.ans", "42\n");
        Path jar = folder.resolve("lab.jar");
        Path source = Fixtures.write(folder, "Lab.java", java("Lab", ADD)).resolve("Lab.java");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()))
                .isZero();
        Jars.write(jar, new TreeMap<>(Map.of("Lab.class", MoreFiles.asByteSource(folder.resolve("Lab.class")))));
        assertThat(Fixtures.judge(Fixtures.ENGINE, Fixtures.problem(folder.resolve("p")), jar)
                        .message())
                .contains("does not allow Java");
    }

    private static final String ADDER =
            "def add(a, b):\n    return a + b\nif __name__ == '__main__':\n    print(add(*map(int, input().split())))\n";

    private Result judgeUnder(String yaml, String... files) {
        Path problem = Fixtures.write(
                folder.resolve("p"),
                "gavel.yaml",
                "time: 10 s\n" + yaml,
                "tests/all/1.in",
                "19 23\n",
                "tests/all/1.ans",
                "42\n");
        return Fixtures.judge(
                Fixtures.ENGINE, Fixtures.problem(problem), Fixtures.write(folder.resolve("work"), files));
    }

    @Test
    void anImportCostsNoPoints() {
        assertThat(judge("", "adder.py", ADDER, "try.py", "import adder\nprint(adder.add(len(input()), 1))"))
                .startsWith("CE")
                .contains("which of these programs to start", "adder.py", "try.py");
        assertThat(judge(
                        "",
                        "adder.py",
                        ADDER.replace("add(*", "max(*"),
                        "try.py",
                        "import adder\nprint(adder.add(*map(int, input().split())))"))
                .startsWith("AC")
                .contains("try.py was started, because it uses the others");
    }

    @ParameterizedTest
    @CsvSource({"add, len", "max, sum"})
    void whetherAnImportedProgramHoldsTheMarkTellsNothingOfHiddenTests(String inner, String outer) {
        Result result = judgeUnder(
                "datasets: {all: {points: 1, verdict: hidden}}",
                "adder.py",
                ADDER.replace("print(add", "print(" + inner),
                "try.py",
                "import adder\nprint(" + outer + "(list(map(int, input().split()))))");
        assertThat(result.held()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
    sum.py   ~ final.py  ~ input()          ~ print(sum(map(int, input().split())))
    sum.c    ~ final.c   ~ int main() { }   ~ #include <stdio.h>$int main() { int a, b; scanf("%d %d", &a, &b); printf("%d", a + b); }
    Sum.java ~ Mine.java ~ class Sum { public static void main(String[] x) { } } ~ class Mine { public static void main(String[] x) { var in = new java.util.Scanner(System.in); System.out.println(in.nextInt() + in.nextInt()); } }
    """)
    void anUnchangedStarterIsNoEvidenceOfTheWork(String main, String other, String starter, String work) {
        Fixtures.write(folder.resolve("p/starter"), main, starter);
        String yaml = "main: " + main + "\nstarter: [starter]";
        Result unchanged = judgeUnder(yaml, main, starter, other, work.replace('$', '\n'));
        assertThat(unchanged.held()).isNotEmpty();
        assertThat(unchanged.message()).contains("which of these programs to start");

        Result changed = judgeUnder(yaml, main, starter + "\n\n");
        assertThat(changed.verdict()).hasToString("WA");
        assertThat(changed.held()).isEmpty();
    }

    @Test
    void norIsOneThatADriverImports() {
        String starter = "def add(a, b):\n    return 0\n";
        Fixtures.write(
                folder.resolve("p"),
                "starter/adder.py",
                starter,
                "driver.py",
                "import adder\nprint(adder.add(*map(int, input().split())))");
        Result result = judgeUnder(
                "include: [driver.py]\nstarter: [starter]",
                "adder.py",
                starter,
                "adder_final.py",
                starter.replace("0", "a + b"));
        assertThat(result.held()).isNotEmpty();
        assertThat(result.message()).contains("adder_final.py");
    }

    @Test
    void norIsOneThatABuildFileNames() {
        String starter = java("App", READ);
        Fixtures.write(folder.resolve("p/starter"), "App.java", starter);
        Result result = judgeUnder(
                "starter: [starter]",
                "build.gradle",
                "application { mainClass = 'App' }",
                "App.java",
                starter,
                "Mine.java",
                java("Mine", ADD));
        assertThat(result.held()).isNotEmpty();
    }

    @Test
    void anOldVersionDoesNotEarnForWorkThatWasBegunAnew() {
        assertThat(judge(
                        "",
                        "sum.py",
                        "def main():\n    pass\nmain()",
                        "sum_old.py",
                        "print(sum(map(int, input().split())))"))
                .startsWith("CE It is not clear");
    }

    @Test
    void anExampleDoesNotEarnForWorkThatOnlyLabelsItsAnswer() {
        assertThat(judge(
                        "",
                        "mine.py",
                        "a, b = input().split()\nprint('Sum:', int(a) + int(b))",
                        "example.py",
                        "import sys\nprint(sum(map(int, sys.stdin.read().split())))"))
                .startsWith("CE It is not clear");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {"import sys; print(sys.argv[1])", "x = int(input())"})
    void norForTheOneFileThatIsNamedForTheProblem(String code) {
        Path problem = Fixtures.write(folder.resolve("two-numbers"), "1.in", "1 2\n", "1.ans", "3\n");
        Path work = Fixtures.write(
                folder.resolve("work"), "two_numbers.py", code, "lecture.py", "print(sum(map(int, input().split())))");
        assertThat(Fixtures.judge(Fixtures.ENGINE, Fixtures.problem(problem), work)
                        .held())
                .isNotEmpty();
    }

    @Test
    void anUnchangedStarterStillStartsTheStudentsModule() {
        String starter = "import adder\nprint(adder.add(*map(int, input().split())))";
        Fixtures.write(folder.resolve("p/starter"), "run.py", starter);
        Result result = judgeUnder("main: run.py\nstarter: [starter]", "run.py", starter, "adder.py", ADDER);
        assertThat(result.verdict()).hasToString("AC");
        assertThat(result.held()).isEmpty();
    }

    @Test
    void aPackageNamedTestIsNoTest() {
        assertThat(judge("", "src/test/Lab.java", "package test;" + java("Lab", ADD), "src/Hi.java", java("Hi", "")))
                .startsWith("AC");
    }

    @Test
    void aWordSuchAsCopyDoesNotChoose() {
        assertThat(judge("", "Lab.java", java("Lab", ADD), "Lab - Copy.java", java("Lab", MULTIPLY)))
                .startsWith("CE")
                .contains("It is not clear", "Lab - Copy.java");
        assertThat(judge("", "Lab.java", java("Lab", ADD), "Lab - Copy.java", java("Lab", ADD + ";")))
                .startsWith("AC")
                .contains("the others would earn the same");
    }

    @Test
    void theSamplesDoNotChooseAnOldVersionOverOneThatCrashes() {
        String sum = "a, b = map(int, input().split())\nprint(a + b)\n";
        assertThat(judge("2 3|5", "sum.py", sum.replace("print", "prnt"), "sum1.py", sum))
                .startsWith("CE")
                .contains("which of these programs to start", "sum.py", "sum1.py");
    }

    @Test
    void norOverOneThatPassesSomeTest() {
        Fixtures.write(folder.resolve("p/tests/all"), "2.in", "1 1\n", "2.ans", "2\n");
        assertThat(judge(
                        "2 3|5", "first.py", "print(sum(map(int, input().split())))", "again.py", "input()\nprint(42)"))
                .startsWith("CE")
                .contains("which of these programs to start", "again.py");
    }

    @Test
    void aRightProgramIsTakenBesideOnesThatAreNothingLikeIt() {
        assertThat(judge("", "Lab.java", java("Lab", ADD), "count.py", "print(len(input()))"))
                .startsWith("AC")
                .contains("Lab was started, because it passes every test");
    }

    @Test
    void aRewriteUnderTheSameNameIsNoStranger() {
        assertThat(judge("", "Lab.java", java("Lab", ADD), "lab.py", "print(len(input()))"))
                .startsWith("CE")
                .contains("It is not clear");
    }

    @Test
    void aFewPointsDoNotMakeAProgramTheWork() {
        Fixtures.write(
                folder.resolve("q"),
                "gavel.yaml",
                "scoring: test",
                "1.in",
                "1 2\n",
                "1.ans",
                "3\n",
                "2.in",
                "2 2\n",
                "2.ans",
                "4\n");
        Path work = Fixtures.write(
                folder.resolve("work"), "Lab.java", java("Lab", ADD + "oops"), "count.py", "print(len(input()))");
        assertThat(Fixtures.judge(Fixtures.ENGINE, Fixtures.problem(folder.resolve("q")), work)
                        .held())
                .isNotEmpty();
    }
}
