package gavel.internal.languages.jvm.compile;

import com.google.common.base.Ascii;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.languages.jvm.runtime.ClassFile;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;

/** Finds in a student's classes the means by which code can interfere with tests that share its JVM. They may be innocent. */
final class Tampering {
    private static final int CLASS = 7;
    private static final int TEXT = 8;
    private static final int METHOD = 10;

    /** By what the teacher is told, the classes, methods and texts that give it away. */
    private static final SortedMap<String, Pattern> SIGNS = new TreeMap<>(Map.of(
            "reflection",
                    Pattern.compile(
                            "java/lang/reflect/(Field|Method|Constructor|AccessibleObject|Executable|Proxy)|java/beans/.*|java/lang/Class\\.(forName|getDeclared.*|newInstance)"
                                    + "|java/lang/invoke/MethodHandles\\.(lookup|publicLookup|privateLookupIn)|java/(lang|net|security)/\\w*ClassLoader(\\.(<init>|loadClass|defineClass|set.*))"
                                    + "|java/util/ServiceLoader|java/lang/management/.*|javax/management/.*"),
            "Unsafe or native code",
                    Pattern.compile(
                            "(sun/|jdk/internal/|java/lang/foreign/|java/lang/instrument/).*|java/lang/(System|Runtime)\\.load(Library)?|\"sun\\.misc\\..*"),
            "JUnit's or Gavel's own classes",
                    Pattern.compile(
                            "\"?(org.(junit|opentest4j|hamcrest|assertj)|junit.framework|gavel.internal(?!/inside/launch/Terminal)).*"),
            "the process's own files",
                    Pattern.compile("java/io/FileDescriptor|\"/(proc|dev/fd|dev/std|gavel).*|\".*\\.class")));

    private Tampering() {}

    /** Returns a sentence for each kind of means that the classes have. */
    static List<String> in(Map<String, ByteSource> classes) {
        Map<String, Set<String>> users = new TreeMap<>();
        classes.forEach((path, file) -> {
            Set<String> names = names(file);
            SIGNS.forEach((kind, sign) -> {
                if (names.stream().anyMatch(name -> sign.matcher(name).matches())) {
                    users.computeIfAbsent(kind, any -> new TreeSet<>()).add(TeacherPrecedence.owner(path));
                }
            });
        });
        return users.entrySet().stream()
                .map(kind -> Excerpt.names(kind.getValue()) + " uses " + kind.getKey()
                        + ", with which code can interfere with JUnit tests. Read it before you trust the mark.")
                .toList();
    }

    /** What its constant pool names: classes, their methods after a dot, and texts after a quote. */
    private static Set<String> names(ByteSource file) {
        Set<String> names = new HashSet<>();
        try {
            ClassReader reader = new ClassFile.BoundedReader(Contents.read(file));
            char[] buffer = new char[reader.getMaxStringLength()];
            Function<Integer, String> text = offset -> Ascii.truncate(reader.readUTF8(offset, buffer), 200, "");
            for (int item = 1; item < reader.getItemCount(); item++) {
                int at = reader.getItem(item);
                switch (at == 0 ? 0 : reader.readByte(at - 1)) {
                    case CLASS -> names.add(text.apply(at));
                    case TEXT -> names.add("\"" + text.apply(at));
                    case METHOD ->
                        names.add(text.apply(reader.getItem(reader.readUnsignedShort(at))) + "."
                                + text.apply(reader.getItem(reader.readUnsignedShort(at + 2))));
                    default -> {}
                }
            }
        } catch (RuntimeException e) {
            // No JVM would load it either.
        }
        return names;
    }
}
