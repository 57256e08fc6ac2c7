package gavel.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.run.check.OutputChecker;
import gavel.internal.run.check.TokenChecker;
import gavel.kit.Rng;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;

/** Two files of two million reals that are close but never spelled alike, and three ways to compare them. */
public final class Reals {
    private static final int COUNT = 2_000_000;

    private Reals() {}

    static void write(Path answer, Path output) throws IOException {
        Rng rng = new Rng(1);
        try (Writer nine = Files.newBufferedWriter(answer);
                Writer seven = Files.newBufferedWriter(output)) {
            for (int i = 0; i < COUNT; i++) {
                BigDecimal value = BigDecimal.valueOf(rng.between(0, 1_000_000_000_000L), 9);
                nine.write(value.toPlainString() + "\n");
                seven.write(value.setScale(7, RoundingMode.HALF_UP).toPlainString() + "\n");
            }
        }
    }

    /** Takes "scanner", "read" or "gavel" and the two files, and prints the seconds that the comparison took. */
    public static void main(String[] args) throws IOException {
        Path answer = Path.of(args[1]);
        Path output = Path.of(args[2]);
        OutputChecker checker = TokenChecker.within(new BigDecimal("1e-6"));
        ByteSource expected = MoreFiles.asByteSource(answer);
        ByteSource actual = MoreFiles.asByteSource(output);
        long began = System.nanoTime();
        boolean accepted = switch (args[0]) {
            case "scanner" -> withScanner(answer, output);
            case "read" -> lines(expected) == lines(actual);
            default -> checker.check(expected, expected, actual).accepted();
        };
        System.out.println((double) (System.nanoTime() - began) / 1e9);
        System.exit(accepted ? 0 : 1);
    }

    private static boolean withScanner(Path answer, Path output) throws IOException {
        try (Scanner expected = new Scanner(answer, UTF_8);
                Scanner actual = new Scanner(output, UTF_8)) {
            while (expected.hasNext()) {
                double want = Double.parseDouble(expected.next());
                if (Math.abs(want - Double.parseDouble(actual.next())) > 1e-6 * Math.max(1, Math.abs(want))) {
                    return false;
                }
            }
            return !actual.hasNext();
        }
    }

    /** Counts lines. This looks at each byte once, which is the least that a checker must do. */
    private static long lines(ByteSource file) throws IOException {
        long lines = 0;
        byte[] chunk = new byte[1 << 16];
        try (InputStream in = file.openStream()) {
            for (int length; (length = in.read(chunk)) > 0; ) {
                for (int i = 0; i < length; i++) {
                    lines += chunk[i] == '\n' ? 1 : 0;
                }
            }
        }
        return lines;
    }
}
