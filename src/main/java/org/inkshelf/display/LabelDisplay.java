package org.inkshelf.display;

import ej.annotation.Nullable;
import org.inkshelf.board.Board;
import org.inkshelf.board.Fault;
import org.inkshelf.board.Sensors;
import org.inkshelf.draw.Drawing;
import org.inkshelf.frame.FrameStore;
import org.inkshelf.frame.Geometry;
import org.inkshelf.frame.RefreshHistory;
import org.inkshelf.panel.Driver;
import org.inkshelf.panel.Mode;
import org.inkshelf.panel.Panel;
import org.inkshelf.panel.Session;

/**
 * An e-paper label. Store content, and call {@link #service} until the end of time:
 *
 * <pre>
 * LabelDisplay display = new LabelDisplay(board, Panels.waa0290a2ada8nxx000(), 90);
 * display.store(drawing);
 * while (true) {
 *     board.idle(display.service());
 * }
 * </pre>
 *
 * All RAM is taken by the constructor. One thread at a time may use it.
 */
public final class LabelDisplay implements Canvas {
    /** A controller is awake from power-up. Unless an update has put it to sleep by this time, the label does. */
    private static final int PARK_AFTER_MILLIS = 5000;

    private final Board board;
    private final Panel panel;
    private final int rotation;
    private final FrameStore store;
    private final Driver driver;
    private final BandSurface surface;
    private final Policy policy;
    private final Schedule schedule;
    private final Status status;
    private final Situation situation = new Situation();
    private int nextMode = Mode.AUTO;
    private boolean refreshRequested;
    private long parkAt;

    /**
     * Recovers the stored label. The glass is left alone until {@link #service} finds work to do.
     *
     * @param rotation 0, 90, 180 or 270: the degrees by which the label is turned clockwise to lie on the glass
     * @throws IllegalArgumentException if the flash region is too small; the message gives the size needed
     */
    public LabelDisplay(Board board, Panel panel, int rotation) {
        if (rotation < 0 || rotation > 270 || rotation % 90 != 0) {
            throw new IllegalArgumentException("the rotation is 0, 90, 180 or 270");
        }
        this.board = board;
        this.panel = panel;
        this.rotation = rotation;
        store = new FrameStore(board, panel.model(), panel.geometry(), panel.minSupplyMillivolts());
        driver = Driver.of(panel, board);
        surface = new BandSurface(panel.geometry(), rotation);
        policy = new Policy(panel);
        status = new Status(store);
        long now = board.clockMillis();
        RefreshHistory history = store.history();
        schedule = new Schedule(
                policy, now, history.has(RefreshHistory.HAS_REFRESHED), history.minutesSinceFull(), history.attempts());
        parkAt = now + PARK_AFTER_MILLIS;
        if (store.refusal() != Fault.NONE || store.isLost()) {
            status.report(Mode.NONE, Reason.FAULT, store.isLost() ? Fault.FRAME_DAMAGED : store.refusal());
        } else if (store.isWorn()) {
            status.report(Mode.HELD, Reason.FAULT, Fault.FLASH_WORN);
        } else if (store.isPending()) {
            status.report(Mode.HELD, Reason.RECOVERING, Fault.NONE);
        } else if (store.hasContent()) {
            status.report(Mode.NONE, Reason.UNCHANGED, Fault.NONE);
        }
    }

    /** The panel. */
    public Panel panel() {
        return panel;
    }

    /** The rotation in degrees. */
    public int rotation() {
        return rotation;
    }

    /** The label's width, as it hangs. */
    public int width() {
        return panel.geometry().widthAt(rotation);
    }

    /** The label's height, as it hangs. */
    public int height() {
        return panel.geometry().heightAt(rotation);
    }

    /** The refresh policy, to be configured. */
    public Policy policy() {
        return policy;
    }

    /** The status. It is always the same object. */
    public Status status() {
        return status;
    }

    /** Asks for a mode for the next content stored. The policy overrules a mode that is not safe. */
    public void requestMode(int mode) {
        if (mode < Mode.AUTO || mode > Mode.PARTIAL) {
            throw new IllegalArgumentException("no such mode");
        }
        nextMode = mode;
    }

