package gavel.internal.grade.mistakes;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Multiset;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.grade.mistakes.CommonMistakes.Example;
import gavel.internal.grade.mistakes.CommonMistakes.Group;
import gavel.internal.grade.mistakes.CommonMistakes.Member;
import gavel.internal.grade.mistakes.CommonMistakes.SuspectTest;
import gavel.internal.grade.mistakes.Failure.FailedTest;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestFile;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.run.Verdict;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gathers a class's results on one problem, and keeps one example of each way to fail. Safe to use from several threads. */
public final class MistakeTally {
    private static final int LONGEST_TEXT = 2000;

    /** A test is suspect if at least this many programs, and this share of all that ran it, give one other answer. */
    private static final int LEAST_AGREEING = 3;

    private static final double AGREEING_SHARE = 0.7;

    /** The share that is enough if nobody passes the test. */
    private static final double SHARE_IF_UNPASSED = 0.5;

    private static final Comparator<Member> BY_NAME =
            Comparator.comparing(Member::name, FileNames.NATURAL).thenComparing(Member::key);

    /** Those who fail in one way. The example is the first member's by name, whoever was judged first. */
    private static final class Gathered {
        final SortedSet<Member> members = new TreeSet<>(BY_NAME);
        final SortedMap<Member, String> counterexamples = new TreeMap<>(BY_NAME);

        @Nullable
        TestResult test;

        String compilerMessages = "";
    }

    private final Map<String, TestFile> inputs = new HashMap<>();
    private final Map<Failure, Gathered> ways = new HashMap<>();
    private final Multiset<String> ran = HashMultiset.create();
    private final Set<String> passed = new HashSet<>();
    private final Interner<FailedTest> shared = Interners.newStrongInterner();

    public MistakeTally(Suite suite) {
        suite.all().stream()
                .filter(set -> set.dataset().hasInputs())
                .forEach(set -> set.tests()
                        .forEach(test -> inputs.put(set.dataset().name() + "/" + test.name(), test.input())));
    }

    /** {@code counterexample} is empty if there is none. */
    public synchronized void add(Member member, Result result, String counterexample) {
        if (!result.judgeFailed()) {
            result.all()
                    .forEach(set -> set.tests().forEach(test -> {
                        ran.add(set.name() + "/" + test.name());
                        if (test.accepted()) {
                            passed.add(set.name() + "/" + test.name());
                        }
                    }));
        }
        Failure.of(result).ifPresent(failure -> {
            Gathered way = ways.computeIfAbsent(
                    new Failure(
                            failure.compilerError(),
                            failure.tests().stream().map(shared::intern).toList()),
                    any -> new Gathered());
            way.members.add(member);
            if (!counterexample.isEmpty()) {
                way.counterexamples.put(member, counterexample);
            }
            if (way.members.first().equals(member)) {
                way.test = smallest(failure).map(test -> resultOf(test, result)).orElse(null);
                way.compilerMessages = Excerpt.block(result.message(), LONGEST_TEXT);
            }
        });
    }

    private Optional<FailedTest> smallest(Failure failure) {
        return failure.tests().stream()
                .min(Comparator.comparingLong(test -> Optional.ofNullable(inputs.get(test.fullName()))
                        .map(TestFile::size)
                        .orElse(Long.MAX_VALUE)));
    }

    private static TestResult resultOf(FailedTest test, Result result) {
        return result.all()
                .filter(set -> set.name().equals(test.dataset()))
                .flatMap(set -> set.tests().stream())
                .filter(each -> each.name().equals(test.name()))
                .findFirst()
                .orElseThrow();
    }

    public synchronized CommonMistakes finish() {
        List<Group> groups = ways.entrySet().stream()
                .filter(way -> way.getValue().members.size() > 1)
                .map(way -> new Group(
                        List.copyOf(way.getValue().members), way.getKey(), example(way.getKey(), way.getValue())))
                .sorted(Comparator.<Group>comparingInt(group -> -group.members().size())
                        .thenComparing(group -> group.example().member(), BY_NAME))
                .toList();
        return new CommonMistakes(groups, ways.size() - groups.size(), suspects());
    }

    private Example example(Failure failure, Gathered way) {
        String name = smallest(failure).map(FailedTest::fullName).orElse("");
        return new Example(
                way.members.first(),
                name,
                way.test,
                Optional.ofNullable(inputs.get(name))
                        .map(input -> Excerpt.of(input.content(), LONGEST_TEXT))
                        .orElse(way.compilerMessages),
                way.counterexamples.entrySet().stream()
                        .min(Comparator.comparingInt(found -> found.getValue().length()))
                        .map(found -> new CommonMistakes.FailingInput(found.getKey(), found.getValue())));
    }

    private List<SuspectTest> suspects() {
        Multiset<FailedTest> answers = HashMultiset.create();
        ways.forEach((failure, way) -> failure.tests().stream()
                .filter(test -> test.verdict() == Verdict.WA)
                .forEach(test -> answers.add(test, way.members.size())));
        return answers.elementSet().stream()
                .map(answer -> new SuspectTest(
                        answer.fullName(), answers.count(answer), ran.count(answer.fullName()), answer.reason()))
                .filter(test -> test.agreeing()
                        >= Math.max(
                                LEAST_AGREEING,
                                (passed.contains(test.name()) ? AGREEING_SHARE : SHARE_IF_UNPASSED) * test.ran()))
                .sorted(Comparator.comparing(SuspectTest::name, FileNames.NATURAL))
                .toList();
    }
}
