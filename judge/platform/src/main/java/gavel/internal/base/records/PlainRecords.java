package gavel.internal.base.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/**
 * Writes out the {@code equals}, {@code hashCode} and {@code toString} that javac leaves to the JVM. The JVM generates classes for each
 * at its first call, which no class-data archive can hold, and which was a sixth of Gavel's own work in a short run. The results
 * are the same, so classes that have not been through this step work too.
 */
final class PlainRecords {
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String BUILDER = "java/lang/StringBuilder";

    private final ClassNode type = new ClassNode();

    private PlainRecords(byte[] classFile) {
        new ClassReader(classFile).accept(type, 0);
    }

    /** Rewrites the class files in a folder. */
    public static void main(String[] args) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                PlainRecords record = new PlainRecords(Files.readAllBytes(file));
                if (record.writeOut()) {
                    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                    record.type.accept(writer);
                    Files.write(file, writer.toByteArray());
                }
            }
        }
    }

    /** Returns whether there was anything to write out. */
    private boolean writeOut() {
        List<MethodNode> left =
                type.methods.stream().filter(PlainRecords::isLeftToTheJvm).toList();
        for (MethodNode method : left) {
            method.instructions.clear();
            method.localVariables = null;
            InstructionAdapter code = new InstructionAdapter(method);
            switch (method.name) {
                case "equals" -> writeEquals(code);
                case "hashCode" -> writeHashCode(code);
                default -> writeToString(code);
            }
        }
        return !left.isEmpty();
    }

    private static boolean isLeftToTheJvm(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .anyMatch(instruction -> instruction instanceof InvokeDynamicInsnNode call
                        && call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods"));
    }

    private List<RecordComponentNode> components() {
        return type.recordComponents == null ? List.of() : type.recordComponents;
    }

    private void writeEquals(InstructionAdapter code) {
        Label different = new Label();
        code.visitVarInsn(Opcodes.ALOAD, 1);
        code.visitTypeInsn(Opcodes.INSTANCEOF, type.name);
        code.ifeq(different);
        for (RecordComponentNode component : components()) {
            load(code, 0, component);
            load(code, 1, component);
            String kind = kindOf(component);
            if (kind.equals(OBJECT)) {
                code.invokestatic(helperFor(kind), "equals", "(" + kind + kind + ")Z", false);
                code.ifeq(different);
            } else {
                code.invokestatic(helperFor(kind), "compare", "(" + kind + kind + ")I", false);
                code.ifne(different);
            }
        }
        code.iconst(1);
        code.areturn(Type.BOOLEAN_TYPE);
        code.mark(different);
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.iconst(0);
        code.areturn(Type.BOOLEAN_TYPE);
    }

    private void writeHashCode(InstructionAdapter code) {
        code.iconst(0);
        for (RecordComponentNode component : components()) {
            code.iconst(31);
            code.mul(Type.INT_TYPE);
            load(code, 0, component);
            code.invokestatic(helperFor(kindOf(component)), "hashCode", "(" + kindOf(component) + ")I", false);
            code.add(Type.INT_TYPE);
        }
        code.areturn(Type.INT_TYPE);
    }

    private void writeToString(InstructionAdapter code) {
        code.anew(Type.getObjectType(BUILDER));
        code.dup();
        code.invokespecial(BUILDER, "<init>", "()V", false);
        append(code, simpleName() + "[");
        String separator = "";
        for (RecordComponentNode component : components()) {
            append(code, separator + component.name + "=");
            load(code, 0, component);
            appendTop(code, kindOf(component).replaceFirst("^[BS]", "I"));
            separator = ", ";
        }
        append(code, "]");
        code.invokevirtual(BUILDER, "toString", "()Ljava/lang/String;", false);
        code.areturn(InstructionAdapter.OBJECT_TYPE);
    }

    private String simpleName() {
        return type.innerClasses.stream()
                .filter(inner -> inner.name.equals(type.name))
                .map(inner -> inner.innerName)
                .findFirst()
                .orElse(type.name.substring(type.name.lastIndexOf('/') + 1));
    }

    private static void append(InstructionAdapter code, String text) {
        code.aconst(text);
        appendTop(code, "Ljava/lang/String;");
    }

    private static void appendTop(InstructionAdapter code, String kind) {
        code.invokevirtual(BUILDER, "append", "(" + kind + ")L" + BUILDER + ";", false);
    }

    private void load(InstructionAdapter code, int variable, RecordComponentNode component) {
        code.visitVarInsn(Opcodes.ALOAD, variable);
        code.visitTypeInsn(Opcodes.CHECKCAST, type.name);
        code.getfield(type.name, component.name, component.descriptor);
    }

    /** Returns the descriptor of a component's primitive type, or else that of Object. */
    private static String kindOf(RecordComponentNode component) {
        return component.descriptor.length() == 1 ? component.descriptor : OBJECT;
    }

    /** The class whose static methods compare and hash values of this kind. */
    private static String helperFor(String kind) {
        return switch (kind) {
            case "Z" -> "java/lang/Boolean";
            case "B" -> "java/lang/Byte";
            case "C" -> "java/lang/Character";
            case "S" -> "java/lang/Short";
            case "I" -> "java/lang/Integer";
            case "J" -> "java/lang/Long";
            case "F" -> "java/lang/Float";
            case "D" -> "java/lang/Double";
            default -> "java/util/Objects";
        };
    }
}
