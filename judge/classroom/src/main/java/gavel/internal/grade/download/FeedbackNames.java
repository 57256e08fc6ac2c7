package gavel.internal.grade.download;

import java.util.Optional;

/** The names under which Canvas and Moodle take feedback files in a zip. */
public final class FeedbackNames {
    private static final String FILE = "feedback.txt";

    private FeedbackNames() {}

    /**
     * Empty if the site takes none for this student. Moodle reads the id as it wrote it: a participant's, or for teams a group's. */
    public static Optional<String> of(Student student) {
        if (student.id().isEmpty() || !student.doubt().isEmpty()) {
            return Optional.empty();
        }
        return switch (student.site()) {
            case CANVAS -> canvas(student);
            case MOODLE -> Optional.of(onePart(student, " ") + "_" + student.id() + "_assignsubmission_file_/" + FILE);
            case BLACKBOARD, BRIGHTSPACE, PLAIN -> Optional.empty();
        };
    }

    /**
     * Canvas takes the first two numbers for the user and one of the submission's attachments. Typed text has no
     * attachment, and a quiz no upload.
     */
    private static Optional<String> canvas(Student student) {
        boolean anonymous = student.name().equals("anon_" + student.id());

        String name = onePart(student, "");
        String start = anonymous ? "anon" : name.matches("\\d*|anon") ? "student" + name : name;
        long upload = student.clues().upload();
        return upload == 0 ? Optional.empty() : Optional.of(start + "_" + student.id() + "_" + upload + "_" + FILE);
    }

    /** Both sites split the name at underscores, and would take a number in it for the id. */
    private static String onePart(Student student, String gap) {
        return student.name().replaceAll("[^\\p{L}\\p{M}\\p{N}]+", gap);
    }
}
