package gavel.internal.judge;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.engine.Engine;
import gavel.internal.problem.Problem;
import gavel.internal.program.build.Built;
import gavel.internal.program.build.Role;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.nio.file.Path;

/** A submission after building: a program, or the reason why there is none. */
public sealed interface Compilation {
    String name();

    record Ready(String name, Built built) implements Compilation {}

    /** CE, or JE if the fault was the judge's. */
    record Failed(String name, Ruling why) implements Compilation {}

    /** Gives the submission's files. */
    interface Source {
        Bundle read() throws Rejected;
    }

    static Compilation of(Engine engine, Problem problem, Path path) {
        return of(engine, problem, FileNames.of(path), () -> {
            boolean own = path.toAbsolutePath()
                    .normalize()
                    .startsWith(problem.folder().toAbsolutePath().normalize());
            return own ? problem.rules().packaged().withConstants(Intake.read(path)) : Intake.read(path);
        });
    }

    static Compilation of(Engine engine, Problem problem, String name, Source source) {
        try {
            Bundle bundle = source.read();
            Size limit = problem.rules().sourceLimit();
            if (limit != null && engine.builder().sourceSize(bundle).exceeds(limit)) {
                throw new Rejected("The source has " + engine.builder().sourceSize(bundle) + ", and " + problem.name()
                        + " allows " + limit + ". Shorten it.");
            }
            return new Ready(
                    name, engine.builder().build(IncludedFiles.into(bundle, engine.builder(), problem), Role.SOLUTION));
        } catch (Rejected e) {
            return new Failed(name, new Ruling(Verdict.CE, Excerpt.printable(String.valueOf(e.getMessage()))));
        } catch (JudgeFailure e) {
            return new Failed(name, new Ruling(Verdict.JE, String.valueOf(e.getMessage())));
        }
    }
}
