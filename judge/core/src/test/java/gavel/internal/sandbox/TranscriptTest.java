package gavel.internal.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.kit.Rng;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TranscriptTest {
    private static void say(Transcript transcript, boolean one, String words) {
        byte[] bytes = words.getBytes(UTF_8);
        transcript.hear(one, bytes, bytes.length);
    }

    @Test
    void aLineStaysWholeWhileTheOtherSpeaksAndNothingInItIsObeyed() {
        Transcript transcript = new Transcript();
        say(transcript, true, "? ");
        say(transcript, false, "go\r\n");
        say(transcript, true, "5\n\033[2J\n! 7");
        assertThat(transcript.text()).isEqualTo("< go\n> ? 5\n> \\u001b[2J\n> ! 7 (no line end)");
    }

    @Property(tries = 50, seed = "1")
    void bothEndsAreKeptAndTheWholeIsBounded(@ForAll long seed) {
        Rng rng = new Rng(seed);
        Transcript transcript = new Transcript();
        int count = rng.between(1, 100);
        for (int i = 1; i <= count; i++) {
            say(transcript, i % 2 == 0, i + ":" + "é".repeat(rng.between(0, 2000)) + "\n");
        }
        List<String> lines = transcript.text().lines().toList();
        assertThat(lines)
                .hasSize(Math.min(count, 41))
                .allMatch(line -> line.length() <= 205 && !line.contains("\ufffd"));
        assertThat(lines.get(0)).startsWith("< 1:");
        assertThat(lines.get(lines.size() - 1)).contains(" " + count + ":");
        assertThat(transcript.text().contains("(" + (count - 40) + " line")).isEqualTo(count > 40);
    }
}
