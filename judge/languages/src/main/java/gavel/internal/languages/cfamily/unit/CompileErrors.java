package gavel.internal.languages.cfamily.unit;

import com.google.common.collect.Sets;
import gavel.internal.base.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a compiler found wrong in one source, in words that a student may read. */
final class CompileErrors {
    private static final Pattern LINE = Pattern.compile("([^:]++):(\\d++):(?:\\d++:)? ++(.*)");
    /** These name only what the work lacks. A header's macro could turn a test's values into any other message. */
    private static final Pattern LACK = Pattern.compile(
            "(‘[\\w: ]{1,100}’ (was not declared|has not been declared|does not name a type|undeclared|has no member named ‘\\w{1,60}’|is not a member of ‘[\\w:]{1,60}’))"
                    + "|(unknown type name ‘\\w{1,60}’)|(no matching function for call to ‘[\\w:]{1,100})|([\\w.-]{1,100}: No such file)");

    /** {@code lines} are those of the source itself that led to it. */
    record Fault(Set<Integer> lines, String message) {}

    private CompileErrors() {}

    /** The first error of a source that is the student's own. */
    static String first(String errors) {
        return Excerpt.line(
                errors.lines()
                        .filter(line -> line.contains("error"))
                        .findFirst()
                        .orElse(errors),
                300);
    }

    /** The errors in a file of tests. One that lies in the work itself is told in full. */
    static List<Fault> inTests(String errors, String source, Set<String> work) {
        List<Fault> faults = new ArrayList<>();
        Set<Integer> leading = new TreeSet<>();
        for (String line : errors.lines().toList()) {
            Matcher placed = LINE.matcher(line);
            if (!placed.matches()) {
                continue;
            }
            String file = com.google.common.io.Files.simplifyPath(placed.group(1));
            String said = placed.group(3);
            Set<Integer> own = file.equals(source) ? Set.of(Integer.parseInt(placed.group(2))) : Set.of();
            if (said.startsWith("required from")) {
                leading.addAll(own);
            } else if (said.startsWith("note: in expansion of macro") && !faults.isEmpty() && !own.isEmpty()) {
                Fault last = faults.remove(faults.size() - 1);
                faults.add(new Fault(Sets.union(last.lines, own), harmless(last.message)));
            } else if (said.matches("(fatal )?error: .*")) {
                faults.add(new Fault(
                        Set.copyOf(Sets.union(leading, own)),
                        work.contains(file) && leading.isEmpty() ? Excerpt.line(line, 300) : harmless(said)));
                leading.clear();
            }
        }
        return faults;
    }

    private static String harmless(String message) {
        Matcher lack = LACK.matcher(message);
        return lack.find()
                ? lack.group() + (lack.group(5) == null ? "" : "’")
                : "the test does not compile with the submission";
    }
}
