package org.inkshelf.microej;

import ej.annotation.Nullable;
import org.inkshelf.board.Board;
import org.inkshelf.board.Diagnostics;
import org.inkshelf.board.WideFlash;

/** The board behind the SNI natives: C on a device, the mock in a simulator. */
public final class NativeBoard implements Board, WideFlash, Diagnostics {
    /** Uses the board until the application wants it. */
    interface User {
        /** Returns once the board is free. */
        void giveWay();
    }

    static volatile @Nullable User defaultUser;

    /** Creates a handle on the one board, and takes that from a label that has started by itself. */
    public NativeBoard() {
        User user = defaultUser;
        if (user != null) {
            user.giveWay();
        }
    }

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
    public int flashWriteUnit() {
        return BoardNatives.flashWriteUnit();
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

    @Override
    public int boardWarnings() {
        return BoardNatives.boardWarnings();
    }
}
