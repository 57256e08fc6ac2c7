package gavel.internal.grade.site.canvas;

import gavel.internal.grade.download.Site;
import gavel.internal.grade.site.CourseSiteContract;
import java.util.Locale;
import java.util.Optional;

class CanvasTest extends CourseSiteContract {
    @Override
    protected Site site() {
        return Site.CANVAS;
    }

    @Override
    protected String path(String first, String last, int id, String file) {
        return (last + first).toLowerCase(Locale.ROOT) + "_" + id + "_" + (90_000 + 100 * id + file.length()) + "_"
                + file;
    }

    @Override
    protected String header() {
        return "Student,ID,Section,Lab (7)\n    Points Possible,,,20";
    }

    @Override
    protected String row(String first, String last, int id, String mark) {
        return "\"%s, %s\",%d,A,%s".formatted(last, first, id, mark);
    }

    @Override
    protected Optional<String> feedbackNameOfAdaKing() {
        return Optional.of("kingada_11_91107_feedback.txt");
    }
}
