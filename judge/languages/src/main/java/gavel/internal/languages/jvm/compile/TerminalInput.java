package gavel.internal.languages.jvm.compile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.file.Spool;
import gavel.internal.inside.launch.Terminal;
import gavel.internal.languages.jvm.runtime.ClassFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Makes a program's readers of standard input take one line at a time, as they do from a terminal. From a file, the first {@code
 * Scanner} would swallow the lines that a later one is made for.
 */
final class TerminalInput {
    private static final String STREAM = "Ljava/io/InputStream;";
    private static final String SCANNER = "java/util/Scanner";
    private static final String READER = "java/io/InputStreamReader";

    /** Larger programs are left as they are: a beginner who makes a reader for each line writes far less. */
    private static final long MOST_BYTES = 4 << 20;

    private TerminalInput() {}

    /** The classes, of which those that make a reader are changed. */
    static SortedMap<String, ByteSource> rewrite(SortedMap<String, ByteSource> classes, Spool spool)
            throws IOException {
        if (Contents.size(classes.values()) > MOST_BYTES) {
            return classes;
        }
        Set<String> readers = new HashSet<>(Set.of(SCANNER, READER));
        for (ByteSource file : classes.values()) {
            // Code that asks whether more is ready, or fills an array in one call, counts on a file.
            String constants = new String(file.read(), ISO_8859_1);
            if (constants.contains("\0\5ready") || constants.contains("([C)I") || constants.contains("([CII)I")) {
                readers.remove(READER);
            }
        }
        SortedMap<String, ByteSource> changed = new TreeMap<>(classes);
        for (Map.Entry<String, ByteSource> file : classes.entrySet()) {
            byte[] bytes = file.getValue().read();
            if (readers.stream().anyMatch(new String(bytes, ISO_8859_1)::contains)) {
                changed.put(
                        file.getKey(), spool.add(new ByteArrayInputStream(rewrite(bytes, readers)), Integer.MAX_VALUE));
            }
        }
        return changed;
    }

    private static byte[] rewrite(byte[] bytes, Set<String> readers) {
        try {
            ClassReader reader = new ClassFile.BoundedReader(bytes);
            ClassWriter writer = new ClassWriter(0);
            reader.accept(
                    new ClassVisitor(Opcodes.ASM9, writer) {
                        @Override
                        public MethodVisitor visitMethod(
                                int access, String name, String type, String signature, String[] thrown) {
                            return new Wrapper(super.visitMethod(access, name, type, signature, thrown), readers);
                        }
                    },
                    0);
            return writer.toByteArray();
        } catch (RuntimeException | StackOverflowError e) {
            // Too new for ASM, or a method that has no room left. It runs as it is.
            return bytes;
        }
    }

    /** Passes the stream that a reader is made from through {@link Terminal#byLine}. */
    private static final class Wrapper extends MethodVisitor {
        private final Set<String> readers;

        Wrapper(MethodVisitor next, Set<String> readers) {
            super(Opcodes.ASM9, next);
            this.readers = readers;
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
            if (name.equals("<init>") && readers.contains(owner) && type.startsWith("(" + STREAM)) {
                boolean withCharset = !type.equals("(" + STREAM + ")V");
                if (withCharset) {
                    super.visitInsn(Opcodes.SWAP);
                }
                super.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        Terminal.class.getName().replace('.', '/'),
                        "byLine",
                        "(" + STREAM + ")" + STREAM,
                        false);
                if (withCharset) {
                    super.visitInsn(Opcodes.SWAP);
                }
            }
            super.visitMethodInsn(opcode, owner, name, type, onInterface);
        }
    }
}
