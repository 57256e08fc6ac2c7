package gavel.internal.languages.jvm;

import gavel.internal.languages.jvm.runtime.ClassFile;
import gavel.internal.program.Crash;
import gavel.internal.program.Program;
import gavel.internal.submission.Rejected;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What a Java program's code does with its input and output, read from its classes. */
public final class JavaStreams {
    private static final String SCANNER = "java/util/Scanner";
    private static final Set<String> BUFFERS = Set.of(
            "java/io/PrintWriter",
            "java/io/BufferedWriter",
            "java/io/OutputStreamWriter",
            "java/io/BufferedOutputStream",
            "java/io/FileWriter");
    private static final Set<String> FILE_READERS =
            Set.of("java/io/FileReader", "java/io/FileInputStream", "java/nio/file/Files");

    private final Set<String> linesThatReadALine = new HashSet<>();
    private boolean buffers;
    private boolean flushes;
    private boolean flushesEachLine;
    private boolean printsLines;
    private boolean usesStandardOutput;
    private boolean scansAString;
    private boolean readsAFile;
    private boolean closesAScanner;

    /** The places that make one; a place that may be reached again counts twice. */
    private int scanners;

    private JavaStreams() {}

    /** Empty if a class is too new to be read. */
    public static Optional<JavaStreams> of(Program.Java program) {
        JavaStreams streams = new JavaStreams();
        try {
            for (Map.Entry<String, byte[]> file : program.files().entrySet()) {
                if (file.getKey().endsWith(".class")) {
                    ClassNode type = ClassFile.parse(file.getKey(), file.getValue(), ClassReader.SKIP_FRAMES);
                    type.methods.forEach(method -> streams.read(type, method));
                }
            }
        } catch (Rejected e) {
            return Optional.empty();
        }
        return Optional.of(streams);
    }

    private void read(ClassNode type, MethodNode method) {
        int line = 0;
        int lastScanner = -1;
        for (AbstractInsnNode step : method.instructions) {
            if (step instanceof LineNumberNode number) {
                line = number.line;
            } else if (step instanceof FieldInsnNode field) {
                usesStandardOutput |=
                        field.name.equals("out") && field.owner.matches("java/lang/System|java/io/FileDescriptor");
            } else if (step instanceof JumpInsnNode jump && method.instructions.indexOf(jump.label) < lastScanner) {
                scanners++;
            } else if (step instanceof MethodInsnNode call) {
                readOutput(call);
                readsAFile |= FILE_READERS.contains(call.owner);
                closesAScanner |= call.owner.equals(SCANNER) && call.name.equals("close");
                if (call.name.equals("readLine") && call.owner.equals("java/io/BufferedReader")) {
                    linesThatReadALine.add(type.sourceFile + ":" + line);
                }
                if (call.owner.equals(SCANNER) && call.name.equals("<init>")) {
                    scansAString |= call.desc.startsWith("(Ljava/lang/String;");
                    readsAFile |=
                            call.desc.startsWith("(Ljava/io/File;") || call.desc.startsWith("(Ljava/nio/file/Path;");
                    scanners += method.name.equals("main") || method.name.equals("<clinit>") ? 1 : 2;
                    lastScanner = method.instructions.indexOf(call);
                }
            }
        }
    }

    private void readOutput(MethodInsnNode call) {
        boolean makes = call.name.equals("<init>");
        boolean onPrintWriter = call.owner.equals("java/io/PrintWriter");
        boolean ofInput = call.owner.equals(SCANNER) || call.owner.matches("java/io/\\w*(Reader|InputStream)");
        buffers |= makes && BUFFERS.contains(call.owner);
        // System.out keeps single bytes until a line ends.
        buffers |= call.owner.equals("java/io/PrintStream") && call.name.equals("write") && call.desc.equals("(I)V");
        flushes |= (call.name.equals("flush") || call.name.equals("close")) && !ofInput;
        // What is written into a string or an array was never meant to be printed.
        flushes |= call.owner.equals("java/io/StringWriter") || call.owner.equals("java/io/ByteArrayOutputStream");
        flushes |= makes && call.owner.equals("java/io/PrintStream") && call.desc.contains(";Z");
        flushesEachLine |= makes && onPrintWriter && call.desc.contains(";Z");
        printsLines |= onPrintWriter && Set.of("println", "printf", "format").contains(call.name);
    }

    /** Whether it writes through a buffer, and has no call that could empty it. */
    public boolean neverFlushes(boolean toAFile) {
        return buffers && !flushes && !(flushesEachLine && printsLines) && (toAFile || usesStandardOutput);
    }

    public boolean readsAFile() {
        return readsAFile;
    }

    /** Whether a Scanner of its can be one for something other than a stream or a file. */
    public boolean scansAString() {
        return scansAString;
    }

    public boolean mayScanAfterClosing() {
        return closesAScanner && scanners > 1;
    }

    /** The place is as {@link Crash#place}. */
    public boolean readsALineAt(String place) {
        return linesThatReadALine.contains(place);
    }
}
