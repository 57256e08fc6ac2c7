package gavel.internal.languages.cfamily;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.compile.Built;
import gavel.internal.judge.compile.Candidate;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.languages.command.CompilerMessages;
import gavel.internal.languages.command.Compilers;
import gavel.internal.languages.command.Sources;
import gavel.internal.program.Program;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Builds C and C++: all sources as one program if they are one, and else the programs that are among them. */
public final class NativeBuilder {
    /** In a cache entry, a line for each program: the fields of {@link Made}. */
    private static final String ABOUT = "about";

    /** @param folder the name of the one in the cache entry that holds it */
    record Made(
            String folder,
            Language language,
            String main,
            String name,
            boolean readsInput,
            boolean favoured,
            List<String> notes) {}

    private final Cache cache;
    private final Languages languages;
    private final Compilers compilers;
    private final PrecompiledHeaders headers;

    public NativeBuilder(Cache cache, Languages languages, Compilers compilers, PrecompiledHeaders headers) {
        this.headers = headers;
        this.cache = cache;
        this.languages = languages;
        this.compilers = compilers;
    }

    public List<Candidate> build(Bundle bundle, Language language) throws Rejected {
        Language widest = bundle.where(language::isSource).keySet().stream()
                .flatMap(path -> languages.alsoTrying(path).stream())
                .findFirst()
                .orElse(language);
        List<Language> kin = Stream.concat(Stream.of(widest), languages.linkedBy(widest).stream())
                .toList();
        List<String> notes = new ArrayList<>();
        SortedMap<String, byte[]> files =
                Sources.clean(Includes.gather(bundle, path -> kin.stream().anyMatch(each -> each.isOwn(path))), notes);
        List<String> sources = Sources.among(files, path -> kin.stream().anyMatch(each -> each.isSource(path)), bundle);
        // Each in its own language first. g++ takes C files for C++, and people count on that too.
        Map<String, List<Language>> tried = new LinkedHashMap<>();
        sources.forEach(path -> tried.put(
                path,
                Stream.of(
                                kin.stream()
                                        .filter(each -> each.isSource(path))
                                        .findFirst()
                                        .orElseThrow(),
                                widest)
                        .distinct()
                        .toList()));
        Optional<String> entry = Sources.entry(bundle, sources);
        Key key = new Key().with(ABOUT).with(files).with(entry.orElse(""));
        tried.forEach((path, each) -> key.with(path).with(each.get(0).id()));
        // SUM.C needs no C++ compiler if it is C.
        tried.values().stream()
                .flatMap(List::stream)
                .distinct()
                .filter(each -> each.equals(language) || each.isInstalled())
                .forEach(each -> Compilers.key(key, each));
        Path folder = cache.get("program", key.done(), draft -> {
            List<Made> made = make(files, tried, entry, draft);
            Files.write(
                    draft.resolve(ABOUT), made.stream().map(NativeBuilder::line).toList());
        });
        try {
            return Files.readAllLines(folder.resolve(ABOUT)).stream()
                    .map(line -> candidate(Splitter.on('\t').splitToList(line), folder)
                            .withNotes(notes, List.of()))
                    .toList();
        } catch (IOException e) {
            throw new JudgeFailure("Reading a compiled program", e);
        }
    }

    private List<Made> make(
            SortedMap<String, byte[]> files, Map<String, List<Language>> tried, Optional<String> entry, Path draft)
            throws IOException, Rejected {
        List<String> sources = List.copyOf(tried.keySet());
        List<Language> own =
                tried.values().stream().map(each -> each.get(0)).distinct().toList();
        Includes includes = new Includes(files, Set.copyOf(own.get(0).building().readsInput()));
        try (Scratch.Folder work = cache.scratch().folder()) {
            Gcc gcc = new Gcc(compilers, headers, work.path());
            Rejected failure = null;
            // As it was written first, so that no guess at a header can spoil what builds without one.
            for (SortedMap<String, byte[]> version :
                    Stream.concat(Stream.of(files), includes.mended().stream()).toList()) {
                Scratch.write(work.path(), version);
                if (own.size() == 1) {
                    Gcc.Outcome whole = gcc.compile(own.get(0), sources, List.of(), draft.resolve("0"));
                    failure = whole.failure();
                    if (failure == null) {
                        Recipe.keepSources(draft, version);
                        new Recipe(Maps.toMap(sources, path -> own.get(0).id())).keepFor(draft.resolve("0"));
                        return List.of(new Made(
                                "0",
                                own.get(0),
                                sources.get(0),
                                Excerpt.names(sources),
                                includes.readInput(sources),
                                true,
                                CompilerMessages.notes(whole.warnings())));
                    }
                }
            }
            if (failure != null && tried.values().stream().mapToInt(List::size).sum() == 1) {
                throw failure;
            }
            Recipe.keepSources(draft, includes.mended().orElse(files));
            return new SeparateBuild(gcc, work.path(), draft, files, includes).make(tried, entry, failure);
        }
    }

    private static String line(Made made) {
        return Stream.concat(
                        Stream.of(made.folder(), made.language().id(), made.name(), made.readsInput(), made.favoured()),
                        made.notes().stream())
                .map(field -> Excerpt.line(field.toString(), 4000).replace('\t', ' '))
                .collect(joining("\t"));
    }

    private Candidate candidate(List<String> about, Path entry) {
        Program program = Compilers.program(languages.get(about.get(1)), entry.resolve(about.get(0)), List.of(), "");
        return new Candidate(
                about.get(2),
                new Built(program, about.subList(5, about.size())),
                Boolean.parseBoolean(about.get(3)),
                Boolean.parseBoolean(about.get(4)));
    }
}
