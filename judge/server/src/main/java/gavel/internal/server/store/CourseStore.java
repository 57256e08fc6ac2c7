package gavel.internal.server.store;

import java.util.Optional;

/** The tables of one database, each behind the class that reads and writes it. */
public record CourseStore(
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
        FailingInputs failingInputs) {

    public static CourseStore in(Database database) {
        Jobs jobs = new Jobs(database);
        Standings standings = new Standings(database);
        return new CourseStore(
                database,
                new CourseSettings(database),
                new Accounts(database),
                new SignIns(database),
                new Schedules(database, standings),
                new Submissions(database, jobs, standings),
                jobs,
                new Judgements(database, jobs, standings),
                standings,
                new Assistants(database),
                new HandMarks(database),
                new Uploads(database),
                new Runs(database, jobs),
                new FailingInputs(database));
    }

    /** Returns the file of a submission, or of a run that is not done. */
    public Optional<byte[]> upload(String hash) {
        return submissions.file(hash).or(() -> runs.file(hash));
    }
}
