package gavel.internal.judge.compile;

import gavel.internal.program.Program;
import java.util.List;

/**
 * A program, and what was repaired to get it.
 *
 * @param flags what the teacher should look at
 */
public record Built(Program program, List<String> notes, List<String> flags) {
    public Built(Program program, List<String> notes) {
        this(program, notes, List.of());
    }
}