    /** Asks for a full refresh of the stored content, changed or not. */
    public void requestRefresh() {
        if (store.hasContent()) {
            refreshRequested = true;
            wanted();
        } else {
            status.report(Mode.NONE, Reason.NO_CONTENT, Fault.NONE);
        }
    }

    @Override
    public void store(Drawing drawing) throws Fault {
        beginFrame();
        for (int band = 0; band < panel.geometry().bands; band++) {
            surface.moveTo(band);
            drawing.draw(surface);
            putSurface();
        }
        commit(false);
    }

    /** Stores white, for shipping or storage: one full refresh, and no maintenance until there is new content. */
    public void goWhite() throws Fault {
        beginFrame();
        surface.moveTo(0);
        for (int band = 0; band < panel.geometry().bands; band++) {
            putSurface();
        }
        commit(true);
    }

    /** Starts a frame that is supplied in the panel's own {@link Geometry}. Drops one that was left unfinished. */
    public void beginFrame() throws Fault {
        try {
            store.begin();
        } catch (Fault fault) {
            throw refused(fault);
        }
    }

    /** The index of the band that {@link #putBand} expects, or -1 if no frame is begun. */
    public int nextBand() {
        return store.stagedBands();
    }

    /** Supplies the next band. Bits of {@code ink} that lie beyond the glass are cleared. */
    public void putBand(byte[] ink) throws Fault {
        try {
            store.put(ink);
        } catch (Fault fault) {
            throw refused(fault);
        }
    }

    /** Internal. Supplies the next band, or with null keeps the stored one, given the frame's checksum so far. */
    public void putSummedBand(@Nullable byte[] ink, int checksum) throws Fault {
        try {
            store.putSummed(ink, checksum);
        } catch (Fault fault) {
            throw refused(fault);
        }
    }

    /** Internal. Puts in the status why content could not be supplied, unless it says so already. */
    public void reportFault(Fault fault) {
        if (status.fault != fault.code()) {
            refused(fault);
        }
    }

    /** The CRC-32 of the bands supplied so far. */
    public int frameChecksum() {
        return store.stagedChecksum();
    }

    /** Makes the frame the label's content, once all its bands are supplied. On return it is durable. */
    public void commitFrame() throws Fault {
        commit(false);
    }

    /** Erases a flash region that is {@link Status#FOREIGN}, so that this label can use it. */
    public void reclaimFlash() throws Fault {
        store.reclaim();
    }

    /** Updates the status from the board's sensors, without waking the panel. */
    public void measure() {
        measureSupply();
        int celsius = board.temperatureCelsius();
        status.celsius = celsius == Sensors.UNKNOWN ? status.celsius : celsius;
    }

    /**
     * Does what is due: a stored update, a retry or a maintenance refresh. It may block for a whole refresh, and always
     * leaves the controller asleep. Calling it early costs nothing.
     *
     * @return the milliseconds until it is next needed
     */
    public int service() {
        if (board.clockMillis() >= nextAttemptAt()) {
            attempt();
        }
        if (board.clockMillis() >= parkAt) {
            abort();
        }
        long wait = Math.min(nextAttemptAt(), parkAt) - board.clockMillis();
        return (int) Math.max(0, Math.min(wait, Integer.MAX_VALUE));
    }

    /** Wakes the controller for bring-up work. Close the session before using the display again. */
    public Session openSession() throws Fault {
        parkAt = Schedule.NEVER;
        return Session.open(driver, new Session.Glass() {
            @Override
            public void refreshBehindLabel() throws Fault {
                if (board.clockMillis() < schedule.restsUntil()) {
                    throw new IllegalStateException("the panel must rest before another refresh");
                }
                driveGlass();
            }
        });
    }

    private void putSurface() throws Fault {
        putBand(surface.black);
        if (surface.accent.length > 0) {
            putBand(surface.accent);
        }
    }

