package gavel.internal.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.server.course.Refusal;
import gavel.internal.server.course.Viewer;
import gavel.internal.server.store.CourseStore;
import gavel.internal.server.store.Secrets;
import gavel.internal.server.store.SignIns;
import io.javalin.http.Context;
import java.net.URI;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds out who is asking, and keeps the browsers' sessions. */
public final class Authenticator {
    private final CourseStore records;
    private final TokenHashes keys;
    private final @Nullable URI address;
    private final String cookie;

    /** {@code address} is the server's public address, if it is known. */
    public Authenticator(CourseStore records, TokenHashes keys, @Nullable URI address) {
        this.records = records;
        this.keys = keys;
        this.address = address;
        // Cookies know no ports, so two courses on one host need two names.
        cookie = "gavel-" + records.settings().identity();
    }

    Viewer identify(Context request) {
        if (!Route.isApi(request.path())) {
            return Optional.ofNullable(request.cookie(cookie))
                    .flatMap(records.signIns()::token)
                    .map(this::owner)
                    .orElse(Viewer.NOBODY);
        }
        String header = Objects.requireNonNullElse(request.header("Authorization"), "");
        Viewer viewer = header.matches("(?i)Bearer +\\S.*")
                ? ownerOf(header.substring("Bearer".length()).strip())
                : Viewer.NOBODY;
        Optional.ofNullable(viewer.student()).ifPresent(records.accounts()::markLinkUsed);
        return viewer;
    }

    public Viewer ownerOf(String token) {
        return owner(Secrets.hash(token));
    }

    private Viewer owner(String hash) {
        Viewer.Role role = hash.equals(keys.teacher())
                ? Viewer.Role.TEACHER
                : hash.equals(keys.worker())
                        ? Viewer.Role.WORKER
                        : hash.equals(keys.monitor()) ? Viewer.Role.MONITOR : Viewer.Role.NOBODY;
        return role != Viewer.Role.NOBODY
                ? Viewer.of(role)
                : records.accounts()
                        .withToken(hash)
                        .map(Viewer::of)
                        .or(() -> records.assistants().withToken(hash).map(Viewer::of))
                        .orElse(Viewer.NOBODY);
    }

    /** Opens a session. It always gets a new key, so a cookie that was planted in the browser is worth nothing. */
    public void signIn(Call call, String token) {
        Optional.ofNullable(ownerOf(token).student()).ifPresent(records.accounts()::markLinkUsed);
        signOut(call);
        setCookie(call.context(), records.signIns().open(Secrets.hash(token)), SignIns.LASTING);
    }

    public void signOut(Call call) {
        Optional.ofNullable(call.context().cookie(cookie)).ifPresent(records.signIns()::end);
        setCookie(call.context(), "", Duration.ZERO);
    }

    /** Returns the token that a form must send back. It derives from the cookie, which even a visitor gets, so the sign-in form has one too. */
    String formToken(Context request) {
        String key = request.cookie(cookie);
        if (key == null || key.isEmpty()) {
            key = Secrets.fresh();
            setCookie(request, key, Duration.ofDays(1));
        }
        return Secrets.hash("form " + key);
    }

    /** Refuses a form from another site. It checks Sec-Fetch-Site as well as the token, because a neighbouring host can plant cookies. */
    void checkForm(Call call) {
        String site = Objects.requireNonNullElse(call.context().header("Sec-Fetch-Site"), "same-origin");
        if (!site.matches("same-origin|none")
                || !MessageDigest.isEqual(
                        call.field("csrf").getBytes(UTF_8),
                        formToken(call.context()).getBytes(UTF_8))) {
            throw Refusal.Kind.FORBIDDEN.because(
                    "This form is out of date, or came from another site. Go back, reload the page, and send it again. Gavel needs its cookie.");
        }
    }

    private void setCookie(Context response, String value, Duration lasting) {
        response.header(
                "Set-Cookie",
                cookie + "=" + value + "; Path=/; Max-Age=" + lasting.toSeconds() + "; HttpOnly; SameSite=Lax"
                        + (origin(response).startsWith("https:") ? "; Secure" : ""));
    }

    public String link(Call call, String token) {
        return link(origin(call.context()), token);
    }

    public static String link(String origin, String token) {
        return origin + "/signin?token=" + URLEncoder.encode(token, UTF_8);
    }

    private String origin(Context request) {
        return address != null
                ? address.toString()
                : ("https".equals(request.header("X-Forwarded-Proto")) ? "https" : "http") + "://" + request.host();
    }
}
