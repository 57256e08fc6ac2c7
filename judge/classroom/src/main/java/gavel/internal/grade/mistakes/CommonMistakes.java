package gavel.internal.grade.mistakes;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.result.TestResult;
import gavel.internal.run.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a class got wrong on one problem.
 *
 * @param groups of two students or more, the largest first
 * @param alone how many failed in a way of their own
 */
public record CommonMistakes(List<Group> groups, int alone, List<SuspectTest> suspects) {
    /** {@code key} tells the student from the others. */
    public record Member(String key, String name) {}

    /** Students who fail the same tests in the same way. */
    public record Group(List<Member> members, Failure failure, Example example) {
        /** Such as {@code WA on small/1, small/2}. */
        public String title() {
            if (failure.tests().isEmpty()) {
                return "CE: " + failure.compilerError();
            }
            return failure.tests().stream()
                    .collect(groupingBy(
                            test -> test.verdict()
                                    + (test.verdict() == Verdict.RTE
                                            ? " (" + Excerpt.line(test.reason(), 80) + ")"
                                            : ""),
                            LinkedHashMap::new,
                            Collectors.mapping(Failure.FailedTest::fullName, Collectors.toList())))
                    .entrySet()
                    .stream()
                    .map(way -> way.getKey() + " on " + Excerpt.names(way.getValue()))
                    .collect(joining("; "));
        }
    }

    /**
     * One member's failure.
     *
     * @param test the failed one with the smallest input; null if the program was not built
     * @param text the start of that input; or else the compiler's messages
     * @param counterexample the shortest that was found for any member
     */
    public record Example(
            Member member,
            String testName,
            @Nullable TestResult test,
            String text,
            Optional<FailingInput> counterexample) {}

    /** A small input, with both outputs. It may show a fault that only this member has. */
    public record FailingInput(Member member, String text) {}

    /** A test that nearly everyone fails with the same other answer. */
    public record SuspectTest(String name, long agreeing, long ran, String reason) {
        public String finding() {
            return name + " may be wrong: " + agreeing + " of the " + ran
                    + " programs that ran it give the same other answer"
                    + (reason.isEmpty() ? "." : " (" + Excerpt.line(reason, 200) + ").");
        }
    }
}
