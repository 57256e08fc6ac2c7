package gavel.internal.judge.explain;

import com.google.common.base.Suppliers;
import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.result.Cause;
import gavel.internal.program.Program;
import gavel.internal.run.Crash;
import gavel.internal.run.Run;
import gavel.internal.run.check.NearMiss;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Output;
import gavel.internal.sandbox.WorkFolder;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Names the cause of a program's failure where facts give it, and else none. Safe to use from several threads. */
public final class Causes {
    /** Java's writers pass their text on in multiples of this. */
    private static final int BUFFER = 8192;

    private final WorkFolder work;

    /** Read only once a test has failed. */
    private final Supplier<Optional<JavaStreams>> streams;

    public Causes(Program program) {
        work = program.work();
        streams =
                Suppliers.memoize(() -> program instanceof Program.Java java ? JavaStreams.of(java) : Optional.empty());
    }

    /**
     * Finds the cause of a wrong answer. {@code compared} is true if a built-in checker refused it, so that the answer
     * is what had to be printed.
     */
    public Optional<Cause> ofWrongOutput(Run run, ByteSource answer, boolean compared, @Nullable NearMiss nearMiss) {
        if (run.facts().attempts().noOutputFile()) {
            return Optional.of(Cause.WROTE_STANDARD_OUTPUT)
                    .filter(any -> run.output().size() > 0);
        }
        if (isCutOff(run.output(), answer, compared)
                && streams.get()
                        .filter(code -> code.neverFlushes(work.outputFile() != null))
                        .isPresent()) {
            return Optional.of(Cause.NOT_FLUSHED);
        }
        if (compared
                && (nearMiss == null || nearMiss == NearMiss.PROMPTS)
                && Prompts.areAllThatDiffers(answer, run.output())) {
            return Optional.of(Cause.PROMPT);
        }
        return Optional.ofNullable(nearMiss).map(miss -> switch (miss) {
            case SPACING -> Cause.SPACING;
            case CASE -> Cause.CASE;
            case PUNCTUATION -> Cause.PUNCTUATION;
            case PROMPTS -> Cause.WORDING;
        });
    }

    private static boolean isCutOff(Output output, ByteSource answer, boolean compared) {
        try {
            return output.size() == 0
                    || (compared
                            && output.size() < answer.size()
                            && (output.size() % BUFFER == 0
                                    || answer.slice(0, output.size()).contentEquals(output)));
        } catch (IOException e) {
            throw new JudgeFailure("Reading an answer or an output", e);
        }
    }

    /** For a run that talked to a validator, and ran out of time. */
    public static Optional<Cause> ofStalledTalk(Run run) {
        Facts facts = run.facts();
        return Optional.of(Cause.WAITED)
                .filter(any -> facts.stop() == Facts.Stop.WALL
                        && facts.cpu().compareTo(facts.wall().dividedBy(2)) < 0);
    }

    public Optional<Cause> ofCrash(Crash crash) {
        if (crash.name().equals("EOFError") && crash.message().equals("EOF when reading a line")) {
            return Optional.of(pastTheEndOfStandardInput());
        }
        if (!crash.name().matches("java\\.(util\\.NoSuchElement|lang\\.(NullPointer|NumberFormat))Exception")) {
            return Optional.empty();
        }
        return streams.get().flatMap(code -> {
            boolean scanned = crash.name().equals("java.util.NoSuchElementException")
                    && crash.thrower().equals("java.util.Scanner")
                    && !code.scansAString();
            // The end that it met may be that of a file of data.
            if (!(scanned || usedAMissingLine(crash, code)) || (code.readsAFile() && work.inputFile() == null)) {
                return Optional.empty();
            }
            if (code.readsAFile()) {
                return Optional.of(Cause.READ_PAST_END);
            }
            return Optional.of(
                    scanned && code.mayScanAfterClosing() && work.inputFile() == null
                            ? Cause.SCANNER_EMPTY
                            : pastTheEndOfStandardInput());
        });
    }

    public Cause pastTheEndOfStandardInput() {
        return work.inputFile() == null ? Cause.READ_PAST_END : Cause.READ_STANDARD_INPUT;
    }

    /** At the end of the input, readLine gives null. */
    private static boolean usedAMissingLine(Crash crash, JavaStreams code) {
        boolean isNull = crash.name().equals("java.lang.NullPointerException");
        boolean parsedNull = isNull
                ? crash.thrower().equals("java.util.StringTokenizer")
                        || crash.thrower().endsWith(".FloatingDecimal")
                : crash.name().equals("java.lang.NumberFormatException")
                        && crash.message().equals("Cannot parse null string");
        return (isNull && crash.message().endsWith("\"java.io.BufferedReader.readLine()\" is null"))
                || (parsedNull && code.readsALineAt(crash.place()));
    }
}
