package gavel.internal.program.build;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.submission.Rejected;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds where a Java program starts, from its class files. */
final class EntryPoint {
    private static final String WITH_ARGUMENTS = "([Ljava/lang/String;)V";

    private final Map<String, ClassNode> classes = new TreeMap<>();

    EntryPoint(Map<String, byte[]> files) throws Rejected {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            ClassNode node = ClassFile.parse(file.getKey(), file.getValue(), ClassReader.SKIP_FRAMES);
            classes.put(node.name, node);
        }
    }

    /** The one class that implements the kit's interface. */
    String implementing(Class<?> type) throws Rejected {
        String wanted = type.getName().replace('.', '/');
        List<String> found =
                names(node -> node.interfaces.contains(wanted) && (node.access & Opcodes.ACC_ABSTRACT) == 0);
        if (found.size() != 1) {
            throw new Rejected("Exactly one class must implement " + type.getName() + ", but " + found.size() + " do.");
        }
        return found.get(0);
    }

    /** The class whose main method to call, given those that manifests and build files name. */
    String main(Set<String> declared, List<String> notes) throws Rejected {
        List<String> named = names(node -> declared.contains(dotted(node.name)) && inheritsMain(node, node));
        if (named.size() == 1) {
            return named.get(0);
        }
        List<String> classic =
                names(node -> node.methods.stream().anyMatch(method -> isMain(method) && isClassic(method)));
        List<String> found = classic.isEmpty() ? names(node -> hasMain(node, node)) : classic;
        found = found.isEmpty() ? names(node -> inheritsMain(node, node)) : found;
        if (found.isEmpty()) {
            throw new Rejected(
                    "No class has a main method. Add \"public static void main(String[] args)\" to the class that starts the program.");
        }
        String main = found.size() == 1 ? found.get(0) : oneThatUsesTheOthers(found);
        if (found.size() > 1) {
            notes.add("Several classes have a main method. " + main + " was started, because it uses the others.");
        } else if (!declared.isEmpty()) {
            notes.add(Excerpt.names(declared) + " is named as the main class but has no main method, so " + main
                    + " was started.");
        }
        return main;
    }

    /** A class that is called Main may be an IDE's untouched template, and one that uses the others may be a test. */
    private String oneThatUsesTheOthers(List<String> mains) throws Rejected {
        for (String main : mains) {
            if ((main.equals("Main") || main.endsWith(".Main"))
                    && calledFrom(main).containsAll(mains)) {
                return main;
            }
        }
        throw new Rejected("Several classes have a main method: " + Excerpt.names(mains)
                + ". Keep one, or name it as Main-Class in the jar's manifest.");
    }

    private Set<String> calledFrom(String main) {
        Set<String> reached = new HashSet<>(Set.of(main));
        Deque<String> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            for (MethodNode method : requireNonNull(classes.get(open.pop().replace('.', '/'))).methods) {
                for (AbstractInsnNode step : method.instructions) {
                    if (step instanceof MethodInsnNode call
                            && classes.containsKey(call.owner)
                            && reached.add(dotted(call.owner))) {
                        open.push(dotted(call.owner));
                    }
                }
            }
        }
        return reached;
    }

    /** Says so if the class is public and its file has another name, which javac by itself refuses. */
    Optional<String> renamed(String main) {
        ClassNode node = requireNonNull(classes.get(main.replace('.', '/')));
        String simple = FileNames.last(node.name);
        boolean differs = (node.access & Opcodes.ACC_PUBLIC) != 0
                && !simple.contains("$")
                && node.sourceFile != null
                && !node.sourceFile.equals(simple + ".java");
        return differs
                ? Optional.of("The class " + simple + " was found in " + node.sourceFile + ".")
                : Optional.empty();
    }

    private boolean inheritsMain(ClassNode start, ClassNode node) {
        ClassNode owner = node;
        for (int steps = 0; owner != null && steps <= classes.size(); steps++) {
            if (hasMain(start, owner)) {
                return true;
            }
            owner = owner.superName == null ? null : classes.get(owner.superName);
        }
        return false;
    }

    /** Whether {@code owner} declares a main method that can be called by way of {@code start}. */
    private static boolean hasMain(ClassNode start, ClassNode owner) {
        boolean constructible = (start.access & Opcodes.ACC_ABSTRACT) == 0
                && start.methods.stream().anyMatch(method -> method.name.equals("<init>") && method.desc.equals("()V"));
        return owner.methods.stream()
                .anyMatch(method -> isMain(method) && (constructible || (method.access & Opcodes.ACC_STATIC) != 0));
    }

    private static boolean isMain(MethodNode method) {
        return method.name.equals("main")
                && (method.access & Opcodes.ACC_PRIVATE) == 0
                && (method.desc.equals(WITH_ARGUMENTS) || method.desc.equals("()V"));
    }

    private static boolean isClassic(MethodNode method) {
        return method.desc.equals(WITH_ARGUMENTS) && (method.access & Opcodes.ACC_STATIC) != 0;
    }

    private List<String> names(Predicate<ClassNode> test) {
        return classes.values().stream()
                .filter(test)
                .map(node -> dotted(node.name))
                .toList();
    }

    private static String dotted(String name) {
        return name.replace('/', '.');
    }
}
