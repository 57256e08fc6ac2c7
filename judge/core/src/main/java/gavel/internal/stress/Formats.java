package gavel.internal.stress;

import gavel.internal.judge.tools.FormatTool;
import gavel.internal.judge.tools.ProblemPrograms;
import java.util.Optional;

/** The one place where a search or a shrinking gets its format. Whatever is guessed here is to be told in the notes. */
record Formats(ProblemPrograms programs, Notes notes) {
    /** To shrink by, if there is one. */
    Optional<FormatTool> find() {
        return programs.format();
    }

    /** For a task that cannot do without it. */
    FormatTool require(String task) {
        return find().orElseGet(() -> programs.format(task));
    }
}
