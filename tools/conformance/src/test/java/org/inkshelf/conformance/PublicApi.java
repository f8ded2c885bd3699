package org.inkshelf.conformance;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** What a program may rely on in some classes, as one fact a line. A compatible change only adds lines. */
final class PublicApi {
    private static final Set<String> IMPLIED = Set.of("java/lang/Object", "java/lang/Record");

    private final Map<String, ClassNode> classes = new HashMap<>();

    /** @param classPath where supertypes are looked up */
    PublicApi(List<ClassNode> classPath) {
        classPath.forEach(type -> classes.putIfAbsent(type.name, type));
    }

    SortedSet<String> factsOf(List<ClassNode> types) {
        SortedSet<String> facts = new TreeSet<>();
        for (ClassNode type : types) {
            Stream<String> natives = type.methods.stream()
                    .filter(method -> has(method.access, ACC_NATIVE))
                    .map(method -> "native " + method.name + method.desc);
            Stream.concat(natives, isVisible(type) ? factsOf(type) : Stream.empty())
                    .forEach(fact -> facts.add((type.name + " " + fact).replace("org/inkshelf/", "")));
        }
        return facts;
    }

    private Stream<String> factsOf(ClassNode type) {
        boolean isInterface = has(type.access, ACC_INTERFACE);
        boolean isOpen = isInterface
                || (!has(type.access, ACC_FINAL)
                        && type.methods.stream()
                                .anyMatch(method -> method.name.equals("<init>") && isApi(method.access)));
        Stream.Builder<String> facts = Stream.<String>builder().add(isInterface ? "is an interface" : "is a class");
        if (isOpen) {
            // One line, so that a new abstract method breaks it as it would break an implementer.
            facts.add(family(type)
                    .flatMap(member -> member.methods.stream())
                    .filter(method -> has(method.access, ACC_ABSTRACT) && !isDefined(type, method))
                    .map(method -> method.name)
                    .sorted()
                    .collect(Collectors.joining(" ", "is extended by defining [", "]")));
        }
        family(type).forEach(member -> {
            parents(member).filter(name -> !IMPLIED.contains(name)).forEach(name -> facts.add("is a " + name));
            member.fields.stream().filter(field -> isApi(field.access)).forEach(field -> addField(facts, field));
            member.methods.stream()
                    .filter(method -> isApi(method.access) && (member == type || !method.name.equals("<init>")))
                    .forEach(method -> addMethod(facts, method, isOpen && !isInterface));
        });
        return facts.build();
    }

    private static void addField(Stream.Builder<String> facts, FieldNode field) {
        facts.add(field.name + ":" + field.desc + modifiers(field.access)
                + (field.value == null ? "" : " = " + field.value));
        if (!has(field.access, ACC_FINAL)) {
            facts.add(field.name + " can be set");
        }
    }

    private static void addMethod(Stream.Builder<String> facts, MethodNode method, boolean inOpenClass) {
        String name = method.name + method.desc;
        facts.add(
                name + modifiers(method.access) + (method.exceptions.isEmpty() ? "" : " throws " + method.exceptions));
        if (inOpenClass && !has(method.access, ACC_FINAL | ACC_STATIC) && !method.name.equals("<init>")) {
            facts.add(name + " can be overridden");
        }
    }

    /** The type and those of its supertypes that are ours. */
    private Stream<ClassNode> family(ClassNode type) {
        return Stream.concat(
                Stream.of(type),
                parents(type).filter(classes::containsKey).map(classes::get).flatMap(this::family));
    }

    private boolean isDefined(ClassNode type, MethodNode wanted) {
        return family(type)
                .flatMap(member -> member.methods.stream())
                .anyMatch(method -> !has(method.access, ACC_ABSTRACT)
                        && method.name.equals(wanted.name)
                        && method.desc.equals(wanted.desc));
    }

    private boolean isVisible(ClassNode type) {
        int nested = type.name.lastIndexOf('$');
        return has(type.access, ACC_PUBLIC)
                && !type.name.contains("/internal/")
                && (nested < 0 || isVisible(classes.get(type.name.substring(0, nested))));
    }

    private static Stream<String> parents(ClassNode type) {
        return Stream.concat(Stream.of(type.superName), type.interfaces.stream());
    }

    private static String modifiers(int access) {
        return (has(access, ACC_STATIC) ? " static" : "") + (has(access, ACC_PROTECTED) ? " protected" : "");
    }

    private static boolean isApi(int access) {
        return has(access, ACC_PUBLIC | ACC_PROTECTED) && !has(access, ACC_SYNTHETIC);
    }

    private static boolean has(int access, int flags) {
        return (access & flags) != 0;
    }
}
