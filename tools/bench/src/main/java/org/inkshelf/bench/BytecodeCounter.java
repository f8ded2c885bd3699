package org.inkshelf.bench;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Counts the bytecodes that capturing a MicroUI frame executes: what an interpreter has to get through. */
public final class BytecodeCounter extends ClassLoader {
    /** Reading and packing the pixels; and compressing, comparing and storing the bands. */
    public record Counts(long packing, long storing) {}

    private static long packing;
    private static long storing;

    private BytecodeCounter() {
        super(BytecodeCounter.class.getClassLoader());
    }

    /** Runs {@link CaptureProbe} in a copy of the firmware that counts. */
    @SuppressWarnings("unchecked")
    public static Counts measure(String model, int rotation) {
        try {
            Class<?> probe = new BytecodeCounter().loadClass(CaptureProbe.class.getName());
            ((BiConsumer<String, Integer>) probe.getConstructor().newInstance()).accept(model, rotation);
            return new Counts(packing, storing);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static void reset() {
        packing = 0;
        storing = 0;
    }

    public static void countPacking() {
        packing++;
    }

    public static void countStoring() {
        storing++;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.matches("(org\\.inkshelf|ej|com\\.is2t)\\..*") || name.startsWith(BytecodeCounter.class.getName())) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            try (InputStream in =
                    Objects.requireNonNull(getResourceAsStream(name.replace('.', '/') + ".class"), name)) {
                byte[] code = in.readAllBytes();
                if (name.equals("org.inkshelf.microej.Capture") || name.startsWith("org.inkshelf.frame.")) {
                    code = instrument(code, name.endsWith("Capture") ? "countPacking" : "countStoring");
                }
                return defineClass(name, code, 0, code.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    private static byte[] instrument(byte[] code, String counter) {
        ClassNode type = new ClassNode();
        new ClassReader(code).accept(type, 0);
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                MethodInsnNode count = new MethodInsnNode(
                        Opcodes.INVOKESTATIC, Type.getInternalName(BytecodeCounter.class), counter, "()V");
                // Stack frames refer to a NEW by its place, so nothing may come before one.
                if (instruction.getOpcode() == Opcodes.NEW) {
                    method.instructions.insert(instruction, count);
                } else if (instruction.getOpcode() >= 0) {
                    method.instructions.insertBefore(instruction, count);
                }
            }
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }
}
