package gavel.internal.judge.given;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Spelling;
import gavel.internal.judge.compile.Builder;
import gavel.internal.judge.compile.Built;
import gavel.internal.judge.compile.Candidate;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.language.Toolchains;
import gavel.internal.problem.Assignment;
import gavel.internal.problem.GavelYaml;
import gavel.internal.problem.PackageRules;
import gavel.internal.problem.Problem;
import gavel.internal.program.Role;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Builds solutions of one problem with all that it gives them. Safe to use from several threads. */
public final class Assembler {
    private final Problem problem;
    private final Assignment assignment;
    private final PackageRules packaged;
    private final Builder builder;
    private final Builder pinned;
    private final Languages languages;
    private final Provisions provisions;
    private final Supplier<List<Language>> allowed = Suppliers.memoize(this::findAllowed);

    public Assembler(Problem problem, Builder builder, Languages languages, Provisions provisions) {
        this.problem = problem;
        this.builder = builder;
        this.languages = languages;
        this.provisions = provisions;
        assignment = problem.rules().assignment();
        packaged = problem.rules().packaged();
        try {
            pinned = builder.using(assignment.use());
        } catch (Toolchains.UnknownWord e) {
            throw new Mistake(GavelYaml.placeOf(problem, "use", e.word()).orElse("--use") + ": " + e.getMessage());
        }
        List<String> known = languages.all().stream().map(Language::id).toList();
        for (String language : assignment.languages()) {
            if (!known.contains(language)) {
                throw new Mistake(GavelYaml.placeOf(problem, "languages", language)
                                .orElse(problem.name()) + ": \"languages\" names \""
                        + Excerpt.line(language, 40) + "\", which is no language here. "
                        + Spelling.hint(language, known));
            }
        }
    }

    public Provisions provisions() {
        return provisions;
    }

    /** A student's work, which must be in a language that the problem allows. */
    public List<Candidate> submission(Bundle bundle) throws Rejected {
        List<String> notes = new ArrayList<>();
        Bundle allowed = inAllowedLanguage(bundle, notes);
        try {
            return build(pinned, allowed, notes);
        } catch (Rejected e) {
            throw assignment.use().isEmpty()
                    ? e
                    : new Rejected(e.getMessage() + "\nPrograms for this problem must keep to "
                            + Excerpt.names(assignment.use()) + ".");
        }
    }

    /** One of the problem's own solutions, which may be in any language. */
    public Built own(Bundle bundle) throws Rejected {
        return Candidate.sole(inAnyLanguage(bundle));
    }

    /** Nor need it keep to a standard that students must. */
    public List<Candidate> inAnyLanguage(Bundle bundle) throws Rejected {
        try {
            return build(pinned, bundle, new ArrayList<>());
        } catch (Rejected e) {
            if (assignment.use().isEmpty()) {
                throw e;
            }
            return build(builder, bundle, new ArrayList<>());
        }
    }

    private Bundle inAllowedLanguage(Bundle bundle, List<String> notes) throws Rejected {
        if (!packaged.languages().isEmpty()
                && !packaged.languages().contains(PackageRules.codeOf(builder.languageOf(bundle)))) {
            throw refusal(bundle, packaged.languages());
        }
        List<Language> allowed = allowed();
        // Beside a program in an allowed language, an optional language's files are data, as they would be anywhere.
        Languages counting = allowed.stream()
                                .anyMatch(language -> !language.isOptional()
                                        && !bundle.where(language::isSource).isEmpty())
                        || allowed.stream().noneMatch(Language::isOptional)
                ? languages.among(bundle.files().keySet())
                : languages;
        Predicate<String> foreign = path -> counting.of(path).isPresent()
                && allowed.stream()
                        .noneMatch(language -> languages.of(path).equals(Optional.of(language))
                                || languages.alsoTrying(path).equals(Optional.of(language)));
        Set<String> others =
                allowed.isEmpty() ? Set.of() : bundle.where(foreign).keySet();
        if (others.isEmpty()) {
            return bundle;
        }
        Bundle rest = bundle.withOnly(bundle.where(foreign.negate()));
        if (rest.where(path -> counting.of(path).isPresent()).isEmpty()) {
            throw refusal(bundle, allowed.stream().map(Language::name).toList());
        }
        notes.add("Left out, as in a language that is not allowed: "
                + Excerpt.names(others.stream().map(FileNames::last).toList()) + ".");
        return rest;
    }

