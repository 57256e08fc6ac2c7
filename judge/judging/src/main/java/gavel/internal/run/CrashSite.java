package gavel.internal.run;

/**
 * Where the sanitizers stopped a C or C++ program.
 *
 * @param file one of the program's own
 * @param fault what it did there, in a few words
 */
public record CrashSite(String file, int line, String fault) {}
