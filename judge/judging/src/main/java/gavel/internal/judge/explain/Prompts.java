package gavel.internal.judge.explain;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import java.util.List;

/** Tells whether an output is the answer, but for prompts. */
final class Prompts {
    /** A larger output is not searched for prompts. */
    private static final int LARGEST = 1 << 16;

    private static final int LONGEST_PROMPTS = 400;
    private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

    private Prompts() {}

    /** A prompt is words at the start of a line, up to a colon, a question mark or {@code >}. */
    static boolean areAllThatDiffers(ByteSource answer, ByteSource output) {
        if (Contents.size(answer) > LARGEST || Contents.size(output) > LARGEST) {
            return false;
        }
        List<String> wanted = WORDS.splitToList(Contents.text(answer, LARGEST));
        int next = 0;
        boolean prompted = false;
        for (String line : Splitter.on('\n').split(Contents.text(output, LARGEST))) {
            int start = 0;
            int matched = matched(line, wanted, next);
            while (matched < 0) {
                start = CharMatcher.anyOf(":?>").indexIn(line, start) + 1;
                if (start == 0
                        || start > LONGEST_PROMPTS
                        || line.substring(0, start).chars().noneMatch(Character::isLetter)) {
                    return false;
                }
                matched = matched(line.substring(start), wanted, next);
                prompted = true;
            }
            next += matched;
        }
        return prompted && next == wanted.size() && next > 0;
    }

    /** How many words the text has if they are the answer's next ones, and else -1. */
    private static int matched(String text, List<String> wanted, int next) {
        int count = 0;
        for (String word : WORDS.split(text)) {
            if (next + count == wanted.size() || !wanted.get(next + count).equals(word)) {
                return -1;
            }
            count++;
        }
        return count;
    }
}
