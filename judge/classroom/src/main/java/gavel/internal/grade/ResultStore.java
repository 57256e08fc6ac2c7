package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.json.Json;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.download.Timing;
import gavel.internal.grade.marks.Row;
import gavel.internal.grade.similar.SubmittedCode;
import gavel.internal.judge.TimeLimits;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.ResultJson;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Problem;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results in a grading's folder. Each is written whole as soon as it is known, so a grading that is killed loses
 * only what was running. docs/grading.md describes the format.
 */
final class ResultStore implements AutoCloseable {
    private static final int VERSION = 1;
    private static final String STUDENTS = "students.json";
    private static final Size LARGEST = Size.mib(256);

    /**
     * One student's result on one problem.
     *
     * @param basis a hash of all that the result depends on
     * @param problemBasis the same without the submission; empty if the first release stored it
     * @param tests each test's result, by a hash of all that it depends on
     * @param counterexample null if none was looked for; empty if none was found
     * @param leftBecause why the result gives no mark; mostly empty
     * @param missing whether nothing was handed in for the problem
     * @param earlier null unless the student's latest download lacked the problem; then, when this work was handed in
     * @param code kept so that work which is added later can be compared with it
     */
    record Saved(
            String basis,
            String problemBasis,
            Result result,
            Map<String, TestResult> tests,
            @Nullable String counterexample,
            String leftBecause,
            boolean missing,
            @Nullable Timing earlier,
            SubmittedCode code) {
        Saved(
                String basis,
                String problemBasis,
                Result result,
                Map<String, TestResult> tests,
                @Nullable String counterexample,
                String leftBecause,
                SubmittedCode code) {
            this(basis, problemBasis, result, tests, counterexample, leftBecause, false, null, code);
        }

        /** It loses its basis, so that the same files in a later download count as handed in then. */
        Saved keptFrom(Timing then, String doubt) {
            return new Saved(
                    "",
                    problemBasis,
                    result,
                    tests,
                    counterexample,
                    doubt,
                    false,
                    earlier == null ? then : earlier,
                    code);
        }
    }

    private final Path folder;
    private final FileChannel lock;

    ResultStore(Path out) {
        folder = out.resolve("results");
        try {
            Files.createDirectories(folder);
            lock = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!isOurs(lock)) {
                lock.close();
                throw new Mistake(
                        "Another gavel grade is writing to " + out + ". Wait for it, or choose another --out.");
            }
        } catch (IOException e) {
            throw Mistake.of(out, e);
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
        return folder.resolve(problem.name()).resolve(fileName(student.key()));
    }

    private static String fileName(String key) {
        return Key.of(key).substring(0, 20) + ".json";
    }

    Optional<Saved> find(Student student, Problem problem) {
        return read(file(student, problem)).map(json -> {
            Result result = ResultJson.read(json.path("result"));
            Map<String, TestResult> tests = new HashMap<>();
            result.all()
                    .forEach(set -> set.tests()
                            .forEach(test -> tests.put(
                                    json.path("testBases")
                                            .path(set.name() + "/" + test.name())
                                            .asText(),
                                    test)));
            return new Saved(
                    json.path("basis").asText(),
                    json.path("problemBasis").asText(),
                    result,
                    tests,
                    json.path("counterexample").textValue(),
                    json.path("leftBecause").asText(),
                    json.path("missing").asBoolean(),
                    json.has("earlier") ? StoredStudents.timing(json.path("earlier")) : null,
                    code(json));
        });
    }

    private static SubmittedCode code(JsonNode json) {
        SortedMap<String, String> texts = new TreeMap<>();
        json.path("code")
                .properties()
                .forEach(file -> texts.put(file.getKey(), file.getValue().asText()));
        return new SubmittedCode(
                texts,
                json.path("codeLeftOut").valueStream().map(JsonNode::asText).toList());
    }

    void save(Student student, Problem problem, Saved saved) {
        IdentityHashMap<TestResult, String> bases = new IdentityHashMap<>();
        saved.tests().forEach((basis, test) -> bases.put(test, basis));
        Map<String, Object> byName = new LinkedHashMap<>();
        saved.result()
                .all()
                .forEach(set -> set.tests()
                        .forEach(test -> byName.put(set.name() + "/" + test.name(), bases.getOrDefault(test, ""))));
        Map<String, Object> json = Json.object(
                "version",
                VERSION,
                "student",
                student.label(),
                "id",
                student.id(),
                "basis",
                saved.basis(),
                "testBases",
                byName,
                "result",
                ResultJson.of(saved.result()),
                "counterexample",
                saved.counterexample(),
                "problemBasis",
                saved.problemBasis(),
                "leftBecause",
                saved.leftBecause(),
                "missing",
                saved.missing(),
                "earlier",
                saved.earlier() == null ? null : StoredStudents.json(saved.earlier()),
                "code",
                saved.code().texts(),
                "codeLeftOut",
                saved.code().leftOut());
        UserFiles.write(file(student, problem), Json.text(json).getBytes(UTF_8));
    }

