package gavel.internal.author;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/** The outcome of one named check, of the machine or of a problem. */
public record Finding(String name, Status status, String detail) {
    public enum Status {
        OK,
        /** Worth a look, but no failure. */
        WARN,
        /** There was nothing to check it with. */
        SKIP,
        FAIL;

        @JsonValue
        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Finding ok(String name, String detail) {
        return new Finding(name, Status.OK, detail);
    }

    public static Finding skip(String name, String detail) {
        return new Finding(name, Status.SKIP, detail);
    }

    /** Returns an OK finding if there are no faults, and else one of this status that lists the first few. */
    public static Finding of(String name, Status ifFaulty, List<String> faults, String otherwise) {
        String listed = faults.stream().limit(12).collect(joining("\n"))
                + (faults.size() > 12 ? "\nand " + (faults.size() - 12) + " more" : "");
        return faults.isEmpty() ? ok(name, otherwise) : new Finding(name, ifFaulty, listed);
    }
}
