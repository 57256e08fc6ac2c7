package gavel.internal.server.api;

import com.google.common.io.ByteSource;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.job.Identity;
import gavel.internal.server.job.Messages;
import gavel.internal.server.web.Access;
import gavel.internal.server.web.Call;
import gavel.internal.server.web.Route;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * What workers call. These routes are between processes of one release, and no promise to other programs.
 *
 * @param queue its name in the broker
 */
public record WorkerApi(Course course, Dispatch dispatch, String queue, Identity server) {
    public List<Route> routes() {
        return List.of(
                Route.of("POST " + Messages.ROOT + "/pulses", Access.WORKER, this::pulse),
                Route.of("POST " + Messages.ROOT + "/jobs/{id}/tries", Access.WORKER, this::start),
                Route.of("POST " + Messages.ROOT + "/jobs/{id}/progress", Access.WORKER, this::progress),
                Route.of("POST " + Messages.ROOT + "/results", Access.WORKER, this::finish),
                Route.of("POST " + Messages.ROOT + "/failures", Access.WORKER, this::fail),
                Route.of("GET " + Messages.ROOT + "/files/{hash}", Access.WORKER, this::file));
    }

    private void pulse(Call call) {
        Messages.Pulse pulse = read(call, Messages.Pulse.class);
        dispatch.admit(pulse, server);
        write(
                call,
                new Messages.Welcome(
                        queue,
                        course.exercises().stream()
                                .map(exercise -> exercise.pack().hash())
                                .toList(),
                        dispatch.unwanted(pulse.jobs())));
    }

    private void start(Call call) {
        Identity worker = read(call, Identity.class);
        dispatch.requireFit(worker, server);
        dispatch.start(call.id("id"), worker)
                .ifPresentOrElse(
                        assignment -> write(call, assignment),
                        () -> call.context().status(204));
    }

    private void progress(Call call) {
        dispatch.progress(call.id("id"), read(call, Messages.Progress.class));
        call.context().status(204);
    }

    private void finish(Call call) {
        Messages.Outcome outcome = read(call, Messages.Outcome.class);
        dispatch.requireFit(outcome.worker(), server);
        dispatch.finish(outcome.assignment(), Messages.result(outcome.result()), outcome.worker());
        call.context().status(204);
    }

    private void fail(Call call) {
        Messages.Failure failure = read(call, Messages.Failure.class);
        dispatch.fail(failure.assignment(), failure.reason(), failure.worker());
        call.context().status(204);
    }

    private void file(Call call) {
        String hash = call.path("hash");
        ByteSource file = course.exercises().stream()
                .flatMap(exercise -> Stream.ofNullable(exercise.pack().files().get(hash)))
                .findFirst()
                .or(() -> course.records().upload(hash).map(ByteSource::wrap))
                .orElseThrow(() -> Refusal.Kind.MISSING.because("There is no file with this hash."));
        try {
            call.download(hash, "application/octet-stream", file.openStream());
        } catch (IOException e) {
            throw Refusal.Kind.CONFLICT.because("This file is gone from the server's disk. Start the server again.");
        }
    }

    /** Past Javalin's limit, which is meant for uploads. */
    private static <T> T read(Call call, Class<T> type) {
        try {
            return Messages.read(call.context().bodyInputStream().readNBytes(Messages.LARGEST), type);
        } catch (IOException e) {
            throw Refusal.Kind.MALFORMED.because("The request's body is cut off.");
        }
    }

    private static void write(Call call, Object message) {
        call.context().contentType("application/json").result(Messages.write(message));
    }
}
