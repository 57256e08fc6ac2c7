package gavel.internal.judge.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import com.google.common.io.Closer;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.inside.tool.Complaint;
import gavel.internal.inside.tool.Reply;
import gavel.internal.inside.tool.Request;
import gavel.internal.inside.wire.Wire;
import gavel.internal.program.ClassProgram;
import gavel.internal.program.Crash;
import gavel.internal.program.Ending;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.sandbox.Session;
import gavel.internal.sandbox.Sessions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A problem's format or checker, kept running in the sandbox. */
public final class KitTool implements AutoCloseable {
    private static final Size HEAP = Size.mib(1024);
    private static final Limits LIMITS = Limits.OWN.withMemory(HEAP);

    /** The tool's last word on a request. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and a copy for each input would cost.
    public record Answer(Reply reply, byte[] content) {
        public String text() {
            return new String(content, UTF_8);
        }

        /** For a reply of {@code FAILED}: what happened. */
        public String failure() {
            return Crash.parse(text())
                    .map(crash -> crash.name().equals(Complaint.class.getName())
                            ? Excerpt.line(crash.message(), 400)
                            : crash.toString())
                    .orElse(text());
        }
    }

    /** Writes the part of a request that comes before its files. */
    public interface Header {
        void write(Wire wire) throws IOException;
    }

    private final Supplier<Program> program;
    private final Sessions sessions;

    KitTool(Sandbox sandbox, Supplier<Program> program) {
        this.program = program;
        sessions = new Sessions(() -> sandbox.open(
                ((ClassProgram) program.get()).kitServer(HEAP),
                program.get().quota(LIMITS.time(), LIMITS.wall(), LIMITS).memory()));
    }

    /** One request, on any of the tool's sessions. */
    public Answer ask(Header header, ByteSource... files) {
        try (Sessions.Loan loan = borrow()) {
            return ask(loan.session(), header, files);
        }
    }

    /** A request that takes no file, and whose setbacks are told as they come. */
    Answer ask(Header header, Consumer<String> setbacks) {
        try (Sessions.Loan loan = borrow()) {
            return ask(loan.session(), header, setbacks, List.of());
        }
    }

    /** A session for requests that belong together. */
    public Sessions.Loan borrow() {
        return sessions.borrow();
    }

    public Answer ask(Session session, Header header, ByteSource... files) {
        return ask(session, header, setback -> {}, List.of(files));
    }

    private Answer ask(Session session, Header header, Consumer<String> setbacks, List<ByteSource> files) {
        try (Closer closer = Closer.create()) {
            List<InputStream> streams = new ArrayList<>();
            for (ByteSource file : files) {
                streams.add(closer.register(file.openStream()));
            }
            return session.call(
                    Limits.OWN.time(), Limits.OWN.wall(), wire -> converse(wire, header, setbacks, streams));
        } catch (Session.Ended ended) {
            String why = switch (ended.facts()
                            .filter(facts -> program.get().ending(facts, LIMITS).memory() == Ending.Memory.HEAP_FULL)
                            .isPresent()
                    ? Facts.Stop.MEMORY
                    : ended.stop()) {
                case CPU, WALL -> "it took more than " + Seconds.limit(Limits.OWN.time());
                case MEMORY -> "it needed more than " + HEAP;
                default ->
                    ("it stopped without an answer " + Excerpt.line(String.valueOf(ended.getMessage()), 300)).strip();
            };
            return new Answer(Reply.FAILED, why.getBytes(UTF_8));
        } catch (IOException e) {
            throw new JudgeFailure("Reading a test", e);
        }
    }

    private static Answer converse(Wire wire, Header header, Consumer<String> setbacks, List<InputStream> files)
            throws IOException {
        header.write(wire);
        for (InputStream file : files) {
            wire.write(file.readNBytes(Request.CHUNK));
        }
        while (true) {
            wire.send();
            Reply reply = wire.tag(Reply.class);
            switch (reply) {
                case MORE -> wire.write(files.get((int) wire.number()).readNBytes(Request.CHUNK));
                case SETBACK -> setbacks.accept(wire.text());
                default -> {
                    return new Answer(reply, wire.bytes());
                }
            }
        }
    }

    @Override
    public void close() {
        sessions.close();
    }
}
