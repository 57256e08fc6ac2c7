package gavel.internal.grade.download;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import java.text.DateFormatSymbols;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One way to write a date and a time in a file's name, where the colon is lost: {@code 13 September 2025 310 PM}.
 *
 * @param months by each word that stands for one month alone
 * @param dayFirst whether {@code 03-04-2025} is in April
 */
record DateStyle(Map<String, Integer> months, String am, String pm, boolean dayFirst) {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");
    private static final Pattern NUMBER = Pattern.compile("\\p{Nd}+");
    /** What may follow a time on the 24-hour clock. Any other word could mean the afternoon. */
    private static final Pattern CLOCK_WORD = Pattern.compile("h|hrs?|min|uhr|uur|u|ч|分|분");

    private static final Supplier<List<DateStyle>> ENGLISH = Suppliers.memoize(() -> of(Stream.of(Locale.US)));
    private static final Supplier<List<DateStyle>> ALL =
            Suppliers.memoize(() -> of(Stream.of(DateFormatSymbols.getAvailableLocales())));

    /** {@code known} counts the words that the style explains. */
    private record Read(LocalDateTime time, int known) {}

    /** A date taken apart once, since hundreds of styles may try it. */
    private record Written(List<String> numbers, List<String> words, boolean oddEnd) {
        static Written of(String date) {
            return new Written(found(NUMBER, date), DateStyle.words(date), endsInUnknownWord(date));
        }
    }

    /** Two numbers or more, with the digits of at least a day, a year and a time. */
    static boolean looksLikeDate(String text) {
        List<String> numbers = found(NUMBER, text);
        return numbers.size() >= 2 && String.join("", numbers).length() >= 8;
    }

    /** One download has one style. These are the ones that explain most of its dates. */
    static List<DateStyle> fitting(Set<String> texts) {
        List<Written> dates = texts.stream().map(Written::of).toList();
        // Loading every locale is slow.
        boolean english = dates.stream()
                .allMatch(date -> ENGLISH.get().stream()
                        .anyMatch(style -> style.parse(date)
                                .filter(read -> read.known() == date.words().size())
                                .isPresent()));
        TreeMap<Long, List<DateStyle>> byFit = (english ? ENGLISH : ALL)
                .get().stream()
                        .collect(Collectors.groupingBy(style -> style.fit(dates), TreeMap::new, Collectors.toList()));
        return byFit.lastEntry().getValue();
    }

    private long fit(List<Written> dates) {
        return dates.stream()
                .flatMap(date -> parse(date).stream())
                .mapToLong(read -> 10L + read.known())
                .sum();
    }

    private static List<DateStyle> of(Stream<Locale> locales) {
        // Comparing the symbols themselves would load every locale's time zones, which takes many seconds.
        return locales.map(DateFormatSymbols::getInstance)
                .flatMap(symbols -> {
                    Map<String, Integer> months = months(symbols);
                    String am = String.join("", words(symbols.getAmPmStrings()[0]));
                    String pm = String.join("", words(symbols.getAmPmStrings()[1]));
                    return Stream.of(new DateStyle(months, am, pm, true), new DateStyle(months, am, pm, false));
                })
                .distinct()
                .toList();
    }

    /** Sites cut a month's name at other places than the JDK does, so every start of three letters counts. */
    private static Map<String, Integer> months(DateFormatSymbols symbols) {
        Map<String, Integer> months = new HashMap<>();
        for (int month = 1; month <= 12; month++) {
            for (String word : words(symbols.getMonths()[month - 1] + " " + symbols.getShortMonths()[month - 1])) {
                for (int length = Math.min(3, word.length()); length <= word.length(); length++) {
                    months.merge(word.substring(0, length), month, (one, other) -> one.equals(other) ? one : 0);
                }
            }
        }
        months.values().removeIf(month -> month == 0);
        // One language's short month is another's "of".
        months.keySet().removeIf(word -> word.matches("[a-z]{1,2}"));
        return months;
    }

    Optional<LocalDateTime> read(String date) {
        return parse(Written.of(date)).map(Read::time);
    }

    /** Empty if one cannot be read, or if two are the same time. */
    Optional<String> latest(Set<String> dates) {
        TreeMap<LocalDateTime, String> byTime = new TreeMap<>();
        dates.forEach(date -> read(date).ifPresent(time -> byTime.put(time, date)));
        return byTime.size() == dates.size() ? Optional.of(byTime.lastEntry().getValue()) : Optional.empty();
    }

    private Optional<Read> parse(Written date) {
        List<String> numbers = date.numbers();
        List<String> words = new ArrayList<>(date.words());
        Optional<String> monthWord = words.stream().filter(months::containsKey).findFirst();
        int dayNumbers = monthWord.isPresent() ? 2 : 3;
        if (numbers.size() <= dayNumbers || numbers.stream().anyMatch(number -> number.length() > 6)) {
            return Optional.empty();
        }
        monthWord.ifPresent(words::remove);
        boolean morning = says(words, am) || says(words, "am");
        boolean afternoon = says(words, pm) || says(words, "pm");
        try {
            LocalDate day = day(
                    numbers.subList(0, dayNumbers), monthWord.map(months::get).orElse(0));
            LocalTime time = time(numbers.subList(dayNumbers, numbers.size()));
            if (morning != afternoon && time.getHour() <= 12) {
                time = time.withHour(time.getHour() % 12 + (afternoon ? 12 : 0));
            } else if (morning || (time.getHour() <= 12 && date.oddEnd())) {
                return Optional.empty();
            }
            int known = (monthWord.isPresent() ? 1 : 0) + (morning || afternoon ? 1 : 0);
            return day.getYear() / 100 == 20 ? Optional.of(new Read(day.atTime(time), known)) : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private LocalDate day(List<String> written, int month) {
        List<Integer> numbers = written.stream().map(Integer::parseInt).toList();
        boolean yearFirst = written.get(0).length() == 4;
        if (month > 0) {
            return LocalDate.of(numbers.get(yearFirst ? 0 : 1), month, numbers.get(yearFirst ? 1 : 0));
        }
        return yearFirst
                ? LocalDate.of(numbers.get(0), numbers.get(1), numbers.get(2))
                : LocalDate.of(numbers.get(2), numbers.get(dayFirst ? 1 : 0), numbers.get(dayFirst ? 0 : 1));
    }

    /** From {@code 310}, {@code 15 10} or {@code 151059}. */
    private static LocalTime time(List<String> written) {
        String digits = String.join("", written);
        if (digits.length() < 3
                || digits.length() > 6
                || written.stream().skip(1).anyMatch(number -> number.length() != 2)) {
            throw new DateTimeException(digits);
        }
        int seconds = Integer.parseInt(digits) * (digits.length() <= 4 ? 100 : 1);
        return LocalTime.of(seconds / 10_000, seconds / 100 % 100, seconds % 100);
    }

    /** A mark may be several words, as "p. m." is, and Chinese sets no space before it. */
    private static boolean says(List<String> words, String mark) {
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

    private static boolean endsInUnknownWord(String date) {
        List<String> between = Splitter.on(NUMBER).splitToList(date);
        return words(between.get(between.size() - 1)).stream()
                .anyMatch(CLOCK_WORD.asMatchPredicate().negate());
    }

    private static List<String> words(String text) {
        return found(WORD, Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }
}
