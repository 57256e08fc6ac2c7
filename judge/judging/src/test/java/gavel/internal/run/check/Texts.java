package gavel.internal.run.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.io.ByteSource;
import gavel.internal.run.Ruling;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Short texts that are full of what the checkers treat specially. */
final class Texts {
    private static final List<String> PIECES = List.of(
            "1", "20", "0", "-", ".", ",", "e", "E", "a", "B", "é", " ", " ", "\n", "\r\n", "\t", "\u00a0", "+", ":",
            "*");

    private Texts() {}

    static ByteSource bytes(String text) {
        return ByteSource.wrap(text.getBytes(UTF_8));
    }

    static Ruling check(OutputChecker checker, String answer, String output) {
        return checker.check(ByteSource.empty(), bytes(answer), bytes(output));
    }

    static String random(Random random) {
        return Stream.generate(() -> piece(random)).limit(random.nextInt(12)).collect(joining());
    }

    private static String piece(Random random) {
        return PIECES.get(random.nextInt(PIECES.size()));
    }

    /** With up to two pieces put in, taken out or replaced. */
    static String altered(String text, Random random) {
        StringBuilder altered = new StringBuilder(text);
        for (int edits = random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(altered.length() + 1);
            altered.replace(at, at + random.nextInt(2), random.nextInt(3) == 0 ? "" : piece(random));
        }
        return altered.toString();
    }
}
