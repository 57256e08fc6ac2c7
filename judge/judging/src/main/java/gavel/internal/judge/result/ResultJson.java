package gavel.internal.judge.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Enums;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.json.Json;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.program.Limits;
import gavel.internal.run.Verdict;
import gavel.internal.run.check.NearMiss;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A result as {@code run --json} prints it. Fields may be added here, but never renamed or removed. */
public final class ResultJson {
    private ResultJson() {}

    public static Map<String, Object> of(Result result) {
        return Json.object(
                "version",
                1,
                "verdict",
                result.verdict(),
                "score",
                result.score(),
                "maxScore",
                result.maxScore(),
                "judgeFailed",
                result.judgeFailed(),
                "message",
                result.message(),
                "notes",
                result.notes(),
                "flags",
                result.flags(),
                "problem",
                result.problem(),
                "submission",
                result.submission(),
                "toolchain",
                result.toolchain(),
                "seed",
                result.seed(),
                "sandboxed",
                result.sandboxed(),
                "datasets",
                result.datasets().stream().map(ResultJson::of).toList(),
                "samples",
                of(result.samples()));
    }

    private static Map<String, Object> of(DatasetResult dataset) {
        return Json.object(
                "name",
                dataset.name(),
                "verdict",
                dataset.verdict(),
                "score",
                dataset.score(),
                "maxScore",
                dataset.maxScore(),
                "timeLimitSeconds",
                Seconds.number(dataset.limits().time()),
                "memoryLimitMiB",
                dataset.limits().memory().mebibytes(),
                "outputLimitBytes",
                dataset.limits().output().bytes(),
                "hidden",
                dataset.hidden(),
                "blocked",
                dataset.blocked(),
                "blockedBy",
                dataset.blockedBy().isEmpty() ? null : dataset.blockedBy(),
                "tests",
                dataset.tests().stream().map(ResultJson::of).toList(),
                "skipped",
                dataset.skipped());
    }

    private static Map<String, Object> of(TestResult test) {
        return Json.object(
                "name",
                test.name(),
                "verdict",
                test.verdict(),
                "cpuSeconds",
                Seconds.number(test.cpu()),
                "memoryMiB",
                test.memory().mebibytes(),
                "message",
                test.message(),
                "mode",
                test.warm() ? "warm" : "cold",
                "repeated",
                test.repeated(),
                "output",
                test.output(),
                "stderr",
                test.errors(),
                "points",
                test.points(),
                "teamMessage",
                test.teamMessage(),
                "nearMiss",
                test.nearMiss(),
                "junit",
                test.unit() == null
                        ? null
                        : Json.object(
                                "plainName",
                                test.unit().plainName(),
                                "worth",
                                test.unit().worth(),
                                "mismatch",
                                test.unit().mismatch()),
                "diagnosis",
                test.diagnosis().equals(Diagnosis.NONE) ? null : DiagnosisJson.of(test.diagnosis()));
    }

    public static String text(Result result) {
        return Json.text(of(result));
    }

    public static Result read(String json) {
        try {
            return read(Json.mapper().readTree(json));
        } catch (IOException e) {
            throw new JudgeFailure("Reading a stored result", e);
        }
    }

    /** The way back, for stored results. */
    public static Result read(JsonNode json) {
        return new Result(
                        json.path("problem").asText(),
                        json.path("submission").asText(),
                        json.path("toolchain").asText(),
                        json.path("message").asText(),
                        List.of(),
                        list(json.path("flags"), JsonNode::asText),
                        json.path("seed").asLong(),
                        json.path("sandboxed").asBoolean(),
                        list(json.path("datasets"), ResultJson::readDataset),
                        readDataset(json.path("samples")))
                .withNotes(list(json.path("notes"), JsonNode::asText));
    }

    private static DatasetResult readDataset(JsonNode json) {
        return new DatasetResult(
                json.path("name").asText(),
                Verdict.valueOf(json.path("verdict").asText()),
                json.path("score").decimalValue(),
                json.path("maxScore").decimalValue(),
                new Limits(
                        Seconds.of(json.path("timeLimitSeconds").asDouble()),
                        mebibytes(json.path("memoryLimitMiB")),
                        new Size(json.path("outputLimitBytes").asLong())),
                json.path("hidden").asBoolean(),
                json.path("blocked").asBoolean(),
                list(json.path("blockedBy"), JsonNode::asText),
                list(json.path("tests"), ResultJson::readTest),
                list(json.path("skipped"), JsonNode::asText));
    }

    private static TestResult readTest(JsonNode json) {
        return new TestResult(
                json.path("name").asText(),
                Verdict.valueOf(json.path("verdict").asText()),
                Seconds.of(json.path("cpuSeconds").asDouble()),
                mebibytes(json.path("memoryMiB")),
                json.path("message").asText(),
                json.path("mode").asText().equals("warm"),
                json.path("repeated").asBoolean(),
                json.path("output").asText(),
                json.path("stderr").asText(),
                json.has("points") ? json.path("points").decimalValue() : null,
                json.path("teamMessage").textValue(),
                Enums.getIfPresent(NearMiss.class, json.path("nearMiss").asText())
                        .orNull(),
                json.has("junit") ? readUnit(json.path("junit")) : null,
                DiagnosisJson.read(json.path("diagnosis")));
    }

    private static TestResult.Unit readUnit(JsonNode json) {
        return new TestResult.Unit(
                json.path("plainName").asText(),
                json.path("worth").decimalValue(),
                json.path("mismatch").asBoolean());
    }

    private static Size mebibytes(JsonNode number) {
        return new Size(Math.round(number.asDouble() * (1 << 20)));
    }

    private static <T> List<T> list(JsonNode array, Function<JsonNode, T> read) {
        return array.valueStream().map(read).toList();
    }
}
