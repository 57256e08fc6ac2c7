package gavel.internal.inside.junit;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Ignore;
import org.junit.jupiter.api.Disabled;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.DiscoveryIssue;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Finds the tests of some classes, with each case of a parameterised one, and runs none of them. */
final class Listing implements TestExecutionListener, LauncherDiscoveryListener {
    /** The kinds of JUnit's nodes whose tests are only known once they have run. */
    private static final Pattern MAKES_TESTS = Pattern.compile("test-factory|dynamic-container|.*-template");

    private final Reporter reporter;
    private final Launchers launchers = new Launchers();
    private final TestKeys keys = new TestKeys();
    private final Failures failures = new Failures();
    private final Set<String> skipped = new HashSet<>();

    /** By id, why each node that has ended failed; empty if it did not. */
    private final Map<String, String> ended = new HashMap<>();

    Listing(Reporter reporter) {
        this.reporter = reporter;
    }

    void list(List<String> classes) throws ClassNotFoundException {
        reporter.send(JunitEvent.Kind.READY, "", List.of());
        for (String name : classes) {
            list(Class.forName(name, false, ClassLoader.getSystemClassLoader()));
        }
    }

    /** A suite would only name the same tests again. */
    private void list(Class<?> type) {
        RunWith runner = type.getAnnotation(RunWith.class);
        boolean suite = runner != null
                && org.junit.runners.Suite.class.isAssignableFrom(runner.value())
                && !Parameterized.class.isAssignableFrom(runner.value());
        if (!suite && !Modifier.isAbstract(type.getModifiers())) {
            TestPlan five = launchers
                    .of(TestKeys.JUPITER)
                    .discover(Launchers.request(type.getName()).listeners(this).build());
            launchers.of(TestKeys.JUPITER).execute(five, this);
            walk(five);
            boolean[] broken = new boolean[1];
            TestPlan four = launchers
                    .of(TestKeys.VINTAGE)
                    .discover(Launchers.request(type.getName())
                            .filters((PostDiscoveryFilter) node -> {
                                keys.ofVintage(node);
                                broken[0] |= TestKeys.isBroken(node);
                                return FilterResult.included("");
                            })
                            .build());
            if (broken[0]) {
                launchers.of(TestKeys.VINTAGE).execute(four, this);
                reporter.send(
                        JunitEvent.Kind.UNLISTED,
                        "",
                        List.of(
                                type.getSimpleName(),
                                ended.values().stream()
                                        .filter(why -> !why.isEmpty())
                                        .findAny()
                                        .orElse("")));
            } else {
                walk(four);
            }
        }
        ended.clear();
        Stream.of(type.getDeclaredClasses())
                .filter(member ->
                        Modifier.isStatic(member.getModifiers()) && !Modifier.isPrivate(member.getModifiers()))
                .sorted(Comparator.comparing(Class::getName))
                .forEach(this::list);
    }

    private void walk(TestPlan plan) {
        for (TestIdentifier root : plan.getRoots()) {
            plan.getChildren(root)
                    .forEach(node -> walk(plan, node, List.of(), "", ended.getOrDefault(root.getUniqueId(), "")));
        }
    }

    private void walk(TestPlan plan, TestIdentifier node, List<String> above, String outerMethod, String outerFailure) {
        List<String> names = new ArrayList<>(above);
        names.add(node.getDisplayName());
        String method = outerMethod.isEmpty() ? TestKeys.methodOf(node.getSource()) : outerMethod;
        String end = ended.get(node.getUniqueId());
        String failure = end == null ? outerFailure : end;
        String key = keys.of(node.getUniqueIdObject());
        if (skipped.contains(node.getUniqueId()) || (!"".equals(end) && isSwitchedOff(node))) {
            reporter.send(JunitEvent.Kind.DISABLED, key, List.of(node.getDisplayName()));
        } else if (node.isTest()) {
            names.add(0, method);
            reporter.send(JunitEvent.Kind.LISTED, key, names);
        } else if (!failure.isEmpty()
                && MAKES_TESTS
                        .matcher(node.getUniqueIdObject().getLastSegment().getType())
                        .matches()) {
            reporter.send(JunitEvent.Kind.UNLISTED, key, List.of(node.getDisplayName(), failure));
        } else {
            plan.getChildren(node).forEach(child -> walk(plan, child, names, method, failure));
        }
    }

    /** JUnit does not get to this question if the class cannot be set up. */
    private static boolean isSwitchedOff(TestIdentifier node) {
        TestSource source = node.getSource().orElse(null);
        try {
            AnnotatedElement element = source instanceof MethodSource method
                    ? method.getJavaMethod()
                    : source instanceof ClassSource type ? type.getJavaClass() : null;
            return element != null
                    && (AnnotationSupport.isAnnotated(element, Disabled.class)
                            || element.isAnnotationPresent(Ignore.class));
        } catch (JUnitException e) {
            // A JUnit 4 runner may name its tests as it likes.
            return false;
        }
    }

    @Override
    public void issueEncountered(UniqueId engine, DiscoveryIssue issue) {
        if (issue.severity() != DiscoveryIssue.Severity.INFO) {
            reporter.send(JunitEvent.Kind.REMARK, "", List.of(issue.message()));
        }
    }

    @Override
    public void executionSkipped(TestIdentifier node, String reason) {
        skipped.add(node.getUniqueId());
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        String gap = Gap.takeMet();
        ended.put(
                node.getUniqueId(),
                gap != null ? gap : result.getThrowable().map(failures::summary).orElse(""));
    }
}
