package gavel.internal.judge;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.compile.Candidate;
import gavel.internal.judge.compile.Compilation;
import gavel.internal.judge.compile.Kinship;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.given.ProgramFiles;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.language.Languages;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.PackageRules;
import gavel.internal.problem.Problem;
import gavel.internal.program.HandedFiles;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Builds a submission under its problem's rules. */
public final class SubmissionCompiler {
    /** Gives the submission's files, which are closed once it is built. */
    public interface Source {
        Bundle read() throws Rejected;
    }

    private final Languages languages;

    public SubmissionCompiler(Languages languages) {
        this.languages = languages;
    }

    Compilation compile(ProblemPrograms programs, Path path) {
        Problem problem = programs.problem();
        Optional<Authoring.Solution> listed = ProgramFiles.listed(problem, path);
        if (listed.isPresent()) {
            return compile(programs, FileNames.of(path), () -> ProgramFiles.read(problem, listed.get(), languages));
        }
        Path place = path.toAbsolutePath().normalize();
        boolean own = place.startsWith(problem.folder().toAbsolutePath().normalize());
        Path reference = problem.authoring().reference();
        PackageRules rules = problem.rules().packaged();
        return compile(
                programs,
                FileNames.of(path),
                () -> rules.pinned(path, own ? rules.withConstants(Intake.read(path)) : Intake.read(path)),
                reference != null && place.equals(reference.toAbsolutePath().normalize()));
    }

    Compilation compile(ProblemPrograms programs, String name, Source source) {
        return compile(programs, name, source, false);
    }

    /** Builds, to be started, work that was kept only as files for unit tests. */
    Compilation asProgram(ProblemPrograms programs, String name, HandedFiles files) {
        try (Bundle bundle = Bundle.of(name, Map.of()).withOnly(GivenFiles.whole(files.folder()))) {
            return of(name, programs.assembler().asProgram(bundle), bundle);
        } catch (Rejected | JudgeFailure e) {
            return Compilation.failed(name, e);
        }
    }

    private static Compilation of(String name, List<Candidate> candidates, Bundle bundle) {
        return candidates.size() == 1
                ? candidates.get(0).outcome().named(name)
                : new Compilation.Ambiguous(name, candidates, new Kinship(bundle, candidates));
    }

    /** The reference may be in a language that students may not use. */
    private Compilation compile(ProblemPrograms programs, String name, Source source, boolean isReference) {
        try (Bundle bundle = source.read()) {
            List<Candidate> candidates = isReference
                    ? programs.assembler()
                            .inAnyLanguage(bundle, programs.problem().rules().sourceLimit())
                    : programs.assembler().submission(bundle);
            return of(name, candidates, bundle);
        } catch (Rejected | JudgeFailure e) {
            return Compilation.failed(name, e);
        }
    }
}
