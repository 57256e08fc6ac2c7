package gavel.internal.server.page;

import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;
import gavel.internal.server.course.Admission;
import gavel.internal.server.course.AssistantRules;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.ProblemUploads;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.course.RosterFile;
import gavel.internal.server.course.Work;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.dispatch.FailingInputSearches;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.CourseStore;
import gavel.internal.server.store.Submission;
import gavel.internal.server.store.Uploads;
import gavel.internal.server.web.Access;
import gavel.internal.server.web.Call;
import gavel.internal.server.web.Downloads;
import gavel.internal.server.web.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The forms that only the teacher has: all that changes the course. */
public record TeacherPages(
        Course course,
        Admission admission,
        Dispatch dispatch,
        ProblemUploads problems,
        FailingInputSearches examples,
        Downloads downloads) {
    public List<Route> routes() {
        return List.of(
                route("POST /roster", this::enrol),
                route(
                        "POST /links",
                        call -> links(
                                call, records().accounts().inviteAbsent(), "Their earlier links no longer work.")),
                route(
                        "POST /students/{id}/link",
                        call -> links(
                                call,
                                List.of(records().accounts().inviteAgain(course.student(call.id("id")))),
                                "The earlier link no longer works, and its browsers are signed out.")),
                route("POST /students/{id}/extensions", this::extend),
                route("POST /students/{id}/submissions", this::submitFor),
                route("POST /students/{id}/removal", this::remove),
                route("POST /assistants", this::invite),
                route("POST /assistants/{id}/removal", call -> {
                    new AssistantRules(records().assistants()).remove(call.id("id"));
                    call.goTo("/students?done=removed");
                }),
                route("POST /problems", this::upload).taking(ProblemUploads.LARGEST),
                route("POST /problems/{name}/removal", call -> {
                    requireSure(call);
                    problems.remove(call.path("name"));
                    call.goTo("/?done=removed");
                }),
                route("POST /problems/{name}/schedule", this::schedule),
                route("POST /problems/{name}/policy", this::policy),
                route("POST /problems/{name}/revealed", this::reveal),
                route("POST /rejudges", this::rejudge),
                route("POST /submissions/{id}/cancellation", this::cancel),
                route("POST /scoreboard", this::scoreboard),
                route("GET /backup", downloads::backup));
    }

    private static Route route(String line, Consumer<Call> handler) {
        return Route.of(line, Access.TEACHER, handler);
    }

    private CourseStore records() {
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

    /** Shows new sign-in links. The page embeds them as a CSV file, because the server cannot tell the tokens again. */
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

    private void extend(Call call) {
        course.extend(
                call.form().required("problem"), call.id("id"), call.form().time("closes", course.zone()));
        call.goTo("/students/" + call.id("id") + "?done=saved");
    }

    private void schedule(Call call) {
        course.schedule(
                call.path("name"),
                call.form().time("opens", course.zone()),
                call.form().time("closes", course.zone()));
        call.goTo(Frame.address(call.path("name")) + "/settings?done=saved");
    }

    private void reveal(Call call) {
        course.reveal(call.path("name"), call.form().flag("revealed"));
        call.goTo(Frame.address(call.path("name")) + "/settings?done=saved");
    }

    private void rejudge(Call call) {
        Submission.Filter filter = call.form().submissions();
        int queued = dispatch.rejudge(filter);
        call.goTo((filter.id() == null ? "/queue" : "/submissions/" + filter.id()) + "?done="
                + (queued > 0 ? "rejudging" : "nothing"));
    }

    private void scoreboard(Call call) {
        records().settings().scoreboard(call.form().flag("enabled"));
        call.goTo("/scoreboard?done=saved");
    }

    private void submitFor(Call call) {
        Work work = call.program();
        call.goTo("/submissions/"
                + admission.submitFor(
                        call.viewer(),
                        call.id("id"),
                        call.form().required("problem"),
                        work,
                        call.form().time("submitted", course.zone())));
    }

    private static void requireSure(Call call) {
        if (call.field("sure").isEmpty()) {
            throw Refusal.Kind.MALFORMED.because("Nothing was removed. Tick the box to say that you are sure.");
        }
    }

    private void remove(Call call) {
        Account student = course.student(call.id("id"));
        requireSure(call);
        records().accounts().remove(student);
        call.goTo("/students?done=removed");
    }

    private void invite(Call call) {
        Frame.of(course, call, "An assistant's link")
                .render(
                        "assistant",
                        "invitation",
                        new AssistantRules(records().assistants()).invite(call.field("name")));
    }

    /** Stores an uploaded problem. The form in a problem's settings sends "replaces", and then the zip's name does not matter. */
    private void upload(Call call) {
        Work zip = call.requiredUpload();
        String own = ProblemUploads.nameOf(zip.name());
        String replaced = call.form().optional("replaces");
        String name = replaced == null ? own : course.exercise(replaced).name();
        Uploads.Upload unused = problems.put(name, zip.content(), call.form().time("opens", course.zone()));
        call.goTo(Frame.address(name) + "/settings?done=uploaded");
    }

    private void policy(Call call) {
        examples.setPolicy(call.path("name"), call.form().policy(course.zone()));
        call.goTo(Frame.address(call.path("name")) + "/settings?done=saved");
    }

    private void cancel(Call call) {
        dispatch.cancel(call.viewer(), call.id("id"));
        call.goTo((call.field("queue").isEmpty() ? "/submissions/" + call.id("id") : "/queue") + "?done=cancelled");
    }
}
