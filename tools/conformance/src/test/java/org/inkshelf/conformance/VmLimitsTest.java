package org.inkshelf.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.Opcodes;

class VmLimitsTest {
    @TempDir
    Path folder;

    @Test
    void theFirmwareIsWithinThem() {
        int version = Runtime.version().feature() < 20 ? Opcodes.V1_7 : Opcodes.V1_8;
        assertEquals(List.of(), VmLimits.check(Project.onTarget(), version));
    }

    static List<Arguments> mistakes() {
        return List.of(
                arguments("", "newer than Java 7"),
                arguments("Object type = int.class;", "primitive class literal"),
                arguments("Runnable task = () -> {};", "lambda"),
                arguments("Object number = 1;", "boxes"),
                arguments("int half(int x) { return (int) (x * 0.5); }", "floating point"),
                arguments("interface I { default void f() {} }", "interface with code"),
                arguments(
                        "static int a = B.get(); static class B { static int b = a; static int get() { return b; } }",
                        "cycle"),
                arguments(
                        "Object own; static class B extends Planted {" + times(31, "Object f%d;", "") + "}",
                        "31 reference fields"),
                arguments("void f() {" + times(64, "try { f(); } catch (Error e%d) {}", "") + "}", "63 handlers"),
                arguments("static native void f(" + times(16, "int p%d", ",") + ");", "15 parameters"),
                arguments("static native void f(String text);", "SNI cannot pass"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aPlantedMistakeIsFound(String members, String problem) throws IOException {
        var problems = VmLimits.check(Project.plant(folder, "class Planted {" + members + "}"), Opcodes.V1_7);
        assertTrue(problems.toString().contains(problem), problems.toString());
    }

    private static String times(int count, String format, String separator) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining(separator));
    }
}
