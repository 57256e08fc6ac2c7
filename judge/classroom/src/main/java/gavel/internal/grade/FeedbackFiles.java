package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gavel.internal.base.cache.Key;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Wrap;
import gavel.internal.base.unit.Size;
import gavel.internal.grade.download.FeedbackNames;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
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
import java.util.stream.Collectors;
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

    /** By key, names that every file system takes, and that differ even where letter case does not count. */
    private static Map<String, String> paths(Collection<Student> students) {
        Map<String, Long> sharing = students.stream()
                .collect(Collectors.groupingBy(
                        student -> plain(student).toLowerCase(Locale.ROOT), Collectors.counting()));
        Map<String, String> paths = new HashMap<>();
        for (Student student : students) {
            boolean shared = sharing.getOrDefault(plain(student).toLowerCase(Locale.ROOT), 0L) > 1;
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

    private String pathOf(Student student) {
        return requireNonNull(pathsByKey.get(student.key()));
    }

    void write(Row row, List<JudgedWork> works) {
        StringBuilder text = new StringBuilder("Feedback for " + row.student().name() + "\n");
        row.notes().forEach(note -> text.append(Wrap.indented(note, 0)));
        text.append(
                row.isAdjusted()
                        ? mark(
                                row,
                                works.stream()
                                        .map(work -> work.suite().problem())
                                        .toList())
                        : "");
        for (JudgedWork work : works) {
            text.append('\n').append(text(work));
        }
        files.write(
                pathOf(row.student()),
                stream -> stream.write(Excerpt.printable(text.toString()).getBytes(UTF_8)));
    }

    private String text(JudgedWork work) {
        String title = work.suite().problem().title();
        if (work.missing()) {
            return Wrap.indented(title + ": missing. " + work.result().message(), 0);
        }
        return work.leftBecause().isEmpty()
                ? new Feedback(work.suite(), work.result(), reveal).text(work.counterexample())
                : Wrap.indented(title + ": left for your teacher. " + work.leftBecause(), 0);
    }

    /** Any sum would give a hidden dataset's points away, so while there is one only the rules are stated. */
    private String mark(Row row, List<Problem> problems) {
        StringBuilder text = new StringBuilder("\n");
        if (row.score().isPresent()
                && (reveal
                        || problems.stream()
                                .flatMap(problem -> problem.datasets().stream())
                                .noneMatch(Dataset::hidden))) {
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
    String textOf(Student student) {
        return new String(UserFiles.read(out.resolve(pathOf(student)), LARGEST), UTF_8);
    }

    /** Returns its name, unless the site takes none. Work whose owner is in doubt is sent to nobody. */
    Optional<String> writeZip(List<Student> students) {
        Map<String, Student> byName = new TreeMap<>();
        students.stream()
                .filter(student -> student.doubt().isEmpty())
                .forEach(student -> FeedbackNames.of(student).ifPresent(name -> byName.put(name, student)));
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

    /** A sentence on those of a site that takes a zip, and who cannot be in it. */
    static Optional<String> notInZip(List<Student> students) {
        Map<Boolean, List<String>> named = students.stream()
                .filter(student ->
                        student.site() == Site.CANVAS && student.doubt().isEmpty())
                .collect(Collectors.partitioningBy(
                        student -> FeedbackNames.of(student).isPresent(),
                        Collectors.mapping(Student::label, Collectors.toList())));
        List<String> lacking = named.getOrDefault(false, List.of());
        return Optional.of(lacking)
                .filter(who -> !who.isEmpty())
                .map(who -> (named.getOrDefault(true, List.of()).isEmpty()
                                ? "There is no new feedback.zip"
                                : "feedback.zip lacks " + Excerpt.names(who))
                        + ", since Canvas takes feedback only under the number of a submitted file. Quizzes and typed text have none,"
                        + " and a grading from before an upgrade did not keep it.");
    }
}
