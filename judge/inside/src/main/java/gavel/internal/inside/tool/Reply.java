package gavel.internal.inside.tool;

/** What a problem's format or checker says to the judge. */
public enum Reply {
    /** Send the next chunk of the file with the number that follows. */
    MORE,
    /** A file follows. Say whether it fails. */
    CANDIDATE,
    /** Drawing goes on, after the setback that follows. */
    SETBACK,
    /** The result follows. */
    DONE,
    /** The file is invalid or wrong, for the reason that follows. */
    REFUSED,
    /** The problem's own code or data is at fault, for the reason that follows. */
    FAILED
}
