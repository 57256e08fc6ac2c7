package gavel.internal.judge.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Enums;
import com.google.common.base.Strings;
import gavel.internal.base.json.Json;
import gavel.internal.run.CrashSite;
import java.util.Map;

/** A test's {@code diagnosis} in {@link ResultJson}. */
final class DiagnosisJson {
    private DiagnosisJson() {}

    static Map<String, Object> of(Diagnosis diagnosis) {
        CrashSite site = diagnosis.site();
        return Json.object(
                "cause",
                diagnosis.cause(),
                "crash",
                site == null ? null : Json.object("file", site.file(), "line", site.line(), "fault", site.fault()),
                "diff",
                diagnosis.diff().isEmpty()
                        ? null
                        : diagnosis.diff().lines().stream()
                                .map(DiagnosisJson::of)
                                .toList(),
                "transcript",
                Strings.emptyToNull(diagnosis.transcript()),
                "outputHash",
                Strings.emptyToNull(diagnosis.printed()));
    }

    private static Map<String, Object> of(Diff.Line line) {
        return Json.object(
                "kind",
                line.kind(),
                "line",
                line.number(),
                "parts",
                line.parts().stream()
                        .map(part -> Json.object("text", part.text(), "marked", part.marked()))
                        .toList(),
                "signs",
                line.signs().isEmpty() ? null : line.signs());
    }

    /** A cause or a kind of line that only a later release knows is passed over. */
    static Diagnosis read(JsonNode json) {
        JsonNode crash = json.path("crash");
        return new Diagnosis(
                Enums.getIfPresent(Cause.class, json.path("cause").asText()).orNull(),
                new Diff(json.path("diff")
                        .valueStream()
                        .map(DiagnosisJson::readLine)
                        .toList()),
                crash.isObject()
                        ? new CrashSite(
                                crash.path("file").asText(),
                                crash.path("line").asInt(),
                                crash.path("fault").asText())
                        : null,
                json.path("transcript").asText(),
                json.path("outputHash").asText());
    }

    private static Diff.Line readLine(JsonNode json) {
        return new Diff.Line(
                Enums.getIfPresent(Diff.Kind.class, json.path("kind").asText()).or(Diff.Kind.GAP),
                json.path("line").asLong(),
                json.path("parts")
                        .valueStream()
                        .map(part -> new Diff.Part(
                                part.path("text").asText(), part.path("marked").asBoolean()))
                        .toList(),
                json.path("signs").valueStream().map(JsonNode::asText).toList());
    }
}
