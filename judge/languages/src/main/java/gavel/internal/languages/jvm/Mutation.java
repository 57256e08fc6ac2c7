package gavel.internal.languages.jvm;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import gavel.internal.languages.jvm.runtime.ClassFile;
import gavel.internal.submission.Rejected;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * One small change to one instruction. None changes the types on the stack, so the class's frames stay true.
 *
 * @param source the name of its source file, as the class file has it
 */
record Mutation(String file, int method, int instruction, String source, int line, String change) {
    private record Change(String words, AbstractInsnNode replacement) {}

    /** Every mutation of a program, in the order of its source. */
    static List<Mutation> allOf(SortedMap<String, byte[]> files) {
        List<Mutation> all = new ArrayList<>();
        files.keySet().stream().filter(file -> file.endsWith(".class")).forEach(file -> {
            ClassNode type = parse(files, file);
            for (int m = 0; m < type.methods.size(); m++) {
                int line = 0;
                int index = 0;
                for (AbstractInsnNode step : type.methods.get(m).instructions) {
                    line = step instanceof LineNumberNode number ? number.line : line;
                    Change change = change(step);
                    if (change != null) {
                        all.add(new Mutation(file, m, index, String.valueOf(type.sourceFile), line, change.words()));
                    }
                    index++;
                }
            }
        });
        all.sort(Comparator.comparing(Mutation::place, FileNames.NATURAL));
        return all;
    }

    String place() {
        return source + ":" + line;
    }

    SortedMap<String, byte[]> applyTo(SortedMap<String, byte[]> files) {
        ClassNode type = parse(files, file);
        MethodNode changed = type.methods.get(method);
        AbstractInsnNode step = changed.instructions.get(instruction);
        changed.instructions.set(step, requireNonNull(change(step)).replacement());
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        SortedMap<String, byte[]> mutant = new TreeMap<>(files);
        mutant.put(file, writer.toByteArray());
        return mutant;
    }

    private static ClassNode parse(Map<String, byte[]> files, String file) {
        try {
            return ClassFile.parse(file, requireNonNull(files.get(file)), 0);
        } catch (Rejected e) {
            throw new UserError(String.valueOf(e.getMessage()));
        }
    }

    private static @Nullable Change change(AbstractInsnNode step) {
        int opcode = step.getOpcode();
        if (step instanceof JumpInsnNode jump && opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ICMPLE) {
            // Both families run EQ, NE, LT, GE, GT, LE. A compiler may invert a test, so the words name no direction.
            int kind = (opcode - Opcodes.IFEQ) % 6;
            int other = new int[] {1, 0, 5, 4, 3, 2}[kind];
            return new Change(
                    kind < 2 ? "negated a test for equality" : "moved a comparison's boundary",
                    new JumpInsnNode(opcode - kind + other, jump.label));
        }
        if (step instanceof MethodInsnNode call
                && call.owner.matches("java/lang/(Math|StrictMath|Integer|Long|Double)")
                && call.name.matches("min|max")) {
            String other = call.name.equals("min") ? "max" : "min";
            return new Change(call.name + " became " + other, new MethodInsnNode(opcode, call.owner, other, call.desc));
        }
        if (step instanceof IincInsnNode increment) {
            return new Change(
                    "a step of " + increment.incr + " became " + 2 * increment.incr,
                    new IincInsnNode(increment.var, 2 * increment.incr));
        }
        Number constant = constant(step);
        if (constant != null) {
            Number next = plusOne(constant);
            return next.equals(constant) ? null : new Change(constant + " became " + next, new LdcInsnNode(next));
        }
        return operator(opcode);
    }

    private static @Nullable Change operator(int opcode) {
        if (opcode >= Opcodes.IADD && opcode <= Opcodes.DREM) {
            // Four types each of + - * / %.
            int kind = (opcode - Opcodes.IADD) / 4;
            int other = new int[] {1, 0, 3, 2, 3}[kind];
            return new Change(
                    "+-*/%".charAt(kind) + " became " + "+-*/%".charAt(other),
                    new InsnNode(opcode + 4 * (other - kind)));
        }
        return switch (opcode) {
            case Opcodes.ISHL, Opcodes.LSHL -> new Change("<< became >>", new InsnNode(opcode + 2));
            case Opcodes.ISHR, Opcodes.LSHR -> new Change(">> became <<", new InsnNode(opcode - 2));
            case Opcodes.IAND, Opcodes.LAND -> new Change("& became |", new InsnNode(opcode + 2));
            case Opcodes.IOR, Opcodes.LOR -> new Change("| became &", new InsnNode(opcode - 2));
            case Opcodes.INEG, Opcodes.LNEG, Opcodes.FNEG, Opcodes.DNEG ->
                new Change("dropped a minus sign", new InsnNode(Opcodes.NOP));
            default -> null;
        };
    }

    private static @Nullable Number constant(AbstractInsnNode step) {
        int opcode = step.getOpcode();
        if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
            return opcode - Opcodes.ICONST_0;
        }
        if (opcode == Opcodes.LCONST_0 || opcode == Opcodes.LCONST_1) {
            return (long) opcode - Opcodes.LCONST_0;
        }
        if (opcode == Opcodes.DCONST_0 || opcode == Opcodes.DCONST_1) {
            return (double) opcode - Opcodes.DCONST_0;
        }
        if (step instanceof IntInsnNode push && opcode != Opcodes.NEWARRAY) {
            return push.operand;
        }
        return step instanceof LdcInsnNode load && load.cst instanceof Number number ? number : null;
    }

    private static Number plusOne(Number number) {
        if (number instanceof Integer) {
            return number.intValue() + 1;
        }
        if (number instanceof Long) {
            return number.longValue() + 1;
        }
        if (number instanceof Float) {
            return number.floatValue() + 1;
        }
        return number.doubleValue() + 1;
    }
}
