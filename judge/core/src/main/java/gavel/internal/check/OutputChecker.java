package gavel.internal.check;

import com.google.common.io.ByteSource;
import gavel.internal.verdict.Ruling;

/** Safe to call from several threads. */
public interface OutputChecker {
    /** AC or WA; JE if the checker or the answer is at fault. */
    Ruling check(ByteSource input, ByteSource answer, ByteSource output);
}
