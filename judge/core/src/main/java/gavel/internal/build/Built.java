package gavel.internal.build;

import java.util.List;
import gavel.internal.program.Program;
/** A program, and what was repaired to get it. */
public record Built(Program program, List<String> notes) {}
