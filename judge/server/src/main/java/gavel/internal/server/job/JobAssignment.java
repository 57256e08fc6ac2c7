package gavel.internal.server.job;

/**
 * What to judge.
 *
 * @param problem the hash of its pack
 * @param file the hash of the upload
 * @param input empty unless that is what it is run on
 */
public record JobAssignment(long job, String problem, String fileName, String file, Kind kind, String input) {
    /** What the program is run on. */
    public enum Kind {
        ALL_TESTS,
        SAMPLES,
        INPUT
    }

    /** Of a submission. */
    public static JobAssignment of(long job, String problem, String fileName, String file) {
        return new JobAssignment(job, problem, fileName, file, Kind.ALL_TESTS, "");
    }
}
