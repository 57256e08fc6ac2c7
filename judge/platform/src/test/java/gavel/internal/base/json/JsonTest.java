package gavel.internal.base.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class JsonTest {
    enum Colour {
        RED;

        @Override
        public String toString() {
            return "red";
        }
    }

    record Stored(
            String zebra,
            @JsonProperty("seconds") Duration time,
            @Nullable Instant at,
            Colour colour,
            List<BigDecimal> points,
            boolean isLate) {
        public boolean isEmpty() {
            return points.isEmpty();
        }
    }

    record Printed(
            Optional<String> some,
            Optional<String> none,
            Path file,
            @JsonUnwrapped Stored rest,
            Map<String, Double> more) {}

    private static final Stored STORED = new Stored(
            "z",
            Duration.ofMillis(1500),
            null,
            Colour.RED,
            List.of(new BigDecimal("100"), new BigDecimal("0.1")),
            true);

    @Test
    void writesComponentsInOrderAndLeavesOutWhatIsAbsent() {
        assertThat(Json.text(new Printed(Optional.of(""), Optional.empty(), Path.of("a/b"), STORED, Map.of("x", 2.0))))
                .isEqualTo("{\"some\":\"\",\"file\":\"a/b\",\"zebra\":\"z\",\"seconds\":1.5,\"colour\":\"red\","
                        + "\"points\":[100,0.1],\"isLate\":true,\"more\":{\"x\":2.0}}");
    }

    @Test
    void writesDecimalsWithoutTrailingZerosOrExponent() {
        assertThat(Json.text(List.of(new BigDecimal("2.50"), new BigDecimal("1E+3"), new BigDecimal("0.000"))))
                .isEqualTo("[2.5,1000,0]");
    }

    @Test
    void readsWhatItWrote() throws IOException {
        assertThat(Json.read(Json.text(STORED), Stored.class)).isEqualTo(STORED);
    }

    @Test
    void ignoresUnknownFieldsAndFillsInMissingOnes() throws IOException {
        Stored read = Json.read("{\"later\":[1],\"at\":\"2026-03-01T10:00:00Z\"}", Stored.class);
        assertThat(read.at()).isEqualTo(Instant.parse("2026-03-01T10:00:00Z"));
        assertThat(read.isEmpty()).isTrue();
        assertThat(read.isLate()).isFalse();
    }

    @Test
    void refusesWhatIsNotOfTheType() {
        for (String json : List.of("null", "", "[]", "{\"colour\":\"blue\"}", "{\"seconds\":{}}", "{\"at\":1}")) {
            assertThatIOException().as(json).isThrownBy(() -> Json.read(json, Stored.class));
        }
    }
}
