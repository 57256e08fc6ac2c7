package gavel.internal.grade;

import gavel.internal.grade.download.Student;
import gavel.internal.grade.gradebook.SheetStudent;
import gavel.internal.grade.marks.Adjustment;
import gavel.internal.grade.marks.SubmissionTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The teacher's adjustments, and those who get a row only through one: members of teams, and students without work. */
final class ByHand {
    private final Map<String, List<Adjustment>> byKey;
    private final List<SheetStudent> added;

    ByHand(Map<String, List<Adjustment>> read, List<SheetStudent> listed) {
        byKey = new HashMap<>(read);
        added = listed.stream()
                .filter(one -> read.containsKey(one.student().key()))
                .toList();
        for (SheetStudent one : added) {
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
        return added.stream().map(SheetStudent::student);
    }

    /** Returns the team's members who have a mark by hand. They share its lateness. */
    Stream<Student> membersOf(Student team) {
        return added.stream()
                .filter(one -> one.team().equals(team.key()))
                .map(SheetStudent::student)
                .map(member -> member.at(team.time()));
    }

    /** Returns those who have a mark by hand and no work. They are not late. */
    Stream<Student> absent() {
        return added.stream()
                .filter(one -> one.team().isEmpty())
                .map(SheetStudent::student)
                .map(student -> student.at(SubmissionTime.marked(false)));
    }
}
