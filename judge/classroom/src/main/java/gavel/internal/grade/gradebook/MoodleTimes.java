package gavel.internal.grade.gradebook;

import gavel.internal.base.text.Names;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates and spans of time as Moodle words them in the teacher's language. What is not sure is empty. */
final class MoodleTimes {
    private static final List<Locale> LANGUAGES = Stream.of(
                    ("en de fr es pt it nl ca gl eu ru uk pl cs sk sl hr sr bg ro"
                                    + " hu el tr sv da nb fi et lv lt he id")
                            .split(" ", -1))
            .map(Locale::forLanguageTag)
            .toList();
    private static final Pattern CLOCK = Pattern.compile(
            "(?iu)(?<date>.*\\D)(?<hour>\\d\\d?)[:.h](?<minute>\\d\\d)(?::\\d\\d)?\\h*(?:(?<half>[ap])\\.?\\h?m\\.?|uhr|h)?");
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,4})\\h*(\\p{L}+)");
    private static final Map<Pattern, Duration> UNITS = Map.of(
            Pattern.compile("years?|jahre?|ans?|anos?|ann[oi]|jaar|年.*"),
            Duration.ofDays(365),
            Pattern.compile(
                    "days?|tag(en?)?|jours?|di(as?|es)|giorn[oi]|dag(en|ar|e|er)?|dzien|dn[iy]|den|дн.*|день|gun|paiva.*|[日天].*"),
            Duration.ofDays(1),
            Pattern.compile(
                    "h|hours?|stunden?|heures?|hor(as?|es)|or[ae]|uur|uren|godz.*|hodin.*|ч|час.*|saat|tim(m?e|er|mar)|tunti.*|(時間|小时|小時).*"),
            Duration.ofHours(1),
            Pattern.compile("min.*|мин.*|dk|dakika|分.*"),
            Duration.ofMinutes(1),
            Pattern.compile("s|se[ckg].*|сек.*|sn|saniye|秒.*"),
            Duration.ofSeconds(1));

    private MoodleTimes() {}

    /** Such as "2 days 3 hours late". */
    static Optional<Duration> span(String text) {
        Optional<Duration> sum = Optional.empty();
        for (MatchResult amount : AMOUNT.matcher(Names.folded(text)).results().toList()) {
            Optional<Duration> unit = UNITS.entrySet().stream()
                    .filter(named -> named.getKey().matcher(amount.group(2)).matches())
                    .map(Map.Entry::getValue)
                    .findAny();
            if (unit.isEmpty()) {
                return Optional.empty();
            }
            sum = Optional.of(sum.orElse(Duration.ZERO).plus(unit.get().multipliedBy(Long.parseLong(amount.group(1)))));
        }
        return sum;
    }

    /** Such as "Friday, 10 October 2025, 9:05 PM". */
    static Optional<LocalDateTime> time(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return Optional.empty();
        }
        String date = clock.group("date");
        String half = date.matches(".*(下午|午後|오후).*") ? "p" : date.matches(".*(上午|午前|오전).*") ? "a" : clock.group("half");
        int hour = Integer.parseInt(clock.group("hour"));
        try {
            LocalTime time = LocalTime.of(
                    half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0),
                    Integer.parseInt(clock.group("minute")));
            return date(date).map(time::atDate);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Optional<LocalDate> date(String text) {
        List<Integer> numbers = Pattern.compile("\\d{1,9}")
                .matcher(text)
                .results()
                .map(number -> Integer.valueOf(number.group()))
                .toList();
        if (numbers.size() == 3 && numbers.get(0) > 1900) {
            return Optional.of(LocalDate.of(numbers.get(0), numbers.get(1), numbers.get(2)));
        }
        if (text.matches("\\D*\\d\\d?\\. ?\\d\\d?\\. ?\\d{4}\\D*")) {
            return Optional.of(LocalDate.of(numbers.get(2), numbers.get(1), numbers.get(0)));
        }
        if (numbers.size() != 2 || Collections.max(numbers) <= 1900) {
            return Optional.empty();
        }
        // "Listopad" is November in Polish and October in Croatian, so the day of the week decides.
        List<String> words = Names.words(text);
        Set<LocalDate> possible = new HashSet<>();
        for (Locale language : LANGUAGES) {
            for (Month month : Month.values()) {
                YearMonth of = YearMonth.of(Collections.max(numbers), month);
                if (of.isValidDay(Collections.min(numbers)) && names(words, month, language)) {
                    LocalDate date = of.atDay(Collections.min(numbers));
                    if (words.containsAll(Names.words(date.getDayOfWeek().getDisplayName(TextStyle.FULL, language)))) {
                        return Optional.of(date);
                    }
                    possible.add(date);
                }
            }
        }
        return possible.stream().findAny().filter(any -> possible.size() == 1);
    }

    private static boolean names(List<String> words, Month month, Locale language) {
        return Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)
                .map(style -> Names.words(month.getDisplayName(style, language)))
                .anyMatch(name -> name.stream().noneMatch(word -> word.matches("\\d+")) && words.containsAll(name));
    }
}
