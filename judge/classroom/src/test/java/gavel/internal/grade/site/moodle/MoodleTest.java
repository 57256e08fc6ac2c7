package gavel.internal.grade.site.moodle;

import gavel.internal.grade.download.Site;
import gavel.internal.grade.site.CourseSiteContract;
import java.util.Optional;

class MoodleTest extends CourseSiteContract {
    @Override
    protected Site site() {
        return Site.MOODLE;
    }

    @Override
    protected String path(String first, String last, int id, String file) {
        return "%s %s_%d_assignsubmission_file/%s".formatted(first, last, id, file);
    }

    @Override
    protected String header() {
        return "Identifier,Full name,Status,Grade,Maximum grade,Last modified (grade)";
    }

    @Override
    protected String row(String first, String last, int id, String mark) {
        return "Participant %d,%s %s,Submitted,%s,20.00,-".formatted(id, first, last, mark);
    }

    @Override
    protected Optional<String> feedbackNameOfAdaKing() {
        return Optional.of("Ada King_11_assignsubmission_file_/feedback.txt");
    }
}
