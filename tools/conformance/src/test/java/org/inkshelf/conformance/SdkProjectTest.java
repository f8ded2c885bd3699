package org.inkshelf.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SdkProjectTest {
    @Test
    void itsFilesParseAgreeAndNameWhatExists() throws IOException {
        assertEquals(List.of(), SdkProject.check(Project.ROOT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            module.ivy                                             | </dependencies> | </depends>   | does not parse
            module.ivy                                             | rev="1.3.7"     | rev="1.3.+"  | not pinned
            module.ivy                                             | microej.Main    | microej.Mane | Mane
            module.ivy                                             | }/src-adpaters  | }/src-adapters | src-adapters
            src/main/resources/org/inkshelf/label.resources.list   | label.constants | other        | other.list
            platform-config/bsp/microej/display_size.h             | WIDTH           | WIDTH 1      | display_size.h
            src/main/resources/org/inkshelf/label.constants.list   | inkshelf.wires  | wires        | inkshelf.wires
            platform-config/frontpanel/src/main/resources/label.fp | label.png       | skin.png     | skin.png
            platform-config/configuration/microui/microui.xml      | </microui>      | ''           | does not parse
            platform-config/configuration/bsp/bsp.properties       | =scripts        | =bin         | bin
            """)
    void aPlantedMistakeIsFound(String file, String right, String wrong, String problem, @TempDir Path copy)
            throws IOException {
        Project.copy(copy, "module.ivy", ".classpath", "build", "src", "src-adpaters", "platform-config");
        Project.spoil(copy.resolve(file), right, wrong);
        List<String> problems = SdkProject.check(copy);
        assertTrue(problems.toString().contains(problem), problems.toString());
    }
}
