package gavel.internal.run;

import gavel.internal.program.Program;
import java.nio.file.Path;
import java.util.List;

/**
 * What one test gives a program besides its input.
 *
 * @param files folders whose files go into the working folder
 */
public record Invocation(List<String> args, List<Path> files) {
    public static final Invocation PLAIN = new Invocation(List.of(), List.of());

    public Program of(Program program) {
        return program.in(program.work().plus(files));
    }
}
