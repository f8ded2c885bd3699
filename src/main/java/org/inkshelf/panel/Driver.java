package org.inkshelf.panel;

import ej.annotation.Nullable;
import org.inkshelf.board.Board;
import org.inkshelf.board.Fault;
import org.inkshelf.board.Sensors;
import org.inkshelf.bus.Bus;
import org.inkshelf.frame.Frame;
import org.inkshelf.frame.Geometry;
import org.inkshelf.waveform.Waveform;

/**
 * Takes a controller through one update: {@link #load}, {@link #refresh}, {@link #sleep}; or {@link #abort} after a
 * fault. It wakes the controller when it first needs it. Applications use {@code LabelDisplay} instead.
 */
public abstract class Driver {
    /** Generous for anything but a refresh: the slowest, stopping the booster, takes 140 ms. */
    static final int COMMAND_TIMEOUT_MILLIS = 1000;

    final Panel panel;
    final Geometry geometry;
    final Bus bus;
    final byte[] answer = new byte[2];

    private final Board board;
    private boolean awake;

    Driver(Panel panel, Board board, boolean busyHigh, int readHertz) {
        this.panel = panel;
        this.board = board;
        geometry = panel.geometry();
        bus = new Bus(board, panel.threeWire, busyHigh, panel.controller.writeHertz, readHertz);
    }

    /** The driver for a panel. Touches no hardware. */
    public static Driver of(Panel panel, Board board) {
        return panel.controller.newDriver(panel, board);
    }

    /** Whole degrees, rounded down, from the panel's sensor or else the board's; or {@link Sensors#UNKNOWN}. */
    public final int temperatureCelsius() throws Fault {
        if (panel.sensor != Panel.HOST_SENSOR && bus.canRead()) {
            wake();
            int sixteenths = readTemperature();
            if (sixteenths != Sensors.UNKNOWN) {
                return sixteenths >> 4;
            }
        }
        return board.temperatureCelsius();
    }

    /**
     * Gives the controller a waveform and a picture. The glass does not change yet.
     *
     * @param front what the glass shows; it may be null unless the mode is partial
     */
    public final void load(int mode, int celsius, @Nullable Frame front, Frame back) throws Fault {
        wake();
        loadPicture(mode, celsius, front, back);
    }

    /** Shows what was loaded. The booster is off afterwards. */
    public abstract void refresh() throws Fault;

    /** Enters deep sleep. Returns false if the controller had not been woken. */
    public final boolean sleep() {
        if (!awake) {
            return false;
        }
        enterDeepSleep();
        bus.end();
        awake = false;
        return true;
    }

    /** Stops the booster and enters deep sleep from any state, power-up included. */
    public final void abort() {
        forgetRam();
        bus.reset();
        // If only the BUSY line is at fault, the controller will hear us all the same.
        bus.becomesIdle(COMMAND_TIMEOUT_MILLIS);
        awake = true;
        sleep();
    }

    /** Stops relying on what the controller's RAM holds. */
    public void forgetRam() {}

    final void wake() throws Fault {
        if (!awake) {
            awake = true;
            bus.reset();
            if (!bus.becomesIdle(COMMAND_TIMEOUT_MILLIS)) {
                throw new Fault(Fault.BUSY_STUCK);
            }
            setUp();
        }
    }

    /** Follows every reset: no register is trusted to have outlasted deep sleep. */
    abstract void setUp() throws Fault;

    /** Sixteenths of a degree, or {@link Sensors#UNKNOWN} if nothing drives the data line. */
    abstract int readTemperature() throws Fault;

    abstract void loadWaveform(int mode, int celsius) throws Fault;

    abstract void loadPicture(int mode, int celsius, @Nullable Frame front, Frame back) throws Fault;

    abstract void enterDeepSleep();

    /** Whether a command burns the OTP or prepares for it. */
    abstract boolean burnsOtp(int opcode);

    final Bus send(int opcode) {
        if (burnsOtp(opcode)) {
            throw new IllegalArgumentException("the OTP is never burnt");
        }
        return bus.command(opcode);
    }

    /** Waits for the command just sent. */
    final void await() throws Fault {
        bus.await(COMMAND_TIMEOUT_MILLIS);
    }

    final void send(int opcode, Waveform waveform, int offset, int length) {
        send(opcode);
        for (int i = offset; i < offset + length; i++) {
            bus.data(waveform.byteAt(i));
        }
    }

    final void sendTuning() {
        byte[] tuning = panel.tuning;
        for (int at = 0; at < tuning.length; at += 2 + tuning[at + 1]) {
            send(tuning[at] & 0xFF).data(tuning, at + 2, tuning[at + 1], false);
        }
    }

    /** Streams a whole plane. With {@code invert}, ink is sent as 0. */
    final void sendPlane(int opcode, Frame frame, int plane, boolean invert) throws Fault {
        send(opcode);
        sendRows(frame, plane, 0, 0, geometry.rowBytes - 1, geometry.height - 1, invert);
    }

    final void sendRows(Frame frame, int plane, int left, int top, int right, int bottom, boolean invert) throws Fault {
        int stride = geometry.rowBytes;
        int width = right - left + 1;
        for (int band = top / geometry.bandRows; band * geometry.bandRows <= bottom; band++) {
            int firstRow = band * geometry.bandRows;
            int at = Math.max(0, top - firstRow) * stride + left;
            int end = Math.min(geometry.bandRows, bottom + 1 - firstRow) * stride;
            byte[] ink = frame.band(band, plane);
            // Whole rows lie back to back, and can go in one piece.
            for (; at < end; at += width == stride ? end : stride) {
                bus.data(ink, at, width == stride ? end - at : width, invert);
            }
        }
    }

    /** Decodes {@link #answer}: a signed, left-aligned temperature. No controller sends all ones. */
    final int answerAsSixteenths() {
        int bits = answer[0] << 8 | (answer[1] & 0xFF);
        return bits == -1 ? Sensors.UNKNOWN : bits >> 4;
    }
}
