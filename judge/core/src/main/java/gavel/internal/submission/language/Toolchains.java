package gavel.internal.submission.language;

/** What this machine can build and run programs with. */
public record Toolchains(Languages languages, Jdks jdks) {}
