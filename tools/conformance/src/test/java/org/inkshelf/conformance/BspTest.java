package org.inkshelf.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.inkshelf.frontpanel.InkDisplayExtension;
import org.inkshelf.imagegenerator.InkImageLoader;
import org.inkshelf.standin.Platform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BspTest {
    private static final Path FAKES = Project.ROOT.resolve("tools/conformance/src/test/c");

    private Path bsp;

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        bsp = Project.copy(folder, "platform-config/bsp").resolve("platform-config/bsp");
    }

    @Test
    void itCompilesAndLinksForTheCortexM4() throws Exception {
        Project.Ran make = make();
        assertTrue(make.ok(), make.output());
        String symbols =
                Project.run(bsp, "arm-none-eabi-nm", "target/application.out").output();
        assertTrue(
                symbols.matches("(?s).*000e0000 . frames_start.*") && symbols.matches("(?s).*00100000 . frames_end.*"),
                symbols);
    }

    @Test
    void itDefinesEveryFunctionThatTheSdkNeeds() {
        String sources = Project.files(bsp, ".c").stream().map(Project::text).reduce("", String::concat);
        List<String> missing = Project.files(FAKES, "_impl.h").stream()
                .flatMap(header -> Pattern.compile("LL\\w+_IMPL_\\w+\\(")
                        .matcher(Project.text(header))
                        .results())
                .map(name -> name.group())
                .filter(name -> !sources.contains(name))
                .toList();
        assertEquals(List.of(), missing);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            microej/input.c     | (void)state_machines_id, | ''
            microej/vm_port.c   | (uint8_t monotonic)      | (int32_t monotonic)
            microej/nrf52840.ld | 0, LENGTH = 896K         | 0, LENGTH = 1K
            """)
    void aPlantedMistakeFailsTheBuild(String file, String right, String wrong) throws Exception {
        Project.spoil(bsp.resolve(file), right, wrong);
        assertFalse(make().ok());
    }

    @Test
    void theGluePassesItsTestsOnTheHost() throws Exception {
        assertEquals(new Project.Ran(true, ""), glue(List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            board/natives.c | in_region(address, page, page)                  | in_region(address, 0, page)
            board/natives.c | length <= size - offset                         | length <= size
            microej/waits.c | SNI_clearCurrentJavaThreadPendingResumeFlag();  | ''
            """)
    void aPlantedMistakeFailsTheGluesTests(String file, String right, String wrong) throws Exception {
        Project.spoil(bsp.resolve(file), right, wrong);
        Project.Ran ran = glue(List.of());
        assertTrue(!ran.ok() && ran.output().startsWith("line "), ran.output());
    }

    @Test
    void allFourConversionsOfThePixelFormatAgree() throws Exception {
        List<Integer> pure = List.of(0x000000, 0xFFFFFF, 0xFF0000, 0xFFFF00);
        List<Integer> colours = Stream.concat(
                        pure.stream(), new Random(1).ints(2000, 0, 1 << 24).boxed())
                .toList();
        List<String> inC = glue(colours.stream().map(Integer::toHexString).toList())
                .output()
                .lines()
                .toList();
        InkDisplayExtension frontPanel = new InkDisplayExtension();
        for (int i = 0; i < colours.size(); i++) {
            int rgb = colours.get(i);
            int ink = frontPanel.convertARGBColorToDisplayColor(null, 0xFF000000 | rgb);
            int kept = Integer.parseUnsignedInt(inC.get(i), 16);
            assertEquals(kept, frontPanel.convertDisplayColorToARGBColor(null, ink));
            assertEquals(kept, 0xFF000000 | Platform.reduce(rgb));
            assertEquals(ink, new InkImageLoader().convertARGBColorToDisplayColor(0xFF000000 | rgb));
            assertTrue(i >= pure.size() || (ink == i && kept == (0xFF000000 | rgb)));
        }
    }

    private Project.Ran make() throws Exception {
        return Project.run(
                bsp,
                "make",
                "SDK_INCLUDES=" + FAKES.resolve("sdk"),
                "SDK_SOURCES=" + FAKES.resolve("fake_vm.c"),
                "SDK_OBJECTS=");
    }

    private Project.Ran glue(List<String> arguments) throws Exception {
        Project.Ran gcc = Project.run(
                bsp,
                "gcc",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-Iboard",
                "-I" + FAKES.resolve("sdk"),
                "-o",
                "glue",
                FAKES.resolve("glue_test.c"),
                FAKES.resolve("fake_vm.c"),
                "board/natives.c",
                "microej/waits.c",
                "microej/vm_port.c",
                "microej/display.c",
                "microej/input.c");
        assertTrue(gcc.ok(), gcc.output());
        return Project.run(
                bsp, Stream.concat(Stream.of("./glue"), arguments.stream()).toArray());
    }
}
