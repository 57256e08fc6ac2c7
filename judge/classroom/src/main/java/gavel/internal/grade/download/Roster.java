package gavel.internal.grade.download;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The students of one download, by name. Every file belongs to one of them: what fits no pattern is a student of its own.
 *
 * @param remarks for the teacher: what was guessed, and why another layout was not believed
 */
public record Roster(Site site, List<Student> students, List<String> remarks) {
    private record Owned(Claim claim, Item item) {
        String path() {
            return claim.pathOf(item);
        }
    }

    public Roster(Site site, List<Student> students) {
        this(site, students, List.of());
    }

    static Roster of(List<Item> items, boolean zipped, @Nullable Site chosen) {
        Layout layout = Layout.of(items, zipped, chosen);
        Site site = layout.reading().site();
        Map<Claim.Owner, List<Owned>> known = new LinkedHashMap<>();
        Map<String, List<Item>> others = new TreeMap<>();
        for (Item item : layout.items()) {
            Claim claim = layout.reading().claims().get(item.top());
            if (claim != null) {
                known.computeIfAbsent(claim.owner(), any -> new ArrayList<>()).add(new Owned(claim, item));
            } else if (site != Site.BRIGHTSPACE || !item.path().equals("index.html")) {
                others.computeIfAbsent(item.top(), any -> new ArrayList<>()).add(item);
            }
        }
        Multiset<String> ids = HashMultiset.create();
        known.keySet().forEach(owner -> ids.add(owner.id()));
        List<Student> students = new ArrayList<>();
        // An id that is not surely this student's must not lead to a row of the gradebook.
        known.forEach((owner, owned) -> students.add(latest(site, owner, ids.count(owner.id()) == 1, owned)));
        others.forEach(
                (top, own) -> students.add(plain(top, own, site, layout.doubts().getOrDefault(top, ""))));
        List<String> remarks = new ArrayList<>(layout.remarks());
        remarks.addAll(layout.reading().remarks());
        if (site != Site.PLAIN && !others.isEmpty()) {
            remarks.add("These are not named as " + site.title() + " names submissions, and each has a row of its own: "
                    + Excerpt.names(others.keySet()) + ".");
        }
        return new Roster(site, labelled(students), remarks);
    }

    private static Student latest(Site site, Claim.Owner owner, boolean ownId, List<Owned> all) {
        SortedSet<String> attempts = new TreeSet<>();
        all.forEach(owned -> attempts.add(owned.claim().attempt()));
        List<Owned> last = all.stream()
                .filter(owned -> owned.claim().attempt().equals(attempts.last()))
                .sorted(Comparator.comparingLong(owned -> owned.claim().order()))
                .toList();
        List<Item> items = own(last);
        String doubt = all.stream()
                .map(owned -> owned.claim().doubt())
                .filter(why -> !why.isEmpty())
                .findFirst()
                // Canvas numbers its uploads, so there the newer file is known.
                .orElseGet(() ->
                        clash(items, site == Site.CANVAS ? item -> item.origin() + "/" + item.path() : Item::path));
        if (doubt.isEmpty() && !ownId) {
            doubt = "The id " + owner.id()
                    + " stands with several student numbers. Remove the files that are wrongly named.";
        }
        List<String> notes = attempts.size() > 1 && doubt.isEmpty()
                ? List.of("The latest of " + attempts.size() + " attempts was judged.")
                : List.of();
        Claim newest = last.get(last.size() - 1).claim();
        return new Student(
                owner.id().isEmpty() ? owner.name() : owner.name() + " (" + owner.id() + ")",
                owner.name(),
                ownId ? owner.id() : "",
                owner.number(),
                site,
                newest.timing(),
                doubt,
                items,
                notes,
                // A quiz's files are no attachments of a submission.
                site == Site.CANVAS && newest.part().isEmpty() ? new Clues("", false, newest.order()) : newest.clues());
    }

    /** Where two parts, such as a quiz's questions, have files of one name, each part becomes a folder. */
    private static List<Item> own(List<Owned> attempt) {
        List<Owned> files = attempt.stream()
                .filter(owned -> !owned.item().at(owned.path()).isEmptyFolder())
                .toList();
        boolean apart = files.stream()
                .collect(Collectors.groupingBy(
                        owned -> CanvasNames.withoutCopyMarks(owned.path(), (with, without) -> true),
                        Collectors.mapping(owned -> owned.claim().part(), Collectors.toSet())))
                .values()
                .stream()
                .anyMatch(parts -> parts.size() > 1);
        return files.stream()
                .map(owned -> owned.item().at((apart ? owned.claim().part() + "/" : "") + owned.path()))
                .toList();
    }

    /** The doubt if one file would replace another; else empty. */
    private static String clash(List<Item> items, Function<Item, String> place) {
        Set<String> seen = new HashSet<>();
        return items.stream()
                .filter(item -> !seen.add(place.apply(item)))
                .findFirst()
                .map(item -> "The download has two files " + Excerpt.line(item.path(), 80)
                        + " under this name, which may be two students'. Rename or remove one.")
                .orElse("");
    }

    private static Student plain(String top, List<Item> all, Site site, String doubt) {
        boolean folder = all.get(0).path().contains("/");
        String name = folder
                ? top
                : FileNames.withoutExtension(
                        top.replaceFirst("(?i)\\.tar(?=\\.gz$)|\\.(java|py|c|cpp)(?=\\.txt$)", ""));
        List<String> notes = site == Site.PLAIN
                ? List.of()
                : List.of("This is not named as " + site.title() + " names submissions.");
        List<Item> items = all.stream()
                .map(item -> item.path().contains("/") ? item.at(item.below()) : item)
                .filter(item -> !item.isEmptyFolder())
                .toList();
        return new Student(
                top,
                name,
                "",
                "",
                Site.PLAIN,
                Timing.UNKNOWN,
                doubt.isEmpty() ? clash(items, Item::path) : doubt,
                items,
                notes,
                Clues.NONE);
    }

    /** Until here a label is the long one, for namesakes: the name with the id, or the whole file name. */
    private static List<Student> labelled(List<Student> students) {
        Multiset<String> names = HashMultiset.create();
        students.forEach(student -> names.add(student.name().toLowerCase(Locale.ROOT)));
        Set<String> taken = new HashSet<>();
        List<Student> labelled = new ArrayList<>();
        for (Student student : students) {
            String wanted = names.count(student.name().toLowerCase(Locale.ROOT)) > 1 ? student.label() : student.name();
            String label = wanted;
            for (int copy = 2; !taken.add(label); copy++) {
                label = wanted + " (" + copy + ")";
            }
            labelled.add(student.with(label, student.name(), student.timing()));
        }
        labelled.sort(Comparator.comparing(Student::label, FileNames.NATURAL));
        return List.copyOf(labelled);
    }
}
