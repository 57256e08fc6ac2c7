package gavel.internal.author.export;

import gavel.internal.base.json.Json;
import gavel.internal.problem.Dataset;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;

/** The keys that say what the secret data and each of its groups earn. A pass-fail package has none. */
sealed interface GroupScoring {
    /** Returns the keys of {@code data/secret}. */
    String secret(BigDecimal points);

    String group(DataGroup group);

    /** Refuses points that these keys cannot state. */
    default void check(DataGroup group) {}

    /** By test, the keys of a group that holds only that test. Empty if the tests lie in the dataset's own folder. */
    default Map<String, String> singles(DataGroup group) {
        return Map.of();
    }

    static GroupScoring of(String problem, PackageForm form, boolean shares) {
        return form.passFail() ? new PassFail() : form.legacy() ? new Legacy() : new Modern(problem, shares);
    }

    record PassFail() implements GroupScoring {
        @Override
        public String secret(BigDecimal points) {
            return "";
        }

        @Override
        public String group(DataGroup group) {
            return "";
        }
    }

    /**
     * Means the same to Kattis and DOMjudge. DOMjudge knows the flags sum, min, max, avg and ignore_sample, inherits nothing, and
     * gives an accept_score once for a whole group. So a test with points of its own is a group.
     */
    record Legacy() implements GroupScoring {
        private static final int DECIMALS = 9;

        static String top(BigDecimal points) {
            return "on_reject: continue\ngrader_flags: ignore_sample\n" + range(points);
        }

        @Override
        public String secret(BigDecimal points) {
            return "on_reject: continue\ngrading: custom\ngrader_flags: sum\n" + range(points);
        }

        @Override
        public String group(DataGroup group) {
            return DataGroup.addsUp(group.dataset())
                    ? secret(group.dataset().points())
                    : whole(group.dataset().points());
        }

        /** The tests' shares are rounded so that they add up to exactly the dataset's points. */
        @Override
        public Map<String, String> singles(DataGroup group) {
            Map<String, String> keys = new HashMap<>();
            if (DataGroup.addsUp(group.dataset())) {
                Iterator<BigDecimal> shares = group.dataset().shares().iterator();
                BigDecimal sum = BigDecimal.ZERO;
                for (String test : group.tests().keySet()) {
                    BigDecimal before = sum.setScale(DECIMALS, RoundingMode.HALF_UP);
                    sum = sum.add(shares.next());
                    BigDecimal share =
                            sum.setScale(DECIMALS, RoundingMode.HALF_UP).subtract(before);
                    // The custom grader is used here too, because the default one would cut the share to six decimals.
                    keys.put(test, secret(share) + "accept_score: " + Json.text(share) + "\n");
                }
            }
            return keys;
        }

        static String whole(BigDecimal points) {
            return "on_reject: break\ngrading: default\ngrader_flags: min\naccept_score: " + Json.text(points) + "\n"
                    + range(points);
        }

        private static String range(BigDecimal points) {
            return "range: 0 " + Json.text(points) + "\n";
        }
    }

    record Modern(String problem, boolean shares) implements GroupScoring {
        @Override
        public String secret(BigDecimal points) {
            return "max_score: " + Json.text(points) + "\nscore_aggregation: sum\n";
        }

        @Override
        public void check(DataGroup group) {
            Dataset dataset = group.dataset();
            if (dataset.points().stripTrailingZeros().scale() > 0) {
                throw refusal(
                        dataset,
                        "has " + Json.text(dataset.points()) + " points, and the format 2025-09 takes only whole ones");
            }
            if (DataGroup.addsUp(dataset)
                    && dataset.tests().stream()
                                    .map(test -> test.weight().stripTrailingZeros())
                                    .distinct()
                                    .count()
                            > 1) {
                throw refusal(
                        dataset,
                        "has tests with different points, and the format 2025-09 gives all of a group the same");
            }
        }

        @Override
        public String group(DataGroup group) {
            Dataset dataset = group.dataset();
            return "max_score: " + Json.text(dataset.points()) + "\nscore_aggregation: "
                    + (DataGroup.addsUp(dataset) ? "sum" : shares ? "min" : "pass-fail") + "\n"
                    + (group.needs().isEmpty() ? "" : "require_pass: " + Json.text(group.needs()) + "\n");
        }

        private FormRefusal refusal(Dataset dataset, String why) {
            return new FormRefusal(problem + ": " + dataset.name() + " " + why + ".", "Change the points.");
        }
    }
}
