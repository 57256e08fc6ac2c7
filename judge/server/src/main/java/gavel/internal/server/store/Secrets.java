package gavel.internal.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.BaseEncoding;
import gavel.internal.base.cache.Key;
import java.security.SecureRandom;

/** Tokens and session keys. They are long and random, so a plain hash is enough to store them by. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** Returns 160 random bits, in letters and digits that survive mail programs and spreadsheets. */
    public static String fresh() {
        byte[] bytes = new byte[20];
        RANDOM.nextBytes(bytes);
        return BaseEncoding.base32().lowerCase().encode(bytes);
    }

    public static String hash(String secret) {
        return Key.ofContent(secret.getBytes(UTF_8));
    }
}
