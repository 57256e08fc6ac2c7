package gavel.internal.grade.gradebook;

import com.google.common.base.CharMatcher;
import gavel.internal.base.sheet.Sheet;
import gavel.internal.base.text.Excerpt;
import java.util.regex.Pattern;

/** Feedback as a cell of Moodle's worksheet. Moodle shows that cell as HTML. */
final class Comments {
    static final Pattern HEADER = Pattern.compile("(?i)feedback comments|feedback als kommentar");

    /** A spreadsheet's cell holds 32,767 characters. */
    private static final int LONGEST = 30_000;

    private Comments() {}

    /** On one line and with no formula after a separator, so that it stays text however a spreadsheet splits the row. */
    static String html(String feedback, Sheet sheet) {
        StringBuilder html = new StringBuilder("<pre>");
        boolean startsCell = false;
        for (int c : Excerpt.block(feedback.strip(), LONGEST).codePoints().toArray()) {
            if (html.length() > LONGEST) {
                html.append("...");
                break;
            }
            boolean escaped = "&<>\"\t".indexOf(c) >= 0 || !sheet.canHold(c) || (startsCell && "=+-@".indexOf(c) >= 0);
            html.append(c == '\n' ? "<br>" : escaped ? "&#" + c + ";" : Character.toString(c));
            startsCell = escaped || c == ';' || c == ',' || (startsCell && c == ' ');
        }
        return html.append("</pre>").toString();
    }

    /** Whether the cell already has this feedback. Moodle may have taken out the markup. */
    static boolean holds(String cell, String feedback, Sheet sheet) {
        return cell.equals(html(feedback, sheet))
                || CharMatcher.whitespace()
                        .removeFrom(cell)
                        .equals(CharMatcher.whitespace().removeFrom(feedback));
    }
}
