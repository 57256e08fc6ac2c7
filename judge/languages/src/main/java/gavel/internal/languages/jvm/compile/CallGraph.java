package gavel.internal.languages.jvm.compile;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.languages.jvm.runtime.ClassFile;
import gavel.internal.submission.Rejected;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Follows what a main method can call, by the methods' names. It errs towards too much. */
final class CallGraph {
    /** A program that reaches more is no template, and is taken to read input. */
    private static final long MOST_BYTES = 2 << 20;

    /** Stands for all methods that an object of the class has, which the JDK may call back. */
    private static final String INSTANCE = "<instance>";

    private static final Set<String> INPUT = Set.of(
            "java/lang/System.in",
            "java/io/FileDescriptor.in",
            "java/lang/System.console",
            "java/lang/IO.readln",
            "java/io/IO.readln");

    /**
     * @param helpers the classes that it uses as a program uses its parts. A test does not: it calls another's main method, or
     *     replaces standard input.
     * @param readsInput whether any code on the way reads standard input
     */
    record Reach(Set<String> helpers, boolean readsInput) {}

    private record Member(String owner, String name) {}

    private final Map<String, ByteSource> files;
    private final Map<String, Map<String, Set<Member>>> uses = new HashMap<>();
    private final Map<String, List<String>> parents = new HashMap<>();
    private long bytes;

    CallGraph(Map<String, ByteSource> files) {
        this.files = files;
    }

    Reach from(String main) throws Rejected {
        Set<Member> reached = new HashSet<>(List.of(new Member(main, "main"), new Member(main, INSTANCE + "main")));
        Deque<Member> open = new ArrayDeque<>(reached);
        boolean reads = false;
        while (!open.isEmpty() && bytes <= MOST_BYTES && reached.size() <= MOST_BYTES / 16) {
            Member member = open.pop();
            reads |= INPUT.contains(member.owner() + "." + member.name());
            if (files.containsKey(member.owner() + ".class")) {
                List<Member> next = new ArrayList<>(usesOf(member.owner()).getOrDefault(member.name(), Set.of()));
                next.add(new Member(member.owner(), "<clinit>"));
                parents.getOrDefault(member.owner(), List.of())
                        .forEach(parent -> next.add(new Member(parent, member.name())));
                next.stream().filter(reached::add).forEach(open::push);
            }
        }
        Set<String> helpers = reached.contains(new Member("java/lang/System", "setIn"))
                ? Set.of()
                : Sets.filter(uses.keySet(), type -> !reached.contains(new Member(type, "main")));
        return new Reach(helpers, reads || !open.isEmpty());
    }

    private Map<String, Set<Member>> usesOf(String owner) throws Rejected {
        Map<String, Set<Member>> known = uses.get(owner);
        if (known != null) {
            return known;
        }
        Map<String, Set<Member>> byMethod = new HashMap<>();
        uses.put(owner, byMethod);
        ByteSource file = requireNonNull(files.get(owner + ".class"));
        bytes += Contents.size(file);
        ClassFile.visit(
                owner + ".class",
                file,
                new ClassVisitor(Opcodes.ASM9) {
                    @Override
                    public void visit(
                            int version,
                            int access,
                            String name,
                            String signature,
                            @Nullable String parent,
                            String[] faces) {
                        parents.put(
                                owner,
                                Stream.concat(Stream.ofNullable(parent), Stream.of(faces))
                                        .filter(type -> files.containsKey(type + ".class"))
                                        .limit(8)
                                        .toList());
                    }

                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String type, String signature, String[] thrown) {
                        if ((access & Opcodes.ACC_STATIC) == 0) {
                            byMethod.computeIfAbsent(INSTANCE, any -> new HashSet<>())
                                    .add(new Member(owner, name));
                            // The launcher makes an object for a main method that is not static.
                            byMethod.computeIfAbsent(INSTANCE + name, any -> new HashSet<>())
                                    .add(new Member(owner, INSTANCE));
                        }
                        return new Uses(byMethod.computeIfAbsent(name, any -> new HashSet<>()));
                    }
                },
                ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return byMethod;
    }

    /** Gathers what one method refers to. */
    private static final class Uses extends MethodVisitor {
        private final Set<Member> found;

        Uses(Set<Member> found) {
            super(Opcodes.ASM9);
            this.found = found;
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String type) {
            found.add(new Member(owner, name));
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
            found.add(new Member(owner, name.equals("<init>") ? INSTANCE : name));
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String type, Handle bootstrap, Object... arguments) {
            Stream.of(arguments).forEach(this::visitLdcInsn);
        }

        @Override
        public void visitLdcInsn(Object constant) {
            if (constant instanceof Handle handle) {
                visitMethodInsn(0, handle.getOwner(), handle.getName(), "", false);
            } else if (constant.equals("/dev/stdin")) {
                found.add(new Member("java/lang/System", "in"));
            }
        }
    }
}
