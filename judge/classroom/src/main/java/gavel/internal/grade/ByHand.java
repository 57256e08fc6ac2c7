package gavel.internal.grade;

import gavel.internal.grade.download.Student;
import gavel.internal.grade.download.Timing;
import gavel.internal.grade.gradebook.Listed;
import gavel.internal.grade.marks.Adjustment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The teacher's adjustments, and those who get a row only through one: members of teams, and students without work. */
final class ByHand {
    private final Map<String, List<Adjustment>> byKey;
    private final List<Listed> added;

    ByHand(Map<String, List<Adjustment>> read, List<Listed> listed) {
        byKey = new HashMap<>(read);
        added = listed.stream()
                .filter(one -> read.containsKey(one.student().key()))
                .toList();
        for (Listed one : added) {
            byKey.put(
                    one.student().key(),
                    Adjustment.ofMember(
                            one.student().label(), read.getOrDefault(one.team(), List.of()), of(one.student())));
        }
    }

    List<Adjustment> of(Student student) {
        return byKey.getOrDefault(student.key(), List.of());
    }

    Stream<Student> added() {
        return added.stream().map(Listed::student);
    }

    /** They share the team's lateness. */
    Stream<Student> membersOf(Student team) {
        return added.stream()
                .filter(one -> one.team().equals(team.key()))
                .map(Listed::student)
                .map(member -> member.with(member.label(), member.name(), team.timing()));
    }

    /** They were not late, since they handed in nothing. */
    Stream<Student> absent() {
        return added.stream()
                .filter(one -> one.team().isEmpty())
                .map(Listed::student)
                .map(student -> student.with(student.label(), student.name(), new Timing(false, null, null)));
    }
}
