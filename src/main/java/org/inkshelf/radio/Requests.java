package org.inkshelf.radio;

import org.inkshelf.board.Fault;
import org.inkshelf.label.ProductRecord;
import org.inkshelf.link.Extension;
import org.inkshelf.link.Packet;
import org.inkshelf.link.Protocol;
import org.inkshelf.panel.Mode;

/** The requests that a label with a radio adds to the link, or treats differently once it is enrolled. */
final class Requests implements Extension {
    /** Set by an enrolment, for the owner to clear. */
    boolean hasNewKey;

    /** The second until which the LED blinks. */
    int blinksUntil;

    private final Enrolment kept;
    private final Shelf shelf;

    Requests(Enrolment kept, Shelf shelf) {
        this.kept = kept;
        this.shelf = shelf;
    }

    @Override
    public int carryOut(Packet request, boolean byWire) throws Fault {
        int type = request.type();
        int length = request.length();
        if (type == Protocol.ENROL && byWire) {
            if (!kept.values.hasRoom()) {
                return Protocol.DOES_NOT_FIT;
            }
            hasNewKey |= kept.enrol(request.bytes(), Packet.PAYLOAD_AT, length);
            return hasNewKey ? Protocol.OK : Protocol.MALFORMED;
        }
        if (!kept.isEnrolled) {
            return PASS;
        }
        switch (type) {
            case Protocol.PRODUCT:
                return product(request, 0, 0);
            case Protocol.OFFER:
                return product(request, 4, request.get32(0));
            case Protocol.PRICE:
                return length == 8 ? shelf.price(request.get32(0), request.get32(4)) : Protocol.MALFORMED;
            case Protocol.CONFIRM:
                return length == 8 ? shelf.confirm(request.get32(0), request.get32(4)) : Protocol.MALFORMED;
            case Protocol.SETTINGS:
                if (!kept.setSettings(request.bytes(), Packet.PAYLOAD_AT, length)) {
                    return Protocol.MALFORMED;
                }
                shelf.reconsider();
                kept.saveOrUndo();
                return Protocol.OK;
            case Protocol.BLINK:
                if (length != 1) {
                    return Protocol.MALFORMED;
                }
                blinksUntil = shelf.now + request.get8(0);
                return Protocol.OK;
            default:
                return PASS;
        }
    }

    private int product(Packet request, int modeAt, int secondsLeft) throws Fault {
        int length = request.length() - modeAt - 1;
        if (length < 0 || length > ProductRecord.MAX_BYTES || request.get8(modeAt) > Mode.PARTIAL) {
            return Protocol.MALFORMED;
        }
        return shelf.product(
                request.bytes(), Packet.PAYLOAD_AT + modeAt + 1, length, request.get8(modeAt), secondsLeft);
    }
}
