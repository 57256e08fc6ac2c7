package gavel.kit;

/**
 * A file as a stream of tokens between white space. A missing or malformed token rejects the file, as {@link #reject}
 * does. Each {@code name} says in that message what was expected. Only Gavel implements this interface.
 */
public interface Tokens {
    /** Whether a token is left. */
    boolean hasNext();

    /** The next token, of at most 1 MiB. */
    String word(String name);

    /** Skips a token that must be exactly this text. */
    void expect(String text);

    /** The next token as an integer within inclusive bounds. */
    int integer(String name, int min, int max);

    /** As {@link #integer}, for 64 bits. */
    long longInteger(String name, long min, long max);

    /** The next token as a finite decimal, with or without an exponent. */
    double real(String name);

    /**
     * What to throw to blame this file, at the line last read: a wrong answer for the output, a judge error for the
     * input and the answer.
     */
    RuntimeException reject(String why);
}
