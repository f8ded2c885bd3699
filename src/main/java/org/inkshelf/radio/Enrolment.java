package org.inkshelf.radio;

import org.inkshelf.board.Fault;
import org.inkshelf.frame.Bytes;
import org.inkshelf.frame.Values;
import org.inkshelf.label.ProductRecord;
import org.inkshelf.label.Records;

/** Internal. What an enrolled label keeps in its {@link Values}: who it is, its shop's settings, and its product. */
public final class Enrolment {
    /** The key, the fleet (1) and the label's number (2). */
    public static final int IDENTITY_BYTES = OnAir.KEY_BYTES + 3;

    /** Settings are a revision (1), the interval in seconds (2), the silence in minutes (2), rules (1) and a notice. */
    public static final int SETTINGS_BYTES = 6;

    public static final int MIN_INTERVAL_SECONDS = 5;

    /** The most that {@link Values} must hold. */
    public static final int MAX_BYTES =
            IDENTITY_BYTES + SETTINGS_BYTES + ProductRecord.MAX_NOTE_BYTES + 13 + ProductRecord.MAX_BYTES;

    static final int KEY_AT = Values.AT;
    static final int FLEET_AT = KEY_AT + OnAir.KEY_BYTES;
    static final int NUMBER_AT = FLEET_AT + 1;
    static final int REVISION_AT = KEY_AT + IDENTITY_BYTES;
    static final int INTERVAL_AT = REVISION_AT + 1;
    static final int SILENCE_AT = REVISION_AT + 3;

    /** {@link OnAir#OFFER_ENDED} and {@link OnAir#CELL_DYING}: the causes that the shop has switched on. */
    static final int RULES_AT = REVISION_AT + 5;

    static final int NOTICE_AT = REVISION_AT + SETTINGS_BYTES;
    static final int NOTICE_LENGTH_AT = NOTICE_AT + ProductRecord.MAX_NOTE_BYTES;
    static final int FLAGS_AT = NOTICE_LENGTH_AT + 1;
    static final int EPOCH_AT = FLAGS_AT + 1;

    /** The checksum of the frame that belongs to the record; while {@link #DRAWING}, of the frame before it. */
    static final int FRAME_AT = EPOCH_AT + 4;

    static final int RECORD_LENGTH_AT = FRAME_AT + 4;
    static final int RECORD_AT = RECORD_LENGTH_AT + 3;

    // Flags, beside the causes of a withdrawal.
    static final int DRAWING = 1;
    static final int HAS_END = 2;
    static final int IS_NUMBER = 4;

    private static final int NUMBER_RECORD_BYTES = 56;

    final byte[] bytes;
    final Values values;
    boolean isEnrolled;

    /** Reads what the values hold. */
    public Enrolment(Values values) {
        this.values = values;
        bytes = values.bytes;
        load();
    }

    /** Takes an identity followed by settings, durably, and the label's number as its product. False if they are unsound. */
    public boolean enrol(byte[] data, int at, int length) throws Fault {
        if (length < IDENTITY_BYTES
                || Bytes.get16(data, at + NUMBER_AT - KEY_AT) > OnAir.MAX_NUMBER
                || !setSettings(data, at + IDENTITY_BYTES, length - IDENTITY_BYTES)) {
            return false;
        }
        System.arraycopy(data, at, bytes, KEY_AT, IDENTITY_BYTES);
        byte[] record = new byte[NUMBER_RECORD_BYTES];
        setRecord(record, 0, Records.ofNumber(get16(NUMBER_AT), record));
        bytes[FLAGS_AT] = DRAWING | IS_NUMBER;
        if (!isEnrolled) {
            Bytes.put32(bytes, EPOCH_AT, 0);
        }
        saveOrUndo();
        isEnrolled = true;
        return true;
    }

    boolean setSettings(byte[] data, int at, int length) {
        int noticeLength = length - SETTINGS_BYTES;
        if (noticeLength < 0
                || noticeLength > ProductRecord.MAX_NOTE_BYTES
                || Bytes.get16(data, at + INTERVAL_AT - REVISION_AT) < MIN_INTERVAL_SECONDS) {
            return false;
        }
        System.arraycopy(data, at, bytes, REVISION_AT, length);
        bytes[NOTICE_LENGTH_AT] = (byte) noticeLength;
        return true;
    }

    void setRecord(byte[] record, int at, int length) {
        System.arraycopy(record, at, bytes, RECORD_AT, length);
        Bytes.put16(bytes, RECORD_LENGTH_AT, length);
    }

    int get16(int at) {
        return Bytes.get16(bytes, at);
    }

    boolean has(int flag) {
        return (bytes[FLAGS_AT] & flag) != 0;
    }

    void saveOrUndo() throws Fault {
        try {
            values.save(RECORD_AT + get16(RECORD_LENGTH_AT));
        } catch (Fault fault) {
            load();
            throw fault;
        }
    }

    /** For what holds whether or not flash will take it. */
    void tryToSave() {
        try {
            values.save(RECORD_AT + get16(RECORD_LENGTH_AT));
        } catch (Fault fault) {
            return;
        }
    }

    private void load() {
        isEnrolled = values.load();
        if (values.isOutdated()) {
            // Its price may be an old one.
            Bytes.put16(bytes, RECORD_LENGTH_AT, 0);
        }
    }
}
