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
    private static final int DEFAULT_PORT = 7878;

    private static volatile @Nullable World world;

    private Mock() {}

    /** Chooses the world. With null, the next native sets up the default one. */
    public static void attach(@Nullable World newWorld) {
        world = newWorld;
    }

    /**
     * The attached world. In the SDK's simulator nobody attaches one, so this sets up the configured panel, with its
     * glass in a window and in the file {@code inkshelf.glass}, and its link on the loopback port {@code inkshelf.port}.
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
            constants.load(new ByteArrayInputStream(Objects.requireNonNull(list, CONSTANTS + " is not a resource")));
            String name = constants.getProperty("inkshelf.panel");
            PanelModel model =
                    PanelModel.named(name).orElseThrow(() -> new IllegalStateException("no model of " + name));
            Consumer<BufferedImage> view = new GlassFile(Path.of(System.getProperty("inkshelf.glass", "glass.png")));
            if (!GraphicsEnvironment.isHeadless()) {
                view = view.andThen(new GlassWindow(name));
            }
            attached = new LiveWorld(
                    new LabelHardware(model, 128 * 1024, 4096),
                    Integer.getInteger("inkshelf.port", DEFAULT_PORT),
                    Integer.parseInt(constants.getProperty("inkshelf.rotation")),
                    view);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        world = attached;
        return attached;
    }
}