    private void commit(boolean forStorage) throws Fault {
        boolean changed;
        try {
            changed = store.commit(forStorage);
        } catch (Fault fault) {
            throw refused(fault);
        }
        if (changed) {
            situation.requestedMode = nextMode;
        }
        nextMode = Mode.AUTO;
        if (!store.isPending() && !refreshRequested) {
            status.report(Mode.NONE, Reason.UNCHANGED, Fault.NONE);
        } else if (changed) {
            wanted();
        } else if (board.clockMillis() < schedule.notBefore()) {
            // Sending the same content again does not shorten the wait.
            status.report(Mode.HELD, status.reason, status.fault);
        }
    }

    private Fault refused(Fault fault) {
        store.abandon();
        if (fault.code() == Fault.FLASH_WORN) {
            store.noteWear();
        } else if (fault.code() == Fault.FRAME_DAMAGED) {
            store.verify();
        }
        measureSupply();
        status.report(Mode.HELD, fault.code() == Fault.LOW_SUPPLY ? Reason.LOW_SUPPLY : Reason.FAULT, fault.code());
        return fault;
    }

    /** There is a new reason to refresh. Unless the panel must rest, the outcome comes from the next service. */
    private void wanted() {
        long now = board.clockMillis();
        schedule.hurry(now);
        if (now < schedule.restsUntil()) {
            status.report(Mode.HELD, Reason.RESTING, Fault.NONE);
        }
    }

    private long nextAttemptAt() {
        if (!store.hasContent()) {
            return Schedule.NEVER;
        }
        if (store.isPending() || refreshRequested) {
            return schedule.notBefore();
        }
        return store.isInStorage() ? Schedule.NEVER : Math.max(schedule.maintenanceAt(), schedule.notBefore());
    }

    private void attempt() {
        try {
            decide();
            if (situation.mode == Mode.HELD) {
                schedule.held(board.clockMillis());
            } else {
                refresh();
            }
            if (driver.sleep()) {
                parkAt = Schedule.NEVER;
            }
            status.report(situation.mode, situation.reason, Fault.NONE);
        } catch (Fault fault) {
            abort();
            if (fault.code() == Fault.FRAME_DAMAGED) {
                store.verify();
            }
            schedule.failed(board.clockMillis());
            status.report(store.hasContent() ? Mode.HELD : Mode.NONE, Reason.FAULT, fault.code());
        }
    }

    private void decide() throws Fault {
        measureSupply();
        if (policy.isSupplyTooLow(status.supplyMillivolts)) {
            // The MCU outlasts the controller, whose RAM may be gone.
            driver.forgetRam();
            situation.answer(Mode.HELD, Reason.LOW_SUPPLY);
            return;
        }
        status.celsius = driver.temperatureCelsius();
        status.outsideQualityRange = status.celsius != Sensors.UNKNOWN && !panel.isGuaranteedAt(status.celsius);
        if (refreshRequested) {
            situation.requestedMode = Mode.FULL;
        }
        situation.celsius = status.celsius;
        situation.quickRefreshes = store.history().quickRefreshes();
        situation.knowsGlass = store.knowsGlass();
        situation.forStorage = store.isInStorage();
        situation.maintenanceDue = board.clockMillis() >= schedule.maintenanceAt();
        policy.decide(situation);
    }

    private void refresh() throws Fault {
        boolean full = situation.mode == Mode.FULL;
        driver.load(situation.mode, situation.celsius, store.knowsGlass() ? store.front() : null, store.back());
        driveGlass();
        long now = board.clockMillis();
        store.endRefresh(full, full ? 0 : schedule.minutesSinceFull(now));
        schedule.succeeded(now, full);
        refreshRequested = false;
        situation.requestedMode = Mode.AUTO;
    }

    private void driveGlass() throws Fault {
        store.beginRefresh();
        try {
            driver.refresh();
        } finally {
            schedule.driven(board.clockMillis());
        }
    }

    private void abort() {
        driver.abort();
        parkAt = Schedule.NEVER;
    }

    private void measureSupply() {
        status.supplyMillivolts = board.supplyMillivolts();
        store.history()
                .set(
                        RefreshHistory.LOW_SUPPLY,
                        policy.isSupplyLow(
                                status.supplyMillivolts, store.history().has(RefreshHistory.LOW_SUPPLY)));
    }
}
