package gavel.internal.languages.cfamily.unit;

import com.google.common.base.Suppliers;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.language.Language;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.overlay.LaidTests;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the program of each file of tests with one version of the work. */
final class TestPrograms {
    private static final int MOST_SOURCES = 200;
    /** With version 5, addr2line may name the wrong file. */
    private static final String DWARF = "-gdwarf-4";
    /** A student's own main must not start in place of the tests. */
    private static final String NO_MAIN = "-Dmain=main_of_the_work";

    /**
     * @param folder holds the program; null if it could not be built
     * @param gaps what its gaps say; if it could not be built, the first says why
     * @param errors the compiler's, which may quote the tests
     */
    record Built(@Nullable Path folder, Language language, List<String> gaps, String errors) {}

    private final RunSources sources;
    private final ObjectCompiler compiler;
    private final TestLinker linker;
    private final Consumer<LaidTests.Suspicion> suspicions;
    private final Supplier<List<ObjectCompiler.Compiled>> framework;
    private final Map<String, ObjectCompiler.Compiled> compiled = new LinkedHashMap<>();

    TestPrograms(
            RunSources sources,
            NativeFramework.Kit kit,
            ObjectCompiler compiler,
            TestLinker linker,
            Consumer<LaidTests.Suspicion> suspicions) {
        this.sources = sources;
        this.compiler = compiler;
        this.linker = linker;
        this.suspicions = suspicions;
        framework = Suppliers.memoize(() -> Stream.concat(Stream.of("gavel-line.c"), kit.sources().stream())
                .map(source -> compiler.plain(
                        Translation.of(source, sources),
                        Stream.concat(kit.flags().stream(), Stream.of("-O0", "-fno-builtin"))
                                .toList()))
                .map(TestPrograms::requireFramework)
                .toList());
    }

    private static ObjectCompiler.Compiled requireFramework(ObjectCompiler.Compiled object) {
        if (!object.exists()) {
            throw new JudgeFailure(
                    "The test framework does not compile here. Use a newer copy of it, or run the tests by a \"command\".\n"
                            + Excerpt.block(object.errors(), 1000));
        }
        return object;
    }

    Built build(String entry) {
        Translation unit = Translation.of(entry, sources);
        ObjectCompiler.Compiled test = ofTests(unit);
        if (!test.exists()) {
            return new Built(null, compiler.languageOf(entry), test.messages(), test.errors());
        }
        List<String> all = sources.others().stream()
                .filter(path -> !unit.texts().containsKey(path))
                .limit(MOST_SOURCES)
                .toList();
        // A file with a main is mostly a demonstration, and is compiled only if something is missing without it.
        List<String> likely = Sources.narrowed(all, path -> !NativeFramework.hasMain(sources.text(path)));
        List<ObjectCompiler.Compiled> objects = objects(test, likely);
        TestLinker.Linked linked = linker.link(languageOf(objects), objects, new TreeMap<>());
        if (!linked.exists() && likely.size() < all.size()) {
            objects = objects(test, all);
            linked = linker.link(languageOf(objects), objects, new TreeMap<>());
        }
        SortedMap<String, String> stubs = new TreeMap<>();
        // The linker tells only so many at a time.
        while (!linked.exists()
                && !stubs.keySet().containsAll(linked.undefined().keySet())
                && stubs.size() < DescribedTest.MOST) {
            linked.undefined().forEach((symbol, name) -> stubs.put(symbol, undefined(name)));
            linked = linker.link(languageOf(objects), objects, stubs);
        }
        objects.stream()
                .filter(each -> sources.isOwn(each.source()))
                .forEach(each -> NativeGuard.inObject(each, suspicions));
        List<String> gaps =
                new ArrayList<>(linked.exists() ? List.of() : List.of("the tests do not link with the submission"));
        objects.stream().filter(each -> !each.errors().isEmpty()).forEach(each -> gaps.addAll(each.messages()));
        gaps.addAll(stubs.values());
        String errors = Stream.concat(Stream.of(test), compiled.values().stream())
                .map(ObjectCompiler.Compiled::errors)
                .collect(Collectors.joining());
        return new Built(linked.exists() ? linked.folder() : null, languageOf(objects), gaps, errors + linked.errors());
    }

    private String undefined(String name) {
        return Excerpt.line(name.replace("[abi:cxx11]", "").replaceFirst("\\(.{60,}", "(...)"), 200) + " is not defined"
                + compiled.values().stream()
                        .filter(each -> !each.exists() && sources.isOwn(each.source()))
                        .findFirst()
                        .map(each -> "; " + each.messages().get(0))
                        .orElse("");
    }

    private Language languageOf(List<ObjectCompiler.Compiled> objects) {
        return compiler.languageOf(
                objects.stream().allMatch(each -> each.source().endsWith(".c")) ? ".c" : ".cpp");
    }

    private ObjectCompiler.Compiled ofTests(Translation unit) {
        guard(unit, unit.text());
        boolean hasMain = NativeFramework.hasMain(unit.text().replaceFirst("(?s)\n#undef main\n.*", ""));
        return compiler.withGaps(
                unit, hasMain ? List.of(DWARF, "-g1") : List.of(DWARF, "-g1", NO_MAIN), sources.work());
    }

    private void guard(Translation unit, String tests) {
        unit.texts().keySet().stream()
                .filter(sources::isOwn)
                .forEach(path -> NativeGuard.inSource(path, sources.text(path), tests, suspicions));
    }

    /** The framework's come first, so that nothing of the work takes the place of one of its functions. */
    private List<ObjectCompiler.Compiled> objects(ObjectCompiler.Compiled test, List<String> work) {
        List<ObjectCompiler.Compiled> pool = new ArrayList<>();
        sources.helpers().stream()
                .limit(MOST_SOURCES)
                .forEach(path ->
                        pool.add(compiled.computeIfAbsent(path, any -> ofTests(Translation.of(path, sources)))));
        work.forEach(path -> pool.add(compiled.computeIfAbsent(
                path, any -> compiler.plain(Translation.of(path, sources), List.of(DWARF, "-g1", NO_MAIN)))));
        List<ObjectCompiler.Compiled> needed = TestLinker.needed(test, pool, (taken, other) -> {
            if (sources.isOwn(taken.source()) && sources.isOwn(other.source()) && !sources.isExpected(taken.source())) {
                suspicions.accept(new LaidTests.Suspicion(
                        "",
                        "It is not clear whether " + taken.source() + " or " + other.source()
                                + " is the work. Remove one, or give the mark by hand"));
            }
        });
        needed.stream()
                .filter(each -> sources.isOwn(each.source()))
                .forEach(each -> guard(Translation.of(each.source(), sources), ""));
        return Stream.concat(framework.get().stream(), needed.stream()).toList();
    }
}
