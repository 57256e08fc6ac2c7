package gavel.internal.grade.similar;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A class's instructions as text that a person can read and Java's lexer can cut: about a line for each statement, with operands
 * before their operator. What differs between compilers and their flags is left out.
 */
final class ClassListing {
    /** Begins each name that the student chose. */
    static final String OWN = "$";

    private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "%", "neg");
    private static final List<String> BITS = List.of("<<", ">>", ">>>", "&", "|", "^");
    private static final List<String> COMPARISONS = List.of("==", "!=", "<", ">=", ">", "<=");

    private final Set<String> ownClasses;
    private final StringBuilder text = new StringBuilder();
    private final List<String> line = new ArrayList<>();

    private ClassListing(Set<String> ownClasses) {
        this.ownClasses = ownClasses;
    }

    /** Empty if it is damaged. {@code ownClasses} has the program's classes, without their packages. */
    static Optional<String> of(byte[] file, Set<String> ownClasses) {
        try {
            ClassNode type = new ClassNode();
            new ClassReader(file).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            ClassListing listing = new ClassListing(ownClasses);
            type.methods.forEach(listing::add);
            return Optional.of(listing.text.toString());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // The library checks nothing, so a damaged class can make it fail in any way.
            return Optional.empty();
        }
    }

    private void add(MethodNode method) {
        text.append(method.name.startsWith("<") ? "initialiser" : "method " + OWN + word(method.name))
                .append(" {\n");
        for (AbstractInsnNode instruction : method.instructions) {
            // One long constant can be named thousands of times.
            if (text.length() <= SubmittedCode.LARGEST_FILE.bytes()) {
                add(instruction);
            }
        }
        end("");
        text.append("}\n");
    }

    private void add(AbstractInsnNode any) {
        int code = any.getOpcode();
        if (any instanceof VarInsnNode variable) {
            if (code >= Opcodes.ISTORE) {
                end("-> " + OWN + variable.var);
            } else {
                line.add(OWN + variable.var);
            }
        } else if (any instanceof IincInsnNode step) {
            end(OWN + step.var + " += " + step.incr);
        } else if (any instanceof FieldInsnNode field) {
            if (code == Opcodes.PUTFIELD || code == Opcodes.PUTSTATIC) {
                end("-> " + member(field.owner, field.name));
            } else {
                line.add(member(field.owner, field.name));
            }
        } else if (any instanceof MethodInsnNode call) {
            add(call);
        } else if (any instanceof InvokeDynamicInsnNode dynamic) {
            add(dynamic);
        } else if (any instanceof LdcInsnNode constant) {
            if (constant.cst instanceof String string) {
                addString(string);
            } else {
                line.add(constant.cst instanceof Number number ? number.toString() : "constant");
            }
        } else if (any instanceof IntInsnNode number) {
            line.add(code == Opcodes.NEWARRAY ? "array" : Integer.toString(number.operand));
        } else if (any instanceof JumpInsnNode) {
            end(
                    code >= Opcodes.IFEQ && code <= Opcodes.IF_ACMPNE
                            ? COMPARISONS.get((code - Opcodes.IFEQ) % COMPARISONS.size()) + " jump"
                            : "jump");
        } else if (any instanceof TypeInsnNode) {
            line.add(code == Opcodes.ANEWARRAY ? "array" : code == Opcodes.INSTANCEOF ? "instanceof" : "");
        } else {
            addPlain(code);
        }
    }

    /** Compilers join strings in two ways, and neither leaves more here than the pieces. */
    private void add(MethodInsnNode call) {
        if (call.owner.equals("java/lang/StringBuilder") && call.name.matches("<init>|append|toString")) {
            return;
        }
        if (call.name.equals("<init>")) {
            line.add("new " + member(call.owner, FileNames.last(call.owner)));
        } else if (Type.getReturnType(call.desc).equals(Type.VOID_TYPE)) {
            end(member(call.owner, call.name) + "()");
        } else if (!call.name.equals("valueOf")) {
            line.add(member(call.owner, call.name) + "()");
        }
    }

    private void add(InvokeDynamicInsnNode dynamic) {
        for (Object argument : dynamic.bsmArgs) {
            if (argument instanceof String recipe) {
                Splitter.on(CharMatcher.anyOf("\1\2")).split(recipe).forEach(this::addString);
            } else if (argument instanceof Handle target) {
                line.add(member(target.getOwner(), target.getName()));
            }
        }
    }

    /** It has a line of its own, before the statement, since those two ways put it in different places. */
    private void addString(String string) {
        if (!string.isEmpty() && text.length() <= SubmittedCode.LARGEST_FILE.bytes()) {
            text.append("    text \"")
                    .append(Excerpt.line(string, 200).replace("\\", "\\\\").replace("\"", "\\\""))
                    .append("\";\n");
        }
    }

    private void addPlain(int code) {
        if (code >= Opcodes.ICONST_M1 && code <= Opcodes.DCONST_1) {
            int zero = code >= Opcodes.DCONST_0
                    ? Opcodes.DCONST_0
                    : code >= Opcodes.FCONST_0
                            ? Opcodes.FCONST_0
                            : code >= Opcodes.LCONST_0 ? Opcodes.LCONST_0 : Opcodes.ICONST_0;
            line.add(Integer.toString(code - zero));
        } else if (code >= Opcodes.IALOAD && code <= Opcodes.SALOAD) {
            line.add("[]");
        } else if (code >= Opcodes.IASTORE && code <= Opcodes.SASTORE) {
            end("-> []");
        } else if (code >= Opcodes.IADD && code <= Opcodes.DNEG) {
            line.add(ARITHMETIC.get((code - Opcodes.IADD) / 4));
        } else if (code >= Opcodes.ISHL && code <= Opcodes.LXOR) {
            line.add(BITS.get((code - Opcodes.ISHL) / 2));
        } else if (code >= Opcodes.IRETURN && code <= Opcodes.RETURN) {
            end("return");
        } else {
            switch (code) {
                case Opcodes.POP, Opcodes.POP2 -> end("");
                case Opcodes.ATHROW -> end("throw");
                case Opcodes.TABLESWITCH, Opcodes.LOOKUPSWITCH -> end("switch");
                case Opcodes.ACONST_NULL -> line.add("null");
                case Opcodes.ARRAYLENGTH -> line.add("length");
                case Opcodes.MULTIANEWARRAY -> line.add("array");
                default -> {}
            }
        }
    }

    private String member(String owner, String name) {
        return (ownClasses.contains(FileNames.last(owner)) ? OWN : "") + word(name);
    }

    private static String word(String name) {
        return CharMatcher.forPredicate(Character::isJavaIdentifierPart).retainFrom(Excerpt.line(name, 60));
    }

    private void end(String last) {
        line.add(last);
        line.removeIf(String::isEmpty);
        if (!line.isEmpty()) {
            text.append("    ").append(String.join(" ", line)).append(";\n");
        }
        line.clear();
    }
}
