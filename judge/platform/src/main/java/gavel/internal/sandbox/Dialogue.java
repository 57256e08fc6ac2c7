package gavel.internal.sandbox;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Carries what each of two programs prints to the other. One sees the end of its input only after the other's end has been noted, so a failure that merely follows from the other's can never come first. A program that closes its output and goes on has not ended.
 */
public final class Dialogue {
    /** Both programs' facts, and their {@link Transcript} if one was asked for. */
    public record Ending(Facts one, Facts other, boolean oneEndedFirst, String transcript) {}

    private static final long LAST_WORDS_MS = 1000;

    private final @Nullable Transcript transcript;

    private final Supervised one;
    private final Supervised other;
    private final AtomicReference<@Nullable Supervised> first = new AtomicReference<>();

    Dialogue(Supervised one, Supervised other, boolean recorded) {
        transcript = recorded ? new Transcript() : null;
        this.one = one;
        this.other = other;
    }

    /** If the other ends first and in a way that settles the matter, the one is stopped there and then. */
    Ending hold(Predicate<Facts> settles) {
        List<Thread> carriers = List.of(aside(() -> carry(one, other)), aside(() -> carry(other, one)));
        FutureTask<Facts> otherFacts = new FutureTask<>(() -> {
            Facts facts = facts(other);
            if (other.equals(first.get()) && settles.test(facts)) {
                one.stop();
            }
            return facts;
        });
        aside(otherFacts);
        try {
            return new Ending(facts(one), otherFacts.get(), one.equals(first.get()), transcript(carriers));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
            throw new IllegalStateException(e);
        }
    }

    /** A program's last words may still be in its pipe when it has ended. */
    private String transcript(List<Thread> carriers) throws InterruptedException {
        if (transcript == null) {
            return "";
        }
        for (Thread carrier : carriers) {
            carrier.join(LAST_WORDS_MS);
        }
        return transcript.text();
    }

    private Facts facts(Supervised process) {
        Facts facts = process.facts();
        first.compareAndSet(null, process);
        return facts;
    }

    @CanIgnoreReturnValue
    private static Thread aside(Runnable work) {
        Thread thread = new Thread(work, "gavel-dialogue");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Once the listener is gone, what the speaker says is dropped, so that it gets no broken pipe. */
    private void carry(Supervised speaker, Supervised listener) {
        byte[] chunk = new byte[1 << 16];
        boolean heard = true;
        try (OutputStream out = listener.input()) {
            for (int length; (length = speaker.output().read(chunk)) >= 0; ) {
                if (transcript != null) {
                    transcript.hear(speaker.equals(one), chunk, length);
                }
                heard = heard && tell(out, chunk, length);
            }
            if (speaker.isEnding()) {
                first.compareAndSet(null, speaker);
            }
        } catch (IOException e) {
            // One of them has ended, and its facts say how.
        }
    }

    private static boolean tell(OutputStream out, byte[] chunk, int length) {
        try {
            out.write(chunk, 0, length);
            out.flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
