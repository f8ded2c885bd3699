package org.inkshelf.testkit;

import java.util.Arrays;
import org.inkshelf.board.Board;
import org.inkshelf.board.Fault;
import org.inkshelf.display.LabelDisplay;
import org.inkshelf.display.Status;
import org.inkshelf.draw.Drawing;
import org.inkshelf.panel.Panel;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.sim.PanelModel;

/** A {@link LabelDisplay} on simulated hardware, in virtual time. */
public final class SimulatedLabel {
    /** Longer than any pause that the default policy makes. */
    private static final long PATIENCE_MILLIS = 5 * 3_600_000L;

    private final LabelHardware hardware;
    private final Board board;
    private final Panel panel;
    private final int rotation;
    private LabelDisplay display;

    /** A new label with one of {@code Panels}. */
    public SimulatedLabel(Panel panel, int rotation) {
        this(new LabelHardware(modelOf(panel)), panel, rotation);
    }

    /** Boots the firmware on hardware of your own. */
    public SimulatedLabel(LabelHardware hardware, Panel panel, int rotation) {
        this.hardware = hardware;
        this.panel = panel;
        this.rotation = rotation;
        board = new SimulatedBoard(hardware);
        display = new LabelDisplay(board, panel, rotation);
    }

    /** The simulator's model of one of {@code Panels}. */
    public static PanelModel modelOf(Panel panel) {
        return PanelModel.named(panel.model())
                .orElseThrow(() -> new IllegalArgumentException("the simulator has no model of " + panel.model()));
    }

    public LabelHardware hardware() {
        return hardware;
    }

    public Board board() {
        return board;
    }

    /** The firmware since the last power-up. */
    public LabelDisplay display() {
        return display;
    }

    /** Stores a drawing and then {@link #settle}s. */
    public Status show(Drawing drawing) throws Fault {
        display.store(drawing);
        return settle();
    }

    /** Runs the firmware until the stored content is on the glass, or for five hours. */
    public Status settle() {
        long deadline = hardware.ageMillis() + PATIENCE_MILLIS;
        int wait = display.service();
        while (display.status().content() == Status.STORED && hardware.ageMillis() + wait <= deadline) {
            hardware.elapseMillis(wait);
            wait = display.service();
        }
        return display.status();
    }

    /** Runs the firmware for a time, waking it only when it has asked to be woken. */
    public void run(long millis) {
        long end = hardware.ageMillis() + millis;
        int wait = display.service();
        while (hardware.ageMillis() + wait <= end) {
            hardware.elapseMillis(wait);
            wait = display.service();
        }
        hardware.elapseMillis(Math.max(0, end - hardware.ageMillis()));
    }

    /** Cuts the power and boots again. */
    public void reboot() {
        hardware.powerCycle();
        display = new LabelDisplay(board, panel, rotation);
    }

    /** Whether the glass shows a drawing, pixel for pixel. */
    public boolean shows(Drawing drawing) {
        Picture expected = Picture.of(drawing, display.width(), display.height());
        return Arrays.equals(
                expected.onPanel(panel.geometry(), rotation), hardware.glass().pixels());
    }
}
