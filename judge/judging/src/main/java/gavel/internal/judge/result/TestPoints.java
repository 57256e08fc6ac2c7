package gavel.internal.judge.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** What one JUnit test earned of its share. Over a dataset, these add up to exactly its score and its points. */
public record TestPoints(BigDecimal score, BigDecimal maxScore) {
    private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

    /** Returns each test's points, in order, or nothing unless the dataset's score is the sum of what its unit tests earned. */
    public static List<TestPoints> of(DatasetResult set) {
        BigDecimal passed = worth(set, true);
        BigDecimal failed = worth(set, false);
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
            boolean earns = paid && test.accepted();
            BigDecimal share = (earns ? earned : missed).take(worth(test));
            points.add(new TestPoints(earns ? share : BigDecimal.ZERO, share));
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

    private static BigDecimal worth(DatasetResult set, boolean accepted) {
        return set.tests().stream()
                .filter(test -> test.accepted() == accepted)
                .map(TestPoints::worth)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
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
