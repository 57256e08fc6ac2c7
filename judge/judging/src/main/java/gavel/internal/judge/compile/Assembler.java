package gavel.internal.judge.compile;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Spelling;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.given.TeacherFiles;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.problem.Assignment;
import gavel.internal.problem.GavelYaml;
import gavel.internal.problem.PackageRules;
import gavel.internal.problem.Problem;
import gavel.internal.program.Program;
import gavel.internal.program.Role;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds solutions of one problem with all that it gives them. Safe to use from several threads. */
public final class Assembler {
    private final Problem problem;
    private final Assignment assignment;
    private final PackageRules packaged;
    private final Builder builder;
    private final Builder pinned;
    private final Languages languages;
    private final TeacherFiles given;
    private final Supplier<List<Language>> allowed = Suppliers.memoize(this::findAllowed);

    public Assembler(Problem problem, Builder builder, TeacherFiles given) {
        this.problem = problem;
        this.builder = builder;
        this.given = given;
        languages = builder.toolchains().languages();
        assignment = problem.rules().assignment();
        packaged = problem.rules().packaged();
        try {
            pinned = builder.using(assignment.use());
        } catch (Languages.UnknownWord e) {
            throw new UserError(GavelYaml.placeOf(problem, "use", e.word()).orElse("--use") + ": " + e.getMessage());
        }
        List<String> known = languages.all().stream().map(Language::id).toList();
        for (String language : assignment.languages()) {
            if (!known.contains(language)) {
                throw new UserError(GavelYaml.placeOf(problem, "languages", language)
                                .orElse(problem.name()) + ": \"languages\" names \""
                        + Excerpt.line(language, 40) + "\", which is no language here. "
                        + Spelling.hint(language, known));
            }
        }
    }

    public TeacherFiles teacherFiles() {
        return given;
    }

    /** Builds a student's work, which must be in a language that the problem allows. Beside a RAR archive, a program counts only if it is named. */
    public List<Candidate> submission(Bundle bundle) throws Rejected {
        Set<String> rars =
                bundle.where(path -> FileNames.extension(path).equals("rar")).keySet();
        if (rars.isEmpty()) {
            return programs(bundle);
        }
        String doubt = Excerpt.line(FileNames.last(rars.iterator().next()), 80)
                + " is a RAR archive, which cannot be read here, and may hold the program. Unpack it, or pack it as a zip or a 7z archive.";
        List<Candidate> beside;
        try {
            beside = programs(bundle);
        } catch (Rejected e) {
            throw e.choices().isEmpty() ? Rejected.unread(doubt) : e;
        }
        if (bundle.chosen() == null) {
            throw new Rejected(
                    doubt, Start.unclear(ProgramChoice.choices(beside)).choices());
        }
        return beside;
    }

    private List<Candidate> programs(Bundle bundle) throws Rejected {
        return new HandedWork(problem, languages, given).candidates(bundle, () -> asProgram(bundle));
    }

    /** Builds it to be started, whatever the problem's tests need. */
    public List<Candidate> asProgram(Bundle bundle) throws Rejected {
        SubmittedLanguages present = new SubmittedLanguages(bundle, builder.toolchains());
        Set<String> foreign = bundle.where(path -> isForeign(path) && !isAllowedResource(path, present))
                .keySet();
        if (!foreign.isEmpty()
                && bundle.where(path -> languages.of(path).isPresent()).size() == foreign.size()) {
            throw new Rejected(problem.name() + " does not allow "
                    + present.all().get(0).name() + ". Use one of: "
                    + Excerpt.names(
                            packaged.languages().isEmpty()
                                    ? allowed().stream().map(Language::name).toList()
                                    : packaged.languages())
                    + ".");
        }
        String pins = assignment.use().isEmpty()
                ? ""
                : "\nPrograms for this problem must keep to " + Excerpt.names(assignment.use()) + ".";
        List<Candidate> all = build(pinned, bundle, foreign, problem.rules().sourceLimit()).stream()
                .map(each -> each.map(built -> built, error -> error + pins))
                .toList();
        String chosen = bundle.chosen();
        return chosen == null
                ? all
                : new NamedProgram(chosen)
                        .among(all).stream()
                                .map(each -> each.map(
                                        built -> built.noting(
                                                List.of(),
                                                List.of(Excerpt.line(chosen, 200) + " was named as the program.")),
                                        error -> error))
                                .toList();
    }

