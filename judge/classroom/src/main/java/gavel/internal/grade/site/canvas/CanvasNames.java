package gavel.internal.grade.site.canvas;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.grade.marks.SubmissionTime;
import gavel.internal.grade.site.Claim;
import gavel.internal.grade.site.Claims;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code doejane_LATE_123_456_Main.java}, and its forms for anonymous marking and for quizzes. */
final class CanvasNames {
    private static final String WORK = "_(?:(?<upload>\\d{1,18})_(?<file>.+)|(?<typed>(?:text|link)\\.html))";
    private static final Pattern ANONYMOUS =
            Pattern.compile("(?<late>LATE_)?(?<name>anon_(?!LATE_)(?<id>[^_]+))" + WORK, Pattern.DOTALL);
    private static final Pattern NAMED =
            Pattern.compile("(?<name>.+?)(?<late>_LATE|_late)?_(?<id>\\d{1,18})" + WORK, Pattern.DOTALL);
    private static final Pattern QUIZ = Pattern.compile(
            "(?<name>(?:(?!_\\d+_\\d+_).)*?)_?(?<id>\\d+)_question_(?<question>\\d+)_(?<upload>\\d{1,18})_(?<file>.+)",
            Pattern.DOTALL);

    private static final String DAY = "(?:0?[1-9]|[12]\\d|3[01])";
    private static final String YEAR = "(?:19|20)\\d\\d";
    private static final String JOINED = "20[0-4]\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])";

    /** A date where the id or the upload's number would be, or a number that begins with a zero. */
    private static final Pattern DATE = Pattern.compile("(?:\\d+_)?(?:" + YEAR + "_" + DAY + "_" + DAY + "|" + DAY + "_"
            + DAY + "_" + YEAR + "|[0-3]\\d_[0-3]\\d_[0-3]\\d|0\\d+)(?!\\d)");

    /** A date such as 20251014. One true id may look so by chance, but not most of a class's. */
    private static final Pattern SHORT_DATE =
            Pattern.compile("\\d+_" + JOINED + "_|" + JOINED + "_(?:\\d\\d?|[0-2]\\d(?:[0-5]\\d){1,2})_");

    private CanvasNames() {}

    static Claims read(Set<String> tops, boolean chosen) {
        SortedMap<String, Claim> claims = new TreeMap<>();
        Map<String, Claim> named = new TreeMap<>();
        Map<String, String> oddities = new HashMap<>();
        Set<String> remarks = new TreeSet<>();
        boolean anyLate = tops.stream().map(NAMED::matcher).anyMatch(m -> m.matches() && m.group("late") != null);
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
                String numbers = top.substring(usual.start("id"));
                String why = "the numbers in " + Excerpt.line(top, 80) + " look like a date or a counter";
                if (!chosen
                        && usual.group("late") == null
                        && DATE.matcher(numbers).lookingAt()) {
                    String doubt = "This may not be Canvas's file: " + why + ". Rename it, or give --layout canvas.";
                    claims.put(top, claim(usual).doubted(doubt));
                    oddities.put(top, why);
                } else {
                    named.put(top, claim(usual));
                    if (!chosen && !anyLate && SHORT_DATE.matcher(numbers).lookingAt()) {
                        oddities.put(top, why);
                    }
                }
            }
        }
        claims.putAll(NumberedGroups.settle(named, remarks));
        claims.forEach((top, claim) -> {
            if (!claim.doubt().isEmpty()) {
                oddities.putIfAbsent(top, "it is not clear which number in " + Excerpt.line(top, 80) + " is the id");
            }
        });
        if (!chosen) {
            noteRepeatedUploads(claims, oddities);
            noteOneName(claims, oddities);
        }
        return new Claims(claims, oddities, List.copyOf(remarks), Optional.empty());
    }

    private static Claim claim(Matcher m) {
        boolean typed = m.group("typed") != null;
        Claim.Owner owner = new Claim.Owner(m.group("name"), m.group("id"), "");
        SubmissionTime time = SubmissionTime.marked(m.group("late") != null);
        long upload = typed ? 0 : Long.parseLong(m.group("upload"));
        return new Claim(owner, time, "", upload, "", m.group(typed ? "typed" : "file"), "");
    }

    /** In a quiz's names Canvas drops every letter that is not ASCII, which may leave no name. */
    private static Claim quiz(Matcher m) {
        Claim.Owner owner = new Claim.Owner(m.group(m.group("name").isEmpty() ? "id" : "name"), m.group("id"), "");
        long upload = Long.parseLong(m.group("upload"));
        String part = "question" + m.group("question");
        return new Claim(owner, SubmissionTime.UNKNOWN, "", upload, part, m.group("file"), "");
    }

    /**
     * Each upload has a number of its own. It stands twice only where a group's members share a file, or where an
     * archive was unpacked beside itself.
     */
    private static void noteRepeatedUploads(Map<String, Claim> claims, Map<String, String> oddities) {
        Map<Long, Map<String, Claim>> byUpload = new HashMap<>();
        claims.forEach((top, claim) ->
                byUpload.computeIfAbsent(claim.upload(), any -> new TreeMap<>()).put(top, claim));
        byUpload.forEach((upload, sharing) -> {
            long files = sharing.values().stream()
                    .map(claim -> FileNames.withoutExtension(claim.file()))
                    .distinct()
                    .count();
            long owners = sharing.values().stream().map(Claim::owner).distinct().count();
            if (upload > 0 && (files > 1 || (owners > 1 && upload < 10_000))) {
                String why = Excerpt.names(sharing.keySet()) + " have the same upload number";
                sharing.keySet().forEach(top -> oddities.putIfAbsent(top, why));
            }
        });
    }

    /** {@code lab_3_1001_ada.py} and {@code lab_3_1002_bob.py} are as likely a class as one student's two files. */
    private static void noteOneName(Map<String, Claim> claims, Map<String, String> oddities) {
        List<Claim.Owner> owners =
                claims.values().stream().map(Claim::owner).distinct().toList();
        boolean surelyCanvas = claims.values().stream()
                .anyMatch(claim -> !Boolean.FALSE.equals(claim.time().late()) || claim.upload() == 0);
        boolean oneName = owners.stream().map(Claim.Owner::name).distinct().count() == 1;
        if (!surelyCanvas && oneName && owners.size() < claims.size()) {
            String why = "all the files would have the one owner's name "
                    + Excerpt.line(owners.get(0).name(), 80);
            claims.keySet().forEach(top -> oddities.putIfAbsent(top, why));
        }
    }
}
