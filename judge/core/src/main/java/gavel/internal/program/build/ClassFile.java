package gavel.internal.program.build;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.text.Excerpt;
import gavel.internal.submission.Rejected;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads class files, which may be damaged or newer than any that Gavel knows. */
public final class ClassFile {
    private static final int FIRST_MAJOR = 44;

    private ClassFile() {}

    /** The Java version that it was built for. */
    static int feature(byte[] bytes) {
        return (ByteBuffer.wrap(bytes).getShort(6) & 0xffff) - FIRST_MAJOR;
    }

    static boolean usesPreview(byte[] bytes) {
        return ByteBuffer.wrap(bytes).getShort(4) == -1;
    }

    /** Where a class loader looks for it, whatever the file is called. Empty if it is no class file. */
    static Optional<String> pathOf(byte[] bytes) {
        if (bytes.length < 24 || ByteBuffer.wrap(bytes).getInt() != 0xcafebabe) {
            return Optional.empty();
        }
        try {
            // ASM refuses versions that it does not know, though the class's name is found the same way in all.
            byte[] older = bytes.clone();
            ByteBuffer.wrap(older).putInt(4, FIRST_MAJOR + 17);
            return Optional.of(requireNonNull(new ClassReader(older).getClassName()) + ".class");
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }

    static String requirePathOf(String file, byte[] bytes) throws Rejected {
        return pathOf(bytes).orElseThrow(() -> damaged(file));
    }

    /** {@code flags} are ASM's, for what to skip. */
    public static ClassNode parse(String file, byte[] bytes, int flags) throws Rejected {
        try {
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, flags);
            return node;
        } catch (RuntimeException | StackOverflowError e) {
            throw damaged(file);
        }
    }

    private static Rejected damaged(String file) {
        return new Rejected(
                Excerpt.line(file, 200) + " is not a whole class file. Build it again, or hand in the source.");
    }
}
