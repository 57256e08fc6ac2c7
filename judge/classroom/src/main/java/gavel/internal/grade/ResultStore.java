package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.json.Json;
import gavel.internal.base.unit.Size;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.marks.Row;
import gavel.internal.problem.Problem;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The results in a grading's folder. Each is written whole as soon as it is known, so a grading that is killed loses
 * only what was running. docs/grading.md describes the format.
 */
final class ResultStore implements AutoCloseable {
    static final int VERSION = 1;
    private static final String STUDENTS = "students.json";
    private static final Size LARGEST = Size.mib(256);

    record Versioned(@Nullable Integer version) {}

    record StudentsFile(int version, List<Student> students) {}

    record MarksFile(int version, Map<String, String> marks) {}

    record TimeLimitFile(int version, Duration seconds) {}

    private final Path folder;
    private final FileChannel lock;

    ResultStore(Path out) {
        folder = out.resolve("results");
        try {
            Files.createDirectories(folder);
            lock = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!isOurs(lock)) {
                lock.close();
                throw new UserError(
                        "Another gavel grade is writing to " + out + ". Wait for it, or choose another --out.");
            }
        } catch (IOException e) {
            throw UserError.of(out, e);
        }
    }

    private static boolean isOurs(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private Path file(Student student, Problem problem) {
        return folder.resolve(problem.name()).resolve(Key.of(student.key()).substring(0, 20) + ".json");
    }

    Optional<StoredResult> find(Student student, Problem problem) {
        return read(file(student, problem), StoredResult.class);
    }

    void save(Student student, Problem problem, StoredResult result) {
        write(file(student, problem), result);
    }

    /** Returns a package's derived time limit. It is derived only once for each hash of what it depends on. */
    Duration timeLimit(String inputsHash, Supplier<Duration> deriving) {
        Path file = folder.resolve("time-limit-" + inputsHash + ".json");
        return read(file, TimeLimitFile.class)
                .map(TimeLimitFile::seconds)
                .filter(time -> time.toMillis() > 0)
                .orElseGet(() -> {
                    Duration time = deriving.get();
                    write(file, new TimeLimitFile(VERSION, time));
                    return time;
                });
    }

    /** The total of each student, by key, when a grading last came to its end. Empty if none has. */
    Optional<Map<String, String>> lastMarks() {
        return read(folder.resolve("marks.json"), MarksFile.class).map(MarksFile::marks);
    }

    void saveMarks(List<Row> rows) {
        Map<String, String> marks = new TreeMap<>();
        rows.forEach(row -> marks.put(row.student().key(), row.scoreText()));
        write(folder.resolve("marks.json"), new MarksFile(VERSION, marks));
    }

    /** All who were ever graded into this folder, without their files. {@code site} is the download's. */
    List<Student> students(Site site) {
        Path file = folder.resolve(STUDENTS);
        return read(file, StudentsFile.class)
                .map(list -> GradingMigrations.doubtingGuessedIds(file, list.students()))
                .orElseGet(() -> GradingMigrations.studentsWithoutList(folder, site));
    }

    void saveStudents(Collection<Student> students) {
        write(folder.resolve(STUDENTS), new StudentsFile(VERSION, List.copyOf(students)));
    }

    private static void write(Path file, Record content) {
        UserFiles.write(file, Json.text(content).getBytes(UTF_8));
    }

    /** A file that a power cut has left torn counts as missing, and its work is done again. */
    static <T> Optional<T> read(Path file, Class<T> type) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            byte[] json = UserFiles.read(file, LARGEST);
            Integer version = Json.read(json, Versioned.class).version();
            if (version != null && version > VERSION) {
                throw new UserError(file + " was written by a newer Gavel. Upgrade Gavel, or choose another --out.");
            }
            return version == null ? Optional.empty() : Optional.of(Json.read(json, type));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new JudgeFailure("Closing " + folder, e);
        }
    }
}
