package gavel.internal.judge.unit;

import com.google.common.primitives.Doubles;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Spelling;
import gavel.internal.problem.Group;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.UnitTests;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * One test, as its framework lists it.
 *
 * @param plainName its name without the arguments of a case
 * @param callings the other names by which a teacher might refer to it, the most specific first
 * @param points as its author wrote them; mostly empty
 * @param visibility in Gradescope's words; mostly empty
 */
public record DescribedTest(
        String id, String name, String plainName, List<String> callings, String points, String visibility) {
    public static final int MOST = 2000;
    private static final int LONGEST = 200;
    private static final int MOST_POINTS = 1_000_000;

    /** A test of which only its name is known. */
    public static DescribedTest named(String id, String name) {
        return new DescribedTest(id, name, name, List.of(), "", "");
    }

    /** Gives the tests names that differ, and their weights. {@code time} is the longest that their author allows one of them, or 0. */
    public static TestFramework.Listing listing(
            List<DescribedTest> described, UnitTests.Declared declared, Duration time) {
        // Where the author gives points, a test without any earns none, as on Gradescope.
        BigDecimal points = described.stream().map(DescribedTest::worth).reduce(BigDecimal.ZERO, BigDecimal::add);
        Map<String, Integer> times = new HashMap<>();
        Set<String> known = new TreeSet<>();
        List<TestFramework.Listed> tests = new ArrayList<>();
        for (DescribedTest test : described) {
            String name = Excerpt.line(test.name, LONGEST);
            int count = times.merge(name, 1, Integer::sum);
            List<String> callings =
                    Stream.concat(Stream.of(name), test.callings.stream()).toList();
            known.addAll(callings);
            BigDecimal weight = callings.stream()
                    .map(declared.weights()::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(points.signum() > 0 ? test.worth() : BigDecimal.ONE);
            String visibility = test.visibility.toLowerCase(Locale.ROOT);
            tests.add(new TestFramework.Listed(
                    new TestSpec.Unit(
                            count > 1 ? name + " (" + count + ")" : name,
                            Excerpt.line(test.plainName, LONGEST),
                            test.id,
                            weight),
                    visibility.matches("hidden|after_due_date|after_published") ? visibility : ""));
        }
        for (String weighted : declared.weights().keySet()) {
            if (!known.contains(weighted)) {
                throw new UserError(declared.place() + ": \"weights\" names \"" + Excerpt.line(weighted, 80)
                        + "\", which is no test, method or class that runs. "
                        + Spelling.hint(weighted, List.copyOf(known)));
            }
        }
        return new TestFramework.Listing(tests, points, time);
    }

    private BigDecimal worth() {
        Double number = Doubles.tryParse(points);
        return number != null && number > 0 && number <= MOST_POINTS
                ? Group.rounded(BigDecimal.valueOf(number))
                : BigDecimal.ZERO;
    }
}
