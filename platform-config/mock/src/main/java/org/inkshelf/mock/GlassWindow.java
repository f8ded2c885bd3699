package org.inkshelf.mock;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import javax.swing.ImageIcon;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;

/** Shows the glass at twice its size. The SDK's front panel shows only what MicroUI drew. */
final class GlassWindow implements Consumer<BufferedImage> {
    private final JFrame frame;
    private final JLabel picture = new JLabel();

    GlassWindow(String model) {
        frame = new JFrame(model + " (simulated glass)");
        frame.add(picture);
    }

    @Override
    public void accept(BufferedImage glass) {
        SwingUtilities.invokeLater(() -> {
            picture.setIcon(new ImageIcon(glass.getScaledInstance(2 * glass.getWidth(), -1, Image.SCALE_REPLICATE)));
            frame.pack();
            frame.setVisible(true);
        });
    }
}
