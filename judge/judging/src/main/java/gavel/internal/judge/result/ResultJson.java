package gavel.internal.judge.result;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** For callers that hold a result as a map or a tree. A {@link Result} binds to JSON by itself, also inside another record. */
public final class ResultJson {
    private ResultJson() {}

    public static Map<String, Object> of(Result result) {
        try {
            return Json.mapper().readValue(text(result), new TypeReference<>() {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(Result result) {
        return Json.text(result);
    }

    public static Result read(String json) {
        try {
            return Json.read(json, Result.class);
        } catch (IOException e) {
            throw new JudgeFailure("Reading a stored result", e);
        }
    }

    public static Result read(JsonNode json) {
        try {
            return Json.read(json.toString(), Result.class);
        } catch (IOException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
