package gavel.internal.run.check;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import java.io.IOException;
import java.io.InputStream;

/** Reads an answer and an output side by side, each through an {@code R}. */
interface SideBySide<R, T> {
    T of(R expected, R actual) throws IOException;

    static <T> T run(ByteSource answer, ByteSource output, SideBySide<InputStream, T> comparison) {
        try (InputStream expected = answer.openStream();
                InputStream actual = output.openStream()) {
            return comparison.of(expected, actual);
        } catch (IOException e) {
            throw new JudgeFailure("Reading an answer or an output", e);
        }
    }
}
