package gavel.internal.languages.jvm.compile;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import gavel.internal.languages.jvm.project.JavaNote;
import gavel.internal.submission.Bundle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds the teacher's tests that a student has rewritten. In some courses that is the work, and only the teacher's version runs. */
final class EditedTests {
    private static final Pattern TEST =
            Pattern.compile("@Test\\b[^{};]{0,500}?\\bvoid\\s++([\\p{L}\\p{N}_$]++)\\s*+\\([^{};]*+\\{");
    private static final int LONGEST_READ = 1 << 18;

    private EditedTests() {}

    /** Where a solution is known, the tests can be passed as they are, so there is no doubt. */
    static List<Enclosures.Doubt> in(Bundle bundle, TestedProject project) {
        if (project.world().has(JavaNote.SOLVED)) {
            return List.of();
        }
        List<Enclosures.Doubt> doubts = new ArrayList<>();
        for (JavaOutline test : project.tests()) {
            for (String type : test.typeNames().limit(1).toList()) {
                String reason = "The submission has its own version of " + type
                        + ", whose tests fail as you wrote them. If changing them is the task, give the mark by hand. If not, name a \"reference\" in gavel.yaml.";
                bundle.where(path -> FileNames.last(path).equals(type + ".java")).values().stream()
                        .map(file -> JavaOutline.of(Contents.text(file, LONGEST_READ)))
                        .filter(copy -> copy.packageName().equals(test.packageName()))
                        .flatMap(copy ->
                                Maps.difference(bodies(test), bodies(copy)).entriesDiffering().keySet().stream())
                        .forEach(method -> doubts.add(new Enclosures.Doubt(
                                false, JavaOutline.qualified(test.packageName(), type) + "/" + method, reason)));
            }
        }
        return doubts;
    }

    /** By name, each test method's code without white space. */
    private static Map<String, String> bodies(JavaOutline file) {
        Map<String, String> bodies = new TreeMap<>();
        String code = file.code();
        TEST.matcher(code).results().forEach(found -> {
            int end = found.end();
            for (int depth = 1; depth > 0 && end < code.length(); end++) {
                depth += code.charAt(end) == '{' ? 1 : code.charAt(end) == '}' ? -1 : 0;
            }
            bodies.put(found.group(1), CharMatcher.whitespace().removeFrom(code.substring(found.end(), end)));
        });
        return bodies;
    }
}
