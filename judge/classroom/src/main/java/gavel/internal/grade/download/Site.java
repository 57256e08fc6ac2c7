package gavel.internal.grade.download;

import gavel.internal.base.fault.Mistake;
import java.util.Locale;
import java.util.stream.Stream;

/** A course site, each of which has its own way to name what students handed in. */
public enum Site {
    MOODLE("Moodle", "Jane Doe_123_assignsubmission_file"),
    BLACKBOARD("Blackboard", "Lab_jdoe_attempt_2025-10-10-08-00-00_Main.java"),
    BRIGHTSPACE("Brightspace", "12-34 - Jane Doe - Oct 10, 2025 1022 AM"),
    CANVAS("Canvas", "doejane_123_456_Main.java"),
    PLAIN("plain folders", "jane.zip");

    private final String title;
    private final String example;

    Site(String title, String example) {
        this.title = title;
        this.example = example;
    }

    public String title() {
        return title;
    }

    String example() {
        return example;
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
}
