package gavel.internal.server.web;

import gavel.internal.server.course.Viewer;

/** Who may use a route. */
public enum Access {
    ANYONE,
    /** A student or the teacher. */
    MEMBER,
    TEACHER,
    WORKER,
    /** The teacher, or whoever has the metrics token. */
    MONITOR;

    boolean admits(Viewer viewer) {
        return switch (this) {
            case ANYONE -> true;
            case MEMBER -> viewer.isTeacher() || viewer.role() == Viewer.Role.STUDENT;
            case TEACHER -> viewer.isTeacher();
            case WORKER -> viewer.role() == Viewer.Role.WORKER;
            case MONITOR -> viewer.isTeacher() || viewer.role() == Viewer.Role.MONITOR;
        };
    }
}
