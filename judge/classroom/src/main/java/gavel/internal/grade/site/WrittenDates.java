package gavel.internal.grade.site;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The dates of one download or gradebook, which are all in one unknown language and order. A date is read only if all
 * the styles that fit best agree on it.
 *
 * <p>The names of months and days come from java.time. Its localized formatters cannot read the dates whole, since
 * sites use patterns of their own, and a file's name loses the colon: {@code 13 September 2025 310 PM}.
 */
public final class WrittenDates {
    private static final Pattern NUMBER = Pattern.compile("\\p{Nd}+");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");
    private static final Pattern DOTTED = Pattern.compile("\\D*\\d\\d?\\. ?\\d\\d?\\. ?\\d{4}.*");

    /** What may follow a time on the 24-hour clock. Any other word could mean the afternoon. */
    private static final Pattern CLOCK_WORD = Pattern.compile("h|hrs?|min|uhr|uur|u|ч|分|분");

    /** Loading every language is slow, so English is tried first. */
    private static final Supplier<List<Style>> ALL = Suppliers.memoize(() -> Stream.of(Locale.getAvailableLocales())
            .filter(locale -> locale.getCountry().isEmpty())
            .flatMap(Style::of)
            .distinct()
            .toList());

    private final List<Style> styles;

    public WrittenDates(Collection<String> texts) {
        List<Parts> dates = texts.stream().distinct().map(Parts::of).toList();
        List<Style> english = Style.of(Locale.ENGLISH).toList();
        boolean isEnglish = dates.stream().allMatch(date -> english.stream().anyMatch(style -> style.explains(date)));
        TreeMap<Integer, List<Style>> byFit = new TreeMap<>();
        for (Style style : isEnglish ? english : ALL.get()) {
            int fit = dates.stream()
                    .flatMap(date -> style.parse(date).stream())
                    .mapToInt(read -> 10 + read.wordsKnown())
                    .sum();
            byFit.computeIfAbsent(fit, any -> new ArrayList<>()).add(style);
        }
        styles = byFit.lastEntry().getValue();
    }

    /** Whether it has two numbers or more, with enough digits for a day, a year and a time. */
    public static boolean looksLikeDate(String text) {
        List<String> numbers = found(NUMBER, text);
        return numbers.size() >= 2 && String.join("", numbers).length() >= 8;
    }

    public Optional<LocalDateTime> read(String text) {
        Parts date = Parts.of(text);
        return agreed(style -> style.parse(date).map(Parsed::time));
    }

    /** Empty if their order is not sure, or if two are the same time. */
    public Optional<String> latest(Set<String> texts) {
        return texts.size() == 1
                ? texts.stream().findAny()
                : agreed(style -> {
                    TreeMap<LocalDateTime, String> byTime = new TreeMap<>();
                    texts.forEach(text -> style.parse(Parts.of(text)).ifPresent(read -> byTime.put(read.time(), text)));
                    return byTime.size() == texts.size()
                            ? Optional.of(byTime.lastEntry().getValue())
                            : Optional.empty();
                });
    }

    private <T> Optional<T> agreed(Function<Style, Optional<T>> answer) {
        List<Optional<T>> answers = styles.stream().map(answer).distinct().toList();
        return answers.size() == 1 ? answers.get(0) : Optional.empty();
    }

