package gavel.internal.grade.download;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.grade.marks.Person;
import gavel.internal.grade.marks.SubmissionTime;
import gavel.internal.grade.site.Claim;
import gavel.internal.grade.site.Item;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The students of one download, by name. Every file belongs to one of them: what fits no pattern is a student of its own.
 *
 * @param remarks for the teacher: what was assumed, and why another layout was not
 */
public record Roster(Site site, List<Student> students, List<String> remarks) {
    private record Owned(Claim claim, Item item) {}

    static Roster of(List<Item> items, boolean zipped, @Nullable Site chosen) {
        SiteChoice choice = SiteChoice.of(items, zipped, chosen);
        if (choice.claims().question().isPresent()) {
            throw new UserError(choice.claims().question().get());
        }
        Site site = choice.site();
        Map<Claim.Owner, List<Owned>> claimed = new LinkedHashMap<>();
        Map<String, List<Item>> others = new TreeMap<>();
        for (Item item : choice.items()) {
            Claim claim = choice.claims().byName().get(item.top());
            if (claim != null) {
                Owned owned = new Owned(claim, item.at(claim.pathOf(item)));
                claimed.computeIfAbsent(claim.owner(), any -> new ArrayList<>()).add(owned);
            } else if (!site.rules().isOwnFile(item.path())) {
                others.computeIfAbsent(item.top(), any -> new ArrayList<>()).add(item);
            }
        }
        Multiset<String> ids = HashMultiset.create();
        claimed.keySet().forEach(owner -> ids.add(owner.id()));
        List<Student> students = new ArrayList<>();
        claimed.forEach((owner, owned) -> students.add(latestAttempt(site, owned, ids.count(owner.id()) > 1)));
        others.values().forEach(own -> students.add(unclaimed(own, site)));
        List<String> remarks = new ArrayList<>(choice.remarks());
        remarks.addAll(choice.claims().remarks());
        if (site != Site.PLAIN && !others.isEmpty()) {
            remarks.add("These are not named as " + site.title() + " names submissions, and each has a row of its own: "
                    + Excerpt.names(others.keySet()) + ".");
        }
        return new Roster(site, labelled(students), remarks);
    }

    /** A shared id is dropped, so that it cannot lead to a row of the gradebook. */
    private static Student latestAttempt(Site site, List<Owned> all, boolean sharedId) {
        SortedSet<String> attempts = new TreeSet<>();
        all.forEach(owned -> attempts.add(owned.claim().attempt()));
        List<Owned> last = all.stream()
                .filter(owned -> owned.claim().attempt().equals(attempts.last()))
                .sorted(Comparator.comparingLong(owned -> owned.claim().upload()))
                .toList();
        Claim newest = last.get(last.size() - 1).claim();
        Claim.Owner owner = newest.owner();
        List<Item> items = filesOf(site, last);
        // Where uploads are numbered, the newer of two files with one path is known.
        String doubt = all.stream()
                .map(owned -> owned.claim().doubt())
                .filter(why -> !why.isEmpty())
                .findFirst()
                .orElseGet(() -> clash(items, item -> (newest.upload() > 0 ? item.origin() : "") + "/" + item.path()));
        if (doubt.isEmpty() && sharedId) {
            doubt = "The id " + owner.id()
                    + " stands with several student numbers. Remove the files that are wrongly named.";
        }
        List<String> notes = attempts.size() > 1 && doubt.isEmpty()
                ? List.of("The latest of " + attempts.size() + " attempts was judged.")
                : List.of();
        String label = owner.id().isEmpty() ? owner.name() : owner.name() + " (" + owner.id() + ")";
        // The number of a quiz's file does not lead back to a submission.
        long upload = newest.part().isEmpty() ? newest.upload() : 0;
        String id = sharedId ? "" : owner.id();
        return new Student(label, owner.name(), id, owner.number(), site, newest.time(), doubt, items, notes, upload);
    }

    /** Where two parts, such as a quiz's questions, have files of one name, each part becomes a folder. */
    private static List<Item> filesOf(Site site, List<Owned> attempt) {
        List<Owned> files =
                attempt.stream().filter(owned -> !owned.item().isEmptyFolder()).toList();
        Map<String, String> parts = new HashMap<>();
        boolean apart = false;
        for (Owned owned : files) {
            String name = site.rules().withoutCopyMarks(owned.item().path(), (with, without) -> true);
            String part = owned.claim().part();
            apart |= !parts.computeIfAbsent(name, any -> part).equals(part);
        }
        Function<Owned, Item> inPart = owned ->
                owned.item().at(owned.claim().part() + "/" + owned.item().path());
        return files.stream().map(apart ? inPart : Owned::item).toList();
    }

    /** Returns the doubt if one file would replace another; else an empty text. */
    private static String clash(List<Item> items, Function<Item, String> place) {
        Set<String> seen = new HashSet<>();
        for (Item item : items) {
            if (!seen.add(place.apply(item))) {
                return "The download has two files " + Excerpt.line(item.path(), 80)
                        + " under this name, which may be two students'. Rename or remove one.";
            }
        }
        return "";
    }

    private static Student unclaimed(List<Item> all, Site site) {
        String top = all.get(0).top();
        String name = all.get(0).isInFolder()
                ? top
                : FileNames.withoutExtension(
                        top.replaceFirst("(?i)\\.tar(?=\\.gz$)|\\.(java|py|c|cpp)(?=\\.txt$)", ""));
        List<String> notes = site == Site.PLAIN
                ? List.of()
                : List.of("This is not named as " + site.title() + " names submissions.");
        List<Item> items = all.stream()
                .map(item -> item.isInFolder() ? item.at(item.below()) : item)
                .filter(item -> !item.isEmptyFolder())
                .toList();
        String doubt = clash(items, Item::path);
        return new Student(top, name, "", "", Site.PLAIN, SubmissionTime.UNKNOWN, doubt, items, notes, 0);
    }

    /** Labels each student by name. Namesakes keep the long label, which has the id or the whole file name. */
    private static List<Student> labelled(List<Student> students) {
        Multiset<String> names = Student.countNames(students);
        Set<String> taken = new HashSet<>();
        List<Student> labelled = new ArrayList<>();
        for (Student student : students) {
            String wanted = names.count(student.lowerName()) > 1 ? student.label() : student.name();
            String label = wanted;
            for (int copy = 2; !taken.add(label); copy++) {
                label = wanted + " (" + copy + ")";
            }
            labelled.add(student.named(label, student.name()));
        }
        return labelled.stream().sorted(Person.BY_LABEL).toList();
    }
}
