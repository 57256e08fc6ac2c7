package gavel.internal.server.course;

import gavel.internal.server.store.Account;
import gavel.internal.server.store.Assistants;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking.
 *
 * @param student null for every other role; so is {@code assistant}
 */
public record Viewer(Role role, @Nullable Account student, Assistants.@Nullable Assistant assistant) {
    public static final Viewer NOBODY = of(Role.NOBODY);

    public enum Role {
        NOBODY,
        STUDENT,
        /** Reads all that the teacher does, and gives marks, but changes nothing else. */
        ASSISTANT,
        TEACHER,
        WORKER,
        /** Reads the metrics, and nothing else. */
        MONITOR
    }

    public static Viewer of(Role role) {
        return new Viewer(role, null, null);
    }

    public static Viewer of(Account student) {
        return new Viewer(Role.STUDENT, student, null);
    }

    public static Viewer of(Assistants.Assistant assistant) {
        return new Viewer(Role.ASSISTANT, null, assistant);
    }

    public boolean isTeacher() {
        return role == Role.TEACHER;
    }

    /** Whether this is the teacher or an assistant. */
    public boolean isStaff() {
        return isTeacher() || role == Role.ASSISTANT;
    }

    public boolean isMember() {
        return isStaff() || role == Role.STUDENT;
    }

    public String name() {
        return student != null ? student.name() : assistant != null ? assistant.name() : isTeacher() ? "Teacher" : "";
    }

    /** Returns a key that no other member of the course has. */
    public String key() {
        return student != null ? student.key() : assistant != null ? "assistant " + assistant.id() : "teacher";
    }
}
