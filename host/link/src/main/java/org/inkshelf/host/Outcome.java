package org.inkshelf.host;

import org.inkshelf.board.Fault;
import org.inkshelf.display.Reason;
import org.inkshelf.link.Packet;

/** How a label's last update went. The fields are those of the firmware's {@code Status}. */
public record Outcome(int checksum, int content, int mode, int reason, int fault, int warnings) {
    static final int BYTES = 9;

    static Outcome read(Packet packet, int at) {
        return new Outcome(
                packet.get32(at),
                packet.get8(at + 4),
                packet.get8(at + 5),
                packet.get8(at + 6),
                packet.get8(at + 7),
                packet.get8(at + 8));
    }

    /** {@code full}, {@code fast}, {@code partial}, {@code none} or {@code held}. */
    public String modeName() {
        return name(mode, "auto", "full", "fast", "partial", "none", "held");
    }

    /** {@code empty}, {@code stored}, {@code shown}, {@code lost} or {@code foreign}. */
    public String contentName() {
        return name(content, "empty", "stored", "shown", "lost", "foreign");
    }

    /** The reason, or the fault behind it, in words. */
    public String why() {
        return reason == Reason.FAULT ? Fault.describe(fault) : Reason.describe(reason);
    }

    private static String name(int code, String... names) {
        return code < names.length ? names[code] : "unknown";
    }
}
