package gavel.internal.languages.jvm;

import gavel.internal.judge.compile.FailureClues;
import gavel.internal.judge.result.Cause;
import gavel.internal.languages.jvm.runtime.ClassFile;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.program.Crash;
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
final class JavaStreams implements FailureClues {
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

    /** The places that make a Scanner; a place that may be reached again counts twice. */
    private int scanners;

    private final JvmProgram program;

    private JavaStreams(JvmProgram program) {
        this.program = program;
    }

    /** Returns no clues if a class is too new to be read. */
    static FailureClues of(JvmProgram program) {
        JavaStreams streams = new JavaStreams(program);
        try {
            for (Map.Entry<String, byte[]> file : program.files().entrySet()) {
                if (file.getKey().endsWith(".class")) {
                    ClassNode type = ClassFile.parse(file.getKey(), file.getValue(), ClassReader.SKIP_FRAMES);
                    type.methods.forEach(method -> streams.read(type, method));
                }
            }
        } catch (Rejected e) {
            return FailureClues.NONE;
        }
        return streams;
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

    @Override
    public boolean neverFlushes() {
        return buffers
                && !flushes
                && !(flushesEachLine && printsLines)
                && (program.work().outputFile() != null || usesStandardOutput);
    }

    @Override
    public Optional<Cause> causeOf(Crash crash) {
        boolean fromAFile = program.work().inputFile() != null;
        boolean scanned = crash.name().equals("java.util.NoSuchElementException")
                && crash.thrower().equals("java.util.Scanner")
                && !scansAString;
        // The end that it met may be that of a file of data.
        if (!(scanned || usedAMissingLine(crash)) || (readsAFile && !fromAFile)) {
            return Optional.empty();
        }
        if (readsAFile) {
            return Optional.of(Cause.READ_PAST_END);
        }
        return Optional.of(
                scanned && closesAScanner && scanners > 1 && !fromAFile
                        ? Cause.SCANNER_EMPTY
                        : FailureClues.pastTheEnd(program));
    }

    /** At the end of the input, readLine gives null. */
    private boolean usedAMissingLine(Crash crash) {
        boolean isNull = crash.name().equals("java.lang.NullPointerException");
        boolean parsedNull = isNull
                ? crash.thrower().equals("java.util.StringTokenizer")
                        || crash.thrower().endsWith(".FloatingDecimal")
                : crash.name().equals("java.lang.NumberFormatException")
                        && crash.message().equals("Cannot parse null string");
        return (isNull && crash.message().endsWith("\"java.io.BufferedReader.readLine()\" is null"))
                || (parsedNull && linesThatReadALine.contains(crash.place()));
    }
}
