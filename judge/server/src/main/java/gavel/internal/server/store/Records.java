package gavel.internal.server.store;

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
        Standings standings) {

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
                new Standings(database));
    }
}
