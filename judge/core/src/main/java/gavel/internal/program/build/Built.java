package gavel.internal.program.build;

import gavel.internal.program.Program;
import java.util.List;

/** A program, and what was repaired to get it. */
public record Built(Program program, List<String> notes) {}
