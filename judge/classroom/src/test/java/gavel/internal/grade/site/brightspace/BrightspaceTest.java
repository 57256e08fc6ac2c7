package gavel.internal.grade.site.brightspace;

import gavel.internal.grade.download.Site;
import gavel.internal.grade.site.CourseSiteContract;

class BrightspaceTest extends CourseSiteContract {
    @Override
    protected Site site() {
        return Site.BRIGHTSPACE;
    }

    @Override
    protected String path(String first, String last, int id, String file) {
        return "%d-99 - N000%d - %s %s - Oct 10, 2025 1022 AM/%s".formatted(id, id, first, last, file);
    }

    @Override
    protected String header() {
        return "OrgDefinedId,Last Name,First Name,Lab Points Grade <Numeric MaxPoints:20>,End-of-Line Indicator";
    }

    @Override
    protected String row(String first, String last, int id, String mark) {
        return "#N000%d,%s,%s,%s,#".formatted(id, last, first, mark);
    }
}
