package gavel.internal.stress;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Checking;
import gavel.internal.problem.Problem;
import gavel.internal.program.Program;
import gavel.internal.program.Role;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The program that is taken to be right.
 *
 * @param trusted whether it is the problem's own, and so gets the dataset's time
 */
record Oracle(Program program, boolean trusted) {
    /** The one that is named; else the reference; else a package's accepted submission. Empty if there is none and none is needed. */
    static Optional<Oracle> of(
            ProblemPrograms programs, @Nullable Path named, Program submission, String task, Notes notes) {
        if (named != null) {
            return Optional.of(new Oracle(programs.programWithFilesBeside(named, Role.SOLUTION), false));
        }
        Problem problem = programs.problem();
        requireFor(problem, task);
        boolean needed = isNeeded(problem);
        if (problem.authoring().reference() == null
                && problem.rules().packaged().fromPackage()) {
            Optional<Oracle> accepted = accepted(programs, submission, notes);
            if (accepted.isEmpty() && needed) {
                throw new UserError(problem.name() + " has no other accepted submission that builds here, and " + task
                        + " needs an oracle. Name one with gavel stress --against.");
            }
            return accepted;
        }
        return problem.authoring().reference() == null && !needed
                ? Optional.empty()
                : Optional.of(new Oracle(programs.reference(task), true));
    }

    private static boolean isNeeded(Problem problem) {
        Checking checking = problem.rules().checking();
        return !checking.interactive() || (checking instanceof Checking.TestlibInteractor && checking.usesAnswers());
    }

    /** Refuses a problem that needs an oracle, and plainly has none. */
    static void requireFor(Problem problem, String task) {
        if (isNeeded(problem)
                && problem.authoring().reference() == null
                && !problem.rules().packaged().fromPackage()) {
            throw new UserError(
                    problem.name() + " has no reference solver, and " + task + " needs a right program to compare with."
                            + " Name one, as in: gavel stress FOLDER SUBMISSION --against slow.py");
        }
    }

    /** The first that builds and is not the submission itself. Scripts come last, since they are slow. */
    private static Optional<Oracle> accepted(ProblemPrograms programs, Program submission, Notes notes) {
        Path folder = programs.problem()
                .folder()
                .resolve("submissions")
                .resolve("accepted")
                .normalize();
        List<Path> sources = programs.problem().authoring().solutions().stream()
                .map(Authoring.Solution::source)
                .filter(source -> source.normalize().startsWith(folder))
                .sorted(Comparator.comparing(source -> programs.toolchains()
                        .languages()
                        .of(source.toString())
                        .filter(language -> language.entry().isEmpty() && !language.isOptional())
                        .isEmpty()))
                .toList();
        for (Path source : sources) {
            try {
                Program program = programs.program(source, Role.SOLUTION);
                if (!program.folder().equals(submission.folder())) {
                    notes.add("The oracle is the package's accepted/" + Excerpt.line(FileNames.of(source), 200) + ".");
                    return Optional.of(new Oracle(program, true));
                }
            } catch (UserError e) {
                // It is in a language that is not here, or does not build. The next may.
            }
        }
        return Optional.empty();
    }
}
