package gavel.internal.grade.site.moodle;

import com.google.common.base.Splitter;
import gavel.internal.base.text.Names;
import gavel.internal.grade.marks.SubmissionTime;
import gavel.internal.grade.site.WrittenDates;
import gavel.internal.grade.table.StudentTable;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads when each row of the worksheet was handed in. A status is like "Submitted for grading - 2 hours late - Graded". */
final class StatusColumn {
    static final Pattern HEADER =
            Pattern.compile("(?iu)status|statut|estado|estat|stato|stav|tila|durum|статус|ステータス|状态|狀態|상태");

    private static final Pattern DASH = Pattern.compile(" \\p{Pd} ");

    /** A part of the status with a year is the date of an extension. */
    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    private static final Pattern DELAY = Pattern.compile("(?U)(?!.*\\d{4}).*\\d\\h*\\p{L}.*");
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,4})\\h*(\\p{L}+)");

    /** Moodle's translators chose these words and their short forms, so no library's locale data has them. */
    private static final Map<String, Duration> UNITS = Map.of(
            "years?|jahre?|ans?|anos?|ann[oi]|jaar|年.*", Duration.ofDays(365),
            "days?|tag(en?)?|jours?|di(as?|es)|giorn[oi]|dag(en|ar|e|er)?|dzien|dn[iy]|den|дн.*|день|gun|paiva.*|[日天].*",
                    Duration.ofDays(1),
            "h|hours?|stunden?|heures?|hor(as?|es)|or[ae]|uur|uren|godz.*|hodin.*|ч|час.*|saat|tim(m?e|er|mar)|tunti.*|(時間|小时|小時).*",
                    Duration.ofHours(1),
            "min.*|мин.*|dk|dakika|分.*", Duration.ofMinutes(1),
            "s|se[ckg].*|сек.*|sn|saniye|秒.*", Duration.ofSeconds(1));

    private final StudentTable table;
    private final Optional<Integer> status;
    private final Optional<Integer> submitted;
    private final WrittenDates dates;

    /** {@code byPlace} is where the status would stand, and {@code submitted} the column of the submissions' times. */
    StatusColumn(StudentTable table, Optional<Integer> byPlace, Optional<Integer> submitted) {
        this.table = table;
        this.submitted = submitted;
        status = table.column(HEADER)
                .or(() -> byPlace.filter(column -> table.values(column).stream().anyMatch(DASH.asPredicate())));
        dates = new WrittenDates(submitted.map(table::values).orElse(List.of()).stream()
                .filter(WrittenDates::looksLikeDate)
                .toList());
    }

    SubmissionTime timeOf(int row) {
        Optional<String> when = submitted.map(column -> table.cell(row, column));
        if (when.filter(text -> text.length() <= 2).isPresent()) {
            // The sheet is older than the work, so a delay in its status is only how long the work was overdue.
            return SubmissionTime.UNKNOWN;
        }
        LocalDateTime time = when.flatMap(dates::read).orElse(null);
        String text = status.map(column -> table.cell(row, column)).orElse("");
        Optional<String> delay = Splitter.on(DASH)
                .splitToStream(text)
                .skip(1)
                .filter(DELAY.asMatchPredicate())
                .findFirst();
        boolean extended = YEAR.matcher(text).find();
        boolean mayBeOverdue =
                when.isEmpty() && delay.filter(words -> !words.matches("\\d.*")).isPresent();
        return text.length() <= 2 || mayBeOverdue
                ? new SubmissionTime(null, time, null, extended)
                : new SubmissionTime(
                        delay.isPresent(),
                        time,
                        delay.flatMap(StatusColumn::duration).orElse(null),
                        extended);
    }

    /** Reads "2 days 3 hours late". Empty if a unit is unknown. */
    private static Optional<Duration> duration(String text) {
        Optional<Duration> sum = Optional.empty();
        for (MatchResult amount : AMOUNT.matcher(Names.folded(text)).results().toList()) {
            Optional<Duration> unit = UNITS.keySet().stream()
                    .filter(amount.group(2)::matches)
                    .findAny()
                    .map(UNITS::get);
            if (unit.isEmpty()) {
                return Optional.empty();
            }
            sum = Optional.of(sum.orElse(Duration.ZERO).plus(unit.get().multipliedBy(Long.parseLong(amount.group(1)))));
        }
        return sum;
    }
}
