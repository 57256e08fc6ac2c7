package gavel.internal.languages.cfamily.unit;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.language.Language;
import gavel.internal.languages.cfamily.Symbols;
import gavel.internal.languages.command.Compilers;
import gavel.internal.program.Crash;
import gavel.internal.sandbox.Facts;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Links a file of tests with the framework and with what it needs of the work. What nothing defines fails the tests that call it. */
record TestLinker(Cache cache, Compilers compilers, List<String> flags) {
    static final String PROGRAM = "program";

    private static final String UNDEFINED = "undefined";
    private static final String ERRORS = "errors";
    private static final int MOST_UNDEFINED = 500;
    private static final Pattern REFERENCE = Pattern.compile("undefined reference to [`']([\\w$.]{1,1000})'");
    /** It links C++ in half the time. */
    private static final Path GOLD = Path.of("/usr/bin/ld.gold");

    /** @param undefined by symbol, its name as the source has it */
    record Linked(Path folder, SortedMap<String, String> undefined, String errors) {
        boolean exists() {
            return Files.exists(folder.resolve(PROGRAM));
        }
    }

    /**
     * Returns those of the pool that the start needs, directly or not. For each symbol it takes the first that defines it.
     *
     * @param rivals hears of any other that defines a symbol for which one was taken
     */
    static List<ObjectCompiler.Compiled> needed(
            ObjectCompiler.Compiled start,
            List<ObjectCompiler.Compiled> pool,
            BiConsumer<ObjectCompiler.Compiled, ObjectCompiler.Compiled> rivals) {
        List<ObjectCompiler.Compiled> taken = new ArrayList<>(List.of(start));
        Set<Long> defined = new HashSet<>(start.symbols().get().defined());
        Deque<Long> open = new ArrayDeque<>(start.symbols().get().needed());
        open.add(Symbols.hash("main"));
        while (!open.isEmpty()) {
            Long symbol = open.remove();
            List<ObjectCompiler.Compiled> strong = pool.stream()
                    .filter(each -> each.symbols().get().strong().contains(symbol))
                    .toList();
            Optional<ObjectCompiler.Compiled> first = Stream.concat(strong.stream(), pool.stream())
                    .filter(each -> !defined.contains(symbol)
                            && each.symbols().get().defined().contains(symbol))
                    .findFirst();
            first.ifPresent(next -> {
                taken.add(next);
                defined.addAll(next.symbols().get().defined());
                open.addAll(next.symbols().get().needed());
                strong.stream().skip(1).forEach(other -> rivals.accept(next, other));
            });
        }
        return taken;
    }

    /** {@code stubs} has a message for each symbol that is to fail its test. */
    Linked link(Language language, List<ObjectCompiler.Compiled> objects, SortedMap<String, String> stubs) {
        List<String> command = new ArrayList<>(List.of(
                language.compile().get(0),
                "-no-pie",
                "-o",
                "{out}/" + PROGRAM,
                "{sources}",
                "-Wl,--wrap=main,-z,muldefs,--no-demangle"));
        command.addAll(flags);
        command.addAll(List.of("-pthread", "-lm"));
        if (Files.exists(GOLD)) {
            command.add("-fuse-ld=gold");
        }
        List<String> entries = Lists.transform(
                objects, each -> FileNames.of(Objects.requireNonNull(each.file().getParent())));
        Path entry = cache.get(
                "program",
                Compilers.key(new Key().with(Key.of("tests", command, entries, stubs)), language)
                        .done(),
                draft -> {
                    try (Scratch.Folder folder = cache.scratch().folder()) {
                        List<String> sources = new ArrayList<>();
                        for (ObjectCompiler.Compiled each : objects) {
                            sources.add(sources.size() + ".o");
                            Files.copy(each.file(), folder.path().resolve(Iterables.getLast(sources)));
                        }
                        if (!stubs.isEmpty()) {
                            sources.add("stubs.c");
                            Files.writeString(folder.path().resolve("stubs.c"), Gaps.stubs(stubs));
                        }
                        link(language, command, folder.path(), sources, draft);
                    }
                });
        SortedMap<String, String> undefined = new TreeMap<>();
        ObjectCompiler.text(entry, UNDEFINED)
                .lines()
                .map(line -> line.split(" ", 2))
                .forEach(pair -> undefined.put(pair[0], pair[1]));
        return new Linked(entry, undefined, ObjectCompiler.text(entry, ERRORS).strip());
    }

    private void link(Language language, List<String> command, Path folder, List<String> sources, Path draft)
            throws IOException {
        String errors;
        List<String> undefined = new ArrayList<>();
        try (Facts facts = compilers.run(language, command, folder, sources, "")) {
            errors = facts.succeeded() ? "" : Crash.withoutFolders(facts.errors());
            if (facts.succeeded()) {
                Scratch.copy(draft, facts.results());
                Files.setPosixFilePermissions(draft.resolve(PROGRAM), PosixFilePermissions.fromString("rwxr-xr-x"));
            }
            List<String> symbols = REFERENCE
                    .matcher(errors)
                    .results()
                    .map(found -> found.group(1))
                    .distinct()
                    .limit(MOST_UNDEFINED)
                    .toList();
            List<String> names = symbols.isEmpty()
                    ? List.of()
                    : printed(
                            language,
                            Stream.concat(Stream.of("c++filt", "--"), symbols.stream())
                                    .toList(),
                            folder);
            Streams.forEachPair(symbols.stream(), names.stream(), (symbol, name) -> undefined.add(symbol + " " + name));
        } catch (Rejected e) {
            errors = String.valueOf(e.getMessage());
        }
        Files.write(draft.resolve(UNDEFINED), undefined);
        Files.writeString(draft.resolve(ERRORS), Excerpt.block(errors, 2000) + "\n");
    }

    /** The lines that one of the compiler's tools prints. */
    List<String> printed(Language language, List<String> command, Path folder) throws IOException, Rejected {
        try (Facts facts = compilers.run(language, command, folder, List.of(), "")) {
            return Contents.text(facts.output(), 1 << 20).lines().toList();
        }
    }
}
