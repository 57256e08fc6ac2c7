package gavel.internal.judge;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.tools.ProgramFiles;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Problem;
import gavel.internal.program.build.Builder;
import gavel.internal.program.build.Candidate;
import gavel.internal.program.build.Role;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.language.Languages;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Builds a submission under its problem's rules. */
public final class SubmissionCompiler {
    /** Gives the submission's files, which are closed once it is built. */
    public interface Source {
        Bundle read() throws Rejected;
    }

    private final Builder builder;
    private final Languages languages;

    public SubmissionCompiler(Builder builder, Languages languages) {
        this.builder = builder;
        this.languages = languages;
    }

    Compilation compile(Problem problem, Path path) {
        Optional<Authoring.Solution> listed = ProgramFiles.listed(problem, path);
        if (listed.isPresent()) {
            return compile(problem, FileNames.of(path), () -> ProgramFiles.read(problem, listed.get(), languages));
        }
        boolean own = path.toAbsolutePath()
                .normalize()
                .startsWith(problem.folder().toAbsolutePath().normalize());
        return compile(
                problem,
                FileNames.of(path),
                () -> own ? problem.rules().packaged().withConstants(Intake.read(path)) : Intake.read(path));
    }

    Compilation compile(Problem problem, String name, Source source) {
        try (Bundle bundle = source.read()) {
            Size limit = problem.rules().sourceLimit();
            if (limit != null && builder.sourceSize(bundle).exceeds(limit)) {
                throw new Rejected("The source has " + builder.sourceSize(bundle) + ", and " + problem.name()
                        + " allows " + limit + ". Shorten it.");
            }
            List<Candidate> candidates =
                    builder.candidates(IncludedFiles.into(bundle, builder, problem), Role.SOLUTION);
            return candidates.size() == 1
                    ? new Compilation.Ready(name, candidates.get(0).built())
                    : new Compilation.Ambiguous(name, candidates);
        } catch (Rejected e) {
            return new Compilation.Failed(
                    name, new Ruling(Verdict.CE, Excerpt.printable(String.valueOf(e.getMessage()))));
        } catch (JudgeFailure e) {
            return new Compilation.Failed(name, new Ruling(Verdict.JE, String.valueOf(e.getMessage())));
        }
    }
}
