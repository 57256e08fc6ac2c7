package gavel.internal.grade.download;

import com.google.common.base.Splitter;
import gavel.internal.base.text.Excerpt;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads {@code 12-34 - N0000001 - Jane Doe - Oct 10, 2025 1022 AM - Main.java}, with or without the number and the file. */
final class BrightspaceNames {
    private static final Pattern NAME = Pattern.compile("(?<id>\\d+)-\\d+ - (?<rest>.+)", Pattern.DOTALL);
    private static final Pattern NUMBERED =
            Pattern.compile("(?=(?:[^\\s\\d]*\\d){4})(?<number>\\S+) - (?<name>.+)", Pattern.DOTALL);

    private record Parts(String top, Claim.Owner owner, String date, String file) {}

    private BrightspaceNames() {}

    static Reading read(Set<String> tops) {
        List<Parts> all = tops.stream().flatMap(top -> parts(top).stream()).toList();
        List<DateStyle> styles = all.isEmpty()
                ? List.of()
                : DateStyle.fitting(all.stream().map(Parts::date).collect(Collectors.toSet()));
        SortedMap<String, Claim> claims = new TreeMap<>();
        for (List<Parts> own :
                all.stream().collect(Collectors.groupingBy(Parts::owner)).values()) {
            SortedSet<String> dates = own.stream().map(Parts::date).collect(Collectors.toCollection(TreeSet::new));
            Optional<String> latest =
                    dates.size() == 1 ? Optional.of(dates.first()) : agreed(styles, style -> style.latest(dates));
            String doubt = latest.isPresent()
                    ? ""
                    : "It is not clear which of these attempts is the latest: " + Excerpt.names(dates)
                            + ". Remove the older ones from the download.";
            Timing timing = new Timing(
                    null,
                    latest.flatMap(date -> agreed(styles, style -> style.read(date)))
                            .orElse(null),
                    null);
            for (Parts parts : own) {
                String attempt = (latest.equals(Optional.of(parts.date())) ? "latest " : "earlier ") + parts.date();
                claims.put(parts.top(), new Claim(parts.owner(), timing, attempt, 0, "", parts.file(), doubt));
            }
        }
        List<String> untimed = claims.values().stream()
                .filter(claim -> claim.timing().submitted() == null)
                .map(claim -> claim.owner().name())
                .distinct()
                .toList();
        return new Reading(
                Site.BRIGHTSPACE,
                claims,
                Map.of(),
                untimed.isEmpty()
                        ? List.of()
                        : List.of("The dates in the names do not show for certain when these handed in: "
                                + Excerpt.names(untimed) + "."));
    }

    private static <T> Optional<T> agreed(List<DateStyle> styles, Function<DateStyle, Optional<T>> answer) {
        List<Optional<T>> answers = styles.stream().map(answer).distinct().toList();
        return answers.size() == 1 ? answers.get(0) : Optional.empty();
    }

    /** The owner's name and the file's may hold dashes too, so the date is found by its look. */
    private static Optional<Parts> parts(String top) {
        Matcher m = NAME.matcher(top);
        if (!m.matches()) {
            return Optional.empty();
        }
        List<String> pieces = Splitter.on(" - ").splitToList(m.group("rest"));
        for (int at = 1; at < pieces.size(); at++) {
            if (DateStyle.looksLikeDate(pieces.get(at))) {
                String name = String.join(" - ", pieces.subList(0, at));
                Matcher numbered = NUMBERED.matcher(name);
                Claim.Owner owner = numbered.matches()
                        ? new Claim.Owner(numbered.group("name"), m.group("id"), numbered.group("number"))
                        : new Claim.Owner(name, m.group("id"), "");
                return Optional.of(new Parts(
                        top, owner, pieces.get(at), String.join(" - ", pieces.subList(at + 1, pieces.size()))));
            }
        }
        return Optional.empty();
    }
}
