package gavel.internal.grade.download;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.site.Claims;
import gavel.internal.grade.site.Item;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The site whose download this is taken for.
 *
 * @param items without the folders that only wrap the class
 */
record SiteChoice(Site site, Claims claims, List<Item> items, List<String> remarks) {
    private static final int DEEPEST_WRAPPER = 8;

    /** Without a {@code chosen} site, the names decide. */
    static SiteChoice of(List<Item> items, boolean zipped, @Nullable Site chosen) {
        List<String> remarks = new ArrayList<>();
        List<Item> inside = unwrapped(items, zipped, chosen == null ? Site.real() : List.of(chosen), remarks);
        if (chosen == null) {
            return recognise(inside, remarks);
        }
        Claims claims = read(chosen, inside, true);
        if (chosen != Site.PLAIN && claims.byName().isEmpty() && !inside.isEmpty()) {
            throw new UserError("--layout " + chosen.word() + " fits no file. " + chosen.title()
                    + " writes names such as \"" + chosen.rules().exampleName() + "\", and the download has "
                    + Excerpt.names(tops(inside)) + ". Name another layout, or none.");
        }
        return new SiteChoice(chosen, claims, inside, remarks);
    }

    private static Claims read(Site site, List<Item> items, boolean chosen) {
        return site.rules().read(items, chosen).withOneNameForEachId();
    }

    /** The names at the top, but for a site's own files. */
    private static Set<String> tops(List<Item> items) {
        Set<String> tops = Item.tops(items);
        Site.real().forEach(site -> tops.removeIf(site.rules()::isOwnFile));
        return tops;
    }

    /** A student's own name for a file may look like another site's, so the site that claims most names wins. */
    private static SiteChoice recognise(List<Item> items, List<String> remarks) {
        Map<Site, Claims> readings = new EnumMap<>(Site.class);
        Site.real().forEach(site -> readings.put(site, read(site, items, false)));
        readings.values().removeIf(claims -> claims.byName().isEmpty());
        int most = readings.values().stream()
                .mapToInt(claims -> claims.byName().size())
                .max()
                .orElse(0);
        List<String> questions = new ArrayList<>();
        List<String> rejections = new ArrayList<>();
        for (Map.Entry<Site, Claims> reading : readings.entrySet()) {
            Site site = reading.getKey();
            Claims claims = reading.getValue();
            Optional<String> objection = claims.objection();
            boolean wins =
                    claims.byName().size() == most && 2 * most >= tops(items).size();
            if (wins && objection.isEmpty()) {
                return new SiteChoice(site, claims, items, remarks);
            }
            String flag = "--layout " + site.word();
            Set<String> split = claims.sharingAnOwner();
            if (!site.rules().makesFolders()) {
                // The teacher made these folders, so each is someone's whole work.
                items.stream().filter(Item::isInFolder).forEach(item -> split.remove(item.top()));
            }
            String why = objection.orElse("only these have its names: "
                    + Excerpt.names(claims.byName().keySet()));
            if (!split.isEmpty() && (wins || objection.isEmpty())) {
                questions.add(
                        "It is not clear whose work this is. The names look like " + site.title() + "'s, but " + why
                                + ". Give --layout plain if each file or folder is another student's, or " + flag
                                + " if the download is " + site.title() + "'s.");
                if (wins) {
                    break;
                }
            }
            rejections.add("This was not read as " + site.title() + "'s download, since " + why
                    + ". If it is one, give " + flag + ".");
        }
        if (!questions.isEmpty()) {
            throw new UserError(questions.get(questions.size() - 1));
        }
        remarks.addAll(rejections);
        return new SiteChoice(Site.PLAIN, read(Site.PLAIN, items, false), items, remarks);
    }

    /** Takes away a folder that lies around everything, unless it could be the only student's. */
    private static List<Item> unwrapped(List<Item> items, boolean zipped, List<Site> sites, List<String> remarks) {
        List<Site> withFolders =
                sites.stream().filter(site -> site.rules().makesFolders()).toList();
        List<Item> inner = items;
        int depth = 0;
        for (; isOneFolder(inner) && !fits(withFolders, inner) && depth < DEEPEST_WRAPPER; depth++) {
            inner = inner.stream()
                    .filter(item -> !item.below().isEmpty())
                    .map(item -> Item.of(item.below(), item.content()))
                    .toList();
        }
        if (depth == 0 || fits(sites, inner)) {
            return inner;
        }
        if (tops(inner).size() <= 1) {
            return items;
        }
        String start = "All lies in the folder " + Excerpt.line(items.get(0).top(), 80);
        if (zipped && depth == 1) {
            remarks.add(start + ". Each file or folder in it was taken for another student's.");
            return inner;
        }
        remarks.add(start + ", which was taken for one student's. If it holds the class, name the folder that the"
                + " students' files lie in.");
        return items;
    }

    private static boolean isOneFolder(List<Item> items) {
        return tops(items).size() == 1 && items.stream().allMatch(Item::isInFolder);
    }

    /** Whether one of the sites claims at least half of the names. */
    private static boolean fits(List<Site> sites, List<Item> items) {
        int tops = tops(items).size();
        return tops > 0
                && sites.stream()
                        .anyMatch(site -> 2 * read(site, items, true).byName().size() >= tops);
    }
}
