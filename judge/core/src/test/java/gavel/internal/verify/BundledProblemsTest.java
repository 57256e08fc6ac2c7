package gavel.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.Fixtures;
import gavel.internal.data.TestData;
import gavel.internal.problem.Problem;
import gavel.internal.program.Limits;
import gavel.internal.result.Finding;
import gavel.internal.run.Run;
import gavel.internal.toolbox.FormatTool;
import gavel.internal.toolbox.Toolbox;
import gavel.internal.verdict.Ruling;
import gavel.internal.verdict.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundledProblemsTest {
    private static Path jar(String name) {
        return Fixtures.HOME.resolve("solutions/target/reference-" + name + ".jar");
    }

    /** This covers each known solution's verdicts, the brute force, the bounds and the checksums. While one problem's slow solution runs into its limit, another has the court's other core. */
    @org.junit.jupiter.api.parallel.Execution(org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT)
    @ParameterizedTest
    @CsvSource({"merlin-qa, 38", "matrix-cutting, 42", "upstairs-downstairs, 30", "dining, 100"})
    void itPassesEveryCheckAndItsJarEarnsFullMarks(String name, String points) {
        Problem problem = Fixtures.problem(name);
        try (Toolbox toolbox = new Toolbox(Fixtures.COURT, problem)) {
            Verifier.Report report = new Verifier(toolbox, TestData.DEFAULT_SEED).verify(Duration.ZERO);
            assertThat(report.findings().all())
                    .filteredOn(finding -> !finding.name().startsWith("time limit"))
                    .hasSize(10)
                    .allMatch(finding -> finding.status() == Finding.Status.OK);
            assertThat(report.solutions())
                    .filteredOn(solution ->
                            Set.of(Verdict.AC).equals(solution.expected().get("small"))
                                    && solution.result().verdict() != Verdict.AC)
                    .isNotEmpty()
                    .allSatisfy(smallOnly -> assertThat(smallOnly.result().score())
                            .isEqualTo(problem.dataset("small").points()));
        }
        assertThat(Fixtures.judge(Fixtures.COURT, problem, jar(name)).score()).isEqualByComparingTo(points);
    }

    @ParameterizedTest
    @CsvSource({"merlin-qa, merlin_qa", "matrix-cutting, matrix_cutting", "upstairs-downstairs, upstairsdownstairs"})
    void theOfficialInputsAreValidAndTheReferenceGivesTheirAnswers(String name, String official) {
        Path secret = Fixtures.official(official).resolve("data/secret");
        try (Toolbox toolbox = new Toolbox(Fixtures.COURT, Fixtures.problem(name))) {
            for (Map.Entry<String, String> set :
                    Map.of("small", "subtask1", "large", "subtask2").entrySet()) {
                ByteSource input = MoreFiles.asByteSource(secret.resolve(set.getValue() + "/1.in"));
                FormatTool.Validation validation = toolbox.format("this test").validate(set.getKey(), input);
                assertThat(validation.valid()).as(validation.text()).isTrue();
                try (Run run =
                        Fixtures.COURT.cold().once(toolbox.reference("this test"), List.of(), input, Limits.OWN)) {
                    assertThat(toolbox.checker()
                                    .check(
                                            input,
                                            MoreFiles.asByteSource(secret.resolve(set.getValue() + "/1.ans")),
                                            run.output()))
                            .isEqualTo(Ruling.ACCEPTED);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.8 1 2 3, 0.8 1 3 2, AC",
        "0.8 1 2 3, 0.800001 2 3 1, AC",
        "0.8 1 2 3, 0.8 1 2 2, WA",
        "0.8 1 2 3, 0.8 3 1 2, WA",
        "0.8 1 2 3, 0.81 1 2 3, WA",
        "0.8 1 2 3, NaN 1 2 3, WA",
        "0.8 1 2 3, 0.8 0 1 2, WA",
        "0.8 1 2 3, 0.8 1 2 3 4, WA",
        "0.512 3 1 2, 0.8 1 2 3, JE"
    })
    void diningsCheckerTakesAnyOptimalPlanAndNoOther(String answer, String output, Verdict verdict) {
        try (Toolbox toolbox = new Toolbox(Fixtures.COURT, Fixtures.problem("dining"))) {
            ByteSource input = MoreFiles.asByteSource(Fixtures.HOME.resolve("testdata/dining/samples/1.in"));
            assertThat(toolbox.checker()
                            .check(input, Fixtures.bytes(answer), Fixtures.bytes(output))
                            .verdict())
                    .isEqualTo(verdict);
        }
    }
}
