package gavel.internal.server.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.json.Json;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a worker and its server say to each other over HTTP. */
public final class Messages {
    public static final String ROOT = "/api/v1/worker";

    /** How often a worker sends a {@link Pulse}. */
    public static final Duration PULSE = Duration.ofSeconds(3);

    /** The size of the largest message, in bytes. A result holds up to 4,000 characters of standard error for each test. */
    public static final int LARGEST = 128 << 20;

    private Messages() {}

    /** A worker's sign of life, with the jobs that it holds. */
    public record Pulse(JudgeIdentity worker, List<Long> jobs) {}

    /** The answer to a pulse: the broker's queue, the problems' hashes, and the held jobs that need no result any more. */
    public record Welcome(String queue, List<String> problems, List<Long> unwanted) {}

    /** What a judge tells of a job before its result is complete. */
    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
    @JsonSubTypes({@JsonSubTypes.Type(DatasetVerdict.class), @JsonSubTypes.Type(OpenPart.class)})
    public sealed interface Progress {}

    public record DatasetVerdict(String dataset, Verdict verdict) implements Progress {}

    /** The result without the hidden datasets, which are still to be judged. */
    public record OpenPart(JsonNode result) implements Progress {}

    public record Outcome(JudgeIdentity worker, JobAssignment assignment, JsonNode result) {}

    /** The worker could not get as far as a result, or could not deliver it. */
    public record Failure(JudgeIdentity worker, JobAssignment assignment, String reason) {}

    /** Returns the JSON that {@code run --json} prints. */
    public static JsonNode json(Result result) {
        return read(write(result), JsonNode.class);
    }

    public static Result result(JsonNode json) {
        try {
            return Json.read(json.toString(), Result.class);
        } catch (IOException e) {
            throw new UserError("That is no result as \"gavel run --json\" prints it.");
        }
    }

    public static byte[] write(Object message) {
        return Json.text(message).getBytes(UTF_8);
    }

    /** Reads a message. Unlike {@link Json#read}, it refuses one that lacks a field. */
    public static <T> T read(byte[] json, Class<T> type) {
        try {
            T message = Json.mapper()
                    .readerFor(type)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(json);
            return Optional.ofNullable(message).orElseThrow(IOException::new);
        } catch (IOException e) {
            throw new UserError("That is no " + type.getSimpleName().toLowerCase(Locale.ROOT)
                    + " as this release of Gavel writes it. Run one release on the server and its workers.");
        }
    }
}
