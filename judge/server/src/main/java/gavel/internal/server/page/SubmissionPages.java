package gavel.internal.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.server.course.Admission;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.ProblemView;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.course.Scoreboard;
import gavel.internal.server.course.SubmissionView;
import gavel.internal.server.course.VisibleSubmissions;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.store.Judgement;
import gavel.internal.server.store.Slice;
import gavel.internal.server.store.Submission;
import gavel.internal.server.web.Access;
import gavel.internal.server.web.Call;
import gavel.internal.server.web.Downloads;
import gavel.internal.server.web.Route;
import gavel.internal.submission.language.Language;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The pages that students have. The teacher has them too, with more on them. */
public record SubmissionPages(Course course, Admission admission, Dispatch dispatch, Downloads downloads) {
    private static final Slice.Request RECENT = new Slice.Request(0, 5);

    public List<Route> routes() {
        return List.of(
                Route.of(
                        "GET /",
                        Access.MEMBER,
                        call -> Frame.of(course, call, "Problems")
                                .render("problems", "views", course.views(call.viewer()))),
                Route.of("GET /problems/{name}", Access.MEMBER, call -> problem(call, "", "")),
                Route.of("GET /problems/{name}/statement.pdf", Access.MEMBER, downloads::statement),
                Route.of("GET /problems/{name}/starter.zip", Access.MEMBER, downloads::starter),
                Route.of("POST /problems/{name}", Access.MEMBER, this::submit),
                Route.of("GET /submissions", Access.MEMBER, this::submissions),
                Route.of("GET /submissions/{id}", Access.MEMBER, this::submission),
                Route.of("GET /submissions/{id}/progress", Access.MEMBER, this::progress),
                Route.of("GET /submissions/{id}/file", Access.MEMBER, downloads::upload),
                Route.of(
                        "GET /scoreboard",
                        Access.MEMBER,
                        call -> Frame.of(course, call, "Scoreboard")
                                .render("scoreboard", "board", Scoreboard.of(course, call.viewer(), call.page()))));
    }

    private void problem(Call call, String refusal, String source) {
        ProblemView view = course.readable(call.viewer(), call.path("name"), Instant.now());
        Slice<SubmissionView> recent = new VisibleSubmissions(course, call.viewer())
                .list(new Submission.Filter(null, view.name(), null, null), RECENT);
        Frame.of(course, call, view.title())
                .render(
                        "problem",
                        "view",
                        view,
                        "recent",
                        recent,
                        "refusal",
                        refusal,
                        "source",
                        source,
                        "language",
                        refusal.isEmpty() ? Language.JAVA : call.field("language"));
    }

    /** After a refusal, the form still holds what was pasted. */
    private void submit(Call call) {
        String source = call.field("source");
        try {
            Optional<Call.Upload> chosen = call.upload();
            if (chosen.isPresent() == !source.isBlank()) {
                throw Refusal.Kind.MALFORMED.because(
                        "Choose a file or paste your source" + (chosen.isPresent() ? ", but not both." : "."));
            }
            Call.Upload upload = chosen.orElseGet(() -> new Call.Upload(
                    pastedName(call.field("language")),
                    source.replace("\r\n", "\n").getBytes(UTF_8)));
            long id =
                    admission.submit(call.viewer(), call.path("name"), upload.name(), upload.content(), Instant.now());

            call.goTo("/submissions/" + id);
        } catch (Refusal e) {
            call.context().status(e.kind().status());
            problem(call, String.valueOf(e.getMessage()), source);
        }
    }

    private String pastedName(String id) {
        Language language = course.languages().all().stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.Kind.MALFORMED.because("Choose the language of your source."));
        return (language.isJava() ? "Main." : "main.") + language.extensions().get(0);
    }

    private void submissions(Call call) {
        Frame.of(course, call, "Submissions")
                .render(
                        "submissions",
                        "list",
                        new VisibleSubmissions(course, call.viewer()).list(call.filter(), call.page()));
    }

    private void submission(Call call) {
        VisibleSubmissions visible = new VisibleSubmissions(course, call.viewer());
        Submission submission = visible.submission(call.id("id"));
        Progress progress = progress(visible, submission);
        List<Judgement> earlier = call.viewer().isTeacher()
                ? course.records()
                        .judgements()
                        .of(submission.id(), new Slice.Request(submission.isDone() ? 1 : 0, 20))
                        .items()
                : List.of();
        Frame.of(course, call, "Submission " + submission.id())
                .render("submission", "progress", progress, "sources", visible.sources(submission), "earlier", earlier);
    }

    private void progress(Call call) {
        VisibleSubmissions visible = new VisibleSubmissions(course, call.viewer());
        Frame.of(course, call, "").render("progress", "progress", progress(visible, visible.submission(call.id("id"))));
    }

    private Progress progress(VisibleSubmissions visible, Submission submission) {
        Optional<Judgement> judgement = visible.judgement(submission);
        return new Progress(
                visible.seen(submission),
                visible.progress(submission, dispatch.progress(submission.job())),
                submission.status() == Submission.Status.QUEUED
                        ? course.records().jobs().ahead(submission.job())
                        : 0,
                judgement
                        .map(Judgement::result)
                        .or(() -> visible.disclosed(submission))
                        .orElse(null),
                judgement.orElse(null));
    }
}
