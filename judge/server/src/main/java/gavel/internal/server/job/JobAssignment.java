package gavel.internal.server.job;

/**
 * What to judge.
 *
 * @param problem the hash of its pack
 * @param file the hash of the upload
 */
public record JobAssignment(long job, String problem, String fileName, String file) {}
