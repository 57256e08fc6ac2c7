package gavel.internal.server.api;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.json.Json;
import gavel.internal.base.unit.Seconds;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.ResultJson;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Dataset;
import gavel.internal.server.course.Exercise;
import gavel.internal.server.course.MarkCell;
import gavel.internal.server.course.ProblemView;
import gavel.internal.server.course.SubmissionView;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.Effort;
import gavel.internal.server.store.Grade;
import gavel.internal.server.store.HandMarks;
import gavel.internal.server.store.Judgement;
import gavel.internal.server.store.Policy;
import gavel.internal.server.store.Runs;
import gavel.internal.server.store.Slice;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** How things look in JSON. A field whose value is not known is left out. */
final class Shapes {
    private static final Set<Object> DISCLOSED = Set.of("name", "verdict", "message");
    private static final Set<Object> DISCLOSED_IF_ANY = Set.of("junit", "diagnosis", "stderr");

    private Shapes() {}

    static <T> Map<String, Object> page(Slice<T> slice, Function<T, Object> shape) {
        return Json.object("items", slice.items().stream().map(shape).toList(), "next", slice.next());
    }

    static Map<String, Object> student(Account student) {
        return Json.object(
                "id",
                student.id(),
                "login",
                student.login(),
                "name",
                student.name(),
                "email",
                student.email(),
                "linkUsed",
                student.linkUsed());
    }

    static Map<String, Object> problem(ProblemView view) {
        return Json.object(
                "name", view.name(),
                "title", view.title(),
                "state", view.state().word(),
                "opens", view.schedule().opens(),
                "closes", view.schedule().closes(),
                "revealed", view.schedule().revealed(),
                "best", view.best(),
                "maxScore", view.points(),
                "policy", policy(view.policy()),
                "byHand", view.byHand() == null ? null : byHand(view.byHand()));
    }

    private static Map<String, Object> policy(Policy policy) {
        return Json.object(
                "latePenalty", policy.latePenalty(),
                "lateUntil", policy.lateUntil(),
                "counts", policy.counts().word(),
                "attempts", policy.attempts(),
                "examples", policy.examples());
    }

    private static Map<String, Object> byHand(HandMarks.HandMark mark) {
        return Json.object(
                "score", mark.score(),
                "comment", mark.comment(),
                "marker", mark.marker(),
                "marked", mark.marked());
    }

    static Map<String, Object> cell(MarkCell cell) {
        BigDecimal judged = cell.judged().score();
        return Json.object(
                "problem", cell.exercise().name(),
                "score", cell.score().orElse(null),
                "submission", cell.counted().map(Effort.Attempt::id).orElse(null),
                "judged", judged,
                "late", cell.lateness().late(),
                "penalty",
                        judged == null ? null : cell.lateness().penalty(judged).orElse(null),
                "byHand", cell.byHand() == null ? null : byHand(cell.byHand()),
                "note", cell.judged().reason());
    }

    /** Its own fields speak of the first test that failed, or else of the first. */
    static Map<String, Object> run(Runs.Run run) {
        Map<String, Object> json =
                Json.object("id", run.id(), "status", run.status().word(), "problem", run.problem());
        Result result = run.result();
        if (result != null) {
            Optional<TestResult> test = result.samples()
                    .firstFailure()
                    .or(() -> result.samples().tests().stream().findFirst());
            json.putAll(Json.object(
                    "verdict", result.verdict(),
                    "output", test.map(TestResult::output).orElse(""),
                    "stderr", test.map(TestResult::errors).orElse(""),
                    "message", test.map(TestResult::message).orElse(result.message()),
                    "result", disclosed(result)));
        }
        return json;
    }

    static Map<String, Object> statement(ProblemView view) {
        Exercise exercise = view.exercise();
        Map<String, Object> json = problem(view);
        json.putAll(Json.object(
                "statementHtml",
                exercise.statement().html(),
                "statementPdf",
                exercise.statement().pdf() != null,
                "starter",
                exercise.hasStarter(),
                "datasets",
                exercise.datasets().stream()
                        .map(dataset -> Json.object(
                                "name",
                                dataset.name(),
                                "points",
                                dataset.points(),
                                "timeLimitSeconds",
                                Seconds.number(dataset.limits().time()),
                                "memoryLimitMiB",
                                dataset.limits().memory().mebibytes(),
                                "hidden",
                                !view.shows(dataset),
                                "depends",
                                dataset.depends().isEmpty() ? null : dataset.depends()))
                        .toList(),
                "samples",
                exercise.samples().stream()
                        .map(sample -> Json.object(
                                "name",
                                sample.name(),
                                "input",
                                Objects.requireNonNullElse(sample.input(), ""),
                                "answer",
                                Objects.requireNonNullElse(sample.answer(), ""),
                                "interaction",
                                sample.interaction(),
                                "arguments",
                                sample.arguments()))
                        .toList()));
        return json;
    }

    static Map<String, Object> submission(SubmissionView seen) {
        Grade grade = seen.grade();
        return Json.object(
                "id", seen.id(),
                "status", seen.status().word(),
                "problem", seen.problem(),
                "student", seen.student(),
                "author", seen.author(),
                "fileName", seen.fileName(),
                "submitted", seen.submitted(),
                "late", seen.isLate(),
                "sender", seen.sender(),
                "cancelledBy", seen.cancelled(),
                "verdict", grade == null ? null : grade.verdict(),
                "score", grade == null ? null : grade.score(),
                "withheld", seen.withheld().stream().map(Dataset::name).toList());
    }

    static Map<String, Object> judgement(Judgement judgement) {
        Map<String, Object> json = ResultJson.of(judgement.result());
        json.putAll(Json.object(
                "worker",
                judgement.worker(),
                "workerToolchains",
                judgement.toolchains(),
                "judged",
                judgement.judged(),
                "problemHash",
                judgement.basis()));
        return json;
    }

    /** What has been blanked for a student is left out, so that it is not taken for a measurement. */
    static Map<String, Object> disclosed(Result result) {
        Map<String, Object> json = ResultJson.of(result);
        json.remove("seed");
        json.remove("flags");
        for (Object dataset : (List<?>) requireNonNull(json.get("datasets"))) {
            for (Object test : (List<?>) requireNonNull(((Map<?, ?>) dataset).get("tests"))) {
                ((Map<?, ?>) test)
                        .entrySet()
                        .removeIf(field -> !DISCLOSED.contains(field.getKey())
                                && !(DISCLOSED_IF_ANY.contains(field.getKey())
                                        && !field.getValue().equals("")));
            }
        }
        return json;
    }
}
