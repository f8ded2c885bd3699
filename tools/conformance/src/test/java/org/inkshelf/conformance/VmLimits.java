package org.inkshelf.conformance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.Printer;

/** What the MicroEJ linker refuses, and what the firmware's own rules forbid: floating point and boxing. */
final class VmLimits {
    private final Map<String, ClassNode> classes;
    private final List<String> problems = new ArrayList<>();

    private VmLimits(List<ClassNode> all) {
        classes = all.stream().collect(Collectors.toMap(type -> type.name, Function.identity()));
    }

    static List<String> check(List<ClassNode> classes, int classFileVersion) {
        VmLimits limits = new VmLimits(classes);
        for (ClassNode type : classes) {
            limits.require(type.version <= classFileVersion, type, "is newer than Java 7");
            limits.require(limits.referenceFields(type) <= 31, type, "has more than 31 reference fields");
            limits.require(
                    !limits.initialisedBefore(type, new HashSet<>()).contains(type.name),
                    type,
                    "is in a static-initialiser cycle");
            type.methods.forEach(method -> limits.check(type, method));
        }
        return limits.problems;
    }

    private void check(ClassNode type, MethodNode method) {
        boolean isNative = (method.access & Opcodes.ACC_NATIVE) != 0;
        require(method.tryCatchBlocks.size() <= 63, type, "has more than 63 handlers in a method");
        require(
                !isNative || Type.getArgumentTypes(method.desc).length <= 15,
                type,
                "has a native with over 15 parameters");
        require(
                !isNative
                        || ((method.access & Opcodes.ACC_STATIC) != 0
                                && method.desc.matches("\\((\\[?[ZBCSIJFD])*\\)[VZBCSIJFD]")),
                type,
                "has a native that SNI cannot pass");
        require(
                (type.access & Opcodes.ACC_INTERFACE) == 0 || method.instructions.size() == 0,
                type,
                "is an interface with code");
        for (AbstractInsnNode code : method.instructions) {
            require(code.getOpcode() != Opcodes.INVOKEDYNAMIC, type, "has a lambda");
            require(
                    !(code instanceof FieldInsnNode field
                            && field.name.equals("TYPE")
                            && field.owner.startsWith("java/lang/")),
                    type,
                    "has a primitive class literal");
            require(
                    !(code instanceof MethodInsnNode call
                            && call.name.equals("valueOf")
                            && call.owner.matches("java/lang/(?!String).*")),
                    type,
                    "boxes");
            require(
                    code.getOpcode() < 0 || !Printer.OPCODES[code.getOpcode()].matches("[FD](?!UP).*|.2[FD]"),
                    type,
                    "uses floating point");
        }
    }

    private long referenceFields(ClassNode type) {
        return type == null
                ? 0
                : referenceFields(classes.get(type.superName))
                        + type.fields.stream()
                                .filter(field -> (field.access & Opcodes.ACC_STATIC) == 0 && field.desc.length() > 1)
                                .count();
    }

    /** The classes whose initialisers must run before this one's, directly or not. */
    private Set<String> initialisedBefore(ClassNode type, Set<String> found) {
        Set<String> direct = new HashSet<>();
        reach(type.name, "<clinit>()V", new HashSet<>(), direct);
        direct.remove(type.name);
        for (String name : direct) {
            if (found.add(name)) {
                initialisedBefore(classes.get(name), found);
            }
        }
        return found;
    }

    /** Collects the classes whose static fields a method can touch. */
    private void reach(String owner, String signature, Set<String> visited, Set<String> touched) {
        if (!classes.containsKey(owner) || !visited.add(owner + signature)) {
            return;
        }
        for (MethodNode method : classes.get(owner).methods) {
            for (AbstractInsnNode code :
                    (method.name + method.desc).equals(signature) ? method.instructions : List.<AbstractInsnNode>of()) {
                if (code instanceof MethodInsnNode call) {
                    reach(call.owner, call.name + call.desc, visited, touched);
                } else if (code instanceof FieldInsnNode field
                        && field.getOpcode() <= Opcodes.PUTSTATIC
                        && classes.containsKey(field.owner)) {
                    touched.add(field.owner);
                }
            }
        }
    }

    private void require(boolean condition, ClassNode type, String problem) {
        if (!condition) {
            problems.add(type.name + " " + problem);
        }
    }
}
