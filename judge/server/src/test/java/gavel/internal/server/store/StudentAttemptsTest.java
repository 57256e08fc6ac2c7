package gavel.internal.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentAttemptsTest {
    private static final Instant DUE = Instant.parse("2030-01-01T00:00:00Z");
    private static final BigDecimal FULL = BigDecimal.valueOf(100);

    /** Each attempt is its hours after the deadline, a colon, and its score, JE, or ? while it waits. */
    private static StudentAttempts effort(String penalty, Policy.Counts counts, String attempts) {
        List<StudentAttempts.Attempt> all = new ArrayList<>();
        for (String attempt : Splitter.on(' ').split(attempts)) {
            List<String> parts = Splitter.on(':').splitToList(attempt);
            String score = parts.get(1);
            VerdictAndScore grade = score.equals("?")
                    ? null
                    : score.equals("JE")
                            ? new VerdictAndScore(Verdict.JE, null)
                            : new VerdictAndScore(Verdict.WA, new BigDecimal(score));
            all.add(new StudentAttempts.Attempt(
                    all.size() + 1,
                    DUE.plus(Duration.ofHours(Long.parseLong(parts.get(0)))),
                    grade,
                    grade,
                    "",
                    grade == null));
        }
        return new StudentAttempts(
                1, new Schedule(null, DUE, false, new Policy(penalty, null, counts, null, false)), all);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
                   , BEST, -2:50 -1:50 1:40,   1, 50, 0
                   , BEST, -1:50 1:60,         2, 60, 0
            20%    , BEST, -1:50 1:60,         1, 50, 0
            20%    , BEST, 0:50 1:70,          2, 56, 0
            10%/day, BEST, 24:100 25:100,      1, 90, 0
            10%/day, BEST, 999:100,            1,  0, 0
            20%    , LAST, -1:100 1:50,        2, 40, 0
            20%    , BEST, -1:80 1:? 2:JE,     1, 80, 0
            20%    , BEST, -1:79 1:? 2:JE,     1, 79, 2
                   , LAST, -2:JE -1:30,        2, 30, 0
                   , LAST, -2:100 -1:JE,       2,   , 1
            """)
    void theOneThatCountsIsChosenAfterItsPenalty(
            String penalty, Policy.Counts counts, String attempts, long counted, BigDecimal earned, int undecided) {
        StudentAttempts effort = effort(penalty, counts, attempts);
        assertThat(effort.counted(true).id()).isEqualTo(counted);
        assertThat(effort.earned(true).map(Result::points))
                .isEqualTo(Optional.ofNullable(earned).map(Result::points));
        assertThat(effort.undecided(FULL)).hasSize(undecided);
    }

    @Property(tries = 300, seed = "1")
    void oneMoreAttemptNeverLowersTheBest(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> attempts = IntStream.range(0, 6)
                .mapToObj(i -> (i * 20 - 50) + ":" + random.nextInt(101))
                .toList();
        assertThat(IntStream.rangeClosed(1, 6)
                        .mapToObj(count -> effort(
                                        "15%/day", Policy.Counts.BEST, String.join(" ", attempts.subList(0, count)))
                                .earned(true)
                                .orElseThrow())
                        .toList())
                .isSorted();
    }
}
