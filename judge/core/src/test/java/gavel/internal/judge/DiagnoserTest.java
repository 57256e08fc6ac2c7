package gavel.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.judge.result.Cause;
import gavel.internal.judge.result.TestResult;
import gavel.internal.run.CrashSite;
import gavel.internal.run.Verdict;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("sandbox")
class DiagnoserTest {
    private static final String READ = "Scanner in = new Scanner(System.in); int a = in.nextInt(), b = in.nextInt();";

    @TempDir
    Path folder;

    private TestResult sample(String yaml, String... files) {
        Path problem = Fixtures.write(
                folder.resolve("sum"),
                "gavel.yaml",
                "time: 10 s\n" + yaml + "\ndatasets: {main: {points: 1}}",
                "samples/1.in",
                "2 3\n",
                "samples/1.ans",
                "The sum is 5\n",
                "tests/main/1.in",
                "4 5\n",
                "tests/main/1.ans",
                "The sum is 9\n");
        return Fixtures.judge(Fixtures.ENGINE, Fixtures.problem(problem), Fixtures.write(folder.resolve("work"), files))
                .samples()
                .tests()
                .get(0);
    }

    private TestResult java(String body) {
        return sample(
                "",
                "Sum.java",
                "import java.io.*; import java.util.*;\nclass Sum { public static void main(String[] x) throws Exception {\n"
                        + body + "\n} }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        input(); print('The sum is5')           | SPACING
        input(); print('the sum is 5')          | CASE
        input(); print('The sum is: 5')         | PUNCTUATION
        input('2 numbers: '); print('The sum is 5') | PROMPT
        input(); print('Total 5')               | WORDING
        input(); input()                        | READ_PAST_END
        input('Numbers: '); print('The sum is 6') |
        input(); print('The sum is -5')         |
        input()                                 |
        input(); raise EOFError('mine')         |
        """)
    void aCauseIsNamedOnlyWhereTheFactsGiveIt(String program, Cause cause) {
        TestResult test = sample("", "sum.py", program);
        assertThat(test.accepted()).isFalse();
        assertThat(test.diagnosis().cause()).isEqualTo(cause);
        assertThat(test.diagnosis().diff().isEmpty()).isEqualTo(test.verdict() == Verdict.RTE);
        assertThat(test.errors()).doesNotContain("gavel");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        in.nextInt();                                                   | READ_PAST_END
        new BufferedReader(new InputStreamReader(System.in)).readLine(); Integer.parseInt(new BufferedReader(new InputStreamReader(System.in)).readLine()); | READ_PAST_END
        new Scanner("").next();                                         |
        new ArrayDeque<String>().pop();                                 |
        new PrintWriter(System.out).println("The sum is " + (a + b));   | NOT_FLUSHED
        new PrintWriter(System.out).close();                            |
        """)
    void javasStreamsAreToldApart(String rest, Cause cause) {
        TestResult test = java(READ + rest);
        assertThat(test.accepted()).isFalse();
        assertThat(test.diagnosis().cause()).isEqualTo(cause);
    }

    @Test
    void aTraceThatTheProgramPrintsItselfEndsAtItsMain() {
        assertThat(java(READ + "new Exception(\"look\").printStackTrace();").errors())
                .isEqualTo("java.lang.Exception: look\n\tat Sum.main(Sum.java:3)\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "System.out.println(\"reached\"); while (true) {}",
                "while (true) System.out.print(\"reached\".repeat(999));"
            })
    void whatAProgramPrintedBeforeItsEndlessLoopIsKept(String body) {
        TestResult test = java(body);
        assertThat(test.verdict()).isIn(Verdict.TLE, Verdict.OLE);
        assertThat(test.output()).startsWith("reached");
    }

    @Test
    void anEndlessRecursionIsAFewLines() {
        assertThat(java(READ + "class R { int f() { return f() + 1; } } new R().f();")
                        .errors()
                        .lines())
                .hasSize(4)
                .last()
                .isEqualTo("\t... more of the same calls");
    }

    @Test
    void aCrashInCNamesItsLineInAnyOfItsFiles() {
        TestResult test = sample(
                "",
                "main.c",
                "#include <stdio.h>\nint part(int, int);\nint main() { int a, b; scanf(\"%d %d\", &a, &b); printf(\"%d\", part(a, b - 3)); }",
                "lib/part.c",
                "int part(int a, int b) {\n  return a / b;\n}\nint *none;");
        assertThat(test.diagnosis().site()).isEqualTo(new CrashSite("lib/part.c", 2, "division by zero"));
    }

    @Test
    void aCProgramThatCrashesAfterReadingOnIsToldBoth() {
        TestResult test = sample("", "sum.c", """
            #include <stdio.h>
            int all[10];
            int main() {
              for (int n = 0; scanf("%d", all); n++)
                ((volatile int *) all)[n] = n;
            }
            """);
        assertThat(test.verdict()).isEqualTo(Verdict.RTE);
        assertThat(test.diagnosis().cause()).isEqualTo(Cause.READ_PAST_END);
        assertThat(test.diagnosis().site())
                .isEqualTo(new CrashSite("sum.c", 5, "it went outside a global array or variable"));
    }

    @Test
    void aCrashInsideTheCppLibraryNamesTheLineThatCalledIt() {
        TestResult test = sample(
                "",
                "sum.cpp",
                "#include <array>\n#include <cstdio>\nint main() {\n  return std::array<int, 2>().at(getchar());\n}");
        assertThat(test.diagnosis().site())
                .extracting(CrashSite::file, CrashSite::line)
                .containsExactly("sum.cpp", 4);
    }
}
