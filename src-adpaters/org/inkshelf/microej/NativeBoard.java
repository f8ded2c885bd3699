package org.inkshelf.microej;

import org.inkshelf.board.Board;

/** The board behind the SNI natives: C on a device, the mock in a simulator. */
public final class NativeBoard implements Board {
    /** Creates a handle on the one board. It touches no hardware. */
    public NativeBoard() {}

    @Override
    public void spiSetClock(int hertz) {
        BoardNatives.spiSetClock(hertz);
    }

    @Override
    public void spiWrite(byte[] data, int offset, int length) {
        BoardNatives.spiWrite(data, offset, length);
    }

    @Override
    public boolean spiCanRead() {
        return BoardNatives.spiCanRead();
    }

    @Override
    public void spiWriteBits(int bits, int count) {
        BoardNatives.spiWriteBits(bits, count);
    }

    @Override
    public void spiRead(byte[] data, int offset, int length) {
        BoardNatives.spiRead(data, offset, length);
    }

    @Override
    public void pinWrite(int pin, boolean high) {
        BoardNatives.pinWrite(pin, high);
    }

    @Override
    public boolean busyAwait(boolean high, int timeoutMillis) {
        return BoardNatives.busyAwait(high, timeoutMillis);
    }

    @Override
    public int flashSize() {
        return BoardNatives.flashSize();
    }

    @Override
    public int flashPageSize() {
        return BoardNatives.flashPageSize();
    }

    @Override
    public void flashRead(int address, byte[] data, int offset, int length) {
        BoardNatives.flashRead(address, data, offset, length);
    }

    @Override
    public void flashWrite(int address, byte[] data, int offset, int length) {
        BoardNatives.flashWrite(address, data, offset, length);
    }

    @Override
    public void flashErase(int address) {
        BoardNatives.flashErase(address);
    }

    @Override
    public long clockMillis() {
        return BoardNatives.clockMillis();
    }

    @Override
    public void clockSleep(int millis) {
        BoardNatives.clockSleep(millis);
    }

    @Override
    public void idle(int timeoutMillis) {
        BoardNatives.idle(timeoutMillis);
    }

    @Override
    public void wake() {
        BoardNatives.wake();
    }

    @Override
    public int serialRead(byte[] data, int offset, int length) {
        return BoardNatives.serialRead(data, offset, length);
    }

    @Override
    public void serialWrite(byte[] data, int offset, int length) {
        BoardNatives.serialWrite(data, offset, length);
    }

    @Override
    public int temperatureCelsius() {
        return BoardNatives.temperatureCelsius();
    }

    @Override
    public int supplyMillivolts() {
        return BoardNatives.supplyMillivolts();
    }
}
