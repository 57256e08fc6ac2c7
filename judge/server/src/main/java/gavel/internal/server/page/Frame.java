package gavel.internal.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Exercise;
import gavel.internal.server.course.Viewer;
import gavel.internal.server.web.Call;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What every page has.
 *
 * @param notice what the last form did; empty if there was none
 */
public record Frame(Course course, Call call, String title, String notice) {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Frame.class.getClassLoader(), "gavel.internal.server.page.templates");

    /** The notices, by the value of "done" in the address. They are fixed so that no link can put its own text into a page. */
    private static final Map<String, String> NOTICES = Map.of(
            "saved",
            "Saved.",
            "rejudging",
            "Queued for rejudging. The earlier results are kept.",
            "nothing",
            "There was nothing to rejudge.",
            "cancelled",
            "Its judging was cancelled.",
            "removed",
            "Removed.",
            "uploaded",
            "The problem is stored and is being served. Read the checks below.");

    static Frame of(Course course, Call call, String title) {
        return new Frame(course, call, title, NOTICES.getOrDefault(call.query().text("done"), ""));
    }

    /** Answers with a template. Its parameters other than the frame follow as names and values in turn. */
    void render(String template, @Nullable Object... parameters) {
        Map<String, @Nullable Object> all = new HashMap<>(Map.of("frame", this));
        for (int i = 0; i < parameters.length; i += 2) {
            all.put(String.valueOf(parameters[i]), parameters[i + 1]);
        }
        StringOutput html = new StringOutput();
        TEMPLATES.render(template + ".jte", all, html);
        call.context()
                .contentType("text/html; charset=utf-8")
                .result(html.toString().getBytes(UTF_8));
    }

    public boolean teacher() {
        return call.viewer().isTeacher();
    }

    /** Whether the viewer is the teacher or an assistant. */
    public boolean staff() {
        return call.viewer().isStaff();
    }

    public boolean signedIn() {
        return call.viewer().role() != Viewer.Role.NOBODY;
    }

    /** Returns the menu's addresses by their labels. */
    public Map<String, String> menu() {
        Map<String, String> menu = new LinkedHashMap<>();
        menu.put("Problems", "/");
        menu.put("Submissions", "/submissions");
        if (staff() || course.records().settings().scoreboard()) {
            menu.put("Scoreboard", "/scoreboard");
        }
        if (staff()) {
            Stream.of("Students", "Queue", "Grades")
                    .forEach(word -> menu.put(word, "/" + word.toLowerCase(Locale.ROOT)));
        }
        return menu;
    }

    public String when(@Nullable Instant time) {
        return time == null ? "" : course.when(time);
    }

    /** Formats a time for an input of the type datetime-local. */
    public String local(@Nullable Instant time) {
        return time == null
                ? ""
                : LocalDateTime.ofInstant(time, course.zone())
                        .truncatedTo(ChronoUnit.MINUTES)
                        .toString();
    }

    /** Returns this page's address with another cursor. */
    public String at(long cursor) {
        return call.context().path()
                + Stream.of("problem", "student", "verdict", "search", "limit")
                        .filter(name -> !call.query().text(name).isEmpty())
                        .map(name -> name + "=" + encoded(call.query().text(name)) + "&")
                        .collect(joining("", "?", "cursor=" + cursor));
    }

    public static String address(String problem) {
        return Exercise.address(problem);
    }

    /** Escapes a text for the query of an address. */
    public static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** Names a verdict in the words of a course, not of a contest. */
    public static String words(Verdict verdict) {
        return switch (verdict) {
            case AC -> "passed";
            case WA -> "wrong answer";
            case TLE -> "too slow";
            case MLE -> "too much memory";
            case OLE -> "too much output";
            case RTE -> "crashed";
            case CE -> "does not compile";
            case JE -> "not judged";
        };
    }

    public static String points(@Nullable BigDecimal points) {
        return points == null ? "–" : Result.points(points);
    }
}
