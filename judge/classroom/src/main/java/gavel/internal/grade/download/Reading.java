package gavel.internal.grade.download;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.text.Excerpt;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A download as one site would have meant it.
 *
 * @param claims by the name at the top, for those that the site could have written
 * @param oddities by the same name, why the site is unlikely to have written it; this counts only if most names have one
 * @param remarks what was guessed
 */
record Reading(Site site, SortedMap<String, Claim> claims, Map<String, String> oddities, List<String> remarks) {
    /** {@code chosen} says that the teacher named the site, so that no name is doubted just for looking unlike it. */
    static Reading of(Site site, List<Item> items, boolean chosen) {
        SortedSet<String> tops = tops(items);
        Reading reading = switch (site) {
            case MOODLE -> MoodleNames.read(tops);
            case BLACKBOARD -> BlackboardNames.read(items);
            case BRIGHTSPACE -> BrightspaceNames.read(tops);
            case CANVAS -> CanvasNames.read(tops, chosen);
            case PLAIN -> new Reading(site, new TreeMap<>(), Map.of(), List.of());
        };
        return reading.withOneNameForEachId();
    }

    /** Without Brightspace's table of contents. */
    static SortedSet<String> tops(List<Item> items) {
        return items.stream()
                .map(Item::top)
                .filter(top -> !top.equals("index.html"))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Reading withOneNameForEachId() {
        Map<String, SortedSet<String>> names = new HashMap<>();
        claims.values().stream()
                .map(Claim::owner)
                .filter(owner -> !owner.id().isEmpty())
                .forEach(owner -> names.computeIfAbsent(owner.id(), any -> new TreeSet<>())
                        .add(owner.name()));
        SortedMap<String, Claim> checked = new TreeMap<>();
        Map<String, String> odd = new HashMap<>(oddities);
        claims.forEach((top, claim) -> {
            Claim.Owner owner = claim.owner();
            Set<String> sharing = names.getOrDefault(owner.id(), Collections.emptySortedSet());
            if (sharing.size() > 1) {
                String why = "the id " + owner.id() + " stands with several names: " + Excerpt.names(sharing);
                odd.putIfAbsent(top, why);
                checked.put(
                        top,
                        claim.doubted(
                                "In the download, " + why + ". Rename or remove the files that are wrongly named."));
            } else {
                checked.put(top, claim);
            }
        });
        return new Reading(site, checked, odd, remarks);
    }

    /** Why this cannot be the download's layout; empty if it can. */
    Optional<String> objection() {
        return 2 * oddities.size() > claims.size()
                ? claims.keySet().stream()
                        .filter(oddities::containsKey)
                        .findFirst()
                        .map(oddities::get)
                : Optional.empty();
    }

    /** The names that would each be a student of their own in the plain layout, though here they share an owner. */
    Set<String> splitByPlain() {
        return claims.keySet().stream()
                .collect(Collectors.groupingBy(
                        top -> requireNonNull(claims.get(top)).owner()))
                .values()
                .stream()
                .filter(tops -> tops.size() > 1)
                .flatMap(List::stream)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
