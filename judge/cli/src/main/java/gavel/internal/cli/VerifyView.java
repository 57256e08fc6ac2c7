package gavel.internal.cli;

import gavel.internal.author.verify.Mutants;
import gavel.internal.author.verify.SolutionRun;
import gavel.internal.author.verify.Verifier;
import gavel.internal.base.unit.Seconds;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The table of solutions against tests, the surviving mutants, and the checks. */
record VerifyView(Problem problem, Verifier.Summary report, boolean colour) {
    @Override
    public String toString() {
        return (report.solutions().isEmpty() ? "" : solutions() + "\n") + survivors()
                + FindingsView.of(report.findings(), colour) + "\n" + problem.name()
                + (report.findings().passed() ? " passes." : " fails.");
    }

    private String solutions() {
        Table legend = new Table("r", colour);
        List<Object> header = new ArrayList<>(List.of("seconds"));
        for (SolutionRun solution : report.solutions()) {
            legend.row(header.size(), solution.name());
            header.add(header.size());
        }
        Table table = new Table("l" + "r".repeat(header.size()), colour).row(header.toArray());
        for (Dataset dataset : problem.datasets()) {
            for (String test : namesIn(dataset)) {
                Stream<String> cells =
                        report.solutions().stream().map(solution -> cell(solution.result(), dataset, test));
                table.row(Stream.concat(Stream.of(dataset.name() + "/" + test), cells)
                        .toArray());
            }
        }
        return legend + "\n" + table;
    }

    /** Lists a dataset's tests. The names of unit tests are known only from results. */
    private List<String> namesIn(Dataset dataset) {
        return dataset.hasInputs()
                ? dataset.tests().stream().map(TestSpec::name).toList()
                : report.solutions().stream()
                        .flatMap(solution -> solution.result().datasets().stream())
                        .filter(set -> set.name().equals(dataset.name()))
                        .flatMap(set -> set.tests().stream())
                        .map(TestResult::name)
                        .distinct()
                        .toList();
    }

    private static String cell(Result result, Dataset dataset, String name) {
        return result.datasets().stream()
                .filter(set -> set.name().equals(dataset.name()))
                .flatMap(set -> set.tests().stream())
                .filter(test -> test.name().equals(name))
                .findFirst()
                .map(test -> (test.accepted() ? "" : test.verdict() + " ")
                        + Seconds.measured(test.cpu()).replace(" s", ""))
                .orElse("-");
    }

    private String survivors() {
        Table table = new Table("", colour);
        for (Mutants.Outcome mutant : report.mutants()) {
            if (mutant.status() == Mutants.Status.SURVIVED || mutant.status() == Mutants.Status.EXPOSED) {
                table.row("  " + mutant.place(), mutant.change(), mutant.detail())
                        .below(mutant.source());
            }
        }
        return table.toString().isEmpty()
                ? ""
                : "Mutants that the " + (problem.hasInputs() ? "data does" : "tests do") + " not catch:\n" + table
                        + "\n";
    }
}
