package org.inkshelf.testkit;

import org.inkshelf.board.Board;
import org.inkshelf.board.WideFlash;
import org.inkshelf.sim.LabelHardware;

/** The simulator as a {@link Board}, without natives in between. */
public class SimulatedBoard implements Board, WideFlash {
    private final LabelHardware hardware;

    public SimulatedBoard(LabelHardware hardware) {
        this.hardware = hardware;
    }

    @Override
    public void spiSetClock(int hertz) {
        hardware.spiSetClock(hertz);
    }

    @Override
    public void spiWrite(byte[] data, int offset, int length) {
        hardware.spiWrite(data, offset, length);
    }

    @Override
    public boolean spiCanRead() {
        return hardware.spiCanRead();
    }

    @Override
    public void spiWriteBits(int bits, int count) {
        hardware.spiWriteBits(bits, count);
    }

    @Override
    public void spiRead(byte[] data, int offset, int length) {
        hardware.spiRead(data, offset, length);
    }

    @Override
    public void pinWrite(int pin, boolean high) {
        hardware.pinWrite(pin, high);
    }

    @Override
    public boolean busyAwait(boolean high, int timeoutMillis) {
        return hardware.busyAwait(high, timeoutMillis);
    }

    @Override
    public int flashSize() {
        return hardware.flashSize();
    }

    @Override
    public int flashPageSize() {
        return hardware.flashPageSize();
    }

    @Override
    public int flashWriteUnit() {
        return hardware.flash().writeUnit();
    }

    @Override
    public void flashRead(int address, byte[] data, int offset, int length) {
        hardware.flashRead(address, data, offset, length);
    }

    @Override
    public void flashWrite(int address, byte[] data, int offset, int length) {
        hardware.flashWrite(address, data, offset, length);
    }

    @Override
    public void flashErase(int address) {
        hardware.flashErase(address);
    }

    @Override
    public long clockMillis() {
        return hardware.clockMillis();
    }

    @Override
    public void clockSleep(int millis) {
        hardware.clockSleep(millis);
    }

    @Override
    public void idle(int timeoutMillis) {
        hardware.idle(timeoutMillis);
    }

    @Override
    public void wake() {
        hardware.wake();
    }

    @Override
    public int serialRead(byte[] data, int offset, int length) {
        return hardware.serialRead(data, offset, length);
    }

    @Override
    public void serialWrite(byte[] data, int offset, int length) {
        hardware.serialWrite(data, offset, length);
    }

    @Override
    public int temperatureCelsius() {
        return hardware.temperatureCelsius();
    }

    @Override
    public int supplyMillivolts() {
        return hardware.supplyMillivolts();
    }
}
