package gavel.internal.judge.compile;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.cache.Cache;
import gavel.internal.base.file.Contents;
import gavel.internal.base.thread.HeapShare;
import gavel.internal.base.unit.Size;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.language.Toolchains;
import gavel.internal.languages.cfamily.PrecompiledHeaders;
import gavel.internal.languages.command.CommandBuilder;
import gavel.internal.languages.command.Compilers;
import gavel.internal.languages.command.ScriptBuilder;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.jvm.compile.JavaBuilder;
import gavel.internal.languages.jvm.compile.JavaCompilers;
import gavel.internal.languages.jvm.compile.JavaGivens;
import gavel.internal.languages.jvm.compile.JavaProject;
import gavel.internal.program.CompileLimits;
import gavel.internal.program.InsideJar;
import gavel.internal.program.Program;
import gavel.internal.program.Role;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Builds programs in any language. What it has built once, it takes from the cache. */
public final class Builder {
    private final Languages languages;
    private final JavaBuilder java;
    private final CommandBuilder others;
    private final ScriptBuilder scripts;
    private final DataFiles data;
    private final Function<List<String>, Builder> pinned;

    public Builder(
            Cache cache,
            Sandbox sandbox,
            Toolchains toolchains,
            InsideJar inside,
            CompileLimits limits,
            JavaCompilers compilers,
            PrecompiledHeaders headers) {
        languages = toolchains.languages();
        java = new JavaBuilder(cache, toolchains.jdks(), inside, compilers);
        scripts = new ScriptBuilder(cache, sandbox, toolchains.jdks());
        others = new CommandBuilder(cache, languages, new Compilers(cache, sandbox, limits), headers, java);
        data = new DataFiles(cache);
        pinned = words -> new Builder(cache, sandbox, toolchains.using(words), inside, limits, compilers, headers);
    }

    /** One that builds with these pins, as {@link Toolchains#using} takes them. */
    public Builder using(List<String> words) {
        return words.isEmpty() ? this : pinned.apply(words);
    }

    /** For a program that must leave no doubt about where it starts, such as one of a problem's own. */
    public Built build(Bundle bundle, Role role) throws Rejected {
        return Candidate.sole(candidates(bundle, role));
    }

    public List<Candidate> candidates(Bundle bundle, Role role) throws Rejected {
        return candidates(bundle, role, JavaGivens.NONE);
    }

    /** The programs that it could be; mostly one. */
    @SuppressWarnings("try") // The share is only held.
    public List<Candidate> candidates(Bundle bundle, Role role, JavaGivens givens) throws Rejected {
        try (HeapShare share = HeapShare.take(Contents.size(
                bundle.where(path -> languages.of(path).isPresent()).values()))) {
            List<Candidate> found = role == Role.HELPER && ScriptBuilder.isScripted(bundle)
                    ? List.of(new Candidate(bundle.name(), new Built(scripts.build(bundle), List.of()), true, true))
                    : inAnyLanguage(bundle, role, givens);
            if (found.size() > Candidate.MOST) {
                throw Candidate.unclear(found.stream().map(Candidate::name).toList());
            }
            List<Candidate> all = new ArrayList<>();
            for (Candidate candidate : found) {
                boolean favoured = candidate.favoured() || found.size() == 1;
                data.attach(candidate.withNotes(bundle.notes(), List.of()).favoured(true), bundle, role)
                        .forEach(variant -> all.add(variant.favoured(favoured && variant.favoured())));
            }
            return all;
        }
    }

    /** Scripts beside compiled code are taken for helpers, unless that code reads no input. */
    private List<Candidate> inAnyLanguage(Bundle bundle, Role role, JavaGivens givens) throws Rejected {
        SubmittedLanguages present = new SubmittedLanguages(bundle, languages);
        List<Candidate> found = new ArrayList<>();
        List<Rejected> failures = new ArrayList<>();
        for (Language language : present.first()) {
            try {
                in(language, bundle, role, givens, present)
                        .forEach(each -> found.add(
                                each.favoured(each.favoured() && present.first().size() == 1)));
            } catch (Rejected e) {
                failures.add(e);
            }
        }
        if (found.stream().anyMatch(Candidate::readsInput)) {
            return found;
        }
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
        found.replaceAll(each -> each.favoured(each.favoured() || found.size() == 1));
        for (Language language : role == Role.SOLUTION ? present.scriptsBesideThem() : List.<Language>of()) {
            try {
                in(language, bundle, role, givens, present).stream()
                        .filter(Candidate::readsInput)
                        .forEach(each -> found.add(each.favoured(false)));
            } catch (Rejected e) {
                // A broken script beside a program that builds decides nothing.
            }
        }
        return found;
    }

    private List<Candidate> in(
            Language language, Bundle bundle, Role role, JavaGivens givens, SubmittedLanguages present)
            throws Rejected {
        if (role.kitInterface().isPresent() && !language.isJava()) {
            throw new Rejected(bundle.name() + " must be Java that implements "
                    + role.kitInterface().get().getName() + ".");
        }
        present.refusePython2(language);
        List<Candidate> found =
                language.isJava() ? java.build(bundle, language, role, givens) : others.build(bundle, language);
        return found.stream()
                .map(each -> each.withNotes(present.notesFor(language), List.of())
                        .flagged(each.readsInput() ? List.of() : present.flags()))
                .toList();
    }

    /** The known good program of this very language, which may be a variant. */
    public Program example(Language language) throws Rejected {
        Bundle bundle = Bundle.of("example." + language.extensions().get(0), language.example());
        return Candidate.sole(
                        in(language, bundle, Role.SOLUTION, JavaGivens.NONE, new SubmittedLanguages(bundle, languages)))
                .program();
    }

    /** The files that Java sources compile to, whether or not they have a main method; none if they do not compile. */
    public Map<String, byte[]> classesOf(Bundle bundle) {
        try {
            return candidates(bundle, Role.SOLUTION, JavaGivens.UNSTARTED)
                                    .get(0)
                                    .built()
                                    .program()
                            instanceof Program.Java compiled
                    ? compiled.files()
                    : Map.of();
        } catch (Rejected e) {
            return Map.of();
        }
    }

    /** The size of the source files, without a byte-order mark or the carriage returns that an editor added. */
    @SuppressWarnings("try") // The share is only held.
    public Size sourceSize(Bundle bundle) throws Rejected {
        try (HeapShare share = HeapShare.take(Contents.size(bundle.files().values()))) {
            Map<String, byte[]> sources = JavaProject.sourcesOf(bundle, new ArrayList<>());
            if (sources.isEmpty()) {
                Languages present = languages.among(bundle.files().keySet());
                sources = Sources.clean(
                        bundle.sources(path -> present.of(path)
                                .filter(language -> !language.isJava())
                                .isPresent()),
                        new ArrayList<>());
            }
            return new Size(
                    sources.values().stream().mapToLong(source -> source.length).sum());
        }
    }

    /** Its one language, without building it. Scripts beside compiled code do not count. */
    public Language languageOf(Bundle bundle) throws Rejected {
        SubmittedLanguages present = new SubmittedLanguages(bundle, languages);
        if (present.first().size() > 1) {
            throw new Rejected(bundle.name() + " holds programs in "
                    + present.first().stream().map(Language::name).collect(joining(" and "))
                    + ". Hand in only the one to be judged.");
        }
        present.refusePython2(present.first().get(0));
        return present.first().get(0);
    }
}
