package gavel.internal.problem;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Spelling;
import gavel.internal.base.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what the datasets of a gavel.yaml say of each other: {@code depends} and {@code tests-from}. */
final class DatasetLinks {
    static final String DEPENDS = "depends";
    static final String TESTS_FROM = "tests-from";

    /** One name in either list. {@code test} is null for the whole dataset. */
    private record Link(Node node, Dataset target, @Nullable String test) {}

    private final Map<String, Dataset> datasets = new LinkedHashMap<>();
    private final Map<String, Node> nodes;
    private final Set<String> units;
    private final Map<String, List<TestSpec>> allTests = new HashMap<>();

    /** The datasets have only their own tests so far. */
    private DatasetLinks(List<Dataset> own, Map<String, Node> nodes, Set<String> units) {
        own.forEach(dataset -> datasets.put(dataset.name(), dataset));
        this.nodes = nodes;
        this.units = units;
    }

    static List<Dataset> linked(List<Dataset> own, Map<String, Node> nodes, Set<String> units) {
        DatasetLinks links = new DatasetLinks(own, nodes, units);
        for (String key : List.of(DEPENDS, TESTS_FROM)) {
            Set<String> cleared = new HashSet<>();
            own.forEach(dataset -> links.refuseCycles(dataset, key, new ArrayList<>(), cleared));
        }
        return own.stream().map(links::linked).toList();
    }

    private Dataset linked(Dataset own) {
        return new Dataset(
                own.name(),
                own.points(),
                own.limits(),
                own.byTest(),
                own.hidden(),
                tests(own),
                links(own, DEPENDS).stream()
                        .map(link -> link.target().name())
                        .distinct()
                        .toList());
    }

    private Node node(Dataset dataset) {
        return requireNonNull(nodes.get(dataset.name()));
    }

    private List<Link> links(Dataset from, String key) {
        List<Link> links = new ArrayList<>();
        node(from).find(key).ifPresent(listed -> {
            if (listed.isText()) {
                Splitter.on(',')
                        .trimResults()
                        .omitEmptyStrings()
                        .split(listed.text())
                        .forEach(name -> links.add(link(from, key, listed, name)));
            } else {
                listed.items()
                        .forEach(item ->
                                links.add(link(from, key, item, item.text().strip())));
            }
        });
        return links;
    }

    private Link link(Dataset from, String key, Node node, String written) {
        List<String> parts = Splitter.on('/').limit(2).splitToList(written.replace('\\', '/'));
        Dataset target = datasets.get(known(parts.get(0), datasets.keySet(), node, "there is no dataset"));
        if (key.equals(DEPENDS) && parts.size() > 1) {
            throw node.mistake(
                    "a dataset depends on whole datasets, and not on single tests. Write \"" + parts.get(0) + "\".");
        }
        if (requireNonNull(target).hidden() && !from.hidden()) {
            throw node.mistake("the verdict of " + target.name() + " is hidden, and the "
                    + (key.equals(DEPENDS) ? "points" : "tests") + " of " + from.name() + " would give it away. Give "
                    + from.name() + " \"verdict: hidden\" too.");
        }
        if (key.equals(TESTS_FROM) && (units.contains(from.name()) || units.contains(target.name()))) {
            throw node.mistake("a dataset of unit tests neither gives nor takes tests. Use \"" + DEPENDS + ": ["
                    + target.name() + "]\".");
        }
        return new Link(node, target, parts.size() > 1 ? parts.get(1) : null);
    }

    /** The name as it is declared, which may be in another letter case. */
    private static String known(String written, Set<String> names, Node node, String otherwise) {
        return names.contains(written)
                ? written
                : names.stream()
                        .filter(written::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> node.mistake(otherwise + " \"" + Excerpt.line(written, 80) + "\". "
                                + Excerpt.line(Spelling.hint(written, names), 400)));
    }

    private void refuseCycles(Dataset dataset, String key, List<String> path, Set<String> cleared) {
        if (cleared.contains(dataset.name())) {
            return;
        }
        path.add(dataset.name());
        for (Link link : links(dataset, key)) {
            int start = path.indexOf(link.target().name());
            if (start >= 0) {
                List<String> between = path.subList(start, path.size() - 1);
                throw link.node()
                        .mistake(dataset.name() + (key.equals(DEPENDS) ? " depends on" : " takes tests from")
                                + " itself"
                                + (between.isEmpty()
                                        ? ". Remove its name here."
                                        : ", by way of " + Excerpt.names(between) + ". Remove one of these links."));
            }
            refuseCycles(link.target(), key, path, cleared);
        }
        path.remove(path.size() - 1);
        cleared.add(dataset.name());
    }

    /** The tests that a dataset takes from others, each once, and then its own. */
    private List<TestSpec> tests(Dataset dataset) {
        List<TestSpec> done = allTests.get(dataset.name());
        if (done != null) {
            return done;
        }
        Map<String, TestSpec> tests = new LinkedHashMap<>();
        Map<String, Map<String, TestSpec>> offered = new HashMap<>();
        for (Link link : links(dataset, TESTS_FROM)) {
            String owner = link.target().name();
            Map<String, TestSpec> byName =
                    offered.computeIfAbsent(owner, any -> Maps.uniqueIndex(tests(link.target()), TestSpec::name));
            for (TestSpec test : link.test() == null
                    ? byName.values()
                    : List.of(requireNonNull(
                            byName.get(known(link.test(), byName.keySet(), link.node(), owner + " has no test"))))) {
                TestSpec shared = test instanceof TestSpec.Shared ? test : new TestSpec.Shared(owner, test);
                tests.putIfAbsent(shared.name(), shared);
            }
        }
        for (TestSpec test : dataset.tests()) {
            if (tests.put(test.name(), test) != null) {
                throw new UserError(test.place() + ": " + dataset.name()
                        + " takes a test of this name from another dataset. Rename or remove this one.");
            }
        }
        if (!units.contains(dataset.name()) && (tests.isEmpty() || tests.size() > Dataset.MOST_TESTS)) {
            throw node(dataset)
                    .mistake("a dataset has 1 to " + Dataset.MOST_TESTS
                            + " tests, with those that it takes from others. Change its \"" + TESTS_FROM + "\".");
        }
        allTests.put(dataset.name(), List.copyOf(tests.values()));
        return requireNonNull(allTests.get(dataset.name()));
    }
}
