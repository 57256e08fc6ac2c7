package gavel.internal.inside.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.kit.Tokens;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;

/** The kit's view of one of a checker's three files. */
public final class FileTokens implements Tokens {
    private static final int LONGEST_WORD = 1 << 20;

    /** A checker's complaint about one file. */
    public static final class Rejection extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient FileTokens file;

        private Rejection(FileTokens file, String message) {
            super(message, null, false, false);
            this.file = file;
        }

        public FileTokens file() {
            return file;
        }
    }

    private final Tokenizer tokens;
    private long line = 1;

    public FileTokens(InputStream in) {
        tokens = new Tokenizer(in);
    }

    @Override
    public boolean hasNext() {
        try {
            return tokens.skipSpace();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String word(String name) {
        ByteArrayOutputStream word = new ByteArrayOutputStream();
        try {
            do {
                if (!tokens.next()) {
                    throw reject("expected " + name + ", but the file ends");
                }
                line = tokens.line();
                word.writeBytes(tokens.bytes());
                if (word.size() > LONGEST_WORD) {
                    throw reject("expected " + name + ", got a token of more than 1 MiB");
                }
            } while (tokens.unfinished());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return word.toString(UTF_8);
    }

    @Override
    public void expect(String text) {
        String word = word("\"" + text + "\"");
        if (!word.equals(text)) {
            throw unexpected("\"" + text + "\"", word);
        }
    }

    @Override
    public int integer(String name, int min, int max) {
        return (int) longInteger(name, min, max);
    }

    @Override
    public long longInteger(String name, long min, long max) {
        String word = word(name);
        if (word.length() <= 40 && !Double.isNaN(tokens.number()) && tokens.isInteger()) {
            BigInteger value = new BigInteger(word);
            if (value.bitLength() < Long.SIZE && value.longValue() >= min && value.longValue() <= max) {
                return value.longValue();
            }
        }
        throw unexpected(name + " (an integer in " + min + ".." + max + ")", word);
    }

    @Override
    public double real(String name) {
        String word = word(name);
        if (word.length() >= Tokenizer.PIECE || !Double.isFinite(tokens.number())) {
            throw unexpected(name + " (a number)", word);
        }
        return Double.parseDouble(word);
    }

    /** Rejects the file if a token is left. */
    public void end() {
        if (hasNext()) {
            throw unexpected("the end of the output", word("the end of the output"));
        }
    }

    private RuntimeException unexpected(String expected, String word) {
        return reject("expected " + expected + ", got \"" + (word.length() > 40 ? word.substring(0, 40) + "..." : word)
                + "\"");
    }

    @Override
    public RuntimeException reject(String why) {
        return new Rejection(this, "line " + line + ": " + why);
    }
}
