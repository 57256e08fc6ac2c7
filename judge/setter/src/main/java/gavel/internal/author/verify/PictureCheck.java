package gavel.internal.author.verify;

import gavel.internal.author.Finding;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.Problem;
import gavel.internal.problem.statement.Pictures;
import gavel.internal.problem.statement.StatementText;
import java.util.List;
import java.util.Optional;

/** Whether the pictures that the statement names are there. */
final class PictureCheck {
    private static final String NAME = "pictures are there";

    private PictureCheck() {}

    /** Empty if the statement names none. */
    static Optional<Finding> of(Problem problem) {
        try {
            return StatementText.of(problem).flatMap(PictureCheck::of);
        } catch (UserError e) {
            return Optional.of(new Finding(NAME, Finding.Status.WARN, String.valueOf(e.getMessage())));
        }
    }

    private static Optional<Finding> of(StatementText statement) {
        List<String> sources = statement.pictureSources();
        List<String> faults = sources.stream()
                .filter(source -> statement.pictures().find(source).isEmpty())
                .map(source -> FileNames.of(statement.file()) + ": " + Pictures.missing(source))
                .toList();
        return sources.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.of(NAME, Finding.Status.WARN, faults, Excerpt.count(sources.size(), "picture")));
    }
}
