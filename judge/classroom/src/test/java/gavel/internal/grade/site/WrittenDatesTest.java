package gavel.internal.grade.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class WrittenDatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "en", "de", "fr", "es", "pt", "it", "nl", "ca", "gl", "ru", "uk", "pl", "cs", "sk", "sl", "hr", "sr",
                "bg", "ro", "hu", "el", "tr", "sv", "da", "nb", "fi", "et", "lv", "lt", "he", "id"
            })
    void eachMonthIsReadInEachLanguage(String language) {
        for (String month : List.of("MMMM", "LLLL")) {
            DateTimeFormatter format =
                    DateTimeFormatter.ofPattern("EEEE, d " + month + " uuuu, HH:mm", Locale.forLanguageTag(language));
            for (Month each : Month.values()) {
                LocalDateTime time = LocalDateTime.of(2025, each, 6, 9, 5);
                String text = format.format(time);
                assertThat(new WrittenDates(List.of(text)).read(text)).as(text).contains(time);
            }
        }
    }

    @Test
    void anotherDateShowsWhetherTheDayComesFirst() {
        String open = "06/10/2025 21:05";
        assertThat(new WrittenDates(List.of(open)).read(open)).isEmpty();
        assertThat(new WrittenDates(List.of(open, "10/13/2025 8:00")).read(open))
                .contains(LocalDateTime.of(2025, 6, 10, 21, 5));
        String dotted = "6.10.2025 21:05";
        assertThat(new WrittenDates(List.of(dotted)).read(dotted)).contains(LocalDateTime.of(2025, 10, 6, 21, 5));
    }
}
