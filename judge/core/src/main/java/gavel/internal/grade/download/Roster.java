package gavel.internal.grade.download;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The students of one download, by name. Every file belongs to one of them: what fits no pattern is a student of its own. */
public record Roster(Site site, List<Student> students, List<String> remarks) {
    public Roster(Site site, List<Student> students) {
        this(site, students, List.of());
    }

    private static final Pattern RECEIPT = Pattern.compile("(?m)^[^:\\n]{1,20}: (.+) \\((\\S+)\\)\\s*$");

    private record Owned(Site.Claim claim, Item item) {}

    static Roster of(List<Item> items, boolean zipped) {
        Site site = siteOf(items);
        if (site == Site.PLAIN
                && tops(items).size() == 1
                && items.stream().allMatch(item -> item.path().contains("/"))) {
            // One folder around it all is a wrapper, unless it could be the only student's.
            List<Item> inner = items.stream()
                    .filter(item -> !item.below().isEmpty())
                    .map(Item::unwrapped)
                    .toList();
            if (siteOf(inner) != Site.PLAIN || (zipped && tops(inner).size() > 1)) {
                return of(inner, zipped);
            }
        }
        Map<String, List<Owned>> known = new TreeMap<>();
        Map<String, List<Owned>> others = new TreeMap<>();
        for (Item item : items) {
            Optional<Site.Claim> claim = site == Site.PLAIN ? Optional.empty() : site.claim(item);
            if (claim.isPresent()) {
                known.computeIfAbsent(claim.get().id(), any -> new ArrayList<>())
                        .add(new Owned(claim.get(), item));
            } else if (site != Site.BRIGHTSPACE || !item.path().equals("index.html")) {
                others.computeIfAbsent(item.top(), any -> new ArrayList<>())
                        .add(new Owned(Site.PLAIN.claim(item).orElseThrow(), item));
            }
        }
        List<Student> students = new ArrayList<>();
        known.values().forEach(owned -> students.add(latest(site, owned, known.keySet())));
        others.forEach((top, owned) -> students.add(plain(top, owned, site)));
        return new Roster(site, labelled(students));
    }

    private static Set<String> tops(List<Item> items) {
        return items.stream()
                .map(Item::top)
                .filter(top -> !top.equals("index.html"))
                .collect(Collectors.toSet());
    }

    /** The first site whose pattern fits at least half of the names. Canvas has the loosest, and so comes last. */
    private static Site siteOf(List<Item> items) {
        Set<String> tops = tops(items);
        return Stream.of(Site.values())
                .filter(site ->
                        !tops.isEmpty() && 2 * tops.stream().filter(site::names).count() >= tops.size())
                .findFirst()
                .orElse(Site.PLAIN);
    }

    private static Student latest(Site site, List<Owned> all, Set<String> allIds) {
        SortedSet<String> attempts = new TreeSet<>();
        all.forEach(owned -> attempts.add(owned.claim().attempt()));
        List<Owned> last = all.stream()
                .filter(owned -> owned.claim().attempt().equals(attempts.last()))
                .sorted(Comparator.comparingLong(owned -> owned.claim().order()))
                .toList();
        List<String> notes =
                attempts.size() > 1 ? List.of("The latest of " + attempts.size() + " attempts was judged.") : List.of();
        Site.Claim claim = last.get(last.size() - 1).claim();
        List<String> nameAndId =
                site == Site.BLACKBOARD ? blackboardUser(last, allIds) : List.of(claim.name(), claim.id());
        return new Student(
                nameAndId.get(0),
                nameAndId.get(0),
                nameAndId.get(1),
                "",
                site,
                site == Site.CANVAS ? new Timing(claim.late(), null, null) : Timing.UNKNOWN,
                "",
                own(last),
                notes);
    }

    private static List<Item> own(List<Owned> owned) {
        return owned.stream()
                .map(each -> each.item().at(each.claim().path()))
                .filter(item -> !item.isEmptyFolder())
                .toList();
    }

    /**
     * Blackboard joins the assignment and the user name with an underscore, and both may hold more. The receipt names
     * the user; without one, the assignment is what all students' names start with.
     */
    private static List<String> blackboardUser(List<Owned> attempt, Set<String> allJoined) {
        String joined = attempt.get(0).claim().id();
        for (Owned owned : attempt) {
            if (owned.claim().path().isEmpty() && owned.item().content() != null) {
                try {
                    Matcher receipt = RECEIPT.matcher(
                            Encoding.text(owned.item().content().slice(0, 2000).read()));
                    if (receipt.find() && joined.endsWith("_" + receipt.group(2))) {
                        return List.of(receipt.group(1), receipt.group(2));
                    }
                } catch (IOException e) {
                    throw Mistake.of(owned.item().path(), e);
                }
            }
        }
        String common = allJoined.stream()
                .reduce(com.google.common.base.Strings::commonPrefix)
                .orElse("");
        String user = joined.substring(common.lastIndexOf('_') + 1);
        return List.of(user, user);
    }

    private static Student plain(String top, List<Owned> owned, Site site) {
        boolean folder = owned.get(0).item().path().contains("/");
        String name = folder
                ? top
                : FileNames.withoutExtension(
                        top.replaceFirst("(?i)\\.tar(?=\\.gz$)|\\.(java|py|c|cpp)(?=\\.txt$)", ""));
        List<String> notes = site == Site.PLAIN
                ? List.of()
                : List.of("This is not named as " + site.title() + " names submissions.");
        return new Student(top, name, "", "", Site.PLAIN, Timing.UNKNOWN, "", own(owned), notes);
    }

    /** Until here a label is the name, or for a plain student the whole file name. */
    private static List<Student> labelled(List<Student> students) {
        Map<String, Long> sharing = students.stream()
                .collect(Collectors.groupingBy(
                        student -> student.name().toLowerCase(Locale.ROOT), Collectors.counting()));
        return students.stream()
                .map(s -> {
                    boolean shared = sharing.getOrDefault(s.name().toLowerCase(Locale.ROOT), 0L) > 1;
                    String label = !shared ? s.name() : s.id().isEmpty() ? s.label() : s.name() + " (" + s.id() + ")";
                    return s.with(label, s.name(), s.timing());
                })
                .sorted(Comparator.comparing(Student::label, FileNames.NATURAL))
                .toList();
    }
}
