package gavel.internal.grade.download;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.UserError;
import gavel.internal.grade.site.Item;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class WhoseWorkTest {
    private enum Outcome {
        SURE,
        SOME_DOUBT,
        REFUSED
    }

    @Property(seed = "15", tries = 500)
    void eachStudentGetsTheirOwnFilesOrGavelSaysThatItCannotTell(@ForAll MadeClass.Form form, @ForAll Random random) {
        Statistics.collect(outcome(new MadeClass(form, new Random(random.nextLong()))));
        Statistics.coverage(coverage -> {
            coverage.check(Outcome.REFUSED).percentage(share -> share < 4);
            coverage.check(Outcome.SOME_DOUBT).percentage(share -> share < 3);
        });
    }

    private static Outcome outcome(MadeClass made) {
        String names = made.items.stream().map(Item::path).collect(Collectors.joining("\n"));
        Roster roster;
        try {
            roster = Roster.of(made.items, made.zipped, null);
        } catch (UserError refusal) {
            assertThat(refusal).hasMessageContainingAll(", but ", "--layout");
            return Outcome.REFUSED;
        }
        assertThat(roster.students()).map(Student::key).as(names).doesNotHaveDuplicates();
        assertThat(roster.students()).map(Student::label).as(names).doesNotHaveDuplicates();
        Map<Set<ByteSource>, Student> sure = new HashMap<>();
        Set<ByteSource> doubted = new HashSet<>();
        for (Student student : roster.students()) {
            Set<ByteSource> files = student.items().stream().map(Item::content).collect(Collectors.toSet());
            if (student.doubt().isEmpty()) {
                sure.put(files, student);
            } else {
                doubted.addAll(files);
            }
        }
        assertThat(made.people).map(MadeClass.Person::files).as(names).containsAll(sure.keySet());
        for (MadeClass.Person person : made.people) {
            Student student = sure.get(person.files());
            if (student == null) {
                assertThat(doubted).as(names).isNotEmpty();
            } else if (!person.id().isEmpty() && !student.id().isEmpty()) {
                assertThat(student.id()).as(names).isEqualTo(person.id());
            } else if (!person.id().isEmpty()) {
                assertThat(roster.remarks()).as(names).isNotEmpty();
            } else {
                assertThat(student.id()).as(names).isEmpty();
            }
        }
        return doubted.isEmpty() ? Outcome.SURE : Outcome.SOME_DOUBT;
    }
}
