package gavel.internal.languages.jvm.warm;

import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.inside.warm.WarmServer;
import gavel.internal.inside.wire.Wire;
import gavel.internal.languages.jvm.runtime.Jvm;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.program.Ending;
import gavel.internal.program.Limits;
import gavel.internal.run.ColdRunner;
import gavel.internal.run.Run;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Output;
import gavel.internal.sandbox.Session;
import gavel.internal.sandbox.Usage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One test in a warm JVM. {@link WarmServer} describes the conversation.
 *
 * @param first whether the JVM has run no test yet, so that its start is charged and the whole limit holds
 */
record WarmCall(Session session, Limits limits, boolean first) {
    /** What a JVM holds besides the program's data. */
    private static final Size OWN_MEMORY = Size.mib(96);

    /** Of the output of a run that passes a limit, the bytes that are kept for showing. */
    private static final int KEPT = 1 << 15;

    /** The JVM's answer for one test. It has no ending if the program printed too much. */
    private record Reply(Output output, WarmServer.@Nullable Ending ending, int exit, String crash, String errors) {}

    Optional<Run> run(List<String> args, byte[] input, Duration budget) {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        Reply reply;
        try {
            reply = session.call(
                    first ? ColdRunner.mostCpu(limits) : budget,
                    first ? limits.wall() : Seconds.times(limits.wall(), 0.25),
                    wire -> converse(wire, args, input, start));
        } catch (Session.Ended ended) {
            return first ? stopped(ended, start) : Optional.empty();
        }
        Usage usage = first ? session.total() : session.lastCall();
        boolean unsure = !session.isOpen()
                || reply.ending() == WarmServer.Ending.UNSURE
                || (!first && Seconds.exceeds(usage.cpu(), budget));
        // What a test has touched stays resident, and would count against the next one.
        if (reply.ending() != WarmServer.Ending.CLEAN
                || usage.memory().exceeds(new Size(limits.memory().bytes() / 2).plus(OWN_MEMORY))) {
            session.close();
        }
        if (unsure) {
            reply.output().close();
            return Optional.empty();
        }
        Facts facts = Facts.of(
                reply.ending() == null ? Facts.Stop.OUTPUT : Facts.Stop.NONE,
                usage,
                reply.exit(),
                reply.output(),
                reply.errors());
        return Optional.of(new Run(
                facts,
                new Ending(Ending.Memory.WITHIN, JvmProgram.crashIn(reply.crash())),
                Run.Way.KEPT_PROCESS,
                false));
    }

    private Reply converse(Wire wire, List<String> args, byte[] input, ByteArrayOutputStream start) throws IOException {
        wire.write(args).write(input).send();
        Output output = Output.read(new Pieces(wire, start), limits.output().bytes() + 1);
        if (output.size() > limits.output().bytes()) {
            output.close();
            return new Reply(kept(start), null, 0, "", "");
        }
        return new Reply(
                output, wire.tag(WarmServer.Ending.class), (int) wire.number() & 0xff, wire.text(), wire.text());
    }

    private static Output kept(ByteArrayOutputStream start) {
        return Output.of(start.toByteArray());
    }

    /** A JVM that ran out of time while it held much may have been collecting garbage, which only a cold run's log can tell. */
    private Optional<Run> stopped(Session.Ended ended, ByteArrayOutputStream start) {
        if (ended.stop() == Facts.Stop.CPU && !session.total().memory().exceeds(limits.memory())) {
            return Optional.of(new Run(
                    Facts.of(Facts.Stop.CPU, session.total(), 0, kept(start), ""),
                    new Ending(Ending.Memory.WITHIN, null),
                    Run.Way.KEPT_PROCESS,
                    false));
        }
        return ended.facts()
                .filter(Jvm::ranOutOfHeap)
                .map(facts -> new Run(facts, new Ending(Ending.Memory.HEAP_FULL, null), Run.Way.KEPT_PROCESS, false));
    }

    /** The output, which comes in pieces up to an empty one. */
    private static final class Pieces extends InputStream {
        private final Wire wire;
        private final ByteArrayOutputStream start;
        private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);
        private boolean ended;

        Pieces(Wire wire, ByteArrayOutputStream start) {
            this.wire = wire;
            this.start = start;
        }

        private InputStream current() throws IOException {
            if (piece.available() == 0 && !ended) {
                byte[] bytes = wire.bytes();
                start.write(bytes, 0, Math.min(bytes.length, KEPT - start.size()));
                piece = new ByteArrayInputStream(bytes);
                ended = piece.available() == 0;
            }
            return piece;
        }

        @Override
        public int read() throws IOException {
            return current().read();
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            return length == 0 ? 0 : current().read(into, from, length);
        }
    }
}
