package gavel.internal.run.check;

import com.google.common.io.ByteSource;
import gavel.internal.run.Ruling;

/** Safe to call from several threads. */
public interface OutputChecker {
    /** AC or WA; JE if the checker or the answer is at fault. */
    Ruling check(ByteSource input, ByteSource answer, ByteSource output);

    /** Whether the answer is not blank, and yet holds nothing that this checker compares. */
    default boolean overlooks(ByteSource answer) {
        return false;
    }
}
