package gavel.internal.grade.gradebook;

import com.google.common.base.Splitter;
import gavel.internal.grade.download.Timing;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** When each row of Moodle's worksheet was handed in. Its status reads "Submitted for grading - 2 hours late - Graded". */
final class Lateness {
    static final Pattern STATUS =
            Pattern.compile("(?iu)status|statut|estado|estat|stato|stav|tila|durum|статус|ステータス|状态|狀態|상태");

    private static final Pattern DASH = Pattern.compile(" \\p{Pd} ");

    /** An extension has a date, and so a year. */
    private static final Pattern SPAN = Pattern.compile("(?U)(?!.*\\d{4}).*\\d\\h*\\p{L}.*");

    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    private final Listing listing;
    private final Optional<Integer> status;
    private final Optional<Integer> submitted;

    Lateness(Listing listing, Optional<Worksheet> worksheet, People people, Optional<Integer> teams) {
        this.listing = listing;
        submitted = worksheet.flatMap(Worksheet::submitted);
        status = Worksheet.identifiers(listing)
                .flatMap(any -> listing.column(STATUS))
                .or(() -> worksheet
                        .map(sheet -> sheet.grade() - 1)
                        .map(column -> teams.map(team -> team - 1).orElse(column))
                        .filter(column -> column > 0 && !people.isNameColumn(column))
                        .filter(column -> listing.values(column).stream().anyMatch(DASH.asPredicate())));
    }

    Timing of(int row) {
        Optional<String> when = submitted.map(column -> listing.cell(row, column));
        if (when.filter(text -> text.length() <= 2).isPresent()) {
            // The sheet is older than the work, and a span in its status is how long that was overdue.
            return Timing.UNKNOWN;
        }
        LocalDateTime time = when.flatMap(MoodleTimes::time).orElse(null);
        String text = status.map(column -> listing.cell(row, column)).orElse("");
        Optional<String> span = Splitter.on(DASH)
                .splitToStream(text)
                .skip(1)
                .filter(SPAN.asMatchPredicate())
                .findFirst();
        boolean extended = YEAR.matcher(text).find();
        if (text.length() <= 2
                || (when.isEmpty()
                        && span.filter(words -> !words.matches("\\d.*")).isPresent())) {
            return new Timing(null, time, null, extended);
        }
        return new Timing(
                span.isPresent(), time, span.flatMap(MoodleTimes::span).orElse(null), extended);
    }

    /** What holds for every member of a team: one may have an extension. */
    Timing of(List<Integer> rows) {
        return rows.stream()
                .map(this::of)
                .reduce((a, b) -> Objects.equals(a.late(), b.late()) && Objects.equals(a.lateBy(), b.lateBy())
                        ? new Timing(
                                a.late(),
                                Objects.equals(a.submitted(), b.submitted()) ? a.submitted() : null,
                                a.lateBy(),
                                a.extended() || b.extended())
                        : new Timing(
                                Objects.equals(a.late(), b.late()) ? a.late() : null,
                                null,
                                null,
                                a.extended() || b.extended()))
                .orElse(Timing.UNKNOWN);
    }
}
