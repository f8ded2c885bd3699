package org.inkshelf.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.inkshelf.panel.Panel;
import org.inkshelf.panel.Panels;

/** Pictures and panels for the tests. */
public final class Pictures {
    public static final String MODELS = "org.inkshelf.cli.Pictures#models";
    public static final Path ROOT = Path.of(System.getProperty("inkshelf.root"));

    /** The README's first label. */
    public static final String[] PRODUCT = {
        "--name",
        "Crème fraîche d'Isigny",
        "--price",
        "1.79",
        "--was",
        "2.29",
        "--currency",
        "EUR",
        "--quantity",
        "200 g",
        "--gtin",
        "4006381333931"
    };

    private Pictures() {}

    public static Stream<String> models() {
        return Arrays.stream(Panels.all()).map(Panel::model);
    }

    /** Writes noise in a panel's pure colours, at its size in a rotation. */
    public static Path noise(Path file, String model, int rotation, long seed) throws IOException {
        Panel panel = Panels.byModel(model);
        int sources = panel.geometry().width;
        int gates = panel.geometry().height;
        BufferedImage image = new BufferedImage(
                rotation % 180 == 0 ? sources : gates,
                rotation % 180 == 0 ? gates : sources,
                BufferedImage.TYPE_INT_RGB);
        int[] inks = {0xFFFFFF, 0x000000, panel.accent()};
        Random random = new Random(seed);
        for (int i = 0; i < sources * gates; i++) {
            image.setRGB(i % image.getWidth(), i / image.getWidth(), inks[random.nextInt(3)]);
        }
        ImageIO.write(image, "png", file.toFile());
        return file;
    }

    /** The width, then every pixel as 0xRRGGBB. */
    public static int[] pixels(Path file) throws IOException {
        return pixels(ImageIO.read(file.toFile()));
    }

    public static int[] pixels(BufferedImage image) {
        int[] rgb = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return IntStream.concat(
                        IntStream.of(image.getWidth()), Arrays.stream(rgb).map(pixel -> pixel & 0xFFFFFF))
                .toArray();
    }
}
