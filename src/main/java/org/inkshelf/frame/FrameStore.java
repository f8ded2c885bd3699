package org.inkshelf.frame;

import org.inkshelf.board.Board;
import org.inkshelf.board.Fault;

/**
 * The double buffer: the front frame is what the glass shows, the back frame what it shall show. A new back frame is
 * staged band by band and then committed. Only the bands that differ are written, and nothing that either frame uses is
 * ever erased, so power may fail at any instant.
 */
public final class FrameStore {
    /** The journal's page, and the one it is moving to. */
    private static final int JOURNAL_PAGES = 2;

    private static final int NOT_STAGING = -1;

    private final Geometry geometry;
    private final PageRing ring;
    private final Blocks blocks;
    private final Journal journal;
    private final Frame front;
    private final Frame back;

    /** The most pages that a frame may keep from being erased. Beyond that, its old bands are moved. */
    private final int pageLimit;

    private final State state = new State();
    private final State next = new State();

    /** Why the region must be left alone, or {@link Fault#NONE}. */
    private int refusal;

    /** The journal does not say yet that a frame has been given up. */
    private boolean journalIsBehind;

    private final char[] staged;
    private int stagedCount = NOT_STAGING;
    private int stagedDirectory;
    private int stagedChecksum;
    private boolean stagedDiffers;

    /**
     * Recovers what the region holds.
     *
     * @param model ties the region to one kind of panel
     * @param minSupplyMillivolts below this no erase starts
     * @throws IllegalArgumentException if the region is too small; the message gives the size needed
     */
    public FrameStore(Board board, String model, Geometry geometry, int minSupplyMillivolts) {
        this.geometry = geometry;
        PageRing.Owner owner = new PageRing.Owner() {
            @Override
            public boolean isInUse(int page) {
                return uses(page);
            }
        };
        int maxPayloadBytes = Math.max(geometry.bandBytes, 2 * geometry.bandCount());
        ring = new PageRing(board, idOf(model, geometry), minSupplyMillivolts);
        blocks = new Blocks(ring, owner, maxPayloadBytes);
        journal = new Journal(ring, owner);
        front = new Frame(geometry, blocks);
        back = new Frame(geometry, blocks);
        staged = new char[geometry.bandCount()];

        int blocksPerPage = (ring.pageBytes - PageRing.HEADER_BYTES) / Blocks.sizeOf(maxPayloadBytes);
        if (blocksPerPage == 0) {
            throw new IllegalArgumentException("flash pages are too small to hold a band");
        }
        // Every band and the directory, starting in a page that is nearly full.
        int framePages = 1 + (staged.length + blocksPerPage) / blocksPerPage;
        int needed = 3 * framePages + JOURNAL_PAGES;
        if (ring.pages < needed) {
            throw new IllegalArgumentException(
                    "the flash region is too small: this panel needs " + needed * ring.pageBytes + " bytes");
        }
        pageLimit = (ring.pages - JOURNAL_PAGES - framePages) / 2;
        mount();
    }

    /** What the glass shows; meaningful while {@link #knowsGlass}. */
    public Frame front() {
        return front;
    }

    /** What the glass shall show; meaningful while {@link #hasContent}. */
    public Frame back() {
        return back;
    }

    /** Whether there is a back frame. */
    public boolean hasContent() {
        return state.back != 0;
    }

    /** Whether there is a front frame. */
    public boolean knowsGlass() {
        return state.front != 0;
    }

    /** Whether the glass has yet to show the back frame. */
    public boolean isPending() {
        return hasContent() && state.front != state.back;
    }

    /** Whether there was content, and damage has taken it. */
    public boolean isLost() {
        return state.has(State.LOST);
    }

    /** Whether the back frame was committed for shipping or storage. */
    public boolean isInStorage() {
        return state.has(State.IN_STORAGE);
    }

    /** Whether a refresh may ever have begun. */
    public boolean hasRefreshed() {
        return state.has(State.HAS_REFRESHED);
    }

    /** The low-supply latch. */
    public boolean isSupplyLow() {
        return state.has(State.LOW_SUPPLY);
    }

    /** {@link Fault#OTHER_PANEL} or {@link Fault#NEWER_FORMAT} while the region is off limits, else 0. */
    public int refusal() {
        return refusal;
    }

    /** The CRC-32 of the back frame's bands, in order; 0 without one. */
    public int checksum() {
        return state.checksum;
    }

