package gavel.internal.server.store;

import java.util.Optional;

/** The parts of one database. */
public record Records(
        Database database,
        CourseSettings settings,
        Accounts accounts,
        SignIns signIns,
        Schedules schedules,
        Submissions submissions,
        Jobs jobs,
        Judgements judgements,
        Standings standings,
        Assistants assistants,
        HandMarks marks,
        Uploads uploads,
        Runs runs,
        Examples examples) {

    public static Records in(Database database) {
        return new Records(
                database,
                new CourseSettings(database),
                new Accounts(database),
                new SignIns(database),
                new Schedules(database),
                new Submissions(database),
                new Jobs(database),
                new Judgements(database),
                new Standings(database),
                new Assistants(database),
                new HandMarks(database),
                new Uploads(database),
                new Runs(database),
                new Examples(database));
    }

    /** The file of a submission, or of a run that is not done. */
    public Optional<byte[]> upload(String hash) {
        return submissions.file(hash).or(() -> runs.file(hash));
    }
}
