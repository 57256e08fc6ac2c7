package gavel.internal.languages.command;

/** A toolchain did not make something that only speeds compiling up. That is not cached, since the machine may only have been busy. */
public final class NotMade extends Exception {
    private static final long serialVersionUID = 1;
}
