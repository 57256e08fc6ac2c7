package gavel.internal.program;

import gavel.internal.base.unit.Size;
import gavel.internal.language.Language;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.WorkFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A built submission, or one of a problem's own programs. Its files lie in the cache. Each language family has its own kind. */
public interface Program {
    /** Where a program's folder is seen in the sandbox. */
    String MOUNT = "program";

    Language language();

    Path folder();

    /** The folder in which each run starts. */
    WorkFolder work();

    Program in(WorkFolder work);

    /** The same program with its files in another folder. */
    Program at(Path folder);

    /** The language with what matters of its toolchain, such as its version. */
    String toolchain();

    /** For code that only unit tests can run, why it cannot be started. */
    default Optional<String> whyNoStart() {
        return Optional.empty();
    }

    /** Runs it once with these arguments, under this memory limit. */
    Command command(List<String> args, Size memory);

    /** Where the sandbox stops a run. A runtime may need room beside the memory that the limits give to the program. */
    Quota quota(Duration cpu, Duration wall, Limits limits);

    /** What the facts of one run mean for this kind of program. */
    Ending ending(Facts facts, Limits limits);

    /** Standard error as its author would have seen it: without Gavel's own frames and the sandbox's folders. */
    String shownErrors(String errors);
}
