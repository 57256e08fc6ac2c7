package gavel.internal.grade.site.plain;

import gavel.internal.grade.marks.Person;
import gavel.internal.grade.site.Claims;
import gavel.internal.grade.site.CourseSite;
import gavel.internal.grade.site.Item;
import gavel.internal.grade.table.RowNames;
import java.util.List;
import java.util.TreeMap;

/** One file, archive or folder for each student. It claims no name, since an unclaimed name is a student anyway. */
public final class PlainFolders implements CourseSite {
    @Override
    public String title() {
        return "plain folders";
    }

    @Override
    public String exampleName() {
        return "jane.zip";
    }

    @Override
    public Claims read(List<Item> items, boolean chosen) {
        return Claims.of(new TreeMap<>());
    }

    /** A file that was matched by something other than the row's name is named by an id or an address. */
    @Override
    public boolean takesNameFromRow(Person student, RowNames names, int row) {
        return names.compare(student.name(), row) == RowNames.Likeness.OTHER;
    }
}
