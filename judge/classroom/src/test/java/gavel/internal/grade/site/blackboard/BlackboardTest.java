package gavel.internal.grade.site.blackboard;

import gavel.internal.grade.download.Site;
import gavel.internal.grade.site.CourseSiteContract;

class BlackboardTest extends CourseSiteContract {
    @Override
    protected Site site() {
        return Site.BLACKBOARD;
    }

    @Override
    protected String path(String first, String last, int id, String file) {
        return "Lab 3_u%d_attempt_2025-10-10-08-00-00_%s".formatted(id, file);
    }

    @Override
    protected String header() {
        return "Last Name,First Name,Username,Lab 3 [Total Pts: 20 Score] |9";
    }

    @Override
    protected String row(String first, String last, int id, String mark) {
        return "%s,%s,u%d,%s".formatted(last, first, id, mark);
    }
}
