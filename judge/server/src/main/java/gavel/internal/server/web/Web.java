package gavel.internal.server.web;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Throwables;
import com.google.common.io.ByteStreams;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.UserError;
import gavel.internal.server.course.Admission;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.course.Viewer;
import gavel.internal.server.course.Work;
import gavel.internal.server.job.Messages;
import gavel.internal.server.job.UploadJudge;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import jakarta.servlet.MultipartConfigElement;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The HTTP server. Every request passes the same checks, in the same order, before its route sees it. */
public final class Web implements AutoCloseable {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self';"
                    + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /** The bytes that a form may have beside its files. */
    private static final long ROOM = Admission.LARGEST_INPUT.bytes() + (64 << 10);

    private static final long LARGEST_BODY = Work.LARGEST.bytes() + ROOM;
    private static final int IN_MEMORY = 256 << 10;
    private static final String MULTIPART_SETTINGS = "org.eclipse.jetty.multipartConfig";

    private static final long MOST_DISCARDED = 128 << 20;

    private record ErrorReply(String error) {}

    /** Shows a refusal as a page. */
    public interface ErrorPage {
        void show(Call call, int status, String message);
    }

    private final Authenticator authenticator;
    private final ErrorPage errorPage;
    private final Metrics metrics;
    private final Consumer<Event> events;
    private final Path scratch;
    private final Throttle throttle = new Throttle();
    private final Javalin javalin;

    /** Uploads wait in {@code scratch} while they arrive. */
    public Web(
            List<Route> routes,
            Authenticator authenticator,
            ErrorPage errorPage,
            Metrics metrics,
            Path scratch,
            Consumer<Event> events) {
        this.authenticator = authenticator;
        this.errorPage = errorPage;
        this.metrics = metrics;
        this.events = events;
        this.scratch = scratch;
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.http.maxRequestSize = LARGEST_BODY;
            config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormContentSize((int) LARGEST_BODY));
            routes.forEach(route -> config.routes.addHttpHandler(
                    HandlerType.findOrCreate(route.method()), route.path(), context -> serve(route, context)));
            Route missing = Route.of("GET (none)", Access.ANYONE, call -> {
                throw noRoute(routes, call.context());
            });
            config.routes.exception(HttpResponseException.class, (e, context) -> serve(missing, context));
        });
    }

    private static Refusal noRoute(List<Route> routes, Context request) {
        String methods = routes.stream()
                .filter(route -> route.fits(request.path()))
                .map(Route::method)
                .collect(joining(", "));
        if (methods.isEmpty()) {
            return Refusal.Kind.MISSING.because("There is nothing at this address.");
        }
        request.header("Allow", methods);
        return Refusal.Kind.WRONG_METHOD.because("This address takes only " + methods + ".");
    }

    /** Starts to listen, and returns the port. For 0, any free port is taken. */
    public int start(String host, int port) {
        try {
            return javalin.start(host, port).port();
        } catch (RuntimeException e) {
            throw new UserError("Cannot listen on " + host + ", port " + port + ": "
                    + Objects.requireNonNullElse(Throwables.getRootCause(e).getMessage(), "no such address")
                    + ". Choose another --port or --host.");
        }
    }

    private void serve(Route route, Context context) {
        long began = System.nanoTime();
        context.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        Call call = new Call(context, Viewer.NOBODY, authenticator, route.largest());
        try {
            call = new Call(context, authenticator.identify(context), authenticator, route.largest());
            if (admit(route, call)) {
                route.handler().accept(call);
            }
        } catch (Refusal e) {
            refuse(call, e.kind().status(), String.valueOf(e.getMessage()));
        } catch (UserError e) {
            refuse(call, 400, e.withoutFlags());
        } catch (RuntimeException e) {
            events.accept(new Event.Warning(route.method() + " " + route.path() + ": " + UploadJudge.reason(e)));
            refuse(
                    call,
                    503,
                    "The server failed, which is not your fault, and nothing was stored. Try again soon; if it goes on, tell your teacher.");
        }
        metrics.request(route, context.statusCode(), Duration.ofNanos(System.nanoTime() - began));
    }

    /** Refuses a request that may not be made, before its body is parsed. Returns false if the browser was sent to sign in instead. */
    private boolean admit(Route route, Call call) {
        boolean api = Route.isApi(call.context().path());
        boolean reading = route.method().equals("GET");
        if (!route.path().equals("/healthz") && !route.path().startsWith("/static/")) {
            throttle.charge(call.viewer(), call.context());
        }
        if (!route.access().admits(call.viewer())) {
            if (call.viewer().role() != Viewer.Role.NOBODY) {
                throw Refusal.Kind.FORBIDDEN.because(
                        api
                                ? "This token does not open this route."
                                : route.access() == Access.STAFF
                                        ? "This page is the teacher's."
                                        : "Only the teacher can do this.");
            }
            if (api || !reading) {
                throw Refusal.Kind.UNKNOWN_TOKEN.because(
                        api
                                ? "The token is missing or wrong. Send it as \"Authorization: Bearer TOKEN\"."
                                : "You are not signed in. Open your sign-in link in another tab, then go back, copy what you typed, and reload.");
            }
            call.goTo("/signin");
            return false;
        }
        long most = route.access() == Access.WORKER
                ? Messages.LARGEST
                : route.largest().bytes() + ROOM;
        if (call.context().req().getContentLengthLong() > most) {
            throw Work.tooLarge(route.largest());
        }
        call.context()
                .attribute(MULTIPART_SETTINGS, new MultipartConfigElement(scratch.toString(), most, most, IN_MEMORY));
        if (!api && !reading) {
            authenticator.checkForm(call);
        }
        return true;
    }

    private void refuse(Call call, int status, String message) {
        discardBody(call.context());
        if (status == 400 || status == 413) {
            // Jetty drops a connection whose body it could not parse, and the client must not use it again.
            call.context().header("Connection", "close");
        }
        if (status == 401) {
            call.context().header("WWW-Authenticate", "Bearer");
        }
        if (status == 429 || status == 503) {
            call.context().header("Retry-After", "5");
        }
        if (Route.isApi(call.context().path())) {
            call.reply(status, new ErrorReply(message));
        } else {
            errorPage.show(call, status, message);
        }
    }

    /** Reads a refused request to its end. Otherwise a client that is still sending would see a broken connection, and not the refusal. */
    private static void discardBody(Context context) {
        try {
            if (context.header("Expect") == null) {
                ByteStreams.exhaust(ByteStreams.limit(context.req().getInputStream(), MOST_DISCARDED));
            }
        } catch (IOException | IllegalStateException e) {
            // It has been read already, or the client is gone.
        }
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
