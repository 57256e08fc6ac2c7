package gavel.internal.server.api;

import gavel.internal.base.json.Json;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Marks;
import gavel.internal.server.course.RosterFile;
import gavel.internal.server.course.VisibleSubmissions;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.Jobs;
import gavel.internal.server.store.Records;
import gavel.internal.server.store.Submission;
import gavel.internal.server.web.Access;
import gavel.internal.server.web.Call;
import gavel.internal.server.web.Downloads;
import gavel.internal.server.web.Fields;
import gavel.internal.server.web.Route;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What only the teacher can do. */
public record TeacherApi(Course course, Dispatch dispatch, Downloads downloads) {
    public List<Route> routes() {
        return List.of(
                route("POST /api/v1/roster", this::enrol),
                route(
                        "GET /api/v1/students",
                        call -> call.reply(Shapes.page(
                                records().accounts().search(call.query().text("search"), call.page()),
                                Shapes::student))),
                route(
                        "POST /api/v1/students/{id}/link",
                        call -> call.reply(links(
                                        call, records().accounts().inviteAgain(List.of(course.student(call.id("id")))))
                                .get(0))),
                route(
                        "POST /api/v1/links",
                        call -> call.reply(Json.object(
                                "links", links(call, records().accounts().inviteAbsent())))),
                route("PUT /api/v1/problems/{name}/schedule", this::schedule),
                route("PUT /api/v1/problems/{name}/revealed", this::reveal),
                route("GET /api/v1/problems/{name}/extensions", this::extensions),
                route("PUT /api/v1/problems/{name}/extensions/{id}", this::extend),
                route("DELETE /api/v1/problems/{name}/extensions/{id}", this::withdraw),
                route("GET /api/v1/submissions/{id}/results", this::results),
                route("POST /api/v1/rejudges", this::rejudge),
                route("GET /api/v1/queue", this::queue),
                route("GET /api/v1/workers", this::workers),
                route("PUT /api/v1/scoreboard", this::scoreboard),
                route("GET /api/v1/grades.csv", downloads::grades),
                route("POST /api/v1/gradebook", this::gradebook),
                route("GET /api/v1/backup", downloads::backup));
    }

    private static Route route(String line, Consumer<Call> handler) {
        return Route.of(line, Access.TEACHER, handler);
    }

    private Records records() {
        return course.records();
    }

    private void enrol(Call call) {
        List<Account.Listed> roster = RosterFile.read(call.requiredUpload().sheet());
        call.reply(Json.object(
                "listed",
                roster.size(),
                "links",
                links(call, records().accounts().enrol(roster))));
    }

    private static List<Map<String, Object>> links(Call call, List<Account.Invitation> invitations) {
        return invitations.stream()
                .map(it -> Json.object(
                        "student",
                        Shapes.student(it.student()),
                        "token",
                        it.token(),
                        "link",
                        call.authenticator().link(call, it.token())))
                .toList();
    }

    private void schedule(Call call) {
        Fields body = call.json("opens", "closes");
        course.schedule(call.path("name"), body.time("opens", course.zone()), body.time("closes", course.zone()));
        problem(call);
    }

    private void reveal(Call call) {
        records()
                .schedules()
                .reveal(
                        course.exercise(call.path("name")).name(),
                        call.json("revealed").flag("revealed"));
        problem(call);
    }

    private void problem(Call call) {
        call.reply(Shapes.problem(course.readable(call.viewer(), call.path("name"), Instant.now())));
    }

    private void extensions(Call call) {
        call.reply(Shapes.page(
                records()
                        .schedules()
                        .extensions(course.exercise(call.path("name")).name(), call.page()),
                it -> Json.object("student", it.student(), "name", it.name(), "closes", it.closes())));
    }

    private void extend(Call call) {
        Instant closes = call.json("closes").requiredTime("closes", course.zone());
        course.extend(call.path("name"), call.id("id"), closes);
        call.reply(Json.object(
                "student", call.id("id"), "name", course.student(call.id("id")).name(), "closes", closes));
    }

    private void withdraw(Call call) {
        course.extend(call.path("name"), call.id("id"), null);
        call.context().status(204);
    }

    private void results(Call call) {
        Submission submission = new VisibleSubmissions(course, call.viewer()).submission(call.id("id"));
        call.reply(Shapes.page(records().judgements().of(submission.id(), call.page()), Shapes::judgement));
    }

    private void rejudge(Call call) {
        Fields body = call.json("problem", "student", "verdict", "submission");
        call.reply(
                202,
                Json.object(
                        "queued",
                        dispatch.rejudge(
                                body.optional("problem"),
                                body.number("student"),
                                body.verdict(),
                                body.number("submission"))));
    }

    private void queue(Call call) {
        Jobs.Counts counts = records().jobs().counts();
        Map<String, Object> json = Shapes.page(
                new VisibleSubmissions(course, call.viewer())
                        .seen(records().jobs().list(call.page())),
                Shapes::submission);
        json.putAll(Json.object("waiting", counts.waiting(), "inBroker", counts.sent(), "running", counts.running()));
        call.reply(json);
    }

    private void workers(Call call) {
        call.reply(Shapes.page(
                call.page().from(dispatch.registry().members()),
                member -> Json.object(
                        "name", member.identity().name(),
                        "toolchains", member.identity().toolchainsText(),
                        "slots", member.identity().slots(),
                        "busy", member.busy(),
                        "seen", member.seen())));
    }

    private void scoreboard(Call call) {
        records().settings().scoreboard(call.json("enabled").flag("enabled"));
        call.context().status(204);
    }

    private void gradebook(Call call) {
        Marks marks = new Marks(course, call.form().optional("problem"));
        Gradebook.Filled filled =
                marks.fill(call.requiredUpload().sheet(), call.form().optional("column"));
        call.reply(Json.object(
                "column",
                filled.column(),
                "filled",
                filled.count(),
                "scaling",
                filled.scaling(),
                "marks",
                filled.entries().stream()
                        .map(entry -> Json.object(
                                "student",
                                entry.who(),
                                "score",
                                entry.score(),
                                "before",
                                entry.before(),
                                "after",
                                entry.after(),
                                "replaces",
                                entry.replaces()))
                        .toList(),
                "remarks",
                filled.remarks(),
                "unmarked",
                marks.unmarked(),
                "absent",
                marks.absent(),
                "onlyInSheet",
                filled.onlyInSheet(),
                "onlyInCourse",
                filled.onlyInDownload(),
                "fileBase64",
                Downloads.base64(filled.content())));
    }
}
