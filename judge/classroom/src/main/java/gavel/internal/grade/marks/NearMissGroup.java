package gavel.internal.grade.marks;

import gavel.internal.base.text.Excerpt;
import gavel.internal.problem.Problem;
import gavel.internal.run.check.NearMiss;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The students who failed a problem only on what one more lenient checker overlooks. */
public record NearMissGroup(String problem, NearMiss kind, List<String> students) {
    /** By problem, from the strictest checker to the most lenient. Each student is in the first that would pass them. */
    public static List<NearMissGroup> of(List<Problem> problems, List<Row> rows) {
        return IntStream.range(0, problems.size())
                .boxed()
                .flatMap(problem -> Stream.of(NearMiss.values())
                        .map(kind -> new NearMissGroup(
                                problems.get(problem).name(),
                                kind,
                                rows.stream()
                                        .filter(row -> row.marks().get(problem).nearMiss() == kind)
                                        .map(row -> row.student().label())
                                        .toList())))
                .filter(group -> !group.students().isEmpty())
                .toList();
    }

    /** Such as {@code 3 students failed lab1 only on spacing}. */
    public String finding() {
        return Excerpt.count(students.size(), "student") + " failed " + problem + " only on "
                + switch (kind) {
                    case SPACING -> "spacing";
                    case CASE -> "letter case or spacing";
                    case PUNCTUATION -> "punctuation, letter case or spacing";
                    case PROMPTS -> "prompts or other words around the right numbers";
                };
    }

    /** A warning about the suggested checker, after a space; or nothing. */
    public String caution() {
        return kind == NearMiss.PROMPTS
                ? " Read their output first: with that checker, \"Failed 40\" passes for \"Passed 40\"."
                : "";
    }

    /** The line for gavel.yaml. */
    public String cure() {
        return "checker: " + kind.checker();
    }
}
