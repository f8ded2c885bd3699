package org.inkshelf.radio;

/** Internal. What a host and its bridge say to each other, in the link's packets. */
public final class BridgeProtocol {
    /** To the bridge: forget everything, and serve a fleet (1) on a channel (1), as its sole bridge or not (1). */
    public static final int START = 0x40;

    /** To the bridge: the host is alive. */
    public static final int PING = 0x41;

    /** To the bridge: labels (2 each), with {@link #SERVED} and {@link #PENDING} above the number. */
    public static final int MARK = 0x42;

    /** To the bridge: a cell (1), a label as in a mark (2), the ordinal (1), the session (1), and a message. */
    public static final int LOAD = 0x43;

    /** From the bridge, to a start or a ping and after a lost packet: whether it still has what it was told (1). */
    public static final int STATE = 0xC1;

    /** From the bridge: its verdict or 0 (1), and a packet that it has heard. */
    public static final int HEARD = 0xC2;

    public static final int SERVED = 0x4000;
    public static final int PENDING = 0x8000;
    public static final int LOAD_HEADER_BYTES = 5;

    /** The first cells hold one fragment, which is enough for a price. */
    public static final int SHORT_CELLS = 24;

    /** The next hold this much, which is enough for most products. The last hold any message. */
    public static final int MIDDLE_BYTES = 5 * OnAir.FRAGMENT_BYTES;

    public static final int FIRST_LONG_CELL = SHORT_CELLS + 16;
    public static final int CELLS = FIRST_LONG_CELL + 6;

    private BridgeProtocol() {}
}
