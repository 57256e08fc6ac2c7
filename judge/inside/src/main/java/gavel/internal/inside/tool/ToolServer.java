package gavel.internal.inside.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.inside.format.Bounds;
import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.inside.format.DrawnFile;
import gavel.internal.inside.format.Invalid;
import gavel.internal.inside.launch.Classes;
import gavel.internal.inside.launch.Launch;
import gavel.internal.inside.shrink.Extremes;
import gavel.internal.inside.shrink.Probes;
import gavel.internal.inside.shrink.Shrinker;
import gavel.internal.inside.token.FileTokens;
import gavel.internal.inside.wire.Wire;
import gavel.kit.Checker;
import gavel.kit.Format;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Answers the judge's {@link Request}s with a problem's format or checker, until its input ends. */
public final class ToolServer {
    private static final long SECOND_NANOS = 1_000_000_000;

    private final Wire wire = Wire.overStandardStreams();
    private final Classes classes;
    private final String className;
    private final Class<?> type;
    private final Map<List<String>, Probes> probes = new HashMap<>();
    private final Map<Probes, Extremes> extremes = new HashMap<>();

    private ToolServer(File jar, String className) throws IOException, ClassNotFoundException {
        classes = new Classes(Classes.read(jar));
        this.className = className;
        type = classes.loadAfresh(className);
    }

    /** Takes the jar, and the name of the class that implements the kit's interface. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        ToolServer server = new ToolServer(new File(args[0]), args[1]);
        try {
            while (true) {
                server.answer(server.wire.tag(Request.class));
            }
        } catch (EOFException e) {
            System.exit(0);
        }
    }

    private void answer(Request request) throws IOException, ClassNotFoundException {
        try {
            byte[] result = switch (request) {
                case VALIDATE -> validate();
                case DRAW -> draw();
                case PROBE -> probe();
                case EXTREME -> extreme();
                case SHRINK -> shrink();
                case CHECK -> check();
            };
            wire.write(Reply.DONE).write(result);
        } catch (Invalid | FileTokens.Rejection e) {
            wire.write(Reply.REFUSED).write(String.valueOf(e.getMessage()));
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            wire.write(Reply.FAILED).write(Launch.describe(e));
        }
        wire.send();
    }

    private DatasetFormat layout() throws IOException {
        return new DatasetFormat(() -> (Format) instance(type), wire.text());
    }

    private byte[] validate() throws IOException {
        Bounds bounds = new Bounds();
        layout().read(new RemoteFile(wire, 0), bounds);
        return bounds.text().getBytes(UTF_8);
    }

    /** Tells the judge about once a second why no file has come yet. */
    private byte[] draw() throws IOException {
        long[] told = {System.nanoTime()};
        return DrawnFile.of(layout(), new DrawSettings(wire.text()), wire.number(), setback -> {
            if (System.nanoTime() - told[0] > SECOND_NANOS) {
                told[0] = System.nanoTime();
                try {
                    wire.write(Reply.SETBACK).write(setback).send();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
    }

    private byte[] probe() throws IOException {
        DatasetFormat layout = layout();
        String settings = wire.text();
        long seed = wire.number();
        int lane = (int) wire.number();
        long first = wire.number();
        long count = wire.number();
        Probes source = probes(layout, settings);
        ByteArrayOutputStream files = new ByteArrayOutputStream();
        for (long index = first; index < first + count; index++) {
            source.draw(seed, lane, index).ifPresent(files::writeBytes);
            files.write(0);
        }
        return files.toByteArray();
    }

    private Probes probes(DatasetFormat layout, String settings) {
        return probes.computeIfAbsent(
                List.of(layout.dataset(), settings), key -> new Probes(layout, new DrawSettings(settings)));
    }

    private byte[] extreme() throws IOException {
        DatasetFormat layout = layout();
        String settings = wire.text();
        long seed = wire.number();
        long corner = wire.number();
        long[] steps = new long[(int) wire.number()];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = wire.number();
        }
        return extremes.computeIfAbsent(probes(layout, settings), Probes::extremes)
                .draw(seed, corner, steps)
                .orElse(new byte[0]);
    }

    private byte[] shrink() throws IOException {
        DatasetFormat layout = layout();
        DrawSettings drawSettings = new DrawSettings(wire.text());
        int tries = (int) wire.number();
        return new Shrinker(layout, drawSettings, new RemoteFile(wire, 0).readAllBytes(), this::fails).shrink(tries);
    }

    private boolean fails(byte[] candidate) {
        try {
            wire.write(Reply.CANDIDATE).write(candidate).send();
            return wire.flag();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The checker is loaded afresh, so that nothing of one student's output can affect another's verdict. */
    private byte[] check() throws IOException, ClassNotFoundException {
        check(classes.loadAfresh(className), new RemoteFile(wire, 0), new RemoteFile(wire, 1), new RemoteFile(wire, 2));
        return new byte[0];
    }

    /** Throws a rejection if the output is wrong. */
    static void check(Class<?> checker, InputStream inputFile, InputStream answerFile, InputStream outputFile) {
        FileTokens input = new FileTokens(inputFile);
        FileTokens answer = new FileTokens(answerFile);
        FileTokens output = new FileTokens(outputFile);
        try {
            ((Checker) instance(checker)).check(input, answer, output);
            output.end();
        } catch (FileTokens.Rejection e) {
            if (!e.file().equals(output)) {
                String file = e.file().equals(input) ? "input" : "reference's answer";
                throw new Complaint("it rejects the " + file + ", " + e.getMessage());
            }
            throw e;
        }
    }

    static Object instance(Class<?> type) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new Complaint(type.getName() + " needs a constructor that takes nothing and does not throw");
        }
    }
}
