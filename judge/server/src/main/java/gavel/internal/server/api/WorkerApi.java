package gavel.internal.server.api;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.UserError;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.job.JudgeIdentity;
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
 * @param queue the name of the course's queue in the broker
 */
public record WorkerApi(Course course, Dispatch dispatch, String queue, JudgeIdentity server) {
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
        Messages.Pulse pulse;
        try {
            pulse = read(call, Messages.Pulse.class);
        } catch (UserError e) {
            // A worker of any release exits with the words of this refusal.
            throw Refusal.Kind.CONFLICT.because(e.withoutFlags());
        }
        dispatch.admit(pulse, server);
        List<String> problems = course.exercises().stream()
                .map(exercise -> exercise.pack().hash())
                .toList();
        call.reply(new Messages.Welcome(queue, problems, dispatch.unwanted(pulse.jobs())));
    }

    private void start(Call call) {
        JudgeIdentity worker = read(call, JudgeIdentity.class);
        dispatch.requireFit(worker, server);
        dispatch.start(call.id("id"), worker).ifPresentOrElse(call::reply, call::replyDone);
    }

    private void progress(Call call) {
        dispatch.progress(call.id("id"), read(call, Messages.Progress.class));
        call.replyDone();
    }

    private void finish(Call call) {
        Messages.Outcome outcome = read(call, Messages.Outcome.class);
        dispatch.requireFit(outcome.worker(), server);
        dispatch.finish(outcome.assignment(), Messages.result(outcome.result()), outcome.worker());
        call.replyDone();
    }

    private void fail(Call call) {
        Messages.Failure failure = read(call, Messages.Failure.class);
        dispatch.fail(failure.assignment(), failure.reason(), failure.worker());
        call.replyDone();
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

    /** Reads the body as a stream, because a result may exceed Javalin's limit on bodies. */
    private static <T> T read(Call call, Class<T> type) {
        try {
            return Messages.read(call.context().bodyInputStream().readNBytes(Messages.LARGEST), type);
        } catch (IOException e) {
            throw Refusal.Kind.MALFORMED.because("The request's body is cut off.");
        }
    }
}
