package gavel.internal.grade.marks;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What handing in late costs.
 *
 * @param share of the points earned, from 0 to 1
 * @param perDay whether that is for each day or part of one
 * @param due in the course's time zone, in which the sites write their dates
 */
public record LatePolicy(
        BigDecimal share, boolean perDay, @Nullable LocalDateTime due) {
    public static final LatePolicy NONE = new LatePolicy(BigDecimal.ZERO, false, null);

    private static final Pattern PENALTY = Pattern.compile("(?i)(\\d{1,3}(?:[.,]\\d{1,4})?) *%( *(?:/|per) *day)?");

    /** Either may be null. The texts are those of the command line. */
    public static LatePolicy parse(@Nullable String penalty, @Nullable String due) {
        Matcher written = PENALTY.matcher(penalty == null ? "0%" : penalty.strip());
        BigDecimal share = written.matches()
                ? new BigDecimal(written.group(1).replace(',', '.')).movePointLeft(2)
                : BigDecimal.TEN;
        if (share.compareTo(BigDecimal.ONE) > 0) {
            String rule = " must be from 0% to 100% of the points earned, like 20% or 10%/day, not \""
                    + Excerpt.line(String.valueOf(penalty), 40) + "\".";
            throw new UserError("--late-penalty" + rule, "The late penalty" + rule);
        }
        return new LatePolicy(
                share,
                written.group(2) != null,
                due == null ? null : lastMoment(due.strip().replace(' ', 'T')));
    }

    /** A deadline of 23:59 lasts to the end of that minute, and a date to the end of its day. */
    private static LocalDateTime lastMoment(String due) {
        try {
            return due.contains("T")
                    ? LocalDateTime.parse(due).plusSeconds(due.length() == 16 ? 59 : 0)
                    : LocalDate.parse(due).atTime(23, 59, 59);
        } catch (DateTimeException e) {
            throw new UserError("--due must be like 2026-10-01T23:59, in the course's own time zone, not \""
                    + Excerpt.line(due, 40) + "\".");
        }
    }

    public boolean costs() {
        return share.signum() > 0;
    }

    /**
     * Refuses a penalty or a deadline that could be applied to nobody.
     *
     * @param site the course site's title
     * @param whereTimesAre advice on getting the times that the download lacks
     * @return sentences on those for whom another deadline counts
     */
    public List<String> check(List<? extends Person> students, String site, String whereTimesAre) {
        boolean dated = students.stream().anyMatch(student -> student.time().submitted() != null);
        boolean marked = students.stream().anyMatch(student -> student.time().late() != null);
        if (costs() && students.stream().allMatch(student -> of(student.time()).share() == null)) {
            throw new UserError(
                    dated && due == null
                            ? "--late-penalty needs the deadline here, since the download has dates but no late marks. Add --due 2026-10-01T23:59."
                            : "--late-penalty cannot be applied: the download does not say "
                                    + (marked ? "how late anyone was. " : "who was late. ")
                                    + whereTimesAre
                                    + "Else enter the penalties in adjustments.csv.");
        }
        if (due != null && !dated) {
            throw new UserError("--due cannot be applied: the download has no dates. " + whereTimesAre
                    + "Leave --due out" + (marked ? " to go by " + site + "'s own late marks." : "."));
        }
        List<String> remarks = new ArrayList<>();
        BiConsumer<String, Predicate<SubmissionTime>> remark = (words, applies) -> {
            List<String> who = students.stream()
                    .filter(student -> applies.test(student.time()))
                    .map(Person::label)
                    .toList();
            if (!who.isEmpty()) {
                remarks.add(words + ": " + Excerpt.names(who) + ".");
            }
        };
        remark.accept(
                "These have an extension, so " + site + "'s status says whether they were late"
                        + (due == null ? "" : ", and --due does not"),
                time -> time.extended() && (costs() || due != null));
        remark.accept(
                "These have no date to hold against --due, so the site's own late mark counts",
                time -> due != null && !time.extended() && time.submitted() == null && time.late() != null);
        return remarks;
    }

    /** Works out the penalty. The teacher's deadline overrides the site's late mark, except after an extension. */
    public Lateness of(SubmissionTime time) {
        Duration by = due != null && time.submitted() != null && !time.extended()
                ? Duration.between(due, time.submitted())
                : time.lateBy();
        Boolean late = by != null ? Boolean.valueOf(by.compareTo(Duration.ZERO) > 0) : time.late();
        if (!costs() || Boolean.FALSE.equals(late)) {
            return new Lateness(Boolean.TRUE.equals(late), BigDecimal.ZERO, "");
        }
        if (late == null) {
            return new Lateness(false, null, "It is not known whether this was late.");
        }
        if (!perDay) {
            return new Lateness(true, share, "late");
        }
        if (by == null) {
            return new Lateness(true, null, "This was late, but the download does not say by how many days.");
        }
        long days = by.minusNanos(1).toDays() + 1;
        return new Lateness(
                true,
                share.multiply(BigDecimal.valueOf(days)).min(BigDecimal.ONE),
                Excerpt.count(days, "day") + " late");
    }
}
