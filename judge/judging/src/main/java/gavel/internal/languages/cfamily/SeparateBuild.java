package gavel.internal.languages.cfamily;

import static java.util.Objects.requireNonNull;

import com.google.common.io.MoreFiles;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.compile.Candidate;
import gavel.internal.language.Language;
import gavel.internal.languages.cfamily.Linkage.Unit;
import gavel.internal.languages.cfamily.NativeBuilder.Made;
import gavel.internal.languages.command.CompilerMessages;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.command.Starts;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** For C and C++ files that are not one program as they stand. Compiles each alone, and links each {@code main} with what it needs. */
final class SeparateBuild {
    /** Of all object files together, on the disk and in memory. */
    private static final Size MOST_BYTES = Size.mib(64);

    private static final int MOST_SYMBOLS = 100_000;

    private final Gcc gcc;
    private final Path work;
    private final Path draft;
    private final SortedMap<String, byte[]> files;
    private final Includes includes;
    private final List<Unit> units = new ArrayList<>();
    private final Map<String, Rejected> broken = new LinkedHashMap<>();
    private final Map<String, Rejected> unlinked = new LinkedHashMap<>();
    private final List<Made> made = new ArrayList<>();
    private final Map<String, Set<String>> linked = new HashMap<>();
    private long bytes;
    private int calls;

    /**
     * @param work holds the sources
     * @param draft gets a folder for each program
     */
    SeparateBuild(Gcc gcc, Path work, Path draft, SortedMap<String, byte[]> files, Includes includes) {
        this.gcc = gcc;
        this.work = work;
        this.draft = draft;
        this.files = files;
        this.includes = includes;
    }

    /**
     * @param tried the sources, each with the languages that it may be in
     * @param together why they are not one program, if that was tried
     */
    List<Made> make(Map<String, List<Language>> tried, Optional<String> entry, @Nullable Rejected together)
            throws IOException, Rejected {
        for (Map.Entry<String, List<Language>> source : tried.entrySet()) {
            compile(source.getKey(), source.getValue());
        }
        Linkage linkage = new Linkage(units, includes);
        Map<String, Set<String>> parts = new LinkedHashMap<>();
        units.stream()
                .filter(unit ->
                        unit.symbols().hasMain() && entry.orElse(unit.path()).equals(unit.path()))
                .forEach(main -> parts.computeIfAbsent(
                        main.path(),
                        any -> includes.reach(paths(linkage.of(main, null).needed()))));
        List<String> notes = new ArrayList<>();
        List<String> mains = Starts.withoutCopies(
                parts.keySet().stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .toList(),
                path -> requireNonNull(parts.get(path)),
                files,
                notes);
        Predicate<String> reads = path -> includes.readInput(requireNonNull(parts.get(path)));
        List<String> likely = mains.size() > Candidate.MOST
                ? Starts.narrowed(Starts.narrowed(mains, reads), path -> !Starts.isSpare(path))
                : mains;
        if (likely.size() > Candidate.MOST) {
            throw Candidate.unclear(likely);
        }
        for (String main : likely) {
            link(main, linkage, Candidate.MOST / likely.size() - 1);
        }
        // What is left without the broken files may be no more than a template.
        if (made.isEmpty()
                || (entry.isEmpty()
                        && !(broken.isEmpty() && unlinked.isEmpty())
                        && made.stream().noneMatch(Made::readsInput))) {
            throw failure(entry, together);
        }
        Starts.leftOut("as not compiling", broken.keySet(), notes);
        Starts.leftOut("as not linking", unlinked.keySet(), notes);
        Starts.leftOut(
                "as other programs",
                mains.stream().filter(path -> !likely.contains(path)).toList(),
                notes);
        return finished(parts.keySet(), notes);
    }

    private void compile(String path, List<Language> languages) throws IOException, Rejected {
        List<Rejected> failures = new ArrayList<>();
        for (Language language : languages) {
            Path folder = Files.createDirectories(work.resolve(Sources.OWN + calls++));
            Gcc.Outcome outcome = gcc.compile(language, List.of(path), List.of("-c"), folder);
            if (outcome.failure() != null) {
                failures.add(outcome.failure());
                continue;
            }
            for (Path written : MoreFiles.listFiles(folder).stream()
                    .filter(Files::isRegularFile)
                    .limit(1)
                    .toList()) {
                Path object = Files.move(written, folder.resolve("object.o"));
                bytes += Files.size(object);
                units.add(new Unit(
                        path,
                        language,
                        work.relativize(object).toString(),
                        Symbols.of(MoreFiles.asByteSource(object)),
                        outcome.warnings()));
            }
            if (bytes > MOST_BYTES.bytes()
                    || units.stream().mapToInt(unit -> unit.symbols().size()).sum() > MOST_SYMBOLS) {
                throw new Rejected("The files are not one program, and compile to more than " + MOST_BYTES + " or "
                        + MOST_SYMBOLS + " names, which is the limit. Hand in only the one to be judged.");
            }
        }
        // A file that another includes need not compile alone.
        if (failures.size() == languages.size() && !includes.isIncluded(path)) {
            broken.put(path, failures.get(CSource.looksLikeCpp(Sources.text(files, path)) ? failures.size() - 1 : 0));
        }
    }

