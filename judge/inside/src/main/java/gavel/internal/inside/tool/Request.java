package gavel.internal.inside.tool;

/** What the judge can ask of a problem's format or checker. Files are announced by their first chunk. */
public enum Request {
    /** Dataset, file. Done with the bounds reached. */
    VALIDATE,
    /** Dataset, settings, seed. Done with a file. */
    DRAW,
    /** Dataset, settings, seed, lane, first index, count. Done with that many files, each followed by a zero byte. */
    PROBE,
    /** Dataset, settings, seed, corner, number of steps, the steps. Done with one file, which is empty if none came of it. */
    EXTREME,
    /** Dataset, settings, number of random tries, failing file. Done with a smaller one, after many candidates. */
    SHRINK,
    /** Input, answer, output. Done if the output is right. */
    CHECK;

    /** Files go over in chunks of this size, so that neither side holds one whole. A shorter chunk is the last. */
    public static final int CHUNK = 1 << 16;
}
