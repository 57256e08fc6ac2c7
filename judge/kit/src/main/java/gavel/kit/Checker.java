package gavel.kit;

/** Decides whether an output is right, for a problem with more than one right output. */
public interface Checker {
    /**
     * Returns if the output is right; tokens left over in the output then still make it wrong. Throw
     * {@code output.reject(why)} for a wrong answer, and {@code answer.reject(why)} if the output beats the reference.
     * Any other exception is a judge error.
     */
    void check(Tokens input, Tokens answer, Tokens output);
}
