package gavel.internal.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gavel.internal.author.Finding;
import gavel.internal.server.course.AssistantRules;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.ProblemUploads;
import gavel.internal.server.course.RosterFile;
import gavel.internal.server.course.Work;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.dispatch.FailingInputSearches;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.Assistants;
import gavel.internal.server.store.CourseStore;
import gavel.internal.server.store.Schedules;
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
        Course course, Dispatch dispatch, ProblemUploads problems, FailingInputSearches examples, Downloads downloads) {
    public List<Route> routes() {
        return List.of(
                route("POST /api/v1/roster", this::enrol),
                route("POST /api/v1/students/{id}/link", this::inviteAgain),
                route("DELETE /api/v1/students/{id}", call -> {
                    records().accounts().remove(course.student(call.id("id")));
                    call.replyDone();
                }),
                route(
                        "POST /api/v1/links",
                        call -> call.reply(
                                Map.of("links", links(call, records().accounts().inviteAbsent())))),
                route(
                        "GET /api/v1/assistants",
                        call -> call.reply(
                                call.page().from(records().assistants().all()))),
                route("POST /api/v1/assistants", this::invite),
                route("DELETE /api/v1/assistants/{id}", call -> {
                    new AssistantRules(records().assistants()).remove(call.id("id"));
                    call.replyDone();
                }),
                route("POST /api/v1/problems", this::upload).taking(ProblemUploads.LARGEST),
                route("DELETE /api/v1/problems/{name}", call -> {
                    problems.remove(call.path("name"));
                    call.replyDone();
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

    private CourseStore records() {
        return course.records();
    }

    private void enrol(Call call) {
        record Enrolled(int listed, List<StudentLink> links) {}
        List<Account.Listed> roster = RosterFile.read(call.requiredUpload().sheet());
        call.reply(new Enrolled(roster.size(), links(call, records().accounts().enrol(roster))));
    }

    private void inviteAgain(Call call) {
        call.reply(StudentLink.of(call, records().accounts().inviteAgain(course.student(call.id("id")))));
    }

    private record StudentLink(Account student, String token, String link) {
        static StudentLink of(Call call, Account.Invitation it) {
            return new StudentLink(
                    it.student(), it.token(), call.authenticator().link(call, it.token()));
        }
    }

    private static List<StudentLink> links(Call call, List<Account.Invitation> invitations) {
        return invitations.stream().map(it -> StudentLink.of(call, it)).toList();
    }

    private void schedule(Call call) {
        Fields body = call.json("opens", "closes");
        course.schedule(call.path("name"), body.time("opens", course.zone()), body.time("closes", course.zone()));
        problem(call);
    }

    private void reveal(Call call) {
        course.reveal(call.path("name"), call.json("revealed").flag("revealed"));
        problem(call);
    }

    private void problem(Call call) {
        call.reply(Replies.ProblemSummary.of(course.readable(call.viewer(), call.path("name"), Instant.now())));
    }

    private void extend(Call call) {
        Instant closes = call.json("closes").requiredTime("closes", course.zone());
        course.extend(call.path("name"), call.id("id"), closes);
        Account student = course.student(call.id("id"));
        call.reply(new Schedules.Extension(student.id(), student.name(), closes));
    }

    private void withdraw(Call call) {
        course.extend(call.path("name"), call.id("id"), null);
        call.replyDone();
    }

    private void rejudge(Call call) {
        Fields body = call.json("problem", "student", "verdict", "submission");
        call.reply(202, Map.of("queued", dispatch.rejudge(body.submissions())));
    }

    private void scoreboard(Call call) {
        records().settings().scoreboard(call.json("enabled").flag("enabled"));
        call.replyDone();
    }

    private void invite(Call call) {
        record AssistantLink(@JsonUnwrapped Assistants.Assistant assistant, String token, String link) {}
        Assistants.Invitation it = new AssistantRules(records().assistants())
                .invite(call.json("name").required("name"));
        call.reply(new AssistantLink(
                it.assistant(), it.token(), call.authenticator().link(call, it.token())));
    }

    private void upload(Call call) {
        record Uploaded(String name, boolean replaced, long outdated, boolean passed, List<Finding> checks) {}
        Work zip = call.requiredUpload();
        String name = ProblemUploads.nameOf(zip.name());
        boolean replaced = course.find(name).isPresent();
        Uploads.Upload upload = problems.put(name, zip.content(), call.form().time("opens", course.zone()));
        long outdated = records()
                .submissions()
                .outdated(name, course.exercise(name).pack().hash());
        call.reply(new Uploaded(
                name,
                replaced,
                outdated,
                upload.findings().passed(),
                upload.findings().all()));
    }

    private void policy(Call call) {
        Fields body = call.json("latePenalty", "lateUntil", "counts", "attempts", "examples");
        examples.setPolicy(call.path("name"), body.policy(course.zone()));
        problem(call);
    }

    private void cancel(Call call) {
        dispatch.cancel(call.viewer(), call.id("id"));
        call.replyDone();
    }
}
