package gavel.internal.stress;

import com.google.common.io.ByteSource;
import gavel.internal.base.event.Event;
import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.tool.Reply;
import gavel.internal.inside.tool.Request;
import gavel.internal.judge.tools.FormatTool;
import gavel.internal.judge.tools.KitTool;
import gavel.internal.problem.Dataset;
import gavel.internal.sandbox.Sessions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Makes one failing input smaller. Warm runs guide it, and cold ones confirm where it starts and where it ends. */
final class Shrinking {

    /** How many random tries are worth their time, for a warm and for a cold pair of programs. */
    private static final int WARM_TRIES = 2500;

    private static final int COLD_TRIES = 100;

    /** Offers smaller inputs to the test, and returns the one to keep; empty if it did not get to its end. */
    private interface Strategy {
        Optional<byte[]> shrink(Predicate<byte[]> fails, BooleanSupplier hasTime);
    }

    private final Consumer<Event> events;
    private final Comparison comparison;
    private final Outcome original;
    private volatile Outcome smallest;

    Shrinking(Comparison comparison, Outcome failure, Consumer<Event> events) {
        this.events = events;
        this.comparison = comparison;
        original = failure;
        smallest = failure;
    }

    /** For Ctrl-C. */
    Counterexample soFar() {
        return new Counterexample(smallest, original.tokens(), true, true, List.of());
    }

    Counterexample asItIs() {
        return shrink(Duration.ZERO, (fails, hasTime) -> Optional.of(original.input()));
    }

    Counterexample byFormat(FormatTool format, Dataset dataset, String settings, Duration time) {
        return shrink(time, through(format, dataset, settings, original.input()));
    }

    /** The format wants single spaces and plain line ends. An input that fails only without them stays as it is. */
    Counterexample byGuess(Guess guess, Dataset dataset, String settings, Duration time, Notes notes) {
        return shrink(time, (fails, hasTime) -> {
            Optional<byte[]> tidy = guess.format().tidied(original.input());
            if (tidy.isEmpty()) {
                return Optional.of(original.input());
            }
            if (!Arrays.equals(tidy.get(), original.input()) && !fails.test(tidy.get())) {
                notes.add("The input is not shrunk, because the failure goes away with single spaces, Unix line ends"
                        + " and no empty line to spare. Check how the program reads white space.");
                return Optional.of(original.input());
            }
            return through(guess.tool(), dataset, settings, tidy.get())
                    .shrink(input -> !guess.hasStrayEnd(input) && fails.test(input), hasTime);
        });
    }

    /** The format's tool proposes each candidate, and waits to hear whether it fails. */
    private Strategy through(FormatTool format, Dataset dataset, String settings, byte[] start) {
        return (fails, hasTime) -> {
            try (Sessions.Loan loan = format.tool().borrow()) {
                KitTool.Answer answer = format.tool()
                        .ask(
                                loan.session(),
                                wire -> wire.write(Request.SHRINK)
                                        .write(dataset.name())
                                        .write(settings)
                                        .write(tries()),
                                ByteSource.wrap(start));
                try {
                    while (answer.reply() == Reply.CANDIDATE && hasTime.getAsBoolean()) {
                        boolean failed = fails.test(answer.content());
                        answer = format.tool().ask(loan.session(), wire -> wire.write(failed));
                    }
                } finally {
                    if (answer.reply() == Reply.CANDIDATE) {
                        loan.session().close();
                    }
                }
                return answer.reply() == Reply.DONE ? Optional.of(answer.content()) : Optional.empty();
            }
        };
    }

    /** Without a format: draws on from the find, and keeps the smallest that fails. Nothing is shrunk. */
    Counterexample byDrawingOn(Inputs inputs, Search.Find find, Duration time) {
        Counterexample kept = shrink(time, (fails, hasTime) -> {
            for (long index = find.index() + 1; index <= find.index() + tries(); index++) {
                if (!hasTime.getAsBoolean()) {
                    return Optional.empty();
                }
                byte[] input = inputs.draw(find.lane(), index, 1).get(0);
                if (input.length > 0
                        && Outcome.of(original.kind(), input, original.ruling()).isSmallerThan(smallest)) {
                    boolean unused = fails.test(input);
                }
            }
            return Optional.of(smallest.input());
        });
        return new Counterexample(
                kept.outcome(), kept.outcome().tokens(), kept.stoppedEarly(), kept.deterministic(), List.of());
    }

    private int tries() {
        return comparison.isWarm() ? WARM_TRIES : COLD_TRIES;
    }

    private Counterexample shrink(Duration time, Strategy strategy) {
        if (original.isOverLimit()) {
            return new Counterexample(original, original.tokens(), false, true, List.of());
        }
        long began = System.nanoTime();
        Outcome confirmed = comparison.play(original.input(), true);
        Duration enough =
                Duration.ofNanos(System.nanoTime() - began).multipliedBy(2).plusSeconds(1);
        if (confirmed.kind() == Outcome.Kind.PASSED) {
            return new Counterexample(original, original.tokens(), false, false, List.of());
        }
        Optional<byte[]> done =
                strategy.shrink(input -> fails(input, enough), () -> System.nanoTime() - began < time.toNanos());
        Outcome last = comparison.play(done.orElse(smallest.input()), true);
        boolean repeats = last.kind() != Outcome.Kind.PASSED;
        return new Counterexample(
                last.failsAs(original) ? last : confirmed.isFind() ? confirmed : original,
                original.tokens(),
                done.isEmpty(),
                repeats,
                List.of());
    }

    private boolean fails(byte[] input, Duration time) {
        Optional<Outcome> failure = comparison.failingAs(original, input, time);
        failure.filter(outcome -> !smallest.isSmallerThan(outcome)).ifPresent(outcome -> {
            smallest = outcome;
            events.accept(new Event.Progress("Shrinking: " + Excerpt.count(outcome.tokens(), "token")));
        });
        return failure.isPresent();
    }
}
