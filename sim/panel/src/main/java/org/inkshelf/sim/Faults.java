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

    /** The OTP holds no waveform at all. Loading it gives one that drives nothing. */
    public boolean otpBlank;

    /** The OTP holds no partial waveform. */
    public boolean otpLacksPartial;

    /** The panel alone loses power in every deep sleep, and so is awake and empty when it is next needed. */
    public boolean panelPowerLostAsleep;

    /** If not negative, the panel alone loses power this far into its next refresh, or at its very end. That happens once. */
    public int panelPowerLostAfterMillis = -1;

    /** If not negative, the 16 bits that the temperature reads as, such as 7FF0 or 0000. */
    public int temperatureReadsAs = -1;

    /** If not negative, the byte that everything reads as. */
    public int everyReadAs = -1;
}
