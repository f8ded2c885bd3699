package org.inkshelf.radio;

import org.inkshelf.board.Radio;
import org.inkshelf.frame.Bytes;
import org.inkshelf.link.Protocol;

/** Internal. The layout of packets on the air, which the manual's page on the radio protocol explains. */
public final class OnAir {
    public static final int FIRST_CHANNEL = 37;
    public static final int CHANNELS = 3;
    public static final int MAX_NUMBER = 16_383;
    public static final int KEY_BYTES = 16;
    public static final int TAG_BYTES = 8;
    public static final int NONCE_BYTES = 13;

    // Every packet.
    public static final int ADDRESS_AT = 2;
    public static final int ADDRESS_BYTES = 6;
    public static final int KIND_AT = 12;
    public static final int FLEET_AT = 13;
    public static final int NUMBER_AT = 14;
    public static final int DATA_AT = 16;

    // Kinds, in the high half of their byte. The low half holds flags, an index or a verdict.
    public static final int CHECK_IN = 0x10;
    public static final int FETCH = 0x20;
    public static final int REPLY = 0x40;
    public static final int FRAGMENT = 0xA0;

    /** Added to the last {@link #REPLY} or {@link #FRAGMENT} of a message. */
    public static final int LAST = 0x10;

    public static final int INDEX = 0x0F;

    /** Check-in flag: the label wants an authentic word. */
    public static final int ASKING = 1;

    /** Check-in flag: it has no bridge. */
    public static final int SEEKING = 2;

    /** Check-in flag: it keeps an appointment. */
    public static final int RETURNING = 4;

    /** Verdict: there is nothing more. */
    public static final int DONE = 0x80;

    /** Verdict: fetch in a moment. */
    public static final int WAIT = 0x81;

    /** Verdict: check in again after the seconds that follow. */
    public static final int LATER = 0x82;

    // A check-in. All before the status is clear, and authenticated from the kind on.
    public static final int EPOCH_AT = 16;
    public static final int COUNTER_AT = 19;
    public static final int STATUS_AT = 22;
    public static final int STATUS_BYTES = 9;

    /** Epoch and counter together, which name a session. */
    public static final int SESSION_BYTES = 6;

    // The status, behind the content's checksum.
    public static final int STATE_AT = 4;
    public static final int WARNINGS_AT = 5;
    public static final int SUPPLY_AT = 6;
    public static final int CELSIUS_AT = 7;
    public static final int REVISION_AT = 8;
    public static final int SUPPLY_STEP_MILLIVOLTS = 20;

    // The state, above the content's code.
    public static final int CONTENT = 7;
    public static final int IS_PRODUCT = 8;
    public static final int OFFER_ENDED = 16;
    public static final int NO_CONTACT = 32;
    public static final int CELL_DYING = 64;

    // A message is the host's counter, a request's type and payload, and a tag.
    public static final int HOST_COUNTER_BYTES = 6;
    public static final int MAX_MESSAGE_BYTES = HOST_COUNTER_BYTES + 1 + Protocol.MAX_PAYLOAD_BYTES + 4 + TAG_BYTES;
    public static final int FRAGMENT_BYTES = Radio.PACKET_BYTES - DATA_AT;
    public static final int REPLY_FRAGMENT_BYTES = FRAGMENT_BYTES - 1;

    // The byte of the nonce that follows the address.
    public static final int NONCE_CHECK_IN = 0;
    public static final int NONCE_REQUEST = 1;
    public static final int NONCE_REPLY = 2;

    /** ADV_NONCONN_IND from a random address. */
    private static final int HEADER = 0x42;

    private static final int ELEMENT_AT = 8;

    /** Manufacturer's data, of the company number that is kept for tests. */
    private static final int ELEMENT = 0xFFFFFF00;

    private OnAir() {}

    /** Writes all of a packet that ends at {@code end}, but for its address and data. */
    public static void frame(byte[] packet, int kind, int fleet, int number, int end) {
        packet[0] = HEADER;
        packet[1] = (byte) (end - ADDRESS_AT);
        Bytes.put32(packet, ELEMENT_AT, ELEMENT | end - ELEMENT_AT - 1);
        Bytes.put32(packet, KIND_AT, kind | fleet << 8 | number << 16);
    }

    /** Where a packet ends, or 0 if it is not one of this fleet's. */
    public static int endOf(byte[] packet, int fleet) {
        int end = ADDRESS_AT + (packet[1] & 0xFF);
        boolean ours = packet[0] == HEADER
                && end >= DATA_AT
                && end <= Radio.PACKET_BYTES
                && Bytes.get32(packet, ELEMENT_AT) == (ELEMENT | end - ELEMENT_AT - 1)
                && packet[FLEET_AT] == (byte) fleet;
        return ours ? end : 0;
    }
}
