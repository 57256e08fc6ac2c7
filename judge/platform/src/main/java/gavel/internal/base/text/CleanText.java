package gavel.internal.base.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Turns a test file as an editor saved it into UTF-8 with LF line ends and no BOM, in constant memory. */
public final class CleanText {
    private CleanText() {}

    /** The encoding to clean the file from; empty if it is clean already, or is not text. */
    public static Optional<Encoding> needed(ByteSource file) throws IOException {
        Optional<Encoding> marked = Encoding.marked(file.slice(0, 4).read());
        if (marked.isPresent()) {
            return marked;
        }
        boolean carriageReturn = false;
        int bits = 0;
        byte[] chunk = new byte[1 << 14];
        try (InputStream in = file.openStream()) {
            for (int length; (length = in.read(chunk)) > 0; ) {
                for (int i = 0; i < length; i++) {
                    if (chunk[i] == 0) {
                        return Optional.empty();
                    }
                    carriageReturn |= chunk[i] == '\r';
                    bits |= chunk[i];
                }
            }
        }
        if (bits < 0 && !isUtf8(file)) {
            return Optional.of(Encoding.windows());
        }
        return carriageReturn ? Optional.of(Encoding.PLAIN) : Optional.empty();
    }

    private static boolean isUtf8(ByteSource file) throws IOException {
        try (Reader reader = new InputStreamReader(file.openStream(), UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    public static void copy(ByteSource file, Encoding from, Path to) throws IOException {
        try (Reader in = file.asCharSource(from.charset()).openBufferedStream();
                Writer out = Files.newBufferedWriter(to)) {
            int previous = from.bom() ? in.read() : 0;
            for (int c; (c = in.read()) >= 0; previous = c) {
                if (c != '\n' || previous != '\r') {
                    out.write(c == '\r' ? '\n' : c);
                }
            }
        }
    }
}
