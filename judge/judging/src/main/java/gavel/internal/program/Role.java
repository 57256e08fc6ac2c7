package gavel.internal.program;

import gavel.kit.Format;
import java.util.Optional;

/** What a program is for, which decides where it starts and whether it gets the kit. */
public enum Role {
    SOLUTION,
    /** Any other program with a main method, such as a generator. */
    HELPER,
    /** Code that is only compiled, and need have no main method. */
    LIBRARY,
    FORMAT,
    CHECKER;

    /** The kit's interface that it implements in place of a main method. */
    public Optional<Class<?>> kitInterface() {
        return this == FORMAT
                ? Optional.of(Format.class)
                : this == CHECKER ? Optional.of(gavel.kit.Checker.class) : Optional.empty();
    }
}
