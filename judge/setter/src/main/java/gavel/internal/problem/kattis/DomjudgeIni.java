package gavel.internal.problem.kattis;

import com.google.common.base.CharMatcher;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.unit.Size;
import gavel.internal.base.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;

/** DOMjudge's settings file: lines of {@code key = value}, where a quoted value may span lines. */
final class DomjudgeIni {
    /**
     * Matches one setting. "timelimit 2" matches too: only its value is then at fault, and --time-limit can replace
     * that.
     */
    private static final Pattern ENTRY = Pattern.compile(
            "\\G(?:\\s*+[;#][^\\n]*+)*+\\s*+([\\w-]++)(?:\\h*=|(?<=timelimit))\\h*(?:\"([^\"]*)\"|'([^']*)'|([^\\n;]*))");

    private DomjudgeIni() {}

    /** The settings that have a value. A file that is not there has none. */
    static Map<String, Node> read(Path file) {
        Map<String, Node> settings = new HashMap<>();
        String text = Files.exists(file) ? UserFiles.text(file, Size.mib(1)) : "";
        int end = 0;
        for (Matcher entry = ENTRY.matcher(text); entry.find(); end = entry.end()) {
            String key = entry.group(1).toLowerCase(Locale.ROOT);
            String value = ObjectUtils.firstNonNull(entry.group(2), entry.group(3), entry.group(4))
                    .strip();
            Node node = Node.of(file, lineAt(text, entry.start(1)), key, value);
            if (key.startsWith("special_") && !value.isEmpty()) {
                throw ProblemYaml.unsupported(node, key + ", which names a program inside a DOMjudge server,");
            }
            if (!value.isEmpty()) {
                settings.put(key, node);
            }
        }
        String rest = text.substring(end).replaceAll("(?m)[;#].*$", "");
        if (!rest.isBlank()) {
            int line = lineAt(text, end)
                    + lineAt(rest, rest.length() - rest.stripLeading().length())
                    - 1;
            throw new UserError(file + ":" + line + ": this is not a setting. Write it like \"timelimit = 2\".");
        }
        return settings;
    }

    private static int lineAt(String text, int position) {
        return 1 + CharMatcher.is('\n').countIn(text.substring(0, position));
    }
}
