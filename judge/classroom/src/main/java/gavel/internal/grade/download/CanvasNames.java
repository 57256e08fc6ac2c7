package gavel.internal.grade.download;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads {@code doejane_LATE_123_456_Main.java}, and its forms for anonymous marking and for quizzes. */
final class CanvasNames {
    private static final String WORK = "_(?:(?<attachment>\\d{1,18})_(?<file>.+)|(?<typed>(?:text|link)\\.html))";
    private static final Pattern ANONYMOUS =
            Pattern.compile("(?<late>LATE_)?(?<name>anon_(?!LATE_)(?<id>[^_]+))" + WORK, Pattern.DOTALL);
    private static final Pattern NAMED =
            Pattern.compile("(?<name>.+?)(?<late>_LATE|_late)?_(?<id>\\d{1,18})" + WORK, Pattern.DOTALL);
    private static final Pattern QUIZ = Pattern.compile(
            "(?<name>(?:(?!_\\d+_\\d+_).)*?)_?(?<id>\\d+)_question_(?<question>\\d+)_(?<attachment>\\d{1,18})_(?<file>.+)",
            Pattern.DOTALL);

    /** What a repeated file name gains: a count to 7, and then a UUID. Older versions count on. */
    private static final Pattern COPY = Pattern.compile(
            "^([^/]+?)-(?:(?<count>[1-9]\\d{0,2})|\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})(?=(?:\\.[^/]*)?$)");

    private static final int MOST_COPY_MARKS = 16;

    private static final String DAY = "(?:0?[1-9]|[12]\\d|3[01])";
    private static final String YEAR = "(?:19|20)\\d\\d";
    private static final String JOINED = "20[0-4]\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])";
    /** A date where the id or the attachment would be, or a number as Canvas never writes one. */
    private static final Pattern DATE = Pattern.compile("(?:\\d+_)?(?:" + YEAR + "_" + DAY + "_" + DAY + "|" + DAY + "_"
            + DAY + "_" + YEAR + "|[0-3]\\d_[0-3]\\d_[0-3]\\d|0\\d+)(?!\\d)");
    /** A true id may look like this by chance, but not most of a class's. */
    private static final Pattern SHORT_DATE =
            Pattern.compile("\\d+_" + JOINED + "_|" + JOINED + "_(?:\\d\\d?|[0-2]\\d(?:[0-5]\\d){1,2})_");

    private CanvasNames() {}

    static Reading read(Set<String> tops, boolean chosen) {
        SortedMap<String, Claim> claims = new TreeMap<>();
        SortedMap<String, Claim> named = new TreeMap<>();
        Map<String, String> oddities = new HashMap<>();
        Map<String, String> dated = new HashMap<>();
        Set<String> remarks = new TreeSet<>();
        for (String top : tops) {
            Matcher anonymous = ANONYMOUS.matcher(top);
            Matcher quiz = QUIZ.matcher(top);
            Matcher usual = NAMED.matcher(top);
            if (anonymous.matches()) {
                claims.put(top, claim(anonymous));
            } else if (quiz.matches()) {
                claims.put(top, quiz(quiz));
                remarks.add(
                        "A quiz's files join the name and the id, so all the digits before \"_question\" were taken for the id.");
            } else if (usual.matches()) {
                named.put(top, claim(usual));
                String numbers = top.substring(usual.start("id"));
                boolean date = DATE.matcher(numbers).lookingAt();
                if (!chosen
                        && usual.group("late") == null
                        && (date || SHORT_DATE.matcher(numbers).lookingAt())) {
                    (date ? dated : oddities)
                            .put(top, "the numbers in " + Excerpt.line(top, 80) + " look like a date or a counter");
                }
            }
        }
        if (named.values().stream()
                .anyMatch(claim -> Boolean.TRUE.equals(claim.timing().late()))) {
            oddities.clear();
        }
        claims.putAll(NumberedGroups.settle(named, dated.keySet(), remarks));
        oddities.putAll(dated);
        dated.forEach((top, why) -> claims.computeIfPresent(
                top,
                (any, claim) -> claim.doubted(
                        "This may not be Canvas's file: " + why + ". Rename it, or give --layout canvas.")));
        claims.forEach((top, claim) -> {
            if (!claim.doubt().isEmpty()) {
                oddities.putIfAbsent(top, "it is not clear which number in " + Excerpt.line(top, 80) + " is the id");
            }
        });
        if (!chosen) {
            repeatedAttachments(claims).forEach(oddities::putIfAbsent);
            oneName(claims).forEach(oddities::putIfAbsent);
        }
        return new Reading(Site.CANVAS, claims, oddities, List.copyOf(remarks));
    }

