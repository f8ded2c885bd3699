package org.inkshelf.chip;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkshelf.sim.Pin;

/** What is soldered to the chip. Pins are numbered from 0, and P1.00 is 32. A line that is given no pin is absent. */
public final class Wiring {
    /** In place of a pin. */
    public static final int NONE = -1;

    /** A pin, and the level that matters on it. */
    record Line(int pin, boolean high) {}

    private final Map<Pin, Integer> panel = new EnumMap<>(Pin.class);
    final List<Line> leds = new ArrayList<>();
    final List<Line> parked = new ArrayList<>();
    Line panelPower = new Line(NONE, true);
    int tx = NONE;
    int rx = NONE;
    boolean threeWire;
    int framesAddress = 128 * 1024;
    long serialNumber = 1;
    private boolean slowCrystal;
    private int crystalMegahertz;

    public Wiring panel(Pin line, int pin) {
        panel.put(line, pin);
        return this;
    }

    /** Where BS1 has no pin, it is strapped for three wires and not for four. */
    public Wiring strappedForThreeWires() {
        threeWire = true;
        return this;
    }

    /** A host at 115200 baud, on the chip's transmit and receive pins. */
    public Wiring serial(int txPin, int rxPin) {
        tx = txPin;
        rx = rxPin;
        return this;
    }

    /** A switch in the panel's supply. It is off while its pin floats. */
    public Wiring panelPower(int pin, boolean onWhenHigh) {
        panelPower = new Line(pin, onWhenHigh);
        return this;
    }

    public Wiring led(int pin, boolean litWhenHigh) {
        leds.add(new Line(pin, litWhenHigh));
        return this;
    }

    /** Another part's input, such as a chip select, which draws current unless it is held at a level. */
    public Wiring parked(int pin, boolean high) {
        parked.add(new Line(pin, high));
        return this;
    }

    /** A 32,768 Hz crystal, which takes two pins. */
    public Wiring slowCrystal() {
        slowCrystal = true;
        return this;
    }

    /** The default is 16 MHz for an nRF51, and 32 MHz for an nRF52840. */
    public Wiring fastCrystal(int megahertz) {
        crystalMegahertz = megahertz;
        return this;
    }

    /** Where the label's flash lies in the chip's. The default is at 128 KB. */
    public Wiring framesAt(int address) {
        framesAddress = address;
        return this;
    }

    /** Seeds the chip's identifiers and its address. */
    public Wiring serialNumber(long number) {
        serialNumber = number;
        return this;
    }

    int pinOf(Pin line) {
        return panel.getOrDefault(line, NONE);
    }

    boolean hasSlowCrystal() {
        return slowCrystal;
    }

    int crystalMegahertz(Part part) {
        return crystalMegahertz != 0 ? crystalMegahertz : part.isNrf51() ? 16 : 32;
    }

    long crystalPins(Part part) {
        return !slowCrystal ? 0 : part.isNrf51() ? 3L << 26 : 3L;
    }

    /** A pin's name, with its use. */
    String describe(int pin) {
        String use = pin == tx ? "tx" : pin == rx ? "rx" : pin == panelPower.pin() ? "power" : "";
        for (Pin line : Pin.values()) {
            use = pinOf(line) == pin ? line.name().toLowerCase(Locale.ROOT) : use;
        }
        return Gpio.nameOf(pin) + (use.isEmpty() ? "" : " (" + use + ")");
    }
}
