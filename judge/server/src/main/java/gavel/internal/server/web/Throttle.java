package gavel.internal.server.web;

import com.google.common.cache.CacheBuilder;
import gavel.internal.base.text.Excerpt;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.course.Viewer;
import gavel.internal.server.store.Account;
import io.github.bucket4j.Bucket;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.Map;

/** Limits the request rate of each student, and of each address for those who are not signed in. */
final class Throttle {
    private static final int FOR_A_STUDENT = 300;

    /** A whole class may sign in from behind one address. */
    private static final int FOR_AN_ADDRESS = 3000;

    private final Map<String, Bucket> buckets = CacheBuilder.newBuilder()
            .maximumSize(250_000)
            .expireAfterAccess(Duration.ofMinutes(2))
            .<String, Bucket>build()
            .asMap();

    void charge(Viewer viewer, Context request) {
        Account student = viewer.student();
        if (student == null && viewer.role() != Viewer.Role.NOBODY) {
            return;
        }
        int most = student == null ? FOR_AN_ADDRESS : FOR_A_STUDENT;
        Bucket bucket = buckets.computeIfAbsent(
                student == null ? address(request) : "student " + student.id(),
                any -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(most).refillGreedy(most, Duration.ofMinutes(1)))
                        .build());
        if (!bucket.tryConsume(1)) {
            throw Refusal.Kind.TOO_MANY.because("That is more than " + most
                    + " requests a minute, which is the limit. Wait a few seconds, and try again.");
        }
    }

    /** Returns the client's address. A proxy on this machine is trusted to append it to X-Forwarded-For. */
    private static String address(Context request) {
        String forwarded = request.header("X-Forwarded-For");
        return forwarded != null && request.ip().matches("127\\..*|\\[?(0:){7}1]?")
                ? Excerpt.line(
                        forwarded.substring(forwarded.lastIndexOf(',') + 1).strip(), 60)
                : request.ip();
    }
}
