package gavel.internal.grade.download;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code Jane Doe_123_assignsubmission_file}, which is a folder's name or the start of a file's. */
final class MoodleNames {
    private static final Pattern NAME = Pattern.compile(
            "(?<name>.+?)(?:_(?<id>\\d+))?_assignsubmission_(?<kind>file|onlinetext|[a-z]+)_?(?<file>.*)",
            Pattern.DOTALL);

    private MoodleNames() {}

    static Reading read(Set<String> tops) {
        SortedMap<String, Claim> claims = new TreeMap<>();
        for (String top : tops) {
            Matcher m = NAME.matcher(top);
            if (m.matches()) {
                String id = Objects.requireNonNullElse(m.group("id"), "");
                String doubt = id.isEmpty()
                        ? "This has no id. Moodle names so the work of those who are in no group. Look in Moodle for who handed it in."
                        : "";
                claims.put(
                        top,
                        new Claim(
                                new Claim.Owner(m.group("name"), id, ""),
                                Timing.UNKNOWN,
                                "",
                                0,
                                m.group("kind"),
                                m.group("file"),
                                doubt));
            }
        }
        return new Reading(Site.MOODLE, claims, Map.of(), List.of());
    }
}
