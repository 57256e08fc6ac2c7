package gavel.internal.server.api;

import gavel.internal.base.json.Json;
import gavel.internal.grade.ReviewJson;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.MarkCell;
import gavel.internal.server.course.Marking;
import gavel.internal.server.course.Marks;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.course.Reviews;
import gavel.internal.server.course.VisibleSubmissions;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.store.Jobs;
import gavel.internal.server.store.Records;
import gavel.internal.server.store.Submission;
import gavel.internal.server.web.Access;
import gavel.internal.server.web.Call;
import gavel.internal.server.web.Downloads;
import gavel.internal.server.web.Fields;
import gavel.internal.server.web.Route;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the teacher and assistants can do: reading everything, and marking. */
public record StaffApi(Course course, Dispatch dispatch, Downloads downloads, Reviews reviews) {
    public List<Route> routes() {
        return List.of(
                route(
                        "GET /api/v1/students",
                        call -> call.reply(Shapes.page(
                                records().accounts().search(call.query().text("search"), call.page()),
                                Shapes::student))),
                route("GET /api/v1/problems/{name}/extensions", this::extensions),
                route("GET /api/v1/problems/{name}/upload.zip", downloads::problem),
                route(
                        "GET /api/v1/problems/{name}/review",
                        call -> call.reply(
                                ReviewJson.of(reviews.of(call.path("name")).review()))),
                route("PUT /api/v1/problems/{name}/marks/{id}", this::mark),
                route("DELETE /api/v1/problems/{name}/marks/{id}", call -> {
                    MarkCell unused =
                            new Marking(course).give(call.viewer(), call.path("name"), call.id("id"), null, "");
                    call.context().status(204);
                }),
                route("GET /api/v1/submissions/{id}/results", this::results),
                route("GET /api/v1/submissions/{id}/test/input", call -> downloads.testFile(call, true)),
                route("GET /api/v1/submissions/{id}/test/answer", call -> downloads.testFile(call, false)),
                route("GET /api/v1/queue", this::queue),
                route("GET /api/v1/workers", this::workers),
                route("GET /api/v1/grades", this::grades),
                route("GET /api/v1/grades.csv", downloads::grades),
                route("GET /api/v1/work.zip", downloads::work),
                route("POST /api/v1/gradebook", this::gradebook));
    }

    private static Route route(String line, Consumer<Call> handler) {
        return Route.of(line, Access.STAFF, handler);
    }

    private Records records() {
        return course.records();
    }

    private void mark(Call call) {
        Fields body = call.json("score", "comment");
        if (body.text("score").isEmpty() && body.text("comment").isEmpty()) {
            throw Refusal.Kind.MALFORMED.because("Give a \"score\", a \"comment\" or both. DELETE takes a mark back.");
        }
        call.reply(Shapes.cell(new Marking(course)
                .give(call.viewer(), call.path("name"), call.id("id"), body.points("score"), body.text("comment"))));
    }

    private void grades(Call call) {
        Marks marks = new Marks(course, call.query().optional("problem"));
        Map<String, Object> json = Shapes.page(
                call.page().from(marks.lines()),
                line -> Json.object(
                        "student", Shapes.student(line.student()),
                        "score", line.row().score().orElse(null),
                        "marks", line.cells().stream().map(Shapes::cell).toList()));
        json.put("maxScore", marks.maxScore());
        json.put(
                "histogram", marks.histogram().stream().map(Marks.Bar::students).toList());
        call.reply(json);
    }

    private void extensions(Call call) {
        call.reply(Shapes.page(
                records()
                        .schedules()
                        .extensions(course.exercise(call.path("name")).name(), call.page()),
                it -> Json.object("student", it.student(), "name", it.name(), "closes", it.closes())));
    }

    private void results(Call call) {
        Submission submission = new VisibleSubmissions(course, call.viewer()).submission(call.id("id"));
        call.reply(Shapes.page(records().judgements().of(submission.id(), call.page()), Shapes::judgement));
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
                Stream.concat(marks.warnings().stream(), filled.remarks().stream())
                        .toList(),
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
