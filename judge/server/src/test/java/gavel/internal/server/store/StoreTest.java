package gavel.internal.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
    private static final Submission.Filter ALL = new Submission.Filter(null, null, null, null);

    @TempDir
    Path folder;

    private static List<Account> enrol(CourseStore records, String... names) {
        return records
                .accounts()
                .enrol(Stream.of(names)
                        .map(name -> new Account.Listed(name, name, ""))
                        .toList())
                .stream()
                .map(Account.Invitation::student)
                .toList();
    }

    private static void submit(CourseStore records, Account student, int count) {
        for (int i = 0; i < count; i++) {
            records.submissions()
                    .add(
                            new Submissions.Entry(
                                    student == null ? null : student.id(),
                                    null,
                                    "p",
                                    "a.py",
                                    new byte[1],
                                    Instant.EPOCH),
                            holding -> {});
        }
    }

    /** The authors of the next jobs. */
    private static String take(CourseStore records, int count) {
        StringBuilder authors = new StringBuilder();
        for (int i = 0; i < count; i++) {
            Jobs.Job job = records.jobs().startNext().orElseThrow();
            assertThat(records.jobs().end(job.id())).isTrue();
            authors.append(
                    records.submissions().withId(job.submission()).orElseThrow().author());
        }
        return authors.toString();
    }

    private void sql(String script) throws SQLException {
        try (java.sql.Connection connection =
                        java.sql.DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(Database.FILE));
                java.sql.Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    @Test
    void studentsTakeTurnsAndRejudgingCountsAsOneOfThem() {
        try (Database database = new Database(folder)) {
            CourseStore records = CourseStore.in(database);
            List<Account> students = enrol(records, "A", "B", "C");
            submit(records, students.get(0), 5);
            submit(records, students.get(1), 2);
            assertThat(take(records, 5)).isEqualTo("ABABA");
            submit(records, students.get(2), 3);
            assertThat(take(records, 5)).as("coming late earns no extra turns").isEqualTo("ACACC");

            assertThat(records.jobs().rejudge(new Submission.Filter(1L, null, null, null), List.of("p")))
                    .isEqualTo(5);
            assertThat(records.jobs().rejudge(new Submission.Filter(1L, null, null, null), List.of("p")))
                    .isZero();
            submit(records, students.get(1), 2);
            assertThat(take(records, 7)).isEqualTo("ABABAAA");
            assertThat(records.jobs().startNext()).isEmpty();

            submit(records, students.get(2), 1);
            assertThat(records.jobs().startNext()).isPresent();
            assertThat(records.jobs().rejudge(new Submission.Filter(1L, null, null, null), List.of("p")))
                    .isEqualTo(5);
            assertThat(records.jobs().rejudge(new Submission.Filter(null, null, null, 13L), List.of("p")))
                    .isOne();
            assertThat(take(records, 2)).as("what was running keeps its turn").contains("C");
        }
    }

    @Test
    void aWriteThatFailsLeavesNothingAndTheNextOneWorks() {
        try (Database database = new Database(folder)) {
            CourseStore records = CourseStore.in(database);
            String limit = "PRAGMA max_page_count = ";
            database.transaction(() -> database.one(Integer.class, limit + 100));
            assertThatThrownBy(() -> records.submissions()
                            .add(
                                    new Submissions.Entry(null, null, "p", "a.py", new byte[1 << 20], Instant.EPOCH),
                                    holding -> {}))
                    .isInstanceOf(JudgeFailure.class)
                    .hasMessageContaining("full");
            submit(records, null, 1);
            assertThat(records.submissions().list(ALL, new Slice.Request(0, 9)).items())
                    .hasSize(1);
        }
    }

    /** version-1.sql is a dump of a database that the first release wrote. It never changes. */
    private void version1() throws Exception {
        sql(Resources.toString(Resources.getResource(StoreTest.class, "version-1.sql"), UTF_8));
    }

    private void release(String commit) throws IOException {
        Files.copy(Path.of("../cli/src/test/released", commit, "server", Database.FILE), folder.resolve(Database.FILE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"e800b99", "b23a208"})
    void aReleasedDatabaseGetsTheSchemaOfANewOneAndKeepsItsReferences(String commit) throws IOException {
        release(commit);
        String schema = "SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL ORDER BY name";
        try (Database migrated = new Database(folder);
                Database fresh = new Database(folder.resolve("new"))) {
            assertThat(migrated.list(String.class, schema)).isEqualTo(fresh.list(String.class, schema));
            assertThat(migrated.list(String.class, "PRAGMA foreign_key_check")).isEmpty();
            assertThat(migrated.one(String.class, "PRAGMA integrity_check")).isEqualTo("ok");
        }
    }

    @Test
    void theJobsAndRunsThatWaitedInVersion2GoOnInOneQueue() throws IOException {
        release("b23a208");
        try (Database database = new Database(folder)) {
            CourseStore records = CourseStore.in(database);
            assertThat(records.jobs().running()).map(Jobs.Job::id).containsExactly(18L);
            assertThat(records.jobs().sent()).map(Jobs.Job::id).containsExactlyInAnyOrder(19L, 20L, 21L);
            records.jobs().recover();
            assertThat(records.jobs().next(9)).map(Jobs.Job::id).containsExactly(19L, 18L, 23L, 20L, 21L, 22L, 24L);
            assertThat(records.runs()
                            .withId(16)
                            .orElseThrow()
                            .result()
                            .samples()
                            .tests()
                            .get(0)
                            .output())
                    .isEqualTo("42\n");
        }
    }

    @Test
    void resultsTakeAProblemsNewHashOnlyOnceAndOnlyIfTheyCanHaveComeFromIt() throws Exception {
        release("b23a208");
        sql("UPDATE uploads SET uploaded = uploaded + 86400000 WHERE problem = 'purse'");
        try (Database database = new Database(folder)) {
            Submissions submissions = CourseStore.in(database).submissions();
            Migrations.renewHash(
                    database, "twice", "new", result -> result.problem().equals("twice"));
            Migrations.renewHash(database, "twice", "newer", result -> true);
            Migrations.renewHash(database, "one", "new", result -> false);
            Migrations.renewHash(database, "purse", "new", result -> true);

            assertThat(submissions.outdated("twice", "new")).isZero();
            assertThat(submissions.outdated("one", "new")).isEqualTo(3);
            assertThat(submissions.outdated("purse", "new"))
                    .as("it was uploaded again after its results")
                    .isEqualTo(4);
        }
    }

    @Test
    void aDatabaseOfVersion1OpensWhole() throws Exception {
        version1();
        try (Database database = new Database(folder)) {
            CourseStore records = CourseStore.in(database);
            Account ana = records.accounts().all().get(0);
            assertThat(ana.label()).isEqualTo("Ana Müller (7)");
            assertThat(records.settings().seed(null)).isEqualTo(5);
            assertThat(records.settings().scoreboard()).isTrue();
            assertThat(records.schedules().of("echo", ana.id()).closes()).isEqualTo("2041-01-01T00:00:00Z");
            Submission submission = records.submissions().withId(1).orElseThrow();
            assertThat(records.submissions().file(submission.fileHash()).orElseThrow())
                    .asString(UTF_8)
                    .startsWith("print(");
            assertThat(records.judgements().of(1, new Slice.Request(0, 9)).items())
                    .map(it -> it.result().verdict())
                    .containsExactly(Verdict.WA, Verdict.WA);
            assertThat(records.standings().best(ana.id(), problem -> true).get("echo"))
                    .isEqualByComparingTo("30");
            assertThat(records.schedules().of("echo", ana.id()).policy()).isEqualTo(Policy.USUAL);
            assertThat(records.standings()
                            .efforts("echo", null)
                            .get(0)
                            .earned(true)
                            .orElseThrow())
                    .isEqualByComparingTo("30");
        }
    }

    @ParameterizedTest
    @CsvSource({"PRAGMA user_version = 999, Use a newer Gavel", "CREATE TABLE other (x), another program's database"})
    void aDatabaseThatIsNotOursIsLeftAlone(String script, String message) throws Exception {
        sql(script);
        byte[] before = Files.readAllBytes(folder.resolve(Database.FILE));
        assertThatThrownBy(() -> new Database(folder))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
        assertThat(folder.resolve(Database.FILE)).hasBinaryContent(before);
    }

    @Test
    void aDamagedFileIsNamedWithTheCure() throws IOException {
        Files.writeString(folder.resolve(Database.FILE), "not a database".repeat(100));
        assertThatThrownBy(() -> new Database(folder))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("gavel.db", "backup");
    }

    @Test
    void aRemovedStudentsIdsAreNeverGivenAgainAndAFileThatAnotherSentStays() {
        try (Database database = new Database(folder)) {
            CourseStore records = CourseStore.in(database);
            List<Account> students = enrol(records, "A", "B");
            students.forEach(student -> submit(records, student, 1));
            records.accounts().remove(students.get(1));

            Account next = enrol(records, "C").get(0);
            submit(records, next, 1);
            assertThat(next.id()).isEqualTo(3);
            assertThat(records.submissions().list(ALL, new Slice.Request(0, 9)).items())
                    .map(it -> it.id() + " " + it.job() + " "
                            + records.upload(it.fileHash()).isPresent())
                    .containsExactly("3 3 true", "1 1 true");
        }
    }

    @Test
    void aStudentWhoWasStoredWithAnAddressInTheirNameIsNotEnrolledTwice() throws Exception {
        version1();
        sql(
                "UPDATE students SET login = 'Al <Al@example.org>', login_key = 'al <al@example.org>', name = 'Al <Al@example.org>', sort_key = 'al <al@example.org>', email = '' WHERE id = 1");
        try (Database database = new Database(folder)) {
            CourseStore records = CourseStore.in(database);

            assertThat(records.accounts().enrol(List.of(new Account.Listed("al@example.org", "Al", "al@example.org"))))
                    .isEmpty();
            assertThat(records.accounts().withId(1))
                    .contains(new Account(1, "Al@example.org", "Al", "al@example.org", true));
        }
    }
}
