package gavel.internal.author.verify;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.io.ByteSource;
import gavel.internal.author.Finding;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.judge.tools.PackageValidators;
import gavel.internal.problem.Problem;
import gavel.internal.problem.Requirement;
import gavel.internal.problem.TestSpec;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checks that only a standard package needs. */
record PackageChecks(Suite suite) {

    boolean isPackage() {
        return suite.problem().rules().packaged().fromPackage();
    }

    Finding complete() {
        Problem problem = suite.problem();
        Map<String, Boolean> parts = new LinkedHashMap<>();
        parts.put("statement", problem.statement() != null);
        parts.put(
                "sample",
                !problem.samples().tests().isEmpty()
                        || problem.rules().checking().interactive());
        parts.put("input validator", !problem.authoring().validators().isEmpty());
        parts.put(
                "accepted submission",
                problem.authoring().solutions().stream()
                        .anyMatch(solution -> solution.source().toString().contains("/accepted/")));
        List<String> missing = parts.keySet().stream()
                .filter(part -> !requireNonNull(parts.get(part)))
                .map(part -> "it has no " + part)
                .toList();
        return Finding.of("package is complete", Finding.Status.WARN, missing, "");
    }

    private PackageValidators validators() {
        return new PackageValidators(suite.programs());
    }

    List<String> unsupportedValidators() {
        return validators().unsupported();
    }

    Finding valid(ThreadPool threads) {
        List<Path> runnable = validators().runnable();
        List<TestCase> tests =
                suite.all().stream().flatMap(set -> set.tests().stream()).toList();
        List<String> faults = new ArrayList<>();
        for (Path validator : runnable) {
            threads.map(
                            tests,
                            test -> validators()
                                    .objection(
                                            validator,
                                            test.spec().conditions(),
                                            test.input().content())
                                    .map(why -> test.spec().place() + ": " + why))
                    .forEach(fault -> fault.ifPresent(faults::add));
        }
        List<String> others = unsupportedValidators();
        String detail = Excerpt.count(runnable.size(), "validator") + " ran"
                + (others.isEmpty() ? "" : "; in no supported language: " + Excerpt.names(others));
        return faults.isEmpty() && (!others.isEmpty() || runnable.isEmpty())
                ? new Finding(Verifier.VALID, Finding.Status.WARN, detail)
                : Finding.of(Verifier.VALID, Finding.Status.FAIL, faults, detail);
    }

    /** What the input validators that can run here have against one input. */
    List<String> objections(TestSpec test, ByteSource input) {
        return validators().objections(test.conditions(), input);
    }

    /** How the result falls short of the requirement. The format knows MLE and OLE only as run-time errors. */
    Optional<String> breach(Requirement requirement, Result result) {
        if (!result.message().isEmpty()) {
            return Optional.of("gets " + result.verdict() + ": " + Excerpt.line(result.message(), 200));
        }
        List<Verdict> verdicts = new ArrayList<>();
        boolean said = requirement.message().isEmpty();
        BigDecimal score = BigDecimal.ZERO;
        Iterator<DatasetResult> results = result.all().iterator();
        for (TestSet set : suite.all()) {
            DatasetResult judged = results.next();
            score = requirement
                            .tests()
                            .matcher(suite.problem().rules().packaged().groups().getOrDefault(judged.name(), "?"))
                            .matches()
                    ? score.add(judged.score())
                    : score;
            for (int i = 0; i < judged.tests().size(); i++) {
                TestResult test = judged.tests().get(i);
                String path = set.tests().get(i).spec() instanceof TestSpec.Packaged packaged
                        ? packaged.path()
                        : judged.name() + "/" + test.name();
                Verdict verdict =
                        test.verdict() == Verdict.MLE || test.verdict() == Verdict.OLE ? Verdict.RTE : test.verdict();
                if (requirement.tests().matcher(path).matches()) {
                    if (!requirement.permitted().contains(verdict)) {
                        return Optional.of(
                                "may not get " + test.verdict() + ", as it does on " + path + ": " + test.message());
                    }
                    verdicts.add(verdict);
                    said |= test.message().contains(requirement.message());
                }
            }
        }
        if (!verdicts.isEmpty() && Collections.disjoint(verdicts, requirement.required())) {
            return Optional.of("should get "
                    + requirement.required().stream()
                            .sorted()
                            .map(Verdict::name)
                            .collect(joining(" or ")) + " on some test, but never does");
        }
        if (!requirement.allows(score)) {
            return Optional.of(
                    "should earn " + Result.points(requirement.score().get(0)) + " to "
                            + Result.points(requirement.score().get(1)) + ", but earns " + Result.points(score));
        }
        return said ? Optional.empty() : Optional.of("should make the validator say \"" + requirement.message() + "\"");
    }
}