    /** Fast and partial refreshes since the last full one. */
    public int quickRefreshes() {
        return state.quickRefreshes;
    }

    /** Refreshes begun since one last ended. */
    public int attempts() {
        return state.attempts;
    }

    /** The age of the last full refresh when a refresh last ended. */
    public int minutesSinceFull() {
        return state.minutesSinceFull;
    }

    /** How often the most worn page has been erased. */
    public int mostErases() {
        return ring.mostErases;
    }

    /** Failed erases and writes since power-up. */
    public int flashFailures() {
        return ring.failures;
    }

    /** Sets the low-supply latch. It reaches flash with the next record. */
    public void setSupplyLow(boolean low) {
        state.set(State.LOW_SUPPLY, low);
    }

    /** Starts a new back frame, and drops one that was left unfinished. */
    public void begin() throws Fault {
        checkWritable();
        stagedCount = 0;
        stagedDirectory = 0;
        stagedChecksum = 0;
        stagedDiffers = !hasContent();
    }

    /** Drops the frame being staged. */
    public void abandon() {
        stagedCount = NOT_STAGING;
    }

    /** The number of bands staged, or -1 if no frame is begun. */
    public int stagedBands() {
        return stagedCount;
    }

    /** The checksum of the bands staged. */
    public int stagedChecksum() {
        return stagedChecksum;
    }

    /** Stages the next band. Clears the bits of {@code ink} that lie beyond the glass. */
    public void put(byte[] ink) throws Fault {
        int index = stagedCount;
        if (index < 0 || index == staged.length) {
            throw new IllegalStateException("no band is due");
        }
        geometry.trim(index, ink);
        int length = BandCodec.encode(geometry, ink, blocks.buffer, Blocks.PAYLOAD_AT);
        int old = hasContent() ? back.bands[index] : 0;
        int handle = 0;
        if (length > 0) {
            blocks.seal(length);
            handle = old != 0 && blocks.isStoredAt(old) ? old : append();
        }
        stagedDiffers |= handle != old;
        stagedChecksum = Crc32.update(stagedChecksum, ink, 0, geometry.bandBytes);
        staged[stagedCount++] = (char) handle;
    }

    /**
     * Makes the staged frame the back frame, durably.
     *
     * @param forStorage forgets the glass too, so that the frame gets a full refresh
     * @return false if it was the back frame already; flash has not been touched then
     */
    public boolean commit(boolean forStorage) throws Fault {
        if (stagedCount != staged.length) {
            throw new IllegalStateException("the frame is incomplete");
        }
        boolean changed = stagedDiffers || !hasContent() || (forStorage && !isInStorage());
        if (changed) {
            writeDirectory();
            boolean onGlass = !forStorage && isPending() && knowsGlass() && stagedIsFront();
            journal.copy(state, next);
            next.back = stagedDirectory;
            next.front = forStorage ? 0 : onGlass ? stagedDirectory : state.front;
            next.checksum = stagedChecksum;
            next.set(State.LOST, false);
            next.set(State.IN_STORAGE, forStorage);
            record();
            back.set(staged);
            if (onGlass) {
                front.set(staged);
            }
        }
        stagedCount = NOT_STAGING;
        return changed;
    }

    /** Records that the glass is about to be in an unknown state. */
    public void beginRefresh() throws Fault {
        checkWritable();
        journal.copy(state, next);
        next.front = 0;
        next.attempts++;
        next.set(State.HAS_REFRESHED, true);
        record();
    }

    /** Records that the glass shows the back frame. */
    public void endRefresh(boolean full, int minutesSinceFull) throws Fault {
        journal.copy(state, next);
        next.front = state.back;
        next.attempts = 0;
        next.quickRefreshes = full ? 0 : state.quickRefreshes + 1;
        next.minutesSinceFull = minutesSinceFull;
        record();
        front.set(back.bands);
    }

    /** Checks both frames, and gives up whichever is damaged. */
    public void verify() {
        if (knowsGlass() && !front.open(state.front)) {
            state.front = 0;
            journalIsBehind = true;
        }
        if (hasContent() && !back.open(state.back)) {
            lose();
        }
    }

