package gavel.internal.grade.download;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import gavel.internal.base.text.Excerpt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * In Canvas's {@code team_1_101_501_a.py} the id is 1 if the file was called {@code 501_a.py}, and 101 if the group is
 * {@code team_1}. The other names decide: each upload has its own number, and those of one assignment lie close together.
 */
final class NumberedGroups {
    private static final Pattern NUMBERED_FILE = Pattern.compile("([1-9]\\d{0,17})_(.+)", Pattern.DOTALL);
    private static final int LONGEST_GROUP_NUMBER = 4;

    /** The files that start with one name and one number, as a student's and, where they can be, as a group's. */
    private record Choice(Claim.Owner owner, Map<String, Claim> student, Map<String, Claim> group) {
        boolean small() {
            return owner.id().length() <= 2;
        }
    }

    private final SortedMap<String, Claim> settled = new TreeMap<>();
    private final List<Choice> open = new ArrayList<>();
    private final TreeSet<Long> uploads = new TreeSet<>();

    private NumberedGroups() {}

    /** {@code claims} take the first number for the id. Those of {@code dated} stay so, and decide nothing. */
    static SortedMap<String, Claim> settle(SortedMap<String, Claim> claims, Set<String> dated, Set<String> remarks) {
        NumberedGroups groups = new NumberedGroups();
        Map<Claim.Owner, Choice> choices = new LinkedHashMap<>();
        claims.forEach((top, claim) -> {
            if (dated.contains(top)) {
                groups.settled.put(top, claim);
            } else {
                Choice choice = choices.computeIfAbsent(
                        claim.owner(), owner -> new Choice(owner, new TreeMap<>(), new TreeMap<>()));
                choice.student().put(top, claim);
                asGroup(top, claim).ifPresent(other -> choice.group().put(top, other));
            }
        });
        groups.open.addAll(choices.values());
        groups.decide(remarks);
        return groups.settled;
    }

    private static Optional<Claim> asGroup(String top, Claim claim) {
        String name = claim.owner().name() + "_" + claim.owner().id();
        // The late mark stands right before the id.
        if (!top.startsWith(name + "_")
                || claim.order() == 0
                || claim.owner().id().length() > LONGEST_GROUP_NUMBER) {
            return Optional.empty();
        }
        Claim.Owner group = new Claim.Owner(name, Long.toString(claim.order()), "");
        if (claim.file().matches("(text|link)\\.html")) {
            return Optional.of(new Claim(group, claim.timing(), "", 0, "", claim.file(), ""));
        }
        Matcher file = NUMBERED_FILE.matcher(claim.file());
        return file.matches() && Long.parseLong(file.group(1)) >= Math.min(100, claim.order())
                ? Optional.of(
                        new Claim(group, claim.timing(), "", Long.parseLong(file.group(1)), "", file.group(2), ""))
                : Optional.empty();
    }

    private void decide(Set<String> remarks) {
        Multiset<Long> groupUploads = HashMultiset.create();
        Multiset<String> ids = HashMultiset.create();
        Multiset<String> names = HashMultiset.create();
        for (Choice choice : open) {
            choice.group().values().forEach(claim -> groupUploads.add(claim.order()));
            ids.add(choice.owner().id());
            if (!choice.group().isEmpty()) {
                names.add(choice.owner().name());
            }
        }
        take(Choice::student, choice -> choice.group().size() < choice.student().size());
        take(
                Choice::group,
                choice -> choice.student().values().stream()
                                .map(Claim::order)
                                .distinct()
                                .count()
                        < choice.student().size());
        take(
                Choice::student,
                choice -> choice.group().values().stream()
                        .anyMatch(claim -> claim.order() > 0 && groupUploads.count(claim.order()) > 1));
        takeByUploads();
        // team_1 beside team_2, or beside squad_1.
        take(
                Choice::group,
                choice -> choice.small()
                        && uploads.isEmpty()
                        && (ids.count(choice.owner().id()) > 1
                                || names.count(choice.owner().name()) > 1));
        takeByUploads();
        if (uploads.isEmpty() && take(Choice::student, choice -> !choice.small())) {
            remarks.add(
                    "The names hold three numbers in a row. The first was taken for the id, and the last for part of the file's own name.");
        }
        takeByUploads();
        for (Choice choice : open) {
            choice.student()
                    .forEach(
                            (top, claim) -> settled.put(
                                    top,
                                    new Claim(
                                            new Claim.Owner(
                                                    choice.owner().name() + "_"
                                                            + choice.owner().id(),
                                                    "",
                                                    ""),
                                            claim.timing(),
                                            "",
                                            claim.order(),
                                            "",
                                            claim.file(),
                                            "In " + Excerpt.line(top, 80) + ", the id may be "
                                                    + choice.owner().id() + " or " + claim.order()
                                                    + ". Take the number out of the group's name or the file's own name, and grade again.")));
        }
    }

    private void takeByUploads() {
        take(Choice::student, choice -> near(choice.student()) && !near(choice.group()));
        take(Choice::group, choice -> near(choice.group()) && !near(choice.student()));
    }

    /** Whether each upload's number is within a factor of two of one that is settled. Typed text has none. */
    private boolean near(Map<String, Claim> claims) {
        return claims.values().stream()
                .mapToLong(Claim::order)
                .allMatch(upload -> upload == 0
                        || !uploads.subSet(upload / 2, true, upload * 2, true).isEmpty());
    }

    private boolean take(Function<Choice, Map<String, Claim>> reading, Predicate<Choice> when) {
        Map<Boolean, List<Choice>> parted = open.stream().collect(Collectors.partitioningBy(when));
        List<Choice> taken = parted.getOrDefault(true, List.of());
        open.clear();
        open.addAll(parted.getOrDefault(false, List.of()));
        for (Choice choice : taken) {
            settled.putAll(reading.apply(choice));
            reading.apply(choice).values().stream()
                    .map(Claim::order)
                    .filter(upload -> upload > 0)
                    .forEach(uploads::add);
        }
        return !taken.isEmpty();
    }
}
