package gavel.internal.run.warm;

import gavel.internal.inside.warm.TestRun;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Makes a program note each error of the JVM that it catches. A stack overflow may have left a JDK class half initialised, and such
 * a JVM must run no further test.
 */
final class CaughtErrors extends ClassVisitor {
    private static final String TEST = TestRun.class.getName().replace('.', '/');

    CaughtErrors(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    @Override
    public void visit(int version, int access, String name, String signature, String parent, String[] interfaces) {
        if ((version & 0xffff) < Opcodes.V1_7) {
            throw new WarmClasses.Unfit("its handlers have no frames");
        }
        super.visit(version, access, name, signature, parent, interfaces);
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
        return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, signature, thrown)) {
            private final Set<Label> handlers = new HashSet<>();
            private boolean atHandler;

            @Override
            public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String caught) {
                if (caught == null || !caught.endsWith("Exception")) {
                    handlers.add(handler);
                }
                super.visitTryCatchBlock(start, end, handler, caught);
            }

            @Override
            public void visitLabel(Label label) {
                atHandler = handlers.contains(label);
                super.visitLabel(label);
            }

            /** It calls nothing, since the stack may be full. */
            @Override
            public void visitFrame(int kind, int localCount, Object[] locals, int stackCount, Object[] stack) {
                super.visitFrame(kind, localCount, locals, stackCount, stack);
                if (atHandler) {
                    super.visitInsn(Opcodes.DUP);
                    super.visitTypeInsn(Opcodes.INSTANCEOF, "java/lang/VirtualMachineError");
                    super.visitFieldInsn(Opcodes.GETSTATIC, TEST, "caughtError", "Z");
                    super.visitInsn(Opcodes.IOR);
                    super.visitFieldInsn(Opcodes.PUTSTATIC, TEST, "caughtError", "Z");
                }
            }

            @Override
            public void visitMaxs(int stack, int locals) {
                super.visitMaxs(handlers.isEmpty() ? stack : Math.max(stack, 3), locals);
            }
        };
    }
}
