package gavel.internal.judge.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.author.Finding;
import gavel.internal.base.json.Json;
import gavel.internal.judge.feedback.Disclosure;
import gavel.internal.judge.feedback.Explanation;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.Results;
import gavel.internal.problem.Problem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("sandbox")
class InteractorTest {
    /** The program must double the number that it is told. One off earns half. */
    private static final String INTERACTOR = """
            import sys
            n = int(open(sys.argv[1]).read())
            print(n, flush=True)
            said = sys.stdin.readline().strip()
            if said == str(2 * n + 1):
                open(sys.argv[3] + 'score_multiplier.txt', 'w').write('0.5')
            elif said != str(2 * n):
                print('wrong', flush=True)
                sys.exit(43)
            sys.exit(42)
            """;

    /** Speaks testlib's protocol. It passes the reply on, and for a negative one gives half. */
    private static final String TESTLIB = """
            #include "testlib.h"
            int main(int count, char **args) {
                int n;
                if (fscanf(fopen(args[1], "r"), "%d", &n) != 1) return 3;
                printf("%d\\n", n);
                fflush(stdout);
                if (scanf("%d", &n) != 1) return fputs("wrong output format no number", stderr), 2;
                fprintf(fopen(args[2], "w"), "%d\\n", n < 0 ? -n : n);
                return n < 0 ? fputs("points 5 negative", stderr), 7 : 0;
            }
            """;

    private static final String DOUBLING = "print(2 * int(input()))";

    @TempDir
    Path folder;

    private Problem problem(String keys) {
        return Fixtures.problem(Fixtures.write(
                folder.resolve("p"),
                "gavel.yaml",
                keys
                        + "\nfeedback: reason\ngenerator: gen.c\ndatasets: {all: {points: 10, tests: {t: {generate: 7654321, seed: false}}}}",
                "testlib.h",
                "#include <stdio.h>",
                "gen.c",
                "#include \"testlib.h\"\nint main(int count, char **args) { puts(args[count - 1]); }",
                "interact.py",
                INTERACTOR,
                "tools/interactor.c",
                TESTLIB,
                "ref.py",
                DOUBLING,
                "samples/1.in",
                "4\n"));
    }

    private Result judge(Problem problem, String source) {
        return Fixtures.judge(
                Fixtures.ENGINE, problem, Fixtures.write(folder, "a.py", source).resolve("a.py"));
    }

    private static String outcome(Result result) {
        return result.verdict() + " " + Result.points(result.score());
    }

    private Map<String, String> failures(Problem problem) {
        try (ProblemPrograms programs = Fixtures.ENGINE.programsOf(problem)) {
            return Fixtures.ENGINE.verifier(programs, 0).verify(Duration.ZERO).findings().all().stream()
                    .filter(finding -> finding.status() == Finding.Status.FAIL)
                    .collect(Collectors.toMap(Finding::name, Finding::detail));
        }
    }

    @Test
    void anInteractorNeedsNoAnswersAndOnlyAFailingSampleGetsATranscript() {
        Problem problem = problem("interactor: interact.py");
        Result right = judge(problem, DOUBLING);
        assertThat(outcome(right)).isEqualTo("AC 10");
        assertThat(Json.text(right)).doesNotContain("transcript");
        assertThat(outcome(judge(problem, "print(2 * int(input()) + 1)"))).isEqualTo("AC 5");

        Result wrong = judge(problem, "print(input())");
        assertThat(outcome(wrong)).isEqualTo("WA 0");
        assertThat(Json.text(wrong)).doesNotContain("7654321");
        Result shown = new Disclosure(problem.rules(), false).of(Results.read(Json.text(wrong)));
        assertThat(Explanation.of(shown.samples().tests().get(0), 0)).contains("  < 4\n  > 4\n  < wrong\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "print(2 * int(input())) | AC 10",
                "print(input()) | WA 0",
                "print('x') | WA 0",
                "exit(3) | RTE 0",
                "import time; print(-2 * int(input()), flush=True); time.sleep(0.2) | AC 5",
                "print(-int(input())) | WA 0"
            })
    void aTestlibInteractorsFileIsCheckedAgainstTheReferences(String source, String outcome) {
        Result result = judge(
                problem("interactor: {testlib: tools/interactor.c, out-of: 10}\nchecker: exact\nreference: ref.py"),
                source);
        assertThat(outcome(result)).as(Fixtures.words(result)).isEqualTo(outcome);
    }

    @Test
    void withoutACheckerATestlibInteractorDecidesAlone() {
        assertThat(outcome(judge(problem("interactor: tools/interactor.c"), "print(input())")))
                .isEqualTo("AC 10");
    }

    @Test
    void verifyFindsAnInteractorThatCrashesOnNonsense() {
        Problem problem = problem("interactor: interact.py\nreference: ref.py\nbrute: ref.py");
        assertThat(failures(problem)).isEmpty();
        Fixtures.write(
                problem.folder(),
                "interact.py",
                INTERACTOR.replace("sys.stdin.readline().strip()", "str(int(input()))"));
        assertThat(failures(problem).get("checker rejects damage"))
                .contains("ends without a word, the interactor failed", "ValueError");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "interactor: interact.py~checker: lines | :2: the interactor gives the verdict",
                "interactor: interact.py~input-file: a.in | :1: an interactor talks with the program through standard input",
                "interactor: [interact.py] | :1: a problem has one interactor",
                "interactor: {testlib: tools/interactor.c, out-of: 0} | :1: \"out-of\" must be above 0",
                "interactor: tools/interactor.c~checker: exact | :5: this needs the problem's reference"
            })
    void whatCannotGoTogetherIsRefused(String keys, String message) {
        assertThatThrownBy(() -> problem(keys.replace('~', '\n'))).hasMessageContaining("gavel.yaml" + message);
    }
}