    /** Erases a region that is off limits. Does nothing to one that is not. */
    public void reclaim() throws Fault {
        if (refusal == Fault.NONE) {
            return;
        }
        for (int page = 0; page < ring.pages; page++) {
            if (ring.kindOf(page) != PageRing.UNUSED && !ring.erase(page)) {
                throw new Fault(Fault.FLASH_WORN);
            }
        }
        refusal = Fault.NONE;
    }

    private static int idOf(String model, Geometry geometry) {
        return ((model.hashCode() * 31 + geometry.width) * 31 + geometry.height) * 31 + geometry.planes;
    }

    private void mount() {
        boolean hasBlocks = false;
        for (int page = 0; page < ring.pages; page++) {
            int kind = ring.kindOf(page);
            hasBlocks |= kind == PageRing.BLOCKS;
            if (kind == PageRing.NEWER_FORMAT) {
                refusal = Fault.NEWER_FORMAT;
            } else if (kind == PageRing.OTHER_PANEL && refusal == Fault.NONE) {
                refusal = Fault.OTHER_PANEL;
            }
        }
        if (refusal != Fault.NONE) {
            state.set(State.HAS_REFRESHED, true);
            return;
        }
        for (int page = 0; page < ring.pages; page++) {
            if (ring.kindOf(page) == PageRing.JOURNAL) {
                journal.scan(page);
            }
        }
        if (journal.isEmpty() ? hasBlocks : !journal.recover(state)) {
            lose();
            state.set(State.HAS_REFRESHED, true);
        }
        ring.cursor = state.cursor;
        verify();
        if (hasContent()) {
            blocks.resumeBehind(state.back, 2 * staged.length);
        }
    }

    private void lose() {
        state.back = 0;
        state.front = 0;
        state.checksum = 0;
        state.set(State.LOST, true);
        journalIsBehind = true;
    }

    private void checkWritable() throws Fault {
        if (refusal != Fault.NONE) {
            throw new Fault(refusal);
        }
    }

    private void record() throws Fault {
        journal.append(next);
        journal.copy(next, state);
        journalIsBehind = false;
    }

    private int append() throws Fault {
        if (journalIsBehind || journal.isEmpty()) {
            // So no record points at reused space, and blocks without a journal always mean loss.
            journal.append(state);
            journalIsBehind = false;
        }
        return blocks.append();
    }

    private void writeDirectory() throws Fault {
        if (hasContent() && stagedPages() >= pageLimit) {
            for (int i = 0; i < staged.length; i++) {
                if (staged[i] != 0 && staged[i] == back.bands[i]) {
                    if (blocks.load(staged[i]) < 0) {
                        throw new Fault(Fault.FRAME_DAMAGED);
                    }
                    staged[i] = (char) append();
                }
            }
        }
        for (int i = 0; i < staged.length; i++) {
            Bytes.put16(blocks.buffer, Blocks.PAYLOAD_AT + 2 * i, staged[i]);
        }
        blocks.seal(2 * staged.length);
        stagedDirectory = append();
    }

    private int stagedPages() {
        int count = 0;
        for (int page = 0; page < ring.pages; page++) {
            if (anyIn(page, staged, stagedCount)) {
                count++;
            }
        }
        return count;
    }

    /** Whether a held update has been taken back. Equal bands pack to equal blocks. */
    private boolean stagedIsFront() {
        for (int i = 0; i < staged.length; i++) {
            int shown = front.bands[i];
            if (staged[i] != shown
                    && (staged[i] == 0 || shown == 0 || blocks.load(staged[i]) < 0 || !blocks.isStoredAt(shown))) {
                return false;
            }
        }
        return true;
    }

    private boolean uses(int page) {
        return journal.isInUse(page)
                || page == blocks.openPage()
                || uses(page, state.back, back.bands, staged.length)
                || uses(page, state.front, front.bands, staged.length)
                || anyIn(page, staged, stagedCount)
                || (stagedCount > 0 && uses(page, stagedDirectory, staged, 0));
    }

    private boolean uses(int page, int directory, char[] bands, int count) {
        return directory != 0 && (blocks.pageOf(directory) == page || anyIn(page, bands, count));
    }

    private boolean anyIn(int page, char[] handles, int count) {
        int words = ring.pageBytes / Board.WORD_BYTES;
        int first = page * words;
        for (int i = 0; i < count; i++) {
            int handle = handles[i];
            if (handle > first && handle < first + words) {
                return true;
            }
        }
        return false;
    }
}
