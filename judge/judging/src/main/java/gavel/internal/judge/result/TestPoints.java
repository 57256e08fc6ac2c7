package gavel.internal.judge.result;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What one unit test earned of its share. Over a dataset, these add up to exactly its score and its points. */
public record TestPoints(BigDecimal score, BigDecimal maxScore) {
    private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

    /** Returns each test's points, in order, or nothing unless the dataset's score is the sum of what its unit tests earned. */
    public static List<TestPoints> of(DatasetResult set) {
        BigDecimal passed = sum(set, TestPoints::earned);
        BigDecimal failed = sum(set, TestPoints::worth).subtract(passed);
        boolean isSum = isNear(passed.add(failed), set.maxScore(), set)
                && (isNear(passed, set.score(), set) || set.score().signum() == 0);
        if (passed.add(failed).signum() == 0 || !isSum || set.judgeFailed()) {
            return List.of();
        }
        // Tests that passed earn nothing while a dataset that this one depends on fails.
        boolean paid = set.score().signum() > 0;
        Shares earned = new Shares(set.score(), passed);
        Shares missed = new Shares(set.maxScore().subtract(set.score()), paid ? failed : passed.add(failed));
        List<TestPoints> points = new ArrayList<>();
        for (TestResult test : set.tests()) {
            BigDecimal part = paid ? earned(test) : BigDecimal.ZERO;
            BigDecimal score = earned.take(part);
            points.add(new TestPoints(score, score.add(missed.take(worth(test).subtract(part)))));
        }
        return points;
    }

    /** Allows for the rounding of each test's worth to four decimals. */
    private static boolean isNear(BigDecimal sum, BigDecimal total, DatasetResult set) {
        return sum.subtract(total)
                        .abs()
                        .compareTo(BigDecimal.valueOf(set.tests().size() + 1L, 4))
                < 0;
    }

    private static BigDecimal sum(DatasetResult set, Function<TestResult, BigDecimal> points) {
        return set.tests().stream().map(points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** A test that gives partial credit is accepted with a share of its worth. */
    private static BigDecimal earned(TestResult test) {
        return test.accepted()
                ? worth(test).multiply(requireNonNullElse(test.points(), BigDecimal.ONE))
                : BigDecimal.ZERO;
    }

    private static BigDecimal worth(TestResult test) {
        return test.unit() == null ? BigDecimal.ZERO : test.unit().worth();
    }

    /** Hands out a total in rounded parts. Each part makes up for the rounding of those before it. */
    private static final class Shares {
        private BigDecimal left;
        private BigDecimal weightLeft;

        Shares(BigDecimal total, BigDecimal weight) {
            left = total;
            weightLeft = weight;
        }

        BigDecimal take(BigDecimal weight) {
            BigDecimal share = weight.signum() == 0
                    ? BigDecimal.ZERO
                    : weight.compareTo(weightLeft) == 0
                            ? left
                            : left.multiply(weight).divide(weightLeft, 4, RoundingMode.DOWN);
            left = left.subtract(share);
            weightLeft = weightLeft.subtract(weight);
            return share;
        }
    }

    /** Rounds points to the hundredth, unless they are less than that. */
    public static String brief(BigDecimal points) {
        return Result.points(points.compareTo(HUNDREDTH) < 0 ? points : points.setScale(2, RoundingMode.HALF_UP));
    }

    /** Such as {@code 0 of 1.43}. */
    @Override
    public String toString() {
        return brief(score) + " of " + brief(maxScore);
    }
}
