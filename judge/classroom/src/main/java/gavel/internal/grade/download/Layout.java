package gavel.internal.grade.download;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Excerpt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The way in which a download is read, and the choice of it.
 *
 * @param items without the folders that only wrap the class
 * @param doubts by the name at the top, for those that the reading does not claim
 */
record Layout(Reading reading, List<Item> items, Map<String, String> doubts, List<String> remarks) {
    /** Canvas has the loosest names, and so comes last. */
    private static final List<Site> SITES = List.of(Site.MOODLE, Site.BLACKBOARD, Site.BRIGHTSPACE, Site.CANVAS);

    private static final int DEEPEST_WRAPPER = 8;

    static Layout of(List<Item> items, boolean zipped, @Nullable Site chosen) {
        List<String> remarks = new ArrayList<>();
        List<Item> inside = unwrapped(items, zipped, chosen, remarks);
        if (chosen == null) {
            return guess(inside, remarks);
        }
        Reading reading = Reading.of(chosen, inside, true);
        if (chosen != Site.PLAIN && reading.claims().isEmpty() && !inside.isEmpty()) {
            throw new Mistake("--layout " + chosen.word() + " fits no file. " + chosen.title()
                    + " writes names such as \"" + chosen.example() + "\", and the download has "
                    + Excerpt.names(Reading.tops(inside)) + ". Name another layout, or none.");
        }
        return new Layout(reading, inside, Map.of(), remarks);
    }

    private static Layout guess(List<Item> items, List<String> remarks) {
        Map<String, String> doubts = new HashMap<>();
        int tops = Reading.tops(items).size();
        // A student's own name for a file may look like another site's.
        List<Reading> readings = SITES.stream()
                .map(site -> Reading.of(site, items, false))
                .filter(reading -> !reading.claims().isEmpty())
                .sorted(Comparator.comparingInt(reading -> -reading.claims().size()))
                .toList();
        for (Reading reading : readings) {
            Site site = reading.site();
            Optional<String> objection = reading.objection();
            boolean most = 2 * reading.claims().size() >= tops
                    && reading.claims().size() == readings.get(0).claims().size();
            if (most && objection.isEmpty()) {
                return new Layout(reading, items, doubts, remarks);
            }
            String flag = "--layout " + site.word();
            Set<String> split = reading.splitByPlain();
            // Canvas makes no folders, so each is someone's whole work.
            if (site == Site.CANVAS) {
                items.stream().filter(item -> item.path().contains("/")).forEach(item -> split.remove(item.top()));
            }
            if (most && !split.isEmpty()) {
                throw new Mistake("It is not clear whose work this is. The names look like " + site.title() + "'s, but "
                        + objection.orElseThrow()
                        + ". Give --layout plain if each file or folder is another student's, or " + flag
                        + " if the download is " + site.title() + "'s.");
            }
            remarks.add("This was not read as " + site.title() + "'s download, since "
                    + objection.orElse("only these have its names: "
                            + Excerpt.names(reading.claims().keySet())) + ". If it is one, give " + flag + ".");
            if (objection.isEmpty()) {
                split.forEach(top -> doubts.put(
                        top,
                        "By " + site.title() + "'s names, this may be only a part of a student's work. Give " + flag
                                + " or --layout plain."));
            }
        }
        return new Layout(Reading.of(Site.PLAIN, items, false), items, doubts, remarks);
    }

    /** One folder around it all is a wrapper, unless it could be the only student's. */
    private static List<Item> unwrapped(List<Item> items, boolean zipped, @Nullable Site chosen, List<String> remarks) {
        List<Site> sites = chosen == null ? SITES : List.of(chosen);
        // Canvas makes no folders, so a folder with such a name proves nothing.
        List<Site> withFolders =
                sites.stream().filter(site -> site != Site.CANVAS).toList();
        List<Item> inner = items;
        int depth = 0;
        for (; isOneFolder(inner) && !fits(withFolders, inner) && depth < DEEPEST_WRAPPER; depth++) {
            inner = inner.stream()
                    .filter(item -> !item.below().isEmpty())
                    .map(Item::unwrapped)
                    .toList();
        }
        if (depth == 0 || fits(sites, inner)) {
            return inner;
        }
        if (Reading.tops(inner).size() <= 1) {
            return items;
        }
        String start = "All lies in the folder " + Excerpt.line(items.get(0).top(), 80);
        if (zipped && depth == 1) {
            remarks.add(start + ". Each file or folder in it was taken for another student's.");
            return inner;
        }
        remarks.add(
                start
                        + ", which was taken for one student's. If it holds the class, name the folder that the students' files lie in.");
        return items;
    }

    private static boolean isOneFolder(List<Item> items) {
        return Reading.tops(items).size() == 1
                && items.stream().allMatch(item -> item.path().contains("/"));
    }

    private static boolean fits(List<Site> sites, List<Item> items) {
        int tops = Reading.tops(items).size();
        return tops > 0
                && sites.stream()
                        .anyMatch(site ->
                                2 * Reading.of(site, items, true).claims().size() >= tops);
    }
}
