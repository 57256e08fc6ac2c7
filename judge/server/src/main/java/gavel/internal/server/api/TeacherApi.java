package gavel.internal.server.api;

import gavel.internal.base.json.Json;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.ProblemUploads;
import gavel.internal.server.course.RosterFile;
import gavel.internal.server.course.Staff;
import gavel.internal.server.course.VisibleSubmissions;
import gavel.internal.server.course.Work;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.dispatch.ExampleSearches;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.Assistants;
import gavel.internal.server.store.Policy;
import gavel.internal.server.store.Records;
import gavel.internal.server.store.Uploads;
import gavel.internal.server.web.Access;
import gavel.internal.server.web.Call;
import gavel.internal.server.web.Downloads;
import gavel.internal.server.web.Fields;
import gavel.internal.server.web.Route;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What only the teacher can do: all that changes the course. */
public record TeacherApi(
        Course course, Dispatch dispatch, ProblemUploads problems, ExampleSearches examples, Downloads downloads) {
    public List<Route> routes() {
        return List.of(
                route("POST /api/v1/roster", this::enrol),
                route(
                        "POST /api/v1/students/{id}/link",
                        call -> call.reply(links(
                                        call, records().accounts().inviteAgain(List.of(course.student(call.id("id")))))
                                .get(0))),
                route("DELETE /api/v1/students/{id}", call -> {
                    records().accounts().remove(course.student(call.id("id")));
                    call.context().status(204);
                }),
                route(
                        "POST /api/v1/links",
                        call -> call.reply(Json.object(
                                "links", links(call, records().accounts().inviteAbsent())))),
                route(
                        "GET /api/v1/assistants",
                        call -> call.reply(Shapes.page(
                                call.page().from(records().assistants().all()),
                                it -> Json.object("id", it.id(), "name", it.name())))),
                route("POST /api/v1/assistants", this::invite),
                route("DELETE /api/v1/assistants/{id}", call -> {
                    new Staff(records().assistants()).remove(call.id("id"));
                    call.context().status(204);
                }),
                route("POST /api/v1/problems", this::upload).taking(ProblemUploads.LARGEST),
                route("DELETE /api/v1/problems/{name}", call -> {
                    problems.remove(call.path("name"));
                    call.context().status(204);
                }),
                route("PUT /api/v1/problems/{name}/schedule", this::schedule),
                route("PUT /api/v1/problems/{name}/policy", this::policy),
                route("PUT /api/v1/problems/{name}/revealed", this::reveal),
                route("PUT /api/v1/problems/{name}/extensions/{id}", this::extend),
                route("DELETE /api/v1/problems/{name}/extensions/{id}", this::withdraw),
                route("POST /api/v1/rejudges", this::rejudge),
                route("POST /api/v1/submissions/{id}/cancellation", this::cancel),
                route("PUT /api/v1/scoreboard", this::scoreboard),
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

    private void scoreboard(Call call) {
        records().settings().scoreboard(call.json("enabled").flag("enabled"));
        call.context().status(204);
    }

    private void invite(Call call) {
        Assistants.Invitation invitation =
                new Staff(records().assistants()).invite(call.json("name").required("name"));
        call.reply(Json.object(
                "id", invitation.assistant().id(),
                "name", invitation.assistant().name(),
                "token", invitation.token(),
                "link", call.authenticator().link(call, invitation.token())));
    }

    private void upload(Call call) {
        Work zip = call.requiredUpload();
        String name = ProblemUploads.nameOf(zip.name());
        boolean replaced = course.find(name).isPresent();
        Uploads.Upload upload = problems.put(name, zip.content(), call.form().time("opens", course.zone()));
        call.reply(Json.object(
                "name", name,
                "replaced", replaced,
                "outdated",
                        records()
                                .submissions()
                                .outdated(name, course.exercise(name).pack().hash()),
                "passed", upload.findings().passed(),
                "checks", upload.findings().checks()));
    }

    private void policy(Call call) {
        Policy policy = call.json("latePenalty", "lateUntil", "counts", "attempts", "examples")
                .policy(course.zone());
        examples.check(call.path("name"), policy);
        course.setPolicy(call.path("name"), policy);
        problem(call);
    }

    private void cancel(Call call) {
        dispatch.cancel(
                new VisibleSubmissions(course, call.viewer()).submission(call.id("id")),
                call.viewer().name());
        call.context().status(204);
    }
}
