package org.inkshelf.mock;

import com.is2t.hil.HIL;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.sim.PanelModel;
import org.jspecify.annotations.Nullable;

/** Holds the {@link World} that the natives act on. */
public final class Mock {
    private static final String CONSTANTS = "/org/inkshelf/label.constants.list";

    private static volatile @Nullable World world;

    private static volatile Antenna antenna = (channel, packet) -> new byte[0];

    private Mock() {}

    /** Internal. Puts something in range of the radio, which at first reaches nothing. */
    public static void setAntenna(Antenna newAntenna) {
        antenna = newAntenna;
    }

    /** Internal. */
    public static Antenna antenna() {
        return antenna;
    }

    /** Chooses the world. With null, the next native sets up the default one. */
    public static void attach(@Nullable World newWorld) {
        world = newWorld;
    }

    /**
     * The attached world. In the SDK's simulator nobody attaches one, so this sets up the configured panel, with its
     * glass in a window and in the file {@code inkshelf.glass}, and its link on the loopback port {@code inkshelf.port}.
     * Those two are system properties, or else entries of the constants list.
     */
    public static World world() {
        World attached = world;
        return attached != null ? attached : setUp();
    }

    private static synchronized World setUp() {
        World attached = world;
        if (attached != null) {
            return attached;
        }
        try {
            Properties constants = new Properties();
            byte[] list = HIL.getInstance().getResourceContent(CONSTANTS);
            // Which of the two the engine expects is not documented.
            list = list != null ? list : HIL.getInstance().getResourceContent(CONSTANTS.substring(1));
            constants.load(new ByteArrayInputStream(Objects.requireNonNull(list, CONSTANTS + " is not a resource")));
            String name = option(constants, "inkshelf.panel", "");
            PanelModel model =
                    PanelModel.named(name).orElseThrow(() -> new IllegalStateException("no model of " + name));
            Consumer<BufferedImage> view = new GlassFile(Path.of(option(constants, "inkshelf.glass", "glass.png")));
            if (!GraphicsEnvironment.isHeadless()) {
                view = view.andThen(new GlassWindow(name));
            }
            attached = new LiveWorld(
                    new LabelHardware(model, 128 * 1024, 4096),
                    Integer.parseInt(option(constants, "inkshelf.port", "7878")),
                    Integer.parseInt(option(constants, "inkshelf.rotation", "0")),
                    view);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        world = attached;
        return attached;
    }

    private static String option(Properties constants, String key, String fallback) {
        return System.getProperty(key, constants.getProperty(key, fallback)).strip();
    }
}