    /** Builds one of the problem's own solutions. */
    public Program own(Bundle bundle) throws Rejected {
        return ProgramChoice.ofOwn(inAnyLanguage(bundle, null)).program();
    }

    /** A problem's own solution may be in any language, and need not keep to a standard that students must. */
    public List<Candidate> inAnyLanguage(Bundle bundle, @Nullable Size sourceLimit) throws Rejected {
        return new HandedWork(problem, languages, given).candidates(bundle, () -> {
            List<Candidate> found = build(pinned, bundle, Set.of(), sourceLimit);
            return assignment.use().isEmpty()
                            || found.stream().anyMatch(each -> each.built().isPresent())
                    ? found
                    : build(builder, bundle, Set.of(), sourceLimit);
        });
    }

    /** Whether the file is code, and in no language that is allowed. */
    private boolean isForeign(String path) {
        return languages.of(path).isPresent()
                && Stream.concat(languages.of(path).stream(), languages.alsoTrying(path).stream())
                        .noneMatch(this::allows);
    }

    /** Whether the file is only data of a program in an allowed language, as a script in a jar is. The jar's classes are not. */
    private boolean isAllowedResource(String path, SubmittedLanguages present) {
        String family = languages.of(path).orElseThrow().family();
        return present.all().stream()
                .anyMatch(
                        owner -> allows(owner) && !owner.family().equals(family) && present.isResourceOf(owner, path));
    }

    private boolean allows(Language language) {
        return (allowed().isEmpty() || allowed().contains(language))
                && (packaged.languages().isEmpty() || packaged.languages().contains(PackageRules.codeOf(language)));
    }

    /** The allowed languages; empty if all are. Unless the teacher says otherwise, a problem with a driver takes only the languages that it includes code in. */
    public List<Language> allowed() {
        return allowed.get();
    }

    private List<Language> findAllowed() {
        List<Language> tested = assignment.units().values().stream()
                .filter(tests -> !tests.language().isEmpty())
                .flatMap(tests -> Stream.concat(
                        Stream.of(languages.get(tests.language())),
                        tests.takesFiles()
                                ? languages.linkedBy(languages.get(tests.language())).stream()
                                : Stream.empty()))
                .distinct()
                .toList();
        if (!tested.isEmpty()) {
            return tested;
        }
        if (!assignment.languages().isEmpty() || assignment.include().isEmpty()) {
            return assignment.languages().stream().map(languages::get).toList();
        }
        boolean driven = languages.all().stream()
                .map(this::included)
                .anyMatch(files -> files.driver(assignment.main(), false)
                        .or(() -> files.likelyDriver(Bundle.of("", Map.of())))
                        .isPresent());
        return languages.all().stream()
                .filter(language -> driven && !included(language).sources().isEmpty())
                .toList();
    }

    private IncludedFiles included(Language language) {
        return builder.toolchains().supportOf(language).included(language, given.included(language.id()));
    }

