package gavel.internal.author.export;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.graph.Traverser;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestSet;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.TestSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Arranges the datasets as a package's groups, and finds a way to state what each depends on. */
final class DataGroups {
    private final Suite suite;
    private final PackageForm form;
    private final boolean shares;
    private final Consumer<String> losses;
    private final Map<String, TestSet> sets = new LinkedHashMap<>();

    /** Each dataset's folder below {@code data}. */
    private final Map<String, String> paths = new HashMap<>();

    /** With {@code shares}, a validator may give a test a part of its points. */
    DataGroups(Suite suite, PackageForm form, boolean shares, Consumer<String> losses) {
        this.suite = suite;
        this.form = form;
        this.shares = shares;
        this.losses = losses;
        suite.datasets().forEach(set -> sets.put(set.dataset().name(), set));
    }

    /** Returns the groups of the secret data, in Gavel's order of judging. */
    List<DataGroup> secret() {
        List<String> names = List.copyOf(sets.keySet());
        place(PackageNames.distinct(names));
        boolean misplaced = !form.legacy()
                && names.stream().anyMatch(name -> needed(name).stream().anyMatch(other -> !isEarlier(other, name)));
        if (form.passFail() || misplaced) {
            place(PackageNames.inOrder(names));
        }
        return form.passFail() ? passFail() : names.stream().map(this::scored).toList();
    }

    private void place(List<String> folders) {
        Iterator<String> next = folders.iterator();
        sets.keySet().forEach(name -> paths.put(name, "secret/" + next.next()));
    }

    private String path(String dataset) {
        return requireNonNull(paths.get(dataset));
    }

    private TestSet set(String name) {
        return requireNonNull(sets.get(name));
    }

    /** In a pass-fail package all tests must pass, so a test that several datasets share is written once. */
    private List<DataGroup> passFail() {
        List<DataGroup> own = groupsOf(test -> !(test.spec() instanceof TestSpec.Shared))
                .filter(group -> !group.tests().isEmpty())
                .toList();
        // A package needs a secret test, even if all are samples too.
        return own.isEmpty() ? groupsOf(test -> true).toList() : own;
    }

    private Stream<DataGroup> groupsOf(Predicate<TestCase> wanted) {
        return sets.values().stream()
                .map(set -> DataGroup.of(
                        set.dataset(),
                        path(set.dataset().name()),
                        set.tests().stream().filter(wanted).toList(),
                        List.of()));
    }

    /** Returns the datasets that this one depends on, directly or not. */
    private List<String> needed(String name) {
        Set<String> found = ImmutableSet.copyOf(
                Traverser.<String>forGraph(each -> set(each).dataset().depends())
                        .breadthFirst(set(name).dataset().depends()));
        return sets.keySet().stream().filter(found::contains).toList();
    }

    private boolean isEarlier(String other, String name) {
        return path(other).compareTo(path(name)) < 0;
    }

    /** {@code require_pass} names only an earlier group that passes or fails as a whole. */
    private boolean canRequire(String name, String other) {
        return !form.legacy() && !shares && !DataGroup.addsUp(set(other).dataset()) && isEarlier(other, name);
    }

    private DataGroup scored(String name) {
        Dataset dataset = set(name).dataset();
        Map<Boolean, List<String>> required =
                needed(name).stream().collect(Collectors.partitioningBy(other -> canRequire(name, other)));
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
        // The dataset's own tests come first, so that a failure among them still gives the verdict.
        tests.addAll(0, set(name).tests());
        return DataGroup.of(
                dataset,
                path(name),
                tests,
                requireNonNull(required.get(true)).stream().map(this::path).toList());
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
