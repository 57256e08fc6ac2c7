package gavel.internal.server.course;

import gavel.internal.server.store.Account;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking.
 *
 * @param student null for every other role
 */
public record Viewer(Role role, @Nullable Account student) {
    public static final Viewer NOBODY = new Viewer(Role.NOBODY, null);

    public enum Role {
        NOBODY,
        STUDENT,
        TEACHER,
        WORKER,
        /** Reads the metrics, and nothing else. */
        MONITOR
    }

    public boolean isTeacher() {
        return role == Role.TEACHER;
    }

    public String name() {
        return student != null ? student.name() : isTeacher() ? "Teacher" : "";
    }
}
