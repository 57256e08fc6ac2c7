package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import gavel.internal.base.cache.Key;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Wrap;
import gavel.internal.base.unit.Size;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.marks.Person;
import gavel.internal.grade.marks.Row;
import gavel.internal.judge.feedback.Feedback;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The text for each student, as a file in {@code feedback}, and all of them as a zip that the course site takes back. */
final class FeedbackFiles {
    private static final Size LARGEST = Size.mib(64);

    private static final String FOLDER = "feedback/";

    private final Path out;
    private final OutputFiles files;
    private final boolean reveal;
    private final Map<String, String> pathsByKey;

    FeedbackFiles(Path out, OutputFiles files, List<Student> students, boolean reveal) {
        this.out = out;
        this.files = files;
        this.reveal = reveal;
        pathsByKey = paths(students);
    }

    /** Returns each student's file by their key. The names suit every file system, and differ in more than letter case. */
    private static Map<String, String> paths(Collection<Student> students) {
        Multiset<String> sharing = HashMultiset.create();
        students.forEach(student -> sharing.add(plain(student).toLowerCase(Locale.ROOT)));
        Map<String, String> paths = new HashMap<>();
        for (Student student : students) {
            boolean shared = sharing.count(plain(student).toLowerCase(Locale.ROOT)) > 1;
            paths.put(
                    student.key(),
                    FOLDER + plain(student)
                            + (shared ? "-" + Key.of(student.key()).substring(0, 8) : "") + ".txt");
        }
        return paths;
    }

    /** Removes the files of names that nobody has any longer. Those of the students who are {@code gone} stay. */
    void removeOld(Collection<Student> known, List<Student> gone) {
        Map<String, String> before = paths(known);
        Set<String> old = new TreeSet<>(before.values());
        files.logged().stream()
                .filter(name -> name.matches(FOLDER + "[^/]+\\.txt"))
                .forEach(old::add);
        pathsByKey.values().forEach(old::remove);
        gone.forEach(student -> old.remove(before.get(student.key())));
        old.forEach(files::remove);
    }

    private static String plain(Student student) {
        String name =
                student.label().replaceAll("[^\\p{L}\\p{M}\\p{N}_.() -]", "_").replaceFirst("^[. -]", "_");
        return name.substring(0, name.offsetByCodePoints(0, Math.min(name.codePointCount(0, name.length()), 50)));
    }

    private String pathOf(Person student) {
        return requireNonNull(pathsByKey.get(student.key()));
    }

    void write(Row row, List<JudgedWork> works) {
        StringBuilder text = new StringBuilder("Feedback for " + row.student().name() + "\n");
        row.notes().forEach(note -> text.append(Wrap.indented(note, 0)));
        if (row.isAdjusted()) {
            text.append(mark(row, Lists.transform(works, work -> work.suite().problem())));
        }
        for (JudgedWork work : works) {
            text.append('\n').append(text(work));
        }
        files.write(
                pathOf(row.student()),
                stream -> stream.write(Excerpt.printable(text.toString()).getBytes(UTF_8)));
    }

    private String text(JudgedWork work) {
        String title = work.suite().problem().title();
        if (work.stored().missing()) {
            return Wrap.indented(title + ": missing. " + work.result().message(), 0);
        }
        String left = work.stored().leftBecause();
        return left.isEmpty()
                ? new Feedback(work.suite(), work.result(), reveal).text(work.counterexample())
                : Wrap.indented(title + ": left for your teacher. " + left, 0);
    }

    /** Explains the penalty and the marks by hand. The sum is left out while it would give hidden points away. */
    private String mark(Row row, List<Problem> problems) {
        StringBuilder text = new StringBuilder("\n");
        boolean hidden = problems.stream()
                .anyMatch(problem -> problem.datasets().stream().anyMatch(Dataset::hidden));
        if (row.score().isPresent() && (reveal || !hidden)) {
            text.append("Your mark: " + row.scoreText() + " of " + Result.points(Problem.totalPoints(problems))
                    + " points (" + row.sumInWords() + ")\n");
        }
        IntStream.range(0, problems.size())
                .filter(problem -> row.lateness(problem).late()
                        && row.lateness(problem).share() != null
                        && !row.lateness(problem).words().isEmpty())
                .mapToObj(problem -> "Penalty"
                        + (row.earlier().isEmpty()
                                ? ""
                                : " on " + problems.get(problem).title()) + " for being "
                        + row.lateness(problem).cost() + ".\n")
                .distinct()
                .forEach(text::append);
        row.adjustments()
                .forEach(adjustment -> text.append(adjustment.words(problems)).append('\n'));
        return Wrap.indented(text.toString(), 0);
    }

    /** What was written for this student. */
    String textOf(Person student) {
        return new String(UserFiles.read(out.resolve(pathOf(student)), LARGEST), UTF_8);
    }

    /** Writes feedback.zip and returns its name, unless the site takes no feedback. */
    Optional<String> writeZip(List<Student> students) {
        Map<String, Student> byName = new TreeMap<>();
        students.forEach(student -> student.feedbackName().ifPresent(name -> byName.put(name, student)));
        if (byName.isEmpty()) {
            return Optional.empty();
        }
        files.write("feedback.zip", stream -> {
            ZipOutputStream zip = new ZipOutputStream(stream);
            for (Map.Entry<String, Student> student : byName.entrySet()) {
                ZipEntry entry = new ZipEntry(student.getKey());
                entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                Files.copy(out.resolve(pathOf(student.getValue())), zip);
            }
            zip.finish();
        });
        return Optional.of("feedback.zip");
    }

    /** Returns a sentence on those whose site takes a zip, but who cannot be in it. */
    static Optional<String> notInZip(List<Student> students) {
        Function<Student, Optional<String>> reason =
                student -> student.site().rules().whySomeLackFeedback();
        List<Student> lacking = students.stream()
                .filter(student ->
                        student.doubt().isEmpty() && student.feedbackName().isEmpty())
                .filter(student -> reason.apply(student).isPresent())
                .toList();
        boolean hasZip =
                students.stream().anyMatch(student -> student.feedbackName().isPresent());
        String start = hasZip
                ? "feedback.zip lacks " + Excerpt.names(Lists.transform(lacking, Student::label))
                : "There is no new feedback.zip";
        return lacking.stream().findFirst().flatMap(reason).map(why -> start + ", since " + why);
    }
}
