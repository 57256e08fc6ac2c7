package gavel.internal.grade.download;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Names;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where Blackboard's user names begin, if no receipt shows it. {@code Lab_3_j_doe} may be j_doe's work on Lab_3, or doe's on
 * Lab_3_j. The names of earlier downloads narrow that down, and the gradebook decides.
 */
public final class UserNames {
    private final Set<String> assignments;
    private final Set<String> listed;
    private final List<Student> guessed;
    /** The assignments that could stand before all of those, from the shortest. More than one remains only in doubt. */
    private final List<String> possible;

    /**
     * @param listed the gradebook's user names, in lower case; empty without one
     * @param title the header of its column of marks
     */
    public UserNames(List<Student> downloaded, Collection<Student> earlier, Set<String> listed, String title) {
        this.listed = listed;
        assignments = downloaded.stream()
                .map(student -> student.clues().assignment())
                .filter(assignment -> !assignment.isEmpty())
                .collect(Collectors.toSet());
        List<Student> all = Stream.concat(downloaded.stream(), earlier.stream()).toList();
        guessed = all.stream().filter(this::isOpen).toList();
        String common = guessed.stream()
                .map(UserNames::joined)
                .reduce(Strings::commonPrefix)
                .orElse("");
        List<String> cuts = IntStream.range(0, common.length())
                .filter(at -> common.charAt(at) == '_')
                .mapToObj(at -> common.substring(0, at + 1))
                .filter(cut ->
                        guessed.stream().noneMatch(student -> user(student, cut).isEmpty()))
                .toList();
        cuts = narrowed(
                cuts, cut -> all.stream().anyMatch(student -> student.clues().equals(new Clues(cut, false, 0))));
        Predicate<String> fitsSome = cut -> guessed.stream().anyMatch(student -> isListed(student, cut));
        if (cuts.stream().anyMatch(fitsSome)) {
            List<String> titled = Names.words(title.replaceFirst("\\[.*", ""));
            cuts = narrowed(narrowed(cuts, fitsSome), cut -> Names.words(cut).equals(titled));
            possible = narrowed(cuts, cut -> guessed.stream().allMatch(student -> isListed(student, cut)));
        } else {
            // An earlier grading may have had a gradebook to go by.
            possible = cuts.stream()
                    .filter(cut -> guessed.stream()
                            .anyMatch(student -> student.clues().assignment().equals(cut)))
                    .findFirst()
                    .or(Lists.reverse(cuts).stream()::findFirst)
                    .stream()
                    .toList();
        }
    }

    /** Work on quite another assignment shows nothing of this one's names. */
    private boolean isOpen(Student student) {
        String own = student.clues().assignment();
        return student.clues().guessed()
                && (assignments.isEmpty()
                        || assignments.stream().anyMatch(other -> other.startsWith(own) || own.startsWith(other)));
    }

    private static List<String> narrowed(List<String> cuts, Predicate<String> test) {
        return cuts.stream().anyMatch(test) ? cuts.stream().filter(test).toList() : cuts;
    }

    private static String joined(Student student) {
        return student.clues().assignment() + student.id();
    }

    private static String user(Student student, String assignment) {
        return joined(student).substring(assignment.length());
    }

    private boolean isListed(Student student, String assignment) {
        return listed.contains(user(student, assignment).toLowerCase(Locale.ROOT));
    }

    /** With the user name that is now the likeliest, or in doubt the longest. */
    public Student named(Student student) {
        if (!isOpen(student)
                || possible.isEmpty()
                || student.clues().assignment().equals(possible.get(0))) {
            return student;
        }
        String user = user(student, possible.get(0));
        return new Student(
                user,
                user,
                user,
                student.number(),
                student.site(),
                student.timing(),
                student.doubt(),
                student.items(),
                student.notes(),
                new Clues(possible.get(0), true, 0));
    }

    /** With a doubt if the gradebook has rows for several readings. */
    public Student checked(Student student) {
        if (!isOpen(student) || possible.size() < 2 || !student.doubt().isEmpty()) {
            return student;
        }
        return student.doubted("The user name may be "
                + possible.stream()
                        .map(cut -> Excerpt.line(user(student, cut), 80))
                        .collect(joining(" or "))
                + ". Add Blackboard's .txt receipts to the download, which name the users.");
    }

    /** What was guessed, if anything. */
    public Optional<String> remark() {
        return guessed.isEmpty() || possible.size() > 1
                ? Optional.empty()
                : Optional.of("No receipt names the assignment, so the user names were taken to be what follows \""
                        + Excerpt.line(named(guessed.get(0)).clues().assignment(), 80) + "\".");
    }
}
