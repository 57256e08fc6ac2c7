package gavel.internal.grade.download;

import com.google.common.base.Strings;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.Excerpt;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads {@code Lab_jdoe_attempt_2025-10-10-08-00-00_Main.java}. The assignment and the user name are joined by an
 * underscore, and both may hold more. A receipt names its user, and so shows where the assignment ends for everyone.
 */
final class BlackboardNames {
    private static final Pattern NAME = Pattern.compile(
            "(?<joined>.+?)_attempt_(?<time>\\d{4}(?:-\\d\\d){5})(?:\\.txt|_(?<file>.+))", Pattern.DOTALL);
    private static final Pattern RECEIPT = Pattern.compile("(?m)^[^:\\n]{1,20}: (.+) \\((\\S+)\\)\\s*$");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HH-mm-ss", Locale.ROOT);

    private BlackboardNames() {}

    static Reading read(List<Item> items) {
        SortedMap<String, Matcher> names = new TreeMap<>();
        Map<String, Claim.Owner> receipts = new HashMap<>();
        for (Item item : items) {
            Matcher m = NAME.matcher(item.top());
            if (m.matches()) {
                names.put(item.top(), m);
                if (m.group("file") == null) {
                    receipt(item, m.group("joined")).ifPresent(owner -> receipts.put(m.group("joined"), owner));
                }
            }
        }
        Set<String> assignments = new HashSet<>();
        receipts.forEach((joined, owner) ->
                assignments.add(joined.substring(0, joined.length() - owner.id().length())));
        String common = names.values().stream()
                .map(m -> m.group("joined"))
                .reduce(Strings::commonPrefix)
                .orElse("");
        String guess = common.substring(0, common.lastIndexOf('_') + 1);

        SortedMap<String, Claim> claims = new TreeMap<>();
        Map<String, Set<String>> joinedById = new HashMap<>();

        names.forEach((top, m) -> {
            String joined = m.group("joined");
            Optional<String> known =
                    assignments.stream().filter(joined::startsWith).max(Comparator.comparingInt(String::length));

            String user = joined.substring(known.orElse(guess).length());
            Claim.Owner owner = receipts.getOrDefault(joined, new Claim.Owner(user, user, ""));
            joinedById.computeIfAbsent(owner.id(), any -> new TreeSet<>()).add(joined);
            claims.put(
                    top,
                    new Claim(
                            owner,
                            timing(m.group("time")),
                            m.group("time"),
                            0,
                            "",
                            Objects.requireNonNullElse(m.group("file"), ""),
                            "",
                            new Clues(
                                    joined.substring(
                                            0, joined.length() - owner.id().length()),
                                    known.isEmpty(),
                                    0)));
        });
        claims.replaceAll((top, claim) -> {
            Set<String> joined = joinedById.getOrDefault(claim.owner().id(), Set.of());
            return joined.size() == 1
                    ? claim
                    : claim.doubted("The download has this student's work for several assignments: "
                            + Excerpt.names(joined) + ". Grade each apart.");
        });
        return new Reading(Site.BLACKBOARD, claims, Map.of(), List.of());
    }

    private static Optional<Claim.Owner> receipt(Item item, String joined) {
        if (item.content() == null) {
            return Optional.empty();
        }
        try {
            Matcher line =
                    RECEIPT.matcher(Encoding.text(item.content().slice(0, 2000).read()));
            return line.find() && joined.endsWith("_" + line.group(2))
                    ? Optional.of(new Claim.Owner(line.group(1), line.group(2), ""))
                    : Optional.empty();
        } catch (IOException e) {
            // The file's name still tells whose the work is.
            return Optional.empty();
        }
    }

    private static Timing timing(String time) {
        try {
            return new Timing(null, LocalDateTime.parse(time, TIME), null);
        } catch (DateTimeParseException e) {
            return Timing.UNKNOWN;
        }
    }
}