    /** As {@link TimeLimits.Store}. */
    Duration timeLimit(String basis, Supplier<Duration> deriving) {
        Path file = folder.resolve("time-limit-" + basis + ".json");
        return read(file)
                .map(json -> Seconds.of(json.path("seconds").asDouble()))
                .filter(time -> time.toMillis() > 0)
                .orElseGet(() -> {
                    Duration time = deriving.get();
                    UserFiles.write(
                            file,
                            Json.text(Json.object("version", VERSION, "seconds", Seconds.number(time)))
                                    .getBytes(UTF_8));
                    return time;
                });
    }

    /** The total of each student, by key, when a grading last came to its end. Empty if none has. */
    Optional<Map<String, String>> lastMarks() {
        return read(folder.resolve("marks.json")).map(json -> {
            Map<String, String> marks = new HashMap<>();
            json.path("marks")
                    .properties()
                    .forEach(mark -> marks.put(mark.getKey(), mark.getValue().asText()));
            return marks;
        });
    }

    /** All who were ever graded into this folder, by key, and without their files. {@code site} is the download's. */
    Map<String, Student> students(Site site) {
        Map<String, Student> known = new TreeMap<>();
        read(folder.resolve(STUDENTS))
                .ifPresentOrElse(
                        json -> json.path("students").forEach(each -> {
                            Student student = StoredStudents.read(each);
                            known.put(student.key(), student);
                        }),
                        () -> StoredStudents.ofFirstRelease(folder, site, this::read)
                                .forEach(student -> known.put(student.key(), student)));
        return known;
    }

    void saveStudents(Collection<Student> students) {
        UserFiles.write(
                folder.resolve(STUDENTS),
                Json.text(Json.object(
                                "version",
                                VERSION,
                                "students",
                                students.stream().map(StoredStudents::json).toList()))
                        .getBytes(UTF_8));
    }

    /** Moves results and marks from old keys to new ones. One student's new key may be another's old one. */
    void rekey(Map<String, String> keys) {
        if (keys.isEmpty()) {
            return;
        }
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path problem : listed.filter(Files::isDirectory).toList()) {
                Map<Path, Path> moves = new HashMap<>();
                for (Map.Entry<String, String> key : keys.entrySet()) {
                    Path old = problem.resolve(fileName(key.getKey()));
                    if (Files.exists(old)) {
                        Path aside = problem.resolve("." + fileName(key.getKey()) + ".moving");
                        moves.put(
                                Files.move(old, aside, StandardCopyOption.ATOMIC_MOVE),
                                problem.resolve(fileName(key.getValue())));
                    }
                }
                for (Map.Entry<Path, Path> move : moves.entrySet()) {
                    Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } catch (IOException e) {
            throw Mistake.of(folder, e);
        }
        lastMarks().ifPresent(before -> {
            Map<String, String> marks = new TreeMap<>();
            before.forEach((key, mark) -> marks.put(keys.getOrDefault(key, key), mark));
            saveMarks(marks);
        });
    }

    void saveMarks(List<Row> rows) {
        Map<String, String> marks = new TreeMap<>();
        rows.forEach(row -> marks.put(row.student().key(), row.scoreText()));
        saveMarks(marks);
    }

    private void saveMarks(Map<String, String> marks) {
        UserFiles.write(
                folder.resolve("marks.json"),
                Json.text(Json.object("version", VERSION, "marks", marks)).getBytes(UTF_8));
    }

    /** A file that a power cut has left torn counts as missing, and its work is done again. */
    private Optional<JsonNode> read(Path file) {
        try {
            JsonNode json = Files.exists(file) ? Json.mapper().readTree(UserFiles.read(file, LARGEST)) : null;
            if (json != null && json.path("version").asInt() > VERSION) {
                throw new Mistake(file + " was written by a newer Gavel. Upgrade Gavel, or choose another --out.");
            }
            return Optional.ofNullable(json).filter(node -> node.has("version"));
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
