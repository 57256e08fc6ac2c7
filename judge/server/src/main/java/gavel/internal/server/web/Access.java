package gavel.internal.server.web;

import gavel.internal.server.course.Viewer;

/** Who may use a route. */
public enum Access {
    ANYONE,
    /** A student, an assistant or the teacher. */
    MEMBER,
    /** An assistant or the teacher. */
    STAFF,
    TEACHER,
    WORKER,
    /** The teacher, or whoever has the metrics token. */
    MONITOR;

    boolean admits(Viewer viewer) {
        return switch (this) {
            case ANYONE -> true;
            case MEMBER -> viewer.isMember();
            case STAFF -> viewer.isStaff();
            case TEACHER -> viewer.isTeacher();
            case WORKER -> viewer.role() == Viewer.Role.WORKER;
            case MONITOR -> viewer.isTeacher() || viewer.role() == Viewer.Role.MONITOR;
        };
    }
}
