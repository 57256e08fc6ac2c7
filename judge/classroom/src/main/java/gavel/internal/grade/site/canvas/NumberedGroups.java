package gavel.internal.grade.site.canvas;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.site.Claim;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * In {@code team_1_101_501_a.py} the id is 1 if the file was called {@code 501_a.py}, and 101 if the group is called
 * {@code team_1}. The other names decide: each upload has its own number, and one assignment's lie close together.
 */
final class NumberedGroups {
    private static final Pattern NUMBERED_FILE = Pattern.compile("([1-9]\\d{0,17})_(.+)", Pattern.DOTALL);
    private static final int LONGEST_GROUP_NUMBER = 4;

    /** The files that start with one name and number, read as a student's and, where they can be, as a group's. */
    private record Readings(Claim.Owner owner, Map<String, Claim> student, Map<String, Claim> group) {}

    private final Map<String, Claim> settled = new TreeMap<>();
    private final Map<Claim.Owner, Readings> open = new LinkedHashMap<>();
    private final TreeSet<Long> uploads = new TreeSet<>();

    private NumberedGroups() {}

    /** {@code claims} take the first number for the id. */
    static Map<String, Claim> settle(Map<String, Claim> claims, Set<String> remarks) {
        NumberedGroups groups = new NumberedGroups();
        claims.forEach((top, claim) -> {
            Readings readings = groups.open.computeIfAbsent(
                    claim.owner(), owner -> new Readings(owner, new TreeMap<>(), new TreeMap<>()));
            readings.student().put(top, claim);
            asGroup(top, claim).ifPresent(other -> readings.group().put(top, other));
        });
        groups.decide(remarks);
        return groups.settled;
    }

    private static Optional<Claim> asGroup(String top, Claim claim) {
        String name = claim.owner().name() + "_" + claim.owner().id();
        // A late mark stands right before the id, and so settles it.
        if (!top.startsWith(name + "_")
                || claim.upload() == 0
                || claim.owner().id().length() > LONGEST_GROUP_NUMBER) {
            return Optional.empty();
        }
        Claim.Owner group = new Claim.Owner(name, Long.toString(claim.upload()), "");
        if (claim.file().matches("(text|link)\\.html")) {
            return Optional.of(new Claim(group, claim.time(), "", 0, "", claim.file(), ""));
        }
        Matcher file = NUMBERED_FILE.matcher(claim.file());
        return file.matches() && Long.parseLong(file.group(1)) >= Math.min(100, claim.upload())
                ? Optional.of(new Claim(group, claim.time(), "", Long.parseLong(file.group(1)), "", file.group(2), ""))
                : Optional.empty();
    }

    private void decide(Set<String> remarks) {
        Multiset<Long> groupUploads = HashMultiset.create();
        Multiset<String> namesAndNumbers = HashMultiset.create();
        for (Readings each : open.values()) {
            groupUploads.addAll(uploadsOf(each.group()));
            namesAndNumbers.addAll(List.of(each.owner().name(), each.owner().id()));
        }
        take(Readings::student, each -> each.group().size() < each.student().size());
        take(
                Readings::group,
                each -> Set.copyOf(uploadsOf(each.student())).size()
                        < each.student().size());
        take(Readings::student, each -> uploadsOf(each.group()).stream().anyMatch(it -> groupUploads.count(it) > 1));
        if (uploads.isEmpty()) {
            // Numbered groups look like team_1 beside team_2 or squad_1. Students share neither name nor id.
            Predicate<Readings> shares =
                    each -> namesAndNumbers.count(each.owner().name()) > 1
                            || namesAndNumbers.count(each.owner().id()) > 1;
            LongSummaryStatistics range =
                    groupUploads.stream().mapToLong(Long::longValue).summaryStatistics();
            boolean close = range.getMax() / 2 <= range.getMin();
            take(Readings::group, shares.and(each -> close && each.owner().id().length() <= 2));
            if (uploads.isEmpty()
                    && take(
                            Readings::student,
                            shares.negate().and(each -> each.owner().id().length() > 2))) {
                remarks.add(
                        "The names hold three numbers in a row. The first was taken for the id, and the last for part of the file's own name.");
            }
        }
        take(Readings::student, each -> isNear(each.student()) && !isNear(each.group()));
        take(Readings::group, each -> isNear(each.group()) && !isNear(each.student()));
        open.values().forEach(each -> each.student().forEach(this::leaveToTeacher));
    }

    private void leaveToTeacher(String top, Claim claim) {
        String number = claim.owner().id();
        String doubt = "In " + Excerpt.line(top, 80) + ", the id may be " + number + " or " + claim.upload()
                + ". Take the number out of the group's name or the file's own name, and grade again.";
        Claim.Owner owner = new Claim.Owner(claim.owner().name() + "_" + number, "", "");
        settled.put(top, new Claim(owner, claim.time(), "", claim.upload(), "", claim.file(), doubt));
    }

    /** Whether each upload's number is within a factor of two of one that is settled. */
    private boolean isNear(Map<String, Claim> claims) {
        return uploadsOf(claims).stream()
                .noneMatch(it -> uploads.subSet(it / 2, it * 2 + 1).isEmpty());
    }

    /** Typed text has no upload. */
    private static List<Long> uploadsOf(Map<String, Claim> claims) {
        return claims.values().stream().map(Claim::upload).filter(it -> it > 0).toList();
    }

    /** Settles by this reading all that pass the test, and returns whether there were any. */
    private boolean take(Function<Readings, Map<String, Claim>> reading, Predicate<Readings> test) {
        List<Readings> taken = open.values().stream().filter(test).toList();
        for (Readings each : taken) {
            open.remove(each.owner());
            settled.putAll(reading.apply(each));
            uploads.addAll(uploadsOf(reading.apply(each)));
        }
        return !taken.isEmpty();
    }
}
