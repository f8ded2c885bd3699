package org.inkshelf.host;

import org.inkshelf.sim.LabelHardware;
import org.inkshelf.sim.Mcu;

/** The wire to a simulated label. The firmware runs whenever it is sent something, or its own alarm goes off. */
public final class SimulatedWire implements Wire {
    private final LabelHardware hardware;
    private final Mcu mcu;
    private long wakeAt;

    public SimulatedWire(LabelHardware hardware, Mcu mcu) {
        this.hardware = hardware;
        this.mcu = mcu;
    }

    /** Lets the firmware run until it is idle. */
    public void step() {
        int wait = mcu.runUntilIdle();
        wakeAt = hardware.ageMillis() + wait;
    }

    /** When the firmware has asked to be woken. */
    public long wakeAtMillis() {
        return wakeAt;
    }

    /** Sleeps until the firmware's alarm, and runs it; or until the deadline, and returns false. */
    public boolean stepBefore(long deadlineMillis) {
        boolean wakes = wakeAt <= deadlineMillis;
        hardware.elapseMillis(Math.max(0, Math.min(wakeAt, deadlineMillis) - hardware.ageMillis()));
        if (wakes) {
            step();
        }
        return wakes;
    }

    @Override
    public void write(byte[] bytes) {
        hardware.serial().send(bytes, 0, bytes.length);
        step();
    }

    @Override
    public byte[] read(int timeoutMillis) {
        long deadline = millis() + timeoutMillis;
        byte[] bytes = hardware.serial().receive();
        while (bytes.length == 0 && stepBefore(deadline)) {
            bytes = hardware.serial().receive();
        }
        return bytes;
    }

    @Override
    public long millis() {
        return hardware.ageMillis();
    }
}