    private Rejected refusal(Bundle bundle, List<String> allowed) throws Rejected {
        return new Rejected(problem.name() + " does not allow "
                + builder.languageOf(bundle).name() + ". Use one of: " + Excerpt.names(allowed) + ".");
    }

    /** Empty for all. Unless the teacher says otherwise, a problem with a driver takes only the languages that have one. */
    public List<Language> allowed() {
        return allowed.get();
    }

    private List<Language> findAllowed() {
        if (!assignment.junit().isEmpty()) {
            return List.of(languages.get(Language.JAVA));
        }
        if (!assignment.languages().isEmpty() || assignment.include().isEmpty()) {
            return assignment.languages().stream().map(languages::get).toList();
        }
        List<Language> driven = languages.all().stream()
                .filter(language -> provisions
                        .included(language)
                        .driver(assignment.main(), false)
                        .or(() -> provisions.included(language).likelyDriver(Bundle.of("", Map.of())))
                        .isPresent())
                .toList();
        // A main.js among the files for Java programs is no reason to refuse Java.
        Set<String> included = GivenFiles.within(assignment.include()).keySet();
        return driven.stream().allMatch(Language::isOptional)
                        && included.stream()
                                .anyMatch(path -> languages.usual().of(path).isPresent())
                ? List.of()
                : driven;
    }

    private List<Candidate> build(Builder with, Bundle handedIn, List<String> notes) throws Rejected {
        // A student's own copy of the output file must not pass for what the program wrote.
        Bundle bundle =
                handedIn.withOnly(handedIn.where(path -> !FileNames.last(path).equals(assignment.outputFile())));
        bundle = withoutTestFiles(bundle, notes);
        if (assignment.main() == null && assignment.include().isEmpty() && packaged.included() == null) {
            return candidates(with, bundle, notes);
        }
        IncludedFiles files = provisions.included(builder.languageOf(bundle));
        try {
            return candidates(with, withIncluded(bundle, files, notes), notes);
        } catch (Rejected e) {
            throw new Rejected(files.marked(String.valueOf(e.getMessage())));
        }
    }

    private List<Candidate> candidates(Builder with, Bundle bundle, List<String> notes) throws Rejected {
        return with.candidates(bundle, Role.SOLUTION, provisions.java()).stream()
                .map(candidate -> candidate.given(notes, provisions::work))
                .toList();
    }

    /** A test that leaves a file out means it to be missing, so no copy of the student's may fill the gap. */
    private Bundle withoutTestFiles(Bundle bundle, List<String> notes) {
        Set<String> copies = bundle.where(
                        path -> provisions.isTestFile(FileNames.last(path)) && !path.contains(".jar/"))
                .keySet();
        if (copies.isEmpty()) {
            return bundle;
        }
        notes.add("Left out, as the tests bring their own: "
                + Excerpt.names(copies.stream().map(FileNames::last).toList()) + ".");
        return bundle.withOnly(bundle.where(path -> !copies.contains(path)));
    }

    private Bundle withIncluded(Bundle bundle, IncludedFiles files, List<String> notes) throws Rejected {
        String main = assignment.main();
        Optional<String> driver = files.driver(main, packaged.included() != null);
        if (driver.isEmpty() && main == null && packaged.included() == null) {
            driver = files.likelyDriver(bundle);
            driver.ifPresent(path -> notes.add("The teacher's " + path
                    + " was started, because it has a main method and the submission does not use it."));
        }
        Bundle whole = files.into(bundle, driver.isPresent());
        Language language = files.language();
        if (driver.isPresent()) {
            boolean ownName = main == null || FileNames.extension(main).equals("java");
            return whole.startingAt(
                    !language.isJava()
                            ? files.place(bundle) + driver.get()
                            : ownName ? files.classOf(driver.get()) : requireNonNull(main));
        }
        if (main == null || language.isJava()) {
            return main == null
                    ? whole
                    : whole.startingAt(main.replaceFirst("(?i)\\.java$", "").replace('/', '.'));
        }
        return whole.startingAt(
                IncludedFiles.named(main, whole.where(language::isSource).keySet())
                        .orElseThrow(() -> new Rejected("There is no " + language.name() + " file named " + main
                                + ", which is where " + problem.name() + " starts a program.")));
    }
}
