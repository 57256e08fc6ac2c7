package gavel.internal.languages.command;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.compile.Built;
import gavel.internal.judge.compile.Candidate;
import gavel.internal.language.Building;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.languages.cfamily.NativeBuilder;
import gavel.internal.languages.cfamily.PrecompiledHeaders;
import gavel.internal.languages.jvm.compile.JavaBuilder;
import gavel.internal.languages.jvm.compile.JavaGivens;
import gavel.internal.languages.python.CodingLine;
import gavel.internal.languages.python.PythonImports;
import gavel.internal.languages.python.PythonSource;
import gavel.internal.languages.python.PythonStart;
import gavel.internal.program.Program;
import gavel.internal.program.Role;
import gavel.internal.sandbox.Facts;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/** Builds programs with their language's {@code compile} command, which for a script may only be a check of its syntax. */
public final class CommandBuilder {
    /** Builds the program that starts at a file. */
    private interface Starter {
        Built at(String main) throws Rejected;
    }

    private final Cache cache;
    private final Compilers compilers;
    private final NativeBuilder natives;
    private final JavaBuilder java;

    public CommandBuilder(
            Cache cache, Languages languages, Compilers compilers, PrecompiledHeaders headers, JavaBuilder java) {
        this.java = java;
        this.cache = cache;
        this.compilers = compilers;
        natives = new NativeBuilder(cache, languages, compilers, headers);
    }

    public List<Candidate> build(Bundle bundle, Language language) throws Rejected {
        if (language.isNative()) {
            return natives.build(bundle, language);
        }
        boolean python = language.building().family() == Building.Family.PYTHON;
        List<String> notes = new ArrayList<>();
        SortedMap<String, byte[]> files = python
                ? Sources.clean(bundle.sources(language::isOwn), notes, CodingLine::decode)
                : Sources.clean(bundle.sources(language::isOwn), notes);
        List<String> sources = Sources.among(files, language::isSource, bundle);
        Optional<Scripts.Plan> given = Sources.entry(bundle, sources).map(Scripts.Plan::only);
        if (!python && language.entry().isEmpty()) {
            WholePrograms programs = new WholePrograms(language, files, sources, notes);
            return candidates(
                    given.orElseGet(programs::plan),
                    main -> language.building().family() == Building.Family.JVM
                            ? ofJar(language, programs.filesOf(main), main)
                            : program(language, programs.filesOf(main), main, main),
                    notes);
        }
        Scripts scripts = new Scripts(language, files, sources);
        if (!python) {
            return candidates(
                    given.isPresent() ? given.get() : scripts.byNames(notes),
                    main -> program(language, files, main, main),
                    notes);
        }
        Set<String> readingWords = Set.copyOf(language.building().readsInput());
        Map<String, PythonSource> scanned =
                Maps.toMap(sources, path -> new PythonSource(Sources.text(files, path), readingWords));
        String wrapper = PythonStart.wrapper(bundle, language);
        PythonImports imports = new PythonImports(scanned, wrapper);
        return candidates(
                given.orElseGet(() -> language.entry().isEmpty()
                        ? Scripts.Plan.only(sources.get(0))
                        : scripts.byImports(scanned, imports.uses(), notes)),
                main -> {
                    Optional<PythonStart> start =
                            imports.needs(main).map(needs -> PythonStart.of(files, main, wrapper, needs));
                    return start.isEmpty()
                            ? program(language, files, main, main)
                            : program(language, start.get().files(), start.get().main(), PythonStart.STARTER);
                },
                notes);
    }

