package gavel.internal.grade.download;

import gavel.internal.base.fault.UserError;
import gavel.internal.grade.site.CourseSite;
import gavel.internal.grade.site.blackboard.Blackboard;
import gavel.internal.grade.site.brightspace.Brightspace;
import gavel.internal.grade.site.canvas.Canvas;
import gavel.internal.grade.site.moodle.Moodle;
import gavel.internal.grade.site.plain.PlainFolders;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The list of course sites. A grading stores a constant's name, and {@code --layout} takes it in lower case. */
public enum Site {
    // If two sites fit a download equally well, the earlier is taken. So the loosest names come last.
    MOODLE(new Moodle()),
    BLACKBOARD(new Blackboard()),
    BRIGHTSPACE(new Brightspace()),
    CANVAS(new Canvas()),
    PLAIN(new PlainFolders());

    @SuppressWarnings("ImmutableEnumChecker") // A site has no state.
    private final CourseSite rules;

    Site(CourseSite rules) {
        this.rules = rules;
    }

    public CourseSite rules() {
        return rules;
    }

    public String title() {
        return rules.title();
    }

    /** What {@code --layout} calls it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** All but {@link #PLAIN}. */
    public static List<Site> real() {
        return Stream.of(values()).filter(site -> site != PLAIN).toList();
    }

    /** What {@code --layout} takes. */
    public static List<String> words() {
        return Stream.concat(real().stream().map(Site::word).sorted(), Stream.of(PLAIN.word()))
                .toList();
    }

    /** Returns the answer of the first site that has one. */
    public static <T> Optional<T> firstAnswer(Function<CourseSite, Optional<T>> question) {
        return real().stream()
                .flatMap(site -> question.apply(site.rules).stream())
                .findFirst();
    }

    /** Returns the site that {@code --layout} names. */
    public static Site parse(String word) {
        for (Site site : values()) {
            if (site.word().equalsIgnoreCase(word)) {
                return site;
            }
        }
        String sites = String.join(", ", words().subList(0, real().size()));
        throw new UserError("There is no layout \"" + word + "\". Choose " + sites + " or " + PLAIN.word() + ".");
    }
}
