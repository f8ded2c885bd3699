package org.inkshelf.sim;

/** Defects that a test can give the panel and its wiring. All are off to begin with. */
public final class Faults {
    /** No panel is fitted: nothing drives BUSY or the data line. */
    public boolean panelMissing;

    /** The BUSY line reads as asserted, whatever the controller does. */
    public boolean busyLineStuck;

    /** The BUSY line is cut, and reads as its pull. */
    public boolean busyLineCut;

    /** The controller finishes nothing that it starts, though a reset pulse still works. */
    public boolean controllerHangs;

    /** Nothing that the controller sends reaches the MCU. */
    public boolean readsLost;

    /** The high voltages never come up. */
    public boolean boosterDead;

    /** One cell of the first RAM, in row 7, always holds 0. */
    public boolean ramBitStuck;
}
