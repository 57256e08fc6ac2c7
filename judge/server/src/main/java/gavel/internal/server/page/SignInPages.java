package gavel.internal.server.page;

import gavel.internal.grade.ReviewPages;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Viewer;
import gavel.internal.server.web.Access;
import gavel.internal.server.web.Asset;
import gavel.internal.server.web.Call;
import gavel.internal.server.web.Route;
import java.util.List;

/** Signing in takes a press of a button, so that a mail scanner or another site cannot do it by fetching a link. */
public record SignInPages(Course course) {
    public List<Route> routes() {
        return List.of(
                Asset.joined("/static/gavel.css", "text/css", List.of("gavel.css", ReviewPages.STYLE)),
                Asset.at("/static/gavel.js", "text/javascript"),
                Asset.at("/static/editor.js", "text/javascript"),
                Asset.joined("/static/ace.css", "text/css", List.of("ace/ace.css")),
                Asset.joined(
                        "/static/ace.js",
                        "text/javascript",
                        List.of(
                                "ace/ace.js",
                                "ace/mode-java.js",
                                "ace/mode-c_cpp.js",
                                "ace/mode-python.js",
                                "ace/mode-kotlin.js",
                                "ace/mode-javascript.js",
                                "ace/mode-golang.js",
                                "ace/mode-rust.js")),
                Route.of(
                        "GET /signin",
                        Access.ANYONE,
                        call -> form(call, call.query().text("token"))),
                Route.of("POST /signin", Access.ANYONE, this::signIn),
                Route.of("POST /signout", Access.MEMBER, call -> {
                    call.authenticator().signOut(call);
                    call.goTo("/signin");
                }));
    }

    private void form(Call call, String token) {
        Viewer owner = call.authenticator().ownerOf(token);
        call.context().status(token.isEmpty() || owner.isMember() ? 200 : 401);
        Frame.of(course, call, "Sign in")
                .render("signin", "token", token, "name", owner.isMember() ? owner.name() : "");
    }

    private void signIn(Call call) {
        String typed = call.form().required("token");
        int inLink = typed.indexOf("/signin?token=");
        String token = inLink < 0 ? typed : typed.substring(typed.indexOf('=', inLink) + 1);
        if (call.authenticator().ownerOf(token).isMember()) {
            call.authenticator().signIn(call, token);
            call.goTo("/");
        } else {
            form(call, token);
        }
    }

    /** Shows an error page. After a failure of the server it reads nothing from the database, which may be what failed. */
    public void error(Call call, int status, String message) {
        call.context().status(status);
        String title = status == 404 ? "Not found" : status >= 500 ? "The server failed" : "That did not work";
        new Frame(
                        course,
                        status >= 500
                                ? new Call(call.context(), Viewer.NOBODY, call.authenticator(), call.largest())
                                : call,
                        title,
                        "")
                .render("error", "message", message);
    }
}