    private static List<Candidate> candidates(Scripts.Plan plan, Starter starter, List<String> notes) throws Rejected {
        if (plan.starts().size() > Candidate.MOST) {
            throw Candidate.unclear(plan.starts());
        }
        List<Candidate> found = new ArrayList<>();
        Map<String, Rejected> broken = new LinkedHashMap<>();
        for (String main : plan.starts()) {
            boolean usual = plan.usual().equals(Optional.of(main));
            boolean reads = plan.readers().contains(main);
            try {
                found.add(new Candidate(main, starter.at(main), reads, usual));
            } catch (Rejected e) {
                broken.put(main, e);
                continue;
            }
            if (usual && reads && !plan.certain().isEmpty()) {
                if (plan.starts().size() > 1) {
                    notes.add(Starts.started(main, plan.starts(), plan.certain()));
                }
                break;
            }
        }
        // What is left without the broken files may be no more than a template.
        if (!broken.isEmpty()
                && found.stream()
                        .noneMatch(each -> each.readsInput()
                                || (each.favoured() && Collections.disjoint(broken.keySet(), plan.readers())))) {
            throw requireNonNull(broken.get(Starts.narrowed(List.copyOf(broken.keySet()), plan.readers()::contains)
                    .get(0)));
        }
        if (!broken.isEmpty()) {
            String error = String.valueOf(broken.values().iterator().next().getMessage())
                    .replaceAll("\\s+", " ")
                    .strip();
            notes.add("Left out, as not compiling: " + Excerpt.names(broken.keySet()) + " (" + Excerpt.line(error, 200)
                    + ")."
                    + (found.size() == 1 ? " " + Excerpt.line(found.get(0).name(), 200) + " was started." : ""));
        }
        return found.stream().map(each -> each.withNotes(notes, List.of())).toList();
    }

    /** As a jar it gets Java's promises on memory. */
    private Built ofJar(Language language, SortedMap<String, byte[]> files, String main) throws Rejected {
        List<String> notes = new ArrayList<>();
        Path jar = compiled(language, files, main, notes).resolve(Program.Java.JAR);
        if (!Files.exists(jar)) {
            throw new JudgeFailure("The \"compile\" of " + language.name() + " wrote no {out}/" + Program.Java.JAR
                    + ". Mend it in languages.yaml.");
        }
        try (Bundle classes = Intake.read(jar)) {
            return new Built(
                    Candidate.sole(java.build(classes, language, Role.SOLUTION, JavaGivens.NONE))
                            .program(),
                    notes);
        }
    }

    private Built program(Language language, SortedMap<String, byte[]> files, String main, String started)
            throws Rejected {
        List<String> notes = new ArrayList<>();
        Path folder = compiled(language, files, main, notes);
        return new Built(
                Compilers.program(
                        language,
                        folder,
                        files.keySet().stream().filter(language::isSource).toList(),
                        started),
                notes);
    }

    /** If the second try fails too, the first one's messages count: an older compiler only refuses the flag. */
    private Path compiled(Language language, SortedMap<String, byte[]> files, String main, List<String> notes)
            throws Rejected {
        try {
            return compiledWith(language.compile(), language, files, main);
        } catch (Rejected first) {
            List<String> command = language.secondTry().orElseThrow(() -> first);
            try {
                Path folder = compiledWith(command, language, files, main);
                notes.add(Excerpt.line(main, 200) + " was built with "
                        + language.setup().secondTry() + ", without which it does not compile.");
                return folder;
            } catch (Rejected second) {
                throw first;
            }
        }
    }

    /** A folder with the sources, and what the command writes for {@code main}. */
    private Path compiledWith(List<String> command, Language language, SortedMap<String, byte[]> files, String main)
            throws Rejected {
        List<String> sources =
                files.keySet().stream().filter(language::isSource).toList();
        Key key = Compilers.key(
                new Key().with(files).with(main).with(sources.toString()).with(command.toString()), language);
        return cache.get("program", key.done(), draft -> {
            Scratch.write(draft, files);
            if (!command.isEmpty()) {
                try (Facts facts = compilers.run(language, command, draft, sources, main)) {
                    if (!facts.succeeded()) {
                        throw compilers.refusal(language, facts);
                    }
                    Scratch.copy(draft, facts.results());
                }
            }
        });
    }
}
