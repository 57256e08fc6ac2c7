package gavel.internal.grade.download;

import gavel.internal.base.fault.Mistake;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A course site, with the way in which it names what students handed in. */
public enum Site {
    MOODLE("Moodle", "(?<name>.+)_(?<id>\\d+)_assignsubmission_(?:file|onlinetext)_?(?<file>.*)"),
    BLACKBOARD("Blackboard", "(?<name>.+?)_attempt_(?<time>\\d{4}(?:-\\d\\d){5})(?:\\.txt|_(?<file>.+))"),
    BRIGHTSPACE(
            "Brightspace",
            "(?<id>\\d+)-\\d+ - (?<name>.+?) - (?<time>[A-Z][a-z]{2})[a-z.]* (?<day>\\d\\d?), (?<year>\\d{4})"
                    + " (?<hour>\\d\\d?)[_:]?(?<minute>\\d\\d)\\h?(?<half>[AP])M(?: - (?<file>.+))?"),
    CANVAS(
            "Canvas",
            "(?:(?<early>LATE_)?anon_(?<anon>[^_]+)|(?<name>.+?)(?<late>_LATE|_late)?_(?<id>\\d+))"
                    + "_(?:(?<time>\\d{1,18})_(?<file>.+)|(?<typed>(?:text|link)\\.html))"),
    PLAIN("plain folders", "(?<name>.+)");

    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

    /**
     * What a file's name says of it.
     *
     * @param attempt sorts a student's attempts by time
     * @param order sorts the files of one attempt by time
     * @param path the file's own, or empty for the site's receipt
     */
    record Claim(String name, String id, boolean late, String attempt, long order, String path) {}

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern never changes.
    private final Pattern pattern;

    Site(String title, String pattern) {
        this.title = title;
        this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
    }

    public String title() {
        return title;
    }

    /** What {@code --layout} calls it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The site that {@code --layout} names. */
    public static Site parse(String word) {
        return Stream.of(values())
                .filter(site -> site.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new Mistake("There is no layout \"" + word
                        + "\". Choose canvas, moodle, blackboard, brightspace or plain."));
    }

    boolean names(String top) {
        return pattern.matcher(top).matches();
    }

    Optional<Claim> claim(Item item) {
        Matcher m = pattern.matcher(item.top());
        if (!m.matches()) {
            return Optional.empty();
        }
        String file = this == PLAIN ? item.top() : Objects.requireNonNullElse(m.group("file"), "");
        String path = !item.path().contains("/")
                ? file
                : this == PLAIN || file.isEmpty() ? item.below() : file + "/" + item.below();
        return Optional.of(
                switch (this) {
                    case MOODLE -> new Claim(m.group("name"), m.group("id"), false, "", 0, path);
                    case BLACKBOARD -> new Claim(m.group("name"), m.group("name"), false, m.group("time"), 0, path);
                    case BRIGHTSPACE -> new Claim(m.group("name"), m.group("id"), false, sortableTime(m), 0, path);
                    case CANVAS -> canvas(m, m.group("typed") == null ? path : m.group("typed"));
                    case PLAIN -> new Claim(item.top(), "", false, "", 0, path);
                });
    }

    private static Claim canvas(Matcher m, String path) {
        boolean late = m.group("early") != null || m.group("late") != null;
        long attachment = m.group("time") == null ? 0 : Long.parseLong(m.group("time"));
        return m.group("anon") == null
                ? new Claim(m.group("name"), m.group("id"), late, "", attachment, path)
                : new Claim("anon_" + m.group("anon"), m.group("anon"), late, "", attachment, path);
    }

    private static String sortableTime(Matcher m) {
        int hour = Integer.parseInt(m.group("hour")) % 12 + (m.group("half").equals("P") ? 12 : 0);
        return String.format(
                Locale.ROOT,
                "%s-%02d-%02d-%02d-%s",
                m.group("year"),
                MONTHS.indexOf(m.group("time")) / 3 + 1,
                Integer.parseInt(m.group("day")),
                hour,
                m.group("minute"));
    }
}
