package gavel.internal.judge;

import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;

/** Which tests keep the start of what the program printed in their results. */
public enum KeptOutputs {
    FAILED_SAMPLES(4000),
    /** Also the first secret tests of each dataset that fail, for a teacher who has no way to run the program. */
    FAILED_TESTS(4000),
    /** For a student who tries a program out. */
    ALL_SAMPLES(20_000);

    static final int MOST_SECRET_TESTS = 20;

    private final int characters;

    KeptOutputs(int characters) {
        this.characters = characters;
    }

    /** Whether every test of this kind keeps its output. */
    boolean isSure(boolean sample, boolean accepted) {
        return sample && (!accepted || this == ALL_SAMPLES);
    }

    String startOf(ByteSource output) {
        return Excerpt.of(output, characters);
    }
}
