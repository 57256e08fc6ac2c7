package gavel.internal.server.web;

import gavel.internal.base.unit.Size;
import gavel.internal.server.course.Work;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * There is no other way to add a route, so none can lack a rule of access.
 *
 * @param largest of the files in a request
 */
public record Route(String method, String path, Access access, Consumer<Call> handler, Size largest) {
    /** Makes a route from a method and a path, such as {@code GET /healthz}. */
    public static Route of(String line, Access access, Consumer<Call> handler) {
        int space = line.indexOf(' ');
        return new Route(line.substring(0, space), line.substring(space + 1), access, handler, Work.LARGEST);
    }

    public Route taking(Size files) {
        return new Route(method, path, access, handler, files);
    }

    boolean fits(String address) {
        return address.matches(Pattern.quote(path).replaceAll("\\{\\w+}", Matcher.quoteReplacement("\\E[^/]+\\Q")));
    }

    /** Whether a path belongs to the API. The API takes only tokens and pages only cookies, so no other site can make a browser call the API. */
    public static boolean isApi(String path) {
        return path.startsWith("/api/") || path.equals("/metrics") || path.equals("/healthz");
    }
}
