package gavel.internal.language;

import java.util.List;
import java.util.Map;

/**
 * What {@code languages.yaml} tells of a language's toolchain.
 *
 * @param optional whether a machine may well lack it. Its files then count only in a submission that has no other program.
 * @param debianPackage the one to install; empty if that is not known
 * @param environment variables for its commands
 * @param standards the words for {@code -std=} that a problem may pin
 * @param outOfMemory what its runtime writes to standard error when it ends for lack of heap; may be empty
 * @param secondTry a word such as {@code --edition=2024}, with which a source is compiled again if it fails; may be empty
 * @param warmUp a source that makes the compiler fill its home folder with what others need too; may be empty
 */
public record Setup(
        boolean optional,
        String debianPackage,
        Map<String, String> environment,
        List<String> standards,
        String outOfMemory,
        String secondTry,
        String warmUp) {
    public static final Setup PLAIN = new Setup(false, "", Map.of(), List.of(), "", "", "");
}
