package org.inkshelf.fonts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FontGeneratorTest {
    @Test
    void itReproducesTheFirmwaresFonts() throws Exception {
        Map<String, String> generated = FontGenerator.generate(Path.of("/usr/share/fonts/truetype"));
        Field[] fields = Class.forName("org.inkshelf.label.Glyphs").getDeclaredFields();
        assertEquals(fields.length, generated.size());
        for (Field field : fields) {
            field.setAccessible(true);
            assertEquals(
                    field.get(null).hashCode(), generated.get(field.getName()).hashCode(), field.getName());
        }
    }
}
