package gavel.internal.server.page;

import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.server.broker.Broker;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Marks;
import gavel.internal.server.course.ProblemView;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.course.RosterFile;
import gavel.internal.server.course.Viewer;
import gavel.internal.server.course.VisibleSubmissions;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.Records;
import gavel.internal.server.store.Slice;
import gavel.internal.server.store.Submission;
import gavel.internal.server.web.Access;
import gavel.internal.server.web.Call;
import gavel.internal.server.web.Downloads;
import gavel.internal.server.web.Fields;
import gavel.internal.server.web.Route;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The pages and forms that only the teacher has. */
public record TeacherPages(
        Course course,
        Dispatch dispatch,
        Downloads downloads,
        @Nullable Broker broker) {
    public List<Route> routes() {
        return List.of(
                route(
                        "GET /students",
                        call -> Frame.of(course, call, "Students")
                                .render(
                                        "students",
                                        "list",
                                        records().accounts().search(call.query().text("search"), call.page()))),
                route("POST /roster", this::enrol),
                route(
                        "POST /links",
                        call -> links(
                                call, records().accounts().inviteAbsent(), "Their earlier links no longer work.")),
                route("GET /students/{id}", this::student),
                route(
                        "POST /students/{id}/link",
                        call -> links(
                                call,
                                records().accounts().inviteAgain(List.of(course.student(call.id("id")))),
                                "The earlier link no longer works, and its browsers are signed out.")),
                route("POST /students/{id}/extensions", this::extend),
                route("GET /problems/{name}/settings", this::settings),
                route("POST /problems/{name}/schedule", this::schedule),
                route("POST /problems/{name}/revealed", this::reveal),
                route("POST /rejudges", this::rejudge),
                route("GET /queue", this::queue),
                route("POST /scoreboard", this::scoreboard),
                route("GET /grades", call -> Frame.of(course, call, "Grades").render("grades")),
                route("GET /grades.csv", downloads::grades),
                route("POST /gradebook", this::gradebook),
                route("GET /backup", downloads::backup));
    }

    private static Route route(String line, Consumer<Call> handler) {
        return Route.of(line, Access.TEACHER, handler);
    }

    private Records records() {
        return course.records();
    }

    private void enrol(Call call) {
        List<Account.Listed> roster = RosterFile.read(call.requiredUpload().sheet());
        List<Account.Invitation> added = records().accounts().enrol(roster);
        int known = roster.size() - added.size();
        links(
                call,
                added,
                known == 0
                        ? ""
                        : Excerpt.count(known, "student") + " had been enrolled before; their links still work.");
    }

    /** The tokens are never seen again, so the page itself holds the file. */
    private void links(Call call, List<Account.Invitation> invitations, String remark) {
        List<List<Object>> rows = new ArrayList<>(List.of(List.of("name", "email", "id", "link")));
        invitations.forEach(it -> rows.add(List.of(
                it.student().name(),
                it.student().email(),
                it.student().login(),
                call.authenticator().link(call, it.token()))));
        Frame.of(course, call, "Sign-in links")
                .render(
                        "links",
                        "invitations",
                        invitations,
                        "remark",
                        remark,
                        "file",
                        Downloads.base64(ByteSource.wrap(Downloads.csv(rows))));
    }

    private void student(Call call) {
        Account student = course.student(call.id("id"));
        Frame.of(course, call, student.name())
                .render(
                        "student",
                        "student",
                        student,
                        "views",
                        course.views(new Viewer(Viewer.Role.STUDENT, student)),
                        "best",
                        records().standings().best(student.id(), problem -> true),
                        "recent",
                        new VisibleSubmissions(course, call.viewer())
                                .list(new Submission.Filter(student.id(), null, null, null), new Slice.Request(0, 10)));
    }

    private void extend(Call call) {
        course.extend(
                call.form().required("problem"), call.id("id"), call.form().time("closes", course.zone()));
        call.goTo("/students/" + call.id("id") + "?done=saved");
    }

    private void settings(Call call) {
        ProblemView view = course.readable(call.viewer(), call.path("name"), Instant.now());
        Frame.of(course, call, view.title() + ": settings")
                .render(
                        "settings",
                        "view",
                        view,
                        "extensions",
                        records().schedules().extensions(view.name(), call.page()));
    }

    private void schedule(Call call) {
        course.schedule(
                call.path("name"),
                call.form().time("opens", course.zone()),
                call.form().time("closes", course.zone()));
        call.goTo(Frame.address(call.path("name")) + "/settings?done=saved");
    }

    private void reveal(Call call) {
        records()
                .schedules()
                .reveal(course.exercise(call.path("name")).name(), call.form().flag("revealed"));
        call.goTo(Frame.address(call.path("name")) + "/settings?done=saved");
    }

    private void rejudge(Call call) {
        Fields form = call.form();
        Long submission = form.number("submission");
        int queued = dispatch.rejudge(form.optional("problem"), form.number("student"), form.verdict(), submission);
        call.goTo((submission == null ? "/queue" : "/submissions/" + submission) + "?done="
                + (queued > 0 ? "rejudging" : "nothing"));
    }

    private void queue(Call call) {
        Frame.of(course, call, "Queue")
                .render(
                        "queue",
                        "counts",
                        records().jobs().counts(),
                        "list",
                        new VisibleSubmissions(course, call.viewer())
                                .seen(records().jobs().list(call.page())),
                        "workers",
                        dispatch.registry().members(),
                        "refused",
                        dispatch.registry().refused(),
                        "broker",
                        broker == null ? "" : broker.toString(),
                        "connected",
                        broker == null || broker.isConnected());
    }

    private void scoreboard(Call call) {
        records().settings().scoreboard(call.form().flag("enabled"));
        call.goTo("/scoreboard?done=saved");
    }

    private void gradebook(Call call) {
        String problem = call.form().optional("problem");
        if (problem == null && course.exercises().size() > 1) {
            throw Refusal.Kind.MALFORMED.because("Choose the problem whose marks belong in the gradebook's column.");
        }
        Marks marks = new Marks(course, problem);
        Gradebook.Filled filled =
                marks.fill(call.requiredUpload().sheet(), call.form().optional("column"));
        Frame.of(course, call, "Gradebook")
                .render("gradebook", "filled", filled, "marks", marks, "file", Downloads.base64(filled.content()));
    }
}
