package gavel.internal.server.worker;

import com.fasterxml.jackson.databind.JsonNode;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.server.job.JobAssignment;
import gavel.internal.server.job.JudgeIdentity;
import gavel.internal.server.job.Messages;
import gavel.internal.server.job.Unreachable;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;

/** The worker's side of the server's worker routes. {@link Unreachable} passes, a {@link JudgeFailure} is one job's, and a {@link UserError} lasts. */
public final class ServerLink {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration FOR_A_FILE = Duration.ofMinutes(20);
    private static final int CONFLICT = 409;

    private final String base;
    private final String token;
    private final HttpClient http;

    public ServerLink(URI server, String token, SSLContext trust) {
        base = server.toString();
        this.token = token;
        http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(trust)
                .connectTimeout(Duration.ofSeconds(10))
                .build();
    }

    Messages.Welcome pulse(Messages.Pulse pulse) {
        return Messages.read(post("/pulses", pulse), Messages.Welcome.class);
    }

    /** Begins a try of a job. Returns nothing if it needs no judging any more. */
    Optional<JobAssignment> start(long job, JudgeIdentity worker) {
        return Optional.of(post("/jobs/" + job + "/tries", worker))
                .filter(body -> body.length > 0)
                .map(body -> Messages.read(body, JobAssignment.class));
    }

    void progress(long job, Messages.Progress step) {
        try {
            byte[] unused = post("/jobs/" + job + "/progress", step);
        } catch (Unreachable | JudgeFailure | UserError e) {
            // The result will say it too.
        }
    }

    /** Delivers a result. When this returns, the result is on the server's disk. */
    void finish(Messages.Outcome outcome) {
        byte[] unused = post("/results", outcome);
    }

    void fail(Messages.Failure failure) {
        byte[] unused = post("/failures", failure);
    }

    /** Fetches a file by its hash. Returns false if the server has no such file any more. */
    boolean download(String hash, Path to) {
        HttpResponse<Path> response = send(request("/files/" + hash), HttpResponse.BodyHandlers.ofFile(to), FOR_A_FILE);
        if (response.statusCode() == CONFLICT) {
            throw new JudgeFailure("The server can no longer read a problem's file. Start it again.");
        }
        if (response.statusCode() != 404) {
            check(response.statusCode(), new byte[0]);
        }
        return response.statusCode() == 200;
    }

    private byte[] post(String path, Object message) {
        HttpResponse<byte[]> response = send(
                request(path)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(Messages.write(message))),
                HttpResponse.BodyHandlers.ofByteArray(),
                PATIENCE);
        check(response.statusCode(), response.body());
        return response.body();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(base + Messages.ROOT + path))
                .header("Authorization", "Bearer " + token);
    }

    /** Sends a request with a time limit of its own, because the client's would not cover a body that stalls. */
    private <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body, Duration patience) {
        Future<HttpResponse<T>> response = http.sendAsync(request.build(), body);
        try {
            return response.get(patience.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (String.valueOf(cause.getMessage()).matches(".*(No space|quota).*")) {
                throw new JudgeFailure("This worker's disk is full.");
            }
            throw new Unreachable("The server at " + base + " does not answer"
                    + (cause.getMessage() == null ? "." : ": " + cause.getMessage() + "."));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            response.cancel(true);
        }
    }

    private void check(int status, byte[] body) {
        if (status == 401 || status == 403) {
            throw new UserError("The server at " + base
                    + " refuses the worker token. Give it --broker and the same GAVEL_WORKER_TOKEN.");
        }
        if (status == CONFLICT) {
            throw new UserError(
                    Messages.read(body, JsonNode.class).path("error").asText());
        }
        if (status / 100 == 3 || status == 404) {
            throw new UserError("There is no Gavel server at " + base + " (HTTP " + status
                    + "). Give --server the address that \"gavel serve\" printed.");
        }
        if (status / 100 != 2) {
            String message = "The server at " + base + " answers HTTP " + status + "."
                    + (status == 400 ? " See that it is the same build of Gavel as this worker." : "");
            throw status >= 500 || status == 429 || status == 408
                    ? new Unreachable(message)
                    : new JudgeFailure(message);
        }
    }
}
