package ej.microui.display;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** Stand-in: the platform's system font, read from the very file that the SDK is given. */
public final class Font {
    private static final String FILE = "/fonts/system.ejf";
    private static @Nullable Font system;

    private final Map<Character, BufferedImage> glyphs = new HashMap<>();
    private String header = "";

    private Font(InputStream file) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(file)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals("Header")) {
                    header = new String(zip.readAllBytes(), StandardCharsets.UTF_8);
                } else if (entry.getName().startsWith("0x")) {
                    glyphs.put(
                            (char) Integer.decode(entry.getName()).intValue(),
                            ImageIO.read(new ByteArrayInputStream(zip.readAllBytes())));
                }
            }
        }
    }

    public static synchronized Font getDefaultFont() {
        if (system == null) {
            try {
                system = new Font(Objects.requireNonNull(Font.class.getResourceAsStream(FILE), "no system font"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return system;
    }

    public int getHeight() {
        return property("Height");
    }

    public int charWidth(char c) {
        BufferedImage glyph = glyphs.get(c);
        return glyph == null ? property("Space") : glyph.getWidth();
    }

    public int stringWidth(String text) {
        return text.chars().map(c -> charWidth((char) c)).sum();
    }

    void draw(GraphicsContext g, char c, int left, int top) {
        BufferedImage glyph = glyphs.get(c);
        for (int y = 0; glyph != null && y < glyph.getHeight(); y++) {
            for (int x = 0; x < glyph.getWidth(); x++) {
                if ((glyph.getRGB(x, y) & 0x80) == 0) {
                    g.fill(left + x, top + y, 1, 1);
                }
            }
        }
    }

    private int property(String name) {
        Matcher value = Pattern.compile(" " + name + "=\"(\\d+)").matcher(header);
        if (!value.find()) {
            throw new IllegalStateException("the font has no " + name);
        }
        return Integer.parseInt(value.group(1));
    }
}
