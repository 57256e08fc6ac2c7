package gavel.internal.languages.jvm.compile;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.compile.Candidate;
import gavel.internal.languages.command.Starts;
import gavel.internal.languages.jvm.runtime.ClassFile;
import gavel.internal.submission.Rejected;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Finds where a Java program starts, from its class files. */
final class EntryPoint {
    private static final String WITH_ARGUMENTS = "([Ljava/lang/String;)V";

    /** No real class has more above it. */
    private static final int DEEPEST = 64;

    /**
     * A class at which the program could start.
     *
     * @param note why it is taken, where the student might wonder; else empty
     */
    record Start(String main, boolean readsInput, boolean favoured, String note) {}

    /** All that is kept of a class. */
    private static final class Outline extends ClassVisitor {
        String name = "";
        int access;

        @Nullable
        String parent;

        List<String> interfaces = List.of();

        @Nullable
        String source;

        boolean classicMain;
        boolean staticMain;
        boolean instanceMain;
        boolean constructible;

        Outline() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visit(
                int version, int flags, String own, String signature, @Nullable String above, String[] faces) {
            name = requireNonNull(own);
            access = flags;
            parent = above;
            interfaces = Stream.of(faces)
                    .filter(face -> face.startsWith("gavel/kit/"))
                    .distinct()
                    .toList();
        }

        @Override
        public void visitSource(@Nullable String file, @Nullable String debug) {
            source = file;
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int flags, String method, String type, String signature, String[] thrown) {
            constructible |= method.equals("<init>") && type.equals("()V") && (access & Opcodes.ACC_ABSTRACT) == 0;
            if (method.equals("main")
                    && (flags & Opcodes.ACC_PRIVATE) == 0
                    && (type.equals(WITH_ARGUMENTS) || type.equals("()V"))) {
                boolean isStatic = (flags & Opcodes.ACC_STATIC) != 0;
                classicMain |= isStatic && type.equals(WITH_ARGUMENTS);
                staticMain |= isStatic;
                instanceMain |= !isStatic;
            }
            return null;
        }

        /** Whether it declares a main method that can be called by way of {@code start}. */
        boolean hasMainFor(Outline start) {
            return staticMain || (instanceMain && start.constructible);
        }
    }

    private final Map<String, Outline> classes = new TreeMap<>();
    private final Map<String, ByteSource> reachable;

    /** It starts in one of its own classes. Both are by their true paths. */
    EntryPoint(Map<String, ByteSource> own, Map<String, ByteSource> library) throws Rejected {
        for (Map.Entry<String, ByteSource> file : own.entrySet()) {
            Outline outline = new Outline();
            ClassFile.visit(file.getKey(), file.getValue(), outline, ClassReader.SKIP_CODE);
            classes.put(outline.name, outline);
        }
        reachable = new HashMap<>(library);
        reachable.putAll(own);
    }

    /** The one class that implements the kit's interface. */
    Start implementing(Class<?> type) throws Rejected {
        String wanted = type.getName().replace('.', '/');
        List<String> found =
                names(outline -> outline.interfaces.contains(wanted) && (outline.access & Opcodes.ACC_ABSTRACT) == 0);
        if (found.size() != 1) {
            throw new Rejected("Exactly one class must implement " + type.getName() + ", but " + found.size() + " do.");
        }
        return new Start(found.get(0), true, true, "");
    }

    /** The class that the problem names, in whatever package. */
    Start named(String wanted) throws Rejected {
        List<String> found = Starts.narrowed(
                names(outline -> FileNames.last(outline.name).equals(FileNames.last(wanted.replace('.', '/')))
                        && inheritsMain(outline)),
                wanted::equals);
        if (found.size() != 1) {
            throw found.isEmpty()
                    ? new Rejected("There is no class " + Excerpt.line(wanted, 200)
                            + " with a main method, which is where this problem starts a program.")
                    : Candidate.unclear(found);
        }
        return new Start(found.get(0), true, true, "");
    }

    /**
     * The classes whose main method could be meant, given those that manifests and build files name. A name may come from an IDE's
     * untouched template, so it settles the matter only for a class that reads input.
     */
    List<Start> mains(Set<String> declared) throws Rejected {
        List<String> named = names(outline -> declared.contains(dotted(outline.name)) && inheritsMain(outline));
        if (named.size() == 1 && reach(named.get(0)).readsInput()) {
            return List.of(new Start(named.get(0), true, true, ""));
        }
        List<String> classic = names(outline -> outline.classicMain);
        List<String> own = names(outline -> outline.hasMainFor(outline));
        Set<String> found = new TreeSet<>(named);
        found.addAll(own.isEmpty() ? names(this::inheritsMain) : own);
        if (found.isEmpty()) {
            throw new Rejected(
                    "No class has a main method. Add \"public static void main(String[] args)\" to the class that starts the program.");
        }
        if (found.size() > Candidate.MOST) {
            if (named.size() == 1) {
                return List.of(new Start(named.get(0), false, true, ""));
            }
            found.retainAll(classic);
            if (found.isEmpty() || found.size() > Candidate.MOST) {
                throw Candidate.unclear(own);
            }
        }
        List<Start> starts = new ArrayList<>();
        for (String main : found) {
            Start start = start(main, declared, named, classic.isEmpty() ? List.copyOf(found) : classic);
            if (start.favoured() && start.readsInput()) {
                return List.of(start);
            }
            starts.add(start);
        }
        return starts;
    }

    /** {@code rivals} are the classic mains if there are any. */
    private Start start(String main, Set<String> declared, List<String> named, List<String> rivals) throws Rejected {
        CallGraph.Reach reach = reach(main);
        if (named.size() == 1) {
            return new Start(main, reach.readsInput(), named.contains(main), "");
        }
        if (rivals.equals(List.of(main))) {
            return new Start(
                    main,
                    reach.readsInput(),
                    true,
                    declared.isEmpty()
                            ? ""
                            : Excerpt.names(declared) + " is named as the main class but has no main method, so " + main
                                    + " was started.");
        }
        // A class that uses the others under another name than Main may be a test.
        boolean usesOthers = (main.equals("Main") || main.endsWith(".Main"))
                && rivals.stream().allMatch(rival -> reach.classes().contains(rival.replace('.', '/')));
        return new Start(
                main,
                reach.readsInput(),
                usesOthers,
                usesOthers
                        ? "Several classes have a main method. " + main + " was started, because it uses the others."
                        : "");
    }

    private CallGraph.Reach reach(String main) throws Rejected {
        return new CallGraph(reachable).from(main.replace('.', '/'));
    }

    /** Says so if the class is public and its file has another name, which javac by itself refuses. */
    Optional<String> renamed(String main) {
        Outline outline = requireNonNull(classes.get(main.replace('.', '/')));
        String simple = FileNames.last(outline.name);
        boolean differs = (outline.access & Opcodes.ACC_PUBLIC) != 0
                && !simple.contains("$")
                && outline.source != null
                && !outline.source.equals(simple + ".java");
        return differs
                ? Optional.of("The class " + simple + " was found in " + outline.source + ".")
                : Optional.empty();
    }

    private boolean inheritsMain(Outline start) {
        Outline owner = start;
        for (int steps = 0; owner != null && steps < DEEPEST; steps++) {
            if (owner.hasMainFor(start)) {
                return true;
            }
            owner = owner.parent == null ? null : classes.get(owner.parent);
        }
        return false;
    }

    private List<String> names(Predicate<Outline> test) {
        return classes.values().stream()
                .filter(test)
                .map(outline -> dotted(outline.name))
                .toList();
    }

    private static String dotted(String name) {
        return name.replace('/', '.');
    }
}
