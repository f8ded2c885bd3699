package org.inkshelf.frame;

import org.inkshelf.board.Fault;
import org.inkshelf.board.Flash;

/**
 * The log of {@link State} records. Writing one is the atomic step of every change.
 *
 * <p>A torn record and one that has decayed look alike, yet the first must yield to its predecessor and the second must
 * not, or an old price would return. So once a record is safe, a word behind its predecessor is cleared. If the newest
 * readable record has been retired like that, something newer has been lost.
 */
final class Journal {
    private static final int RETIRED_AT = State.BYTES + 4;
    private static final int SLOT_BYTES = RETIRED_AT + Flash.WORD_BYTES;

    private final PageRing ring;
    private final PageWriter writer;
    private final byte[] record = new byte[RETIRED_AT];

    /** The address of the newest record, or 0. */
    private int newest;

    private int newestSequence;

    // Known only while scanning.
    private int previous;
    private int previousSequence;

    Journal(PageRing ring, PageRing.Owner owner) {
        this.ring = ring;
        writer = new PageWriter(ring, owner, PageRing.JOURNAL);
    }

    /** Looks through a journal page for the two newest records. */
    void scan(int page) {
        int first = page * ring.pageBytes + PageRing.HEADER_BYTES;
        for (int slot = (ring.pageBytes - PageRing.HEADER_BYTES) / SLOT_BYTES - 1; slot >= 0; slot--) {
            int address = first + slot * SLOT_BYTES;
            ring.read(address, record, RETIRED_AT);
            int sequence = Bytes.get32(record, 0);
            if (sequence <= previousSequence || !Crc32.isSealed(record, State.BYTES)) {
                continue;
            }
            if (sequence > newestSequence) {
                previous = newest;
                previousSequence = newestSequence;
                newest = address;
                newestSequence = sequence;
            } else {
                previous = address;
                previousSequence = sequence;
            }
        }
    }

    boolean isEmpty() {
        return newest == 0;
    }

    /** Ends a scan that found something. Returns false if the state it reads is out of date. */
    boolean recover(State state) {
        ring.read(newest, record, RETIRED_AT);
        state.read(record);
        writer.resume(newest + SLOT_BYTES);
        retire(previous);
        return !isRetired(newest);
    }

    boolean isInUse(int page) {
        return page == writer.page() || (newest != 0 && page == newest / ring.pageBytes);
    }

    void copy(State from, State to) {
        from.write(record);
        to.read(record);
    }

    void append(State state) throws Fault {
        state.sequence = newestSequence + 1;
        state.cursor = ring.cursor;
        state.write(record);
        Crc32.seal(record, State.BYTES);
        int older = newest;
        newest = writer.append(record, RETIRED_AT, SLOT_BYTES);
        newestSequence++;
        retire(older);
    }

    private boolean isRetired(int address) {
        return !ring.isErased(address + RETIRED_AT, Flash.WORD_BYTES);
    }

    private void retire(int address) {
        if (address != 0 && !isRetired(address)) {
            Bytes.put32(record, 0, 0);
            ring.write(address + RETIRED_AT, record, Flash.WORD_BYTES);
        }
    }
}
