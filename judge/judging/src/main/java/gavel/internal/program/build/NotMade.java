package gavel.internal.program.build;

/** A toolchain did not make something that only speeds compiling up. That is not cached, since the machine may only have been busy. */
final class NotMade extends Exception {
    private static final long serialVersionUID = 1;
}
