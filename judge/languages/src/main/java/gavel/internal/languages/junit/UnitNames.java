package gavel.internal.languages.junit;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import gavel.internal.inside.junit.JunitEvent;
import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Gives listed tests their names. */
final class UnitNames {

    private static final String BETWEEN = " > ";

    private UnitNames() {}

    /** A test's name joins its display name to those of the groups around it. Its class is among those only if there are several classes. */
    static TestFramework.Listing of(List<JunitEvent> listed, UnitTests.Declared declared) {

        boolean several = listed.stream().map(UnitNames::classOf).distinct().count() > 1;
        List<DescribedTest> tests = new ArrayList<>();
        for (JunitEvent test : listed) {
            List<String> path = test.texts()
                    .subList(
                            Math.min(
                                    JunitEvent.NAMES + (several ? 0 : 1),
                                    test.texts().size() - 1),
                            test.texts().size());
            String name = String.join(BETWEEN, path);
            tests.add(new DescribedTest(
                    test.key(),
                    name,
                    plainName(test, name, several),
                    callings(test),
                    test.text(JunitEvent.POINTS),
                    test.text(JunitEvent.VISIBILITY)));
        }
        long timeout = listed.stream()
                .mapToLong(test -> Long.parseLong(test.text(JunitEvent.TIMEOUT)))
                .max()
                .orElse(0);
        return DescribedTest.listing(
                tests,
                declared,
                Duration.ofMillis(Math.min(timeout, Limits.OWN.time().toMillis())));
    }

    private static String classOf(JunitEvent test) {
        String type = JunitTests.classOf(test.key());
        return type.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf('$')) + 1);
    }

    /** The names by which a teacher might refer to the test, the most specific first. */
    private static List<String> callings(JunitEvent test) {
        String method = test.text(0);
        List<String> names = new ArrayList<>(List.of(
                Iterables.getLast(test.texts()),
                classOf(test) + "." + method,
                classOf(test) + "#" + method,
                method,
                method + "()"));
        names.addAll(com.google.common.collect.Lists.reverse(
                test.texts().subList(JunitEvent.NAMES, test.texts().size())));
        names.addAll(com.google.common.collect.Lists.reverse(Splitter.on('/')
                .splitToStream(test.key())
                .skip(2)
                .filter(part -> part.matches("\\w+"))
                .toList()));
        names.add(classOf(test));
        return names;
    }

    /** A case goes by its method and its number, since its display name holds its arguments. */
    private static String plainName(JunitEvent test, String name, boolean several) {
        List<String> numbers = Splitter.on('/')
                .splitToStream(test.key())
                .filter(part -> part.startsWith("#"))
                .toList();
        return numbers.isEmpty()
                ? name
                : (several ? classOf(test) + BETWEEN : "") + test.text(0) + " " + String.join(" ", numbers);
    }
}
