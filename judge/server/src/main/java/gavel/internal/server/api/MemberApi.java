package gavel.internal.server.api;

import gavel.internal.base.json.Json;
import gavel.internal.base.text.Encoding;
import gavel.internal.server.course.Admission;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Scoreboard;
import gavel.internal.server.course.VisibleSubmissions;
import gavel.internal.server.course.Work;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.dispatch.ExampleSearches;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.Submission;
import gavel.internal.server.web.Access;
import gavel.internal.server.web.Asset;
import gavel.internal.server.web.Call;
import gavel.internal.server.web.Downloads;
import gavel.internal.server.web.Fields;
import gavel.internal.server.web.Route;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What students can do. The teacher and assistants can do it too, and see all. */
public record MemberApi(
        Course course, Admission admission, Dispatch dispatch, ExampleSearches examples, Downloads downloads) {
    public List<Route> routes() {
        return List.of(
                Route.of("GET /healthz", Access.ANYONE, call -> call.reply(Json.object("status", "ok"))),
                Asset.at("/api/v1/openapi.yaml", "application/yaml"),
                Route.of("GET /api/v1/me", Access.MEMBER, this::me),
                Route.of(
                        "GET /api/v1/problems",
                        Access.MEMBER,
                        call -> call.reply(
                                Shapes.page(call.page().from(course.views(call.viewer())), Shapes::problem))),
                Route.of(
                        "GET /api/v1/problems/{name}",
                        Access.MEMBER,
                        call -> call.reply(
                                Shapes.statement(course.readable(call.viewer(), call.path("name"), Instant.now())))),
                Route.of("GET /api/v1/problems/{name}/statement.pdf", Access.MEMBER, downloads::statement),
                Route.of("GET /api/v1/problems/{name}/starter.zip", Access.MEMBER, downloads::starter),
                Route.of("GET /api/v1/problems/{name}/file", Access.MEMBER, downloads::handout),
                Route.of("POST /api/v1/runs", Access.MEMBER, this::run),
                Route.of(
                        "GET /api/v1/runs/{id}",
                        Access.MEMBER,
                        call -> call.reply(Shapes.run(admission.ownRun(call.viewer(), call.id("id"))))),
                Route.of("POST /api/v1/submissions/{id}/example", Access.MEMBER, call -> {
                    examples.ask(call.viewer(), call.id("id"));
                    accepted(call, "submissions", call.id("id"));
                }),
                Route.of("POST /api/v1/submissions", Access.MEMBER, this::submit),
                Route.of(
                        "GET /api/v1/submissions",
                        Access.MEMBER,
                        call -> call.reply(Shapes.page(
                                new VisibleSubmissions(course, call.viewer()).list(call.filter(), call.page()),
                                Shapes::submission))),
                Route.of("GET /api/v1/submissions/{id}", Access.MEMBER, this::submission),
                Route.of("GET /api/v1/submissions/{id}/file", Access.MEMBER, downloads::upload),
                Route.of("GET /api/v1/scoreboard", Access.MEMBER, this::scoreboard));
    }

    private void me(Call call) {
        Account student = call.viewer().student();
        call.reply(Json.object(
                "role",
                call.viewer().role().name().toLowerCase(Locale.ROOT),
                "student",
                student == null ? null : Shapes.student(student)));
    }

    private void submit(Call call) {
        Work work = call.program();
        Fields form = call.form();
        Long student = form.number("student");
        accepted(
                call,
                "submissions",
                student == null
                        ? admission.submit(call.viewer(), form.required("problem"), work, Instant.now())
                        : admission.submitFor(
                                call.viewer(),
                                student,
                                form.required("problem"),
                                work,
                                form.time("submitted", course.zone())));
    }

    /** The input may be a field or a file. */
    private void run(Call call) {
        Work work = call.program();
        String input = call.uploads("input").stream()
                .findFirst()
                .map(file -> Encoding.text(file.content()))
                .orElseGet(() -> call.field("input"));
        accepted(call, "runs", admission.run(call.viewer(), call.form().required("problem"), work, input));
    }

    private static void accepted(Call call, String kind, long id) {
        call.context().header("Location", "/api/v1/" + kind + "/" + id);
        call.reply(202, Json.object("id", id));
    }

    private void submission(Call call) {
        VisibleSubmissions visible = new VisibleSubmissions(course, call.viewer());
        Submission submission = visible.submission(call.id("id"));
        Map<String, Object> json = Shapes.submission(visible.seen(submission));
        visible.judgement(submission)
                .map(Shapes::judgement)
                .or(() -> visible.disclosed(submission).map(Shapes::disclosed))
                .ifPresentOrElse(
                        result -> json.put("result", result),
                        () -> json.put("progress", visible.progress(submission, dispatch.progress(submission.job()))));
        course.records()
                .examples()
                .of(submission.job())
                .filter(any -> visible.result(submission)
                        .filter(result -> visible.allowsExample(submission, result))
                        .isPresent())
                .ifPresent(example ->
                        json.put("example", Json.object("pending", example.pending(), "text", example.text())));
        call.reply(json);
    }

    private void scoreboard(Call call) {
        Map<String, Object> json = Shapes.page(
                Scoreboard.of(course, call.viewer(), call.page()).lines(),
                line -> Json.object(
                        "rank",
                        line.place().rank(),
                        "name",
                        line.place().name(),
                        "total",
                        line.place().total(),
                        "scores",
                        line.scores()));
        json.put("enabled", course.records().settings().scoreboard());
        call.reply(json);
    }
}