    private List<Candidate> build(Builder with, Bundle handedIn, Set<String> foreign, @Nullable Size sourceLimit)
            throws Rejected {
        List<String> notes = new ArrayList<>();
        Built.leftOut(
                        "as in a language that is not allowed",
                        foreign.stream().map(FileNames::last).toList())
                .ifPresent(notes::add);
        // A student's own copy of the output file must not pass for what the program wrote.
        Bundle bundle = withoutTestFiles(
                handedIn.withOnly(handedIn.where(path -> !FileNames.last(path).equals(assignment.outputFile()))),
                notes);
        SubmittedLanguages present = new SubmittedLanguages(
                bundle.withOnly(bundle.where(path -> !foreign.contains(path))), with.toolchains());
        List<Candidate> all = new ArrayList<>();
        for (Language language : present.all()) {
            List<String> said = new ArrayList<>(notes);
            said.addAll(present.notesFor(language));
            Set<String> others = Sets.union(foreign, present.resourcesOfOthers(language));
            all.addAll(RivalFiles.tryEach(
                    bundle, files -> inLanguage(with, files, others, language, sourceLimit, new ArrayList<>(said))));
        }
        return all;
    }

    private List<Candidate> inLanguage(
            Builder with,
            Bundle bundle,
            Set<String> foreign,
            Language language,
            @Nullable Size sourceLimit,
            List<String> notes) {
        IncludedFiles files = included(language);
        List<Candidate> all = new ArrayList<>();
        try {
            if (sourceLimit != null) {
                requireWithin(sourceLimit, builder.sourceSize(bundle, language));
            }
            for (Bundle whole : withIncluded(bundle, files, notes)) {
                List<Candidate> found = with.candidates(whole, foreign, language, Role.SOLUTION, given);
                // Otherwise an old version in another language would be the only one that the problem names.
                boolean named = found.size() == 1 && found.get(0).built().isEmpty() && files.holdStart(whole);
                found.forEach(each -> all.add(named ? each.from(each.start().declared()) : each));
            }
            all.addAll(new StarterReserves(
                            with, given, files, foreign, other -> withIncluded(other, files, new ArrayList<>()))
                    .beside(all, bundle));
        } catch (Rejected e) {
            Candidate failed = Builder.failed(bundle, language, e);
            return List.of(
                    e.choices().isEmpty() ? failed : failed.from(failed.start().declared()));
        }
        return all.stream()
                .map(each -> each.map(
                        built -> built.noting(notes, List.of())
                                .as(built.program()
                                        .in(given.work(built.program().work()))),
                        files::marked))
                .toList();
    }

    private void requireWithin(Size limit, Size sources) throws Rejected {
        if (sources.exceeds(limit)) {
            throw new Rejected(
                    "The source has " + sources + ", and " + problem.name() + " allows " + limit + ". Shorten it.");
        }
    }

    /** A test that leaves a file out means it to be missing, so no copy of the student's may fill the gap. */
    private Bundle withoutTestFiles(Bundle bundle, List<String> notes) {
        Set<String> copies = bundle.where(path -> given.isTestFile(FileNames.last(path)) && !path.contains(".jar/"))
                .keySet();
        if (copies.isEmpty()) {
            return bundle;
        }
        notes.add("Left out, as the tests bring their own: "
                + Excerpt.names(copies.stream().map(FileNames::last).toList()) + ".");
        return bundle.withOnly(bundle.where(path -> !copies.contains(path)));
    }

    /** Returns the submission with the teacher's files, once for each place at which the problem may mean it to start. */
    private List<Bundle> withIncluded(Bundle bundle, IncludedFiles files, List<String> notes) throws Rejected {
        String main = assignment.main();
        if (main == null && assignment.include().isEmpty() && packaged.included() == null) {
            return List.of(bundle);
        }
        Optional<String> driver = files.driver(main, packaged.included() != null);
        if (driver.isEmpty() && main == null && packaged.included() == null) {
            driver = files.likelyDriver(bundle);
            driver.ifPresent(path -> notes.add("The teacher's " + path
                    + " was started, because it has a main method and the submission does not use it."));
        }
        Bundle whole = files.into(bundle, driver.isPresent());
        return driver.isEmpty() && main == null
                ? List.of(whole)
                : files.starts(bundle, driver.orElse(null), main).stream()
                        .map(whole::startingAt)
                        .toList();
    }
}
