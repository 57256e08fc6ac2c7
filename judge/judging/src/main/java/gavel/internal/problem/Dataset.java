package gavel.internal.problem;

import gavel.internal.program.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * Tests that share points and limits.
 *
 * @param byTest whether each test earns its share of the points, rather than all or nothing
 * @param hidden whether students learn the verdict only when the teacher reveals it
 * @param tests none for JUnit's, until they have been compiled and listed
 * @param depends the datasets that must pass, with those that they depend on, or it earns nothing
 */
public record Dataset(
        String name,
        BigDecimal points,
        Limits limits,
        boolean byTest,
        boolean hidden,
        List<TestSpec> tests,
        List<String> depends) {
    public static final String SAMPLE = "sample";
    public static final int MOST_TESTS = 10_000;

    public static Dataset samples(Limits limits, List<TestSpec> tests) {
        return new Dataset(SAMPLE, BigDecimal.ZERO, limits, false, false, tests, List.of());
    }

    /** What one of its tests earns where points go by test. */
    public List<BigDecimal> shares() {
        BigDecimal total = tests.stream().map(TestSpec::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
        return tests.stream()
                .map(test -> total.signum() == 0
                        ? BigDecimal.ZERO
                        : points.multiply(test.weight()).divide(total, MathContext.DECIMAL128))
                .toList();
    }

    public boolean hasInputs() {
        return !tests.isEmpty() && !(tests.get(0) instanceof TestSpec.Unit);
    }

    public boolean isSample() {
        return name.equals(SAMPLE);
    }

    public Dataset with(Limits otherLimits, boolean otherByTest, List<TestSpec> otherTests) {
        return new Dataset(name, points, otherLimits, otherByTest, hidden, otherTests, depends);
    }
}
