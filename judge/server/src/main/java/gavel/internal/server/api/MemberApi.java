package gavel.internal.server.api;

import gavel.internal.base.json.Json;
import gavel.internal.server.course.Admission;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Scoreboard;
import gavel.internal.server.course.VisibleSubmissions;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.Submission;
import gavel.internal.server.web.Access;
import gavel.internal.server.web.Asset;
import gavel.internal.server.web.Call;
import gavel.internal.server.web.Downloads;
import gavel.internal.server.web.Route;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** What students can do. The teacher can do it too, and sees all. */
public record MemberApi(Course course, Admission admission, Dispatch dispatch, Downloads downloads) {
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
                student == null ? "teacher" : "student",
                "student",
                student == null ? null : Shapes.student(student)));
    }

    private void submit(Call call) {
        Call.Upload upload = call.requiredUpload();
        long id = admission.submit(
                call.viewer(), call.form().required("problem"), upload.name(), upload.content(), Instant.now());

        call.context().header("Location", "/api/v1/submissions/" + id);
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
