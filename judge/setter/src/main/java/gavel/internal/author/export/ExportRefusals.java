package gavel.internal.author.export;

import com.google.common.collect.ImmutableMap;
import gavel.internal.base.fault.UserError;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestSet;
import gavel.internal.problem.Assignment;
import gavel.internal.problem.Problem;
import gavel.internal.run.Invocation;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Refuses by name what a package cannot state, because another judge would give other marks without it. */
final class ExportRefusals {
    private ExportRefusals() {}

    static void check(Problem problem) {
        if (problem.rules().packaged().fromPackage()) {
            throw new UserError(problem.name() + " is a standard package already. Zip its folder.");
        }
        Assignment assignment = problem.rules().assignment();
        List<String> used = new ArrayList<>();
        new TreeSet<>(assignment.units().keySet()).forEach(dataset -> used.add("unit tests in " + dataset));
        ImmutableMap.of(
                        "languages",
                        !assignment.languages().isEmpty(),
                        "use",
                        !assignment.use().isEmpty(),
                        "main",
                        assignment.main() != null,
                        "include",
                        !assignment.include().isEmpty(),
                        "data",
                        !assignment.data().isEmpty(),
                        "libraries",
                        !assignment.libraries().isEmpty(),
                        "input-file",
                        assignment.inputFile() != null,
                        "output-file",
                        assignment.outputFile() != null)
                .forEach((key, isSet) -> {
                    if (isSet) {
                        used.add("\"" + key + "\"");
                    }
                });

        if (!used.isEmpty()) {
            throw refusal(problem, String.join(", ", used));
        }
    }

    /** Refuses tests that have arguments, files or an exit status. That is known only once they are prepared. */
    static void check(Suite suite) {
        for (TestSet set : suite.all()) {
            for (TestCase test : set.tests()) {
                Invocation given = suite.programs().invocation(test.spec());
                String where = " for the test " + set.dataset().name() + "/" + test.name();
                if (!given.args().isEmpty() || !given.files().isEmpty()) {
                    throw refusal(suite.problem(), (given.args().isEmpty() ? "files" : "arguments") + where);
                }
                if (test.spec().conditions().status() != 0) {
                    throw refusal(suite.problem(), "an exit status" + where);
                }
            }
        }
    }

    private static UserError refusal(Problem problem, String what) {
        return new UserError(problem.name() + " has " + what
                + ", which export cannot write. Export a copy without that. Gradescope needs no export: it takes the folder,"
                + " with gavel run --gradescope.");
    }
}
