package gavel.api;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import gavel.internal.grade.Grading;
import gavel.internal.grade.gradebook.Gradebook;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The options of {@link Gavel#grade(List, Path, Path, GradeOptions)}. */
public final class GradeOptions extends ProblemOptions<GradeOptions> {
    private boolean reveal;
    private boolean counterexamples;
    private @Nullable Path gradebook;
    private @Nullable String column;

    /** The defaults. */
    public GradeOptions() {}

    @Override
    GradeOptions self() {
        return this;
    }

    /** Gives each test its share of its dataset's points. */
    @CanIgnoreReturnValue
    public GradeOptions pointsByTest(boolean pointsByTest) {
        this.pointsByTest = pointsByTest;
        return this;
    }

    /** Shows the hidden datasets in the feedback too. */
    @CanIgnoreReturnValue
    public GradeOptions reveal(boolean reveal) {
        this.reveal = reveal;
        return this;
    }

    /** Adds a small failing input to each student's feedback. */
    @CanIgnoreReturnValue
    public GradeOptions counterexamples(boolean counterexamples) {
        this.counterexamples = counterexamples;
        return this;
    }

    /** A CSV sheet from the course site, of which a copy is filled in. */
    @CanIgnoreReturnValue
    public GradeOptions gradebook(Path sheet) {
        gradebook = requireNonNull(sheet, "sheet");
        return this;
    }

    /** The gradebook's column to fill, if it has several. */
    @CanIgnoreReturnValue
    public GradeOptions column(String name) {
        column = requireNonNull(name, "name");
        return this;
    }

    Grading.Order order(Path submissions, Path out) {
        return new Grading.Order(
                submissions, out, dataSeed(), counterexamples, reveal, Gradebook.ifGiven(gradebook, column));
    }
}