    /**
     * A copy that is handed in again gains a second mark, as in {@code Main-1-1.java}. {@code idle} is asked whether a count
     * may go, with the path before and after.
     */
    static String withoutCopyMarks(String path, BiPredicate<String, String> idle) {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        String plain = path;
        for (int marks = 0; marks < MOST_COPY_MARKS; marks++) {
            Matcher mark = COPY.matcher(FileNames.last(plain));
            if (!mark.find()) {
                break;
            }
            boolean counted = mark.group("count") != null;
            String shorter = folder + mark.replaceFirst("$1");
            if (counted && !idle.test(plain, shorter)) {
                break;
            }
            plain = shorter;
        }
        return plain;
    }

    private static Claim claim(Matcher m) {
        boolean typed = m.group("typed") != null;
        return new Claim(
                new Claim.Owner(m.group("name"), m.group("id"), ""),
                new Timing(m.group("late") != null, null, null),
                "",
                typed ? 0 : Long.parseLong(m.group("attachment")),
                "",
                m.group(typed ? "typed" : "file"),
                "");
    }

    /** Canvas drops every letter that is not ASCII here, which may leave no name. */
    private static Claim quiz(Matcher m) {
        String name = m.group("name").isEmpty() ? m.group("id") : m.group("name");
        return new Claim(
                new Claim.Owner(name, m.group("id"), ""),
                Timing.UNKNOWN,
                "",
                Long.parseLong(m.group("attachment")),
                "question" + m.group("question"),
                m.group("file"),
                "");
    }

    /**
     * Each upload has a number of its own. Only a group's members share one, in a course that has ended, and an archive may
     * have been unpacked beside itself.
     */
    private static Map<String, String> repeatedAttachments(SortedMap<String, Claim> claims) {
        Map<Long, Map<String, Claim>> byAttachment = new HashMap<>();
        claims.forEach((top, claim) -> byAttachment
                .computeIfAbsent(claim.order(), any -> new TreeMap<>())
                .put(top, claim));
        Map<String, String> oddities = new HashMap<>();
        byAttachment.forEach((attachment, sharing) -> {
            long files = sharing.values().stream()
                    .map(claim -> FileNames.withoutExtension(claim.file()))
                    .distinct()
                    .count();
            long owners = sharing.values().stream().map(Claim::owner).distinct().count();
            if (attachment > 0 && (files > 1 || (owners > 1 && attachment < 10_000))) {
                String why = Excerpt.names(sharing.keySet()) + " have the same upload number";
                sharing.keySet().forEach(top -> oddities.put(top, why));
            }
        });
        return oddities;
    }

    /** {@code lab_3_1001_ada.py} and {@code lab_3_1002_bob.py} are as likely a class as one student's two files. */
    private static Map<String, String> oneName(SortedMap<String, Claim> claims) {
        List<Claim.Owner> owners =
                claims.values().stream().map(Claim::owner).distinct().toList();
        boolean sure = claims.values().stream()
                .anyMatch(claim -> !Boolean.FALSE.equals(claim.timing().late()) || claim.order() == 0);
        if (sure
                || owners.size() == claims.size()
                || owners.stream().map(Claim.Owner::name).distinct().count() > 1) {
            return Map.of();
        }
        String why = "all the files would have the one owner's name "
                + Excerpt.line(owners.get(0).name(), 80);
        return claims.keySet().stream().collect(Collectors.toMap(top -> top, top -> why));
    }
}