    /** Makes a program of this main file, and one more for each file that could stand in for one of its parts. */
    private void link(String path, Linkage linkage, int mostRivals) throws IOException, Rejected {
        for (Unit main : units.stream()
                .filter(unit -> unit.path().equals(path) && unit.symbols().hasMain())
                .toList()) {
            int before = made.size();
            Linkage.Choice choice = linkage.of(main, null);
            link(path, linkage, choice.needed(), choice.plain());
            for (Unit rival : choice.rivals().stream().limit(mostRivals).toList()) {
                link(
                        path + " with " + rival.path(),
                        linkage,
                        linkage.of(main, rival).needed(),
                        false);
            }
            if (made.size() > before) {
                unlinked.remove(path);
                return;
            }
        }
    }

    private void link(String name, Linkage linkage, List<Unit> needed, boolean plain) throws IOException, Rejected {
        String main = needed.get(0).path();
        List<Unit> widened = linkage.widened(needed);
        Rejected failure = null;
        for (List<Unit> parts : widened.size() > needed.size() ? List.of(widened, needed) : List.of(needed)) {
            Language language = Collections.max(
                            parts,
                            Comparator.comparingInt(
                                    unit -> unit.language().building().links().size()))
                    .language();
            String folder = Integer.toString(made.size());
            failure = gcc.compile(language, parts.stream().map(Unit::object).toList(), List.of(), draft.resolve(folder))
                    .failure();
            if (failure == null) {
                Map<String, String> languages = new LinkedHashMap<>();
                parts.forEach(unit -> languages.put(unit.path(), unit.language().id()));
                new Recipe(languages).keepFor(draft.resolve(folder));
                linked.put(folder, includes.reach(paths(parts)));
                made.add(new Made(
                        folder,
                        language,
                        main,
                        name,
                        includes.readInput(paths(needed)),
                        plain,
                        CompilerMessages.notes(parts.stream()
                                .flatMap(unit -> unit.warnings().stream())
                                .toList())));
                return;
            }
        }
        unlinked.putIfAbsent(main, named(requireNonNull(failure), needed));
    }

    /** The linker speaks of the object files. */
    private static Rejected named(Rejected failure, List<Unit> parts) {
        String message = String.valueOf(failure.getMessage());
        for (Unit unit : parts) {
            message = message.replace(unit.object(), Excerpt.line(unit.path(), 80));
        }
        return new Rejected(message);
    }

    /** The errors that most likely kept the student's program from being built. */
    private Rejected failure(Optional<String> entry, @Nullable Rejected together) {
        Map<String, Rejected> all = new LinkedHashMap<>(broken);
        if (broken.isEmpty() || entry.isPresent()) {
            all.putAll(unlinked);
        }
        if (all.isEmpty()) {
            return together != null
                            && entry.isEmpty()
                            && units.stream()
                                    .allMatch(unit ->
                                            unit.language().building().links().isEmpty())
                    ? together
                    : new Rejected(
                            entry.map(path -> path + " has no").orElse("No file has a") + " main function. Add one.");
        }
        return new Rejected(CompilerMessages.joined(all.keySet().stream()
                .sorted(Comparator.comparing((String path) -> !entry.equals(Optional.of(path)))
                        .thenComparing(Starts::isSpare))
                .map(path -> String.valueOf(requireNonNull(all.get(path)).getMessage()))
                .toList()));
    }

    /** Says what each leaves out, and which is the usual choice. */
    private List<Made> finished(Set<String> mains, List<String> notes) {
        Optional<Made> favoured = Starts.favoured(
                made,
                List.of(
                        Made::readsInput,
                        each -> !Starts.isSpare(each.main()),
                        each -> !includes.isIncluded(each.main()),
                        each -> FileNames.stem(each.main()).equalsIgnoreCase("main"),
                        Made::favoured));
        List<Made> all = new ArrayList<>();
        for (Made each : made) {
            List<String> said = new ArrayList<>(notes);
            Starts.leftOut(
                    "as not used by " + Excerpt.line(each.main(), 80),
                    paths(units).stream()
                            .filter(path -> !mains.contains(path)
                                    && !requireNonNull(linked.get(each.folder()))
                                            .contains(path))
                            .toList(),
                    said);
            said.addAll(each.notes());
            all.add(new Made(
                    each.folder(),
                    each.language(),
                    each.main(),
                    each.name(),
                    each.readsInput(),
                    favoured.equals(Optional.of(each)),
                    said));
        }
        return all;
    }

    private static List<String> paths(List<Unit> units) {
        return units.stream().map(Unit::path).distinct().toList();
    }
}
