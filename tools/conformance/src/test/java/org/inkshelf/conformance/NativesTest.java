package org.inkshelf.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

class NativesTest {
    private static final Pattern DEFINITION = Pattern.compile("(?m)^(\\w+) (Java_\\w+)\\(([^)]*)\\) \\{");
    private static final Map<String, String> C_TYPES =
            Map.of("V", "void", "Z", "jboolean", "I", "jint", "J", "jlong", "[B", "jbyte*", "[I", "jint*");

    private static final String SHARED = source("natives/src/main/c/src/inkshelf_natives.c");
    private static final String WAITS = source("natives/src/main/c/src/inkshelf_waits.c");
    private static final String CAPTURE = source("natives/src/main/c/src/inkshelf_capture.c");

    private final List<String> natives = signatures(Project.onTarget(), Opcodes.ACC_NATIVE);

    @Test
    void eachHasOneCFunctionUnderMicroEj() {
        assertEquals(natives, definitions(SHARED + WAITS + CAPTURE));
    }

    @Test
    void eachButMicroUisHasOneCFunctionOnTheBareChip() {
        assertEquals(
                natives.stream().filter(name -> !name.contains("_UiNatives_")).toList(),
                definitions(SHARED + source("bsp/bare/waits.c")));
    }

    @Test
    void eachHasOneMockMethod() {
        var mock = Project.classesOf("platform-config/mock").stream()
                .filter(type -> type.name.endsWith("Natives"))
                .toList();
        assertEquals(natives, signatures(mock, Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            _flashErase(jint address) { | _flashErase(jlong address) {
            _flashErase(jint address) { | _flashWipe(jint address) {
            jlong Java_                 | jint Java_
            """)
    void aWrongCFunctionIsFound(String right, String wrong) {
        assertNotEquals(natives, definitions(SHARED.replace(right, wrong) + WAITS + CAPTURE));
    }

    @Test
    void aSecondCFunctionIsFound() {
        assertNotEquals(natives, definitions(SHARED + WAITS + WAITS + CAPTURE));
    }

    @Test
    void aMockMethodThatIsNotPublicDoesNotCount(@TempDir Path folder) throws IOException {
        var mock = Project.plant(folder, "class A_B { static void wake() {} public static void idle(int t) {} }");
        assertEquals(List.of("void Java_A_1B_idle(jint)"), signatures(mock, Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC));
    }

    private static String source(String path) {
        return Project.text(Project.ROOT.resolve("platform-config").resolve(path));
    }

    private static List<String> signatures(List<ClassNode> classes, int access) {
        return classes.stream()
                .flatMap(type -> type.methods.stream()
                        .filter(method -> (method.access & access) == access)
                        .map(method -> signature(type, method)))
                .sorted()
                .toList();
    }

    private static String signature(ClassNode type, MethodNode method) {
        assertEquals(
                1,
                type.methods.stream()
                        .filter(other -> other.name.equals(method.name))
                        .count(),
                "overloading changes the C name");
        String parameters = Arrays.stream(Type.getArgumentTypes(method.desc))
                .map(parameter -> C_TYPES.get(parameter.getDescriptor()))
                .collect(Collectors.joining(","));
        return C_TYPES.get(Type.getReturnType(method.desc).getDescriptor()) + " Java_"
                + (type.name + "/" + method.name).replace("_", "_1").replace('/', '_') + "(" + parameters + ")";
    }

    private static List<String> definitions(String source) {
        return DEFINITION
                .matcher(source)
                .results()
                .map(function -> function.group(1) + " " + function.group(2) + "("
                        + function.group(3).replaceAll("\\w+(?=,|$)|\\s", "") + ")")
                .sorted()
                .toList();
    }
}
