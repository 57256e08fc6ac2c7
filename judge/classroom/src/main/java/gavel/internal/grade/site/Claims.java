package gavel.internal.grade.site;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import gavel.internal.base.text.Excerpt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A download as one site would have meant it.
 *
 * @param byName a claim for each name at the top that the site could have written
 * @param oddities for some of those names, why the site is unlikely to have written them
 * @param remarks for the teacher
 * @param question what the teacher must settle before this download can be graded
 */
public record Claims(
        SortedMap<String, Claim> byName,
        Map<String, String> oddities,
        List<String> remarks,
        Optional<String> question) {
    public static Claims of(SortedMap<String, Claim> byName) {
        return new Claims(byName, Map.of(), List.of(), Optional.empty());
    }

    /** Doubts every claim whose id stands with several names. */
    public Claims withOneNameForEachId() {
        Map<String, Set<String>> names = new HashMap<>();
        for (Claim claim : byName.values()) {
            names.computeIfAbsent(claim.owner().id(), any -> new TreeSet<>())
                    .add(claim.owner().name());
        }
        SortedMap<String, Claim> checked = new TreeMap<>(byName);
        Map<String, String> odd = new HashMap<>(oddities);
        byName.forEach((top, claim) -> {
            String id = claim.owner().id();
            Set<String> sharing = names.getOrDefault(id, Set.of());
            if (!id.isEmpty() && sharing.size() > 1) {
                String why = "the id " + id + " stands with several names: " + Excerpt.names(sharing);
                String cure = "Rename or remove the files that are wrongly named.";
                odd.putIfAbsent(top, why);
                checked.put(top, claim.doubted("In the download, " + why + ". " + cure));
            }
        });
        return new Claims(checked, odd, remarks, question);
    }

    /** Why the download cannot be this site's, which is so if most names are odd. */
    public Optional<String> objection() {
        return 2 * oddities.size() > byName.size()
                ? new TreeMap<>(oddities).values().stream().findFirst()
                : Optional.empty();
    }

    /** The names that share an owner. Read as plain folders, each would be a student of its own. */
    public Set<String> sharingAnOwner() {
        Multiset<Claim.Owner> owners = HashMultiset.create();
        byName.values().forEach(claim -> owners.add(claim.owner()));
        return new TreeSet<>(Maps.filterValues(byName, claim -> owners.count(claim.owner()) > 1)
                .keySet());
    }
}
