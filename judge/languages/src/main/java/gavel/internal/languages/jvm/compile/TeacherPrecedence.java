package gavel.internal.languages.jvm.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.compile.IncludedFiles;
import gavel.internal.languages.jvm.project.JavaNote;
import gavel.internal.languages.jvm.runtime.ClassFile;
import gavel.internal.submission.Rejected;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Puts a student's Java and the teacher's together, so that nothing of the student's takes the place of the teacher's. */
public final class TeacherPrecedence {

    private TeacherPrecedence() {}

    static SortedMap<String, byte[]> sources(SortedMap<String, byte[]> own, TeachersJava givens, List<String> notes)
            throws Rejected {
        if (givens.sources().isEmpty() && !givens.tested()) {
            return own;
        }
        Set<String> given = fullNames(givens.outlines());
        Set<String> replaced = new TreeSet<>();
        SortedMap<String, byte[]> all = new TreeMap<>();
        PackageRepair.of(own, givens, notes).forEach((path, source) -> {
            JavaOutline.of(source)
                    .fullNames()
                    .filter(given::contains)
                    .map(JavaOutline::simpleName)
                    .forEach(replaced::add);
            without(source, given)
                    .ifPresent(rest -> all.put(path.startsWith(IncludedFiles.FOLDER) ? "own/" + path : path, rest));
        });
        noteReplaced(replaced, notes);
        givens.sources().forEach((name, source) -> all.put(IncludedFiles.FOLDER + name, source));
        return all;
    }

    /** The source without the classes of these full names; empty if it has no others. Its lines keep their numbers. */
    static Optional<byte[]> without(byte[] source, Set<String> names) {
        JavaOutline file = JavaOutline.of(source);
        List<JavaOutline.Span> namesakes = file.types().stream()
                .filter(type -> names.contains(topLevel(JavaOutline.qualified(file.packageName(), type.name()))))
                .toList();
        char[] text = new String(source, UTF_8).toCharArray();
        for (JavaOutline.Span type : namesakes) {
            for (int i = type.start(); i < type.end(); i++) {
                text[i] = text[i] == '\n' ? '\n' : ' ';
            }
        }
        return Optional.of(new String(text).getBytes(UTF_8))
                .filter(any ->
                        namesakes.isEmpty() || namesakes.size() < file.types().size());
    }

    private static void noteReplaced(Set<String> names, List<String> notes) {
        if (!names.isEmpty()) {
            notes.add("The teacher's own was used in place of yours: " + Excerpt.names(names) + ".");
        }
    }

    static Set<String> fullNames(List<JavaOutline> files) {
        return files.stream().flatMap(JavaOutline::fullNames).collect(toSet());
    }

    /** The full name of the top-level class that a class file belongs to. */
    public static String owner(String path) {
        String name = FileNames.withoutExtension(path);
        int nested = name.indexOf('$', name.lastIndexOf('/') + 2);
        return (nested < 0 ? name : name.substring(0, nested)).replace('/', '.');
    }

    /** A class named {@code A$B} could pass for a part of {@code A}, so it counts as one. */
    public static String topLevel(String fullName) {
        return owner(fullName.replace('.', '/') + ".class");
    }

    /** Takes out of a program's files what could pass for a test's or a library's, and adds the teacher's libraries. */
    static void files(SortedMap<String, ByteSource> files, TeachersJava givens, List<String> notes) {
        Set<String> tests = fullNames(givens.tests());
        TestedProject project = givens.project();
        Set<String> known =
                project == null ? Set.of() : Set.copyOf(project.world().read(JavaNote.KNOWN));
        Set<String> replaced = new TreeSet<>();
        files.entrySet().removeIf(file -> {
            String path = file.getKey();
            boolean isClass = FileNames.extension(path).equals("class");
            ByteSource library = givens.library().get(path);
            if (isClass
                    && (tests.contains(owner(path))
                            || (project != null
                                    && library == null
                                    && project.jars().hasInLibrary(path)
                                    && !known.contains(owner(path))
                                    && !project.isSubject(owner(path)))
                            || (library != null && Contents.size(library) != Contents.size(file.getValue())))) {
                replaced.add(FileNames.last(owner(path).replace('.', '/')));
                return true;
            }
            return givens.tested()
                    && (TeachersJava.isReserved(path)
                            || path.startsWith("META-INF/")
                            || path.equals("junit-platform.properties"));
        });
        noteReplaced(replaced, notes);
        files.putAll(givens.library());
    }

    /** The class files that are the student's own work. */
    static SortedMap<String, ByteSource> own(SortedMap<String, ByteSource> files, TeachersJava givens) {
        Set<String> teachers = new HashSet<>(fullNames(givens.outlines()));
        teachers.addAll(Enclosures.filledIn(files));
        SortedMap<String, ByteSource> classes = Maps.filterKeys(
                files,
                path -> FileNames.extension(path).equals("class")
                        && !givens.library().containsKey(path));
        classes.forEach((path, file) -> {
            // Unicode escapes can hide a class A$B from a source's outline, and it would then pass for a part of A.
            if (path.contains("$") && teachers.contains(owner(path)) && !isNested(path, file)) {
                teachers.remove(owner(path));
            }
        });
        return Maps.filterKeys(classes, path -> !teachers.contains(owner(path)));
    }

    private static boolean isNested(String path, ByteSource file) {
        try {
            byte[] bytes = Contents.read(file.slice(0, ClassFile.LARGEST));
            ClassNode type = ClassFile.parse(path, bytes, ClassReader.SKIP_CODE);
            return type.innerClasses.stream().anyMatch(inner -> inner.name.equals(type.name));
        } catch (Rejected e) {
            return false;
        }
    }

    /** Whether the tests name any of these classes of the student's. */
    static boolean isTested(SortedMap<String, ByteSource> files, TeachersJava givens) {
        return own(files, givens).keySet().stream()
                .map(path -> FileNames.last(owner(path).replace('.', '/')))
                .anyMatch(type ->
                        givens.tests().stream().anyMatch(test -> test.words().contains(type)));
    }
}
