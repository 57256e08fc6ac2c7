package gavel.internal.author.export;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestSet;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.TestSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Arranges the datasets as a package's groups, and finds a way to state what each depends on. */
final class DataGroups {
    private final Suite suite;
    private final PackageForm form;
    private final boolean shares;
    private final Consumer<String> losses;
    private final Map<String, TestSet> sets = new LinkedHashMap<>();

    /** With {@code shares}, a validator may give a test a part of its points. */
    DataGroups(Suite suite, PackageForm form, boolean shares, Consumer<String> losses) {
        this.suite = suite;
        this.form = form;
        this.shares = shares;
        this.losses = losses;
        suite.datasets().forEach(set -> sets.put(set.dataset().name(), set));
    }

    /** In Gavel's order of judging. */
    List<DataGroup> secret() {
        List<String> names = List.copyOf(sets.keySet());
        Map<String, String> paths = paths(form.passFail() ? PackageNames.inOrder(names) : PackageNames.distinct(names));
        if (form.passFail()) {
            return passFail(paths);
        }
        boolean misplaced = !form.legacy()
                && names.stream()
                        .anyMatch(name -> needed(name).stream().anyMatch(other -> !isEarlier(paths, other, name)));
        Map<String, String> ordered = misplaced ? paths(PackageNames.inOrder(names)) : paths;
        return names.stream().map(name -> scored(ordered, name)).toList();
    }

    private Map<String, String> paths(List<String> folders) {
        Iterator<String> next = folders.iterator();
        Map<String, String> paths = new LinkedHashMap<>();
        sets.keySet().forEach(name -> paths.put(name, "secret/" + next.next()));
        return paths;
    }

    private TestSet set(String name) {
        return requireNonNull(sets.get(name));
    }

    /** All must pass anyway, so a test that another dataset shares is there once. */
    private List<DataGroup> passFail(Map<String, String> paths) {
        List<DataGroup> groups = new ArrayList<>();
        paths.forEach((name, path) -> {
            List<TestCase> own = set(name).tests().stream()
                    .filter(test -> !(test.spec() instanceof TestSpec.Shared))
                    .toList();
            if (!own.isEmpty()) {
                groups.add(DataGroup.of(set(name).dataset(), path, own, List.of()));
            }
        });
        // A package needs a secret test, even if all are samples too.
        return groups.isEmpty()
                ? sets.keySet().stream()
                        .map(name -> DataGroup.of(
                                set(name).dataset(),
                                requireNonNull(paths.get(name)),
                                set(name).tests(),
                                List.of()))
                        .toList()
                : groups;
    }

    /** Also by way of others. */
    private List<String> needed(String name) {
        Set<String> found = new HashSet<>(set(name).dataset().depends());
        for (Deque<String> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
            set(open.remove()).dataset().depends().stream().filter(found::add).forEach(open::add);
        }
        return sets.keySet().stream().filter(found::contains).toList();
    }

    private static boolean isEarlier(Map<String, String> paths, String other, String name) {
        return requireNonNull(paths.get(other)).compareTo(requireNonNull(paths.get(name))) < 0;
    }

    /** {@code require_pass} names only an earlier group that passes or fails as a whole. */
    private boolean canRequire(Map<String, String> paths, String name, String other) {
        return !form.legacy() && !shares && !DataGroup.addsUp(set(other).dataset()) && isEarlier(paths, other, name);
    }

    private DataGroup scored(Map<String, String> paths, String name) {
        Dataset dataset = set(name).dataset();
        Map<Boolean, List<String>> required =
                needed(name).stream().collect(Collectors.partitioningBy(other -> canRequire(paths, name, other)));
        List<String> copied = dataset.points().signum() == 0 ? List.of() : requireNonNull(required.get(false));
        Set<List<String>> present =
                set(name).tests().stream().map(DataGroups::content).collect(Collectors.toCollection(HashSet::new));
        List<TestCase> tests = new ArrayList<>();
        for (String other : copied) {
            if (shares || DataGroup.addsUp(dataset)) {
                throw new FormRefusal(
                        suite.problem().name() + ": " + name + " depends on " + other
                                + ", which this package cannot state where "
                                + (shares ? "the checker gives partial points." : name + " is scored by test."),
                        "Export a copy without \"depends\".");
            }
            set(other).tests().stream()
                    .filter(test -> present.add(content(test)))
                    .map(test -> shared(other, test))
                    .forEach(tests::add);
        }
        if (!tests.isEmpty()) {
            losses.accept("this package cannot state that " + name + " depends on " + Excerpt.names(copied)
                    + ", so it gets those tests too. The points are the same.");
        }
        // After its own, so that a failure of its own still gives the verdict.
        tests.addAll(0, set(name).tests());
        return DataGroup.of(
                dataset,
                requireNonNull(paths.get(name)),
                tests,
                requireNonNull(required.get(true)).stream()
                        .map(other -> requireNonNull(paths.get(other)))
                        .toList());
    }

    private static List<String> content(TestCase test) {
        return List.of(test.input().hash(), test.answer().hash());
    }

    private static TestCase shared(String dataset, TestCase test) {
        return new TestCase(
                test.spec() instanceof TestSpec.Shared ? test.spec() : new TestSpec.Shared(dataset, test.spec()),
                test.input(),
                test.answer(),
                test.bounds());
    }
}
