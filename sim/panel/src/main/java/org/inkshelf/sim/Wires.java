package org.inkshelf.sim;

import java.util.Arrays;
import org.inkshelf.sim.Finding.Kind;

/** A controller's pins: turns levels and clock edges into commands, data and reads, in 4-wire or 3-wire framing. */
public final class Wires {
    private final Controller controller;
    private final boolean[] levels = new boolean[Pin.values().length];
    private int shifted;
    private int bitCount;

    /** The controller has the data line. */
    private boolean answering;

    private int answer;

    public Wires(Controller controller) {
        this.controller = controller;
        release();
    }

    public boolean level(Pin pin) {
        return levels[pin.ordinal()];
    }

    /** Whether the next bit clocked is the controller's. */
    boolean isAnswering() {
        return answering;
    }

    /** Changes a level. Data is taken on the rising edge of the clock. */
    public void set(Pin pin, boolean high) {
        if (level(pin) == high) {
            return;
        }
        levels[pin.ordinal()] = high;
        if (pin == Pin.CLK && high) {
            clock(level(Pin.DATA));
        } else if (pin == Pin.RESET && high) {
            controller.reset();
            endFrame();
        } else if (pin == Pin.CS && high) {
            if (bitCount > 0 && !level(Pin.BS1)) {
                controller.findings.warning(
                        Kind.PROTOCOL, "CS# rose in the middle of a byte, after " + controller.current);
            }
            endFrame();
        }
    }

    /** One clock with the MCU offering {@code bit}. Returns what is on the data line. */
    boolean clock(boolean bit) {
        if (level(Pin.CS)) {
            return bit;
        }
        if (!level(Pin.RESET)) {
            controller.findings.violation(Kind.PROTOCOL, "bytes were sent while RES# was low");
            return bit;
        }
        boolean threeWire = level(Pin.BS1);
        if (bitCount == 0 && !threeWire) {
            answering = level(Pin.DC) && controller.expectsRead();
        }
        if (answering) {
            answer = bitCount == 0 ? controller.read() : answer;
            boolean out = (answer >> 7 - bitCount & 1) != 0;
            bitCount = (bitCount + 1) % 8;
            return out;
        }
        if (threeWire && bitCount == 0 && bit && controller.expectsRead()) {
            answering = true;
            return true;
        }
        shifted = shifted << 1 | (bit ? 1 : 0);
        if (++bitCount == (threeWire ? 9 : 8)) {
            bitCount = 0;
            deliver(threeWire ? (shifted & 0x100) != 0 : level(Pin.DC), shifted & 0xFF);
        }
        return bit;
    }

    /** Eight clocks at once, where that is the same thing. Returns false if they must be given one by one. */
    boolean clockByte(int value) {
        if (level(Pin.CS) || level(Pin.BS1) || !level(Pin.RESET) || bitCount != 0 || controller.expectsRead()) {
            return false;
        }
        deliver(level(Pin.DC), value);
        return true;
    }

    /** The levels at power-up. */
    void release() {
        Arrays.fill(levels, false);
        levels[Pin.CS.ordinal()] = true;
        levels[Pin.RESET.ordinal()] = true;
        endFrame();
    }

    private void deliver(boolean isData, int value) {
        if (isData) {
            controller.data(value);
        } else {
            controller.command(value);
        }
    }

    private void endFrame() {
        bitCount = 0;
        answering = false;
    }
}
