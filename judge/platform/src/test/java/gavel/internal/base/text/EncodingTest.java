package gavel.internal.base.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EncodingTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @Property(tries = 200, seed = "1")
    void oneStrayByteLeavesTheRestOfProseAsItWas(@ForAll @IntRange(max = 12) int place, @ForAll boolean bom) {
        String text = "Größe ≤ 5 € é";
        byte[] file = Bytes.concat(
                ((bom ? "\ufeff" : "") + text.substring(0, place)).getBytes(UTF_8),
                "’".getBytes(WINDOWS),
                text.substring(place).getBytes(UTF_8));
        assertThat(Encoding.prose(file)).isEqualTo(text.substring(0, place) + "’" + text.substring(place));
    }

    @Test
    void proseInOneEncodingIsReadAsAnyFileIs() {
        String text = "Les élèves écrivent à côté, déjà très tôt: CAFÉ’S";
        for (Charset charset : List.of(WINDOWS, UTF_8, java.nio.charset.StandardCharsets.UTF_16)) {
            assertThat(Encoding.prose(("é" + text).getBytes(charset))).isEqualTo("é" + text);
        }
    }
}
