package gavel.internal.grade.site.plain;

import gavel.internal.grade.download.Site;
import gavel.internal.grade.site.CourseSiteContract;

class PlainFoldersTest extends CourseSiteContract {
    @Override
    protected Site site() {
        return Site.PLAIN;
    }

    @Override
    protected String path(String first, String last, int id, String file) {
        return id + "/" + file;
    }

    @Override
    protected String header() {
        return "name,id,score,out of";
    }

    @Override
    protected String row(String first, String last, int id, String mark) {
        return "%s %s,%d,%s,20".formatted(first, last, id, mark);
    }
}