    private static List<String> wordsOf(String text) {
        return found(WORD, Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }

    private record Parsed(LocalDateTime time, int wordsKnown) {}

    /** A date taken apart once, since hundreds of styles may try it. */
    private record Parts(List<String> numbers, List<String> words, boolean dotted, boolean endsInUnknownWord) {
        static Parts of(String text) {
            List<String> end = wordsOf(text.replaceFirst("(?s)^.*\\p{Nd}", ""));
            return new Parts(
                    found(NUMBER, text),
                    wordsOf(text),
                    DOTTED.matcher(text).matches(),
                    !end.stream().allMatch(CLOCK_WORD.asMatchPredicate()));
        }

        /** A mark may be several words, as "p. m." is, and Chinese sets no space before it. */
        boolean says(String mark) {
            for (int from = 0; from < words.size() && !mark.isEmpty(); from++) {
                for (int to = from + 1; to <= words.size(); to++) {
                    String run = String.join("", words.subList(from, to));
                    if (run.equals(mark) || (Character.isIdeographic(mark.charAt(0)) && run.endsWith(mark))) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    /** One language's words, and whether {@code 03-04-2025} is in April. */
    private record Style(Map<String, Integer> months, List<String> weekdays, String am, String pm, boolean dayFirst) {
        static Stream<Style> of(Locale locale) {
            Map<String, Integer> months = new HashMap<>();
            Map<String, Integer> starts = new HashMap<>();
            BinaryOperator<Integer> sameOrZero = (one, other) -> one.equals(other) ? one : 0;

            for (Month month : Month.values()) {
                String names = Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)
                        .map(style -> month.getDisplayName(style, locale))
                        .collect(joining(" "));
                for (String word : wordsOf(names)) {
                    months.merge(word, month.getValue(), sameOrZero);
                    // Sites shorten a month's name at other places than the JDK does.
                    for (int end = 3; end <= word.length(); end++) {
                        starts.merge(word.substring(0, end), month.getValue(), sameOrZero);
                    }
                }
            }
            starts.forEach(months::putIfAbsent);
            // Drops what could be several months, and one language's short month that is another's "of".
            months.entrySet()
                    .removeIf(month -> month.getValue() == 0 || month.getKey().matches("[a-z]{1,2}"));
            List<String> days = Stream.of(DayOfWeek.values())
                    .map(day -> word("EEEE", locale, day))
                    .toList();
            String am = word("a", locale, LocalTime.MIDNIGHT);
            String pm = word("a", locale, LocalTime.NOON);
            return Stream.of(new Style(months, days, am, pm, true), new Style(months, days, am, pm, false));
        }

        private static String word(String pattern, Locale locale, TemporalAccessor value) {
            return String.join(
                    "", wordsOf(DateTimeFormatter.ofPattern(pattern, locale).format(value)));
        }

        boolean explains(Parts date) {
            return parse(date)
                    .filter(read -> read.wordsKnown() == date.words().size())
                    .isPresent();
        }

        Optional<Parsed> parse(Parts date) {
            List<String> numbers = date.numbers();
            int month = date.words().stream()
                    .map(months::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(0);
            int clock = month > 0 ? 2 : 3;
            if (numbers.size() <= clock || numbers.stream().anyMatch(number -> number.length() > 6)) {
                return Optional.empty();
            }
            boolean morning = date.says(am) || date.says("am");
            boolean afternoon = date.says(pm) || date.says("pm");
            try {
                LocalDate day = day(numbers.subList(0, clock), month, dayFirst || date.dotted());
                LocalTime time = time(numbers.subList(clock, numbers.size()));
                if (morning != afternoon && time.getHour() <= 12) {
                    time = time.withHour(time.getHour() % 12 + (afternoon ? 12 : 0));
                } else if (morning || (time.getHour() <= 12 && date.endsInUnknownWord())) {
                    return Optional.empty();
                }
                // "Listopad" is November in Polish and October in Croatian, so the day of the week counts too.
                boolean weekday = date.says(weekdays.get(day.getDayOfWeek().getValue() - 1));
                int known = (month > 0 ? 1 : 0) + (morning || afternoon ? 1 : 0) + (weekday ? 1 : 0);
                return day.getYear() / 100 == 20 ? Optional.of(new Parsed(day.atTime(time), known)) : Optional.empty();
            } catch (DateTimeException e) {
                return Optional.empty();
            }
        }

        /** {@code month} is 0 unless a word names it. */
        private static LocalDate day(List<String> written, int month, boolean dayFirst) {
            List<Integer> numbers = written.stream().map(Integer::parseInt).toList();
            boolean yearFirst = written.get(0).length() == 4;
            if (month > 0) {
                return LocalDate.of(numbers.get(yearFirst ? 0 : 1), month, numbers.get(yearFirst ? 1 : 0));
            }
            return yearFirst
                    ? LocalDate.of(numbers.get(0), numbers.get(1), numbers.get(2))
                    : LocalDate.of(numbers.get(2), numbers.get(dayFirst ? 1 : 0), numbers.get(dayFirst ? 0 : 1));
        }

        /** Reads {@code 310}, {@code 15 10} or {@code 151059}. */
        private static LocalTime time(List<String> written) {
            String digits = String.join("", written);
            boolean inPairs = written.stream().skip(1).allMatch(number -> number.length() == 2);
            if (digits.length() < 3 || digits.length() > 6 || !inPairs) {
                throw new DateTimeException(digits);
            }
            int seconds = Integer.parseInt(digits) * (digits.length() <= 4 ? 100 : 1);
            return LocalTime.of(seconds / 10_000, seconds / 100 % 100, seconds % 100);
        }
    }
}
