package org.inkshelf.microej;

import org.inkshelf.board.Clock;
import org.inkshelf.board.Fault;
import org.inkshelf.display.LabelDisplay;
import org.inkshelf.display.Status;
import org.inkshelf.panel.Mode;

/** Keeps the back frame equal to a {@link Source}, at a {@link Pace}. It belongs to the label's thread. */
final class Follower {
    private static final int POLL_MILLIS = 500;
    private static final int RETRY_MILLIS = 10 * 60_000;

    private final Clock clock;
    private final LabelDisplay display;
    private final Source source;
    private final Pace pace = new Pace();

    private int stamp = Source.UNDRAWN;
    private int nextMode = Mode.AUTO;

    /** When to try again a capture that could not be stored. */
    private long retryAt = Pace.NEVER;

    /** What the label held after the last capture. If it holds something else, the link has brought that. */
    private int checksum;

    /** Whether the label's content was captured. */
    private boolean following;

    Follower(Clock clock, LabelDisplay display, Source source) {
        this.clock = clock;
        this.display = display;
        this.source = source;
    }

    void requestMode(int mode) {
        nextMode = mode;
    }

    /** Leaves the label as it is until there is a flush after this stamp. */
    void skipTo(int newStamp) {
        stamp = newStamp;
        pace.settled();
        retryAt = Pace.NEVER;
        following = false;
    }

    /** Notes new flushes, and returns whether any waits to be captured. */
    boolean look() {
        try {
            int now = source.stamp();
            if (now != stamp) {
                stamp = now;
                pace.flushed(clock.clockMillis());
            }
        } catch (Fault fault) {
            display.reportFault(fault);
        }
        return pace.dueAt() != Pace.NEVER;
    }

    void captureIfDue() {
        long now = clock.clockMillis();
        Status status = display.status();
        if (following && status.content() == Status.LOST) {
            // Flash has decayed, but MicroUI still has the frame.
            following = false;
            checksum = status.checksum();
            pace.flushed(now);
        } else if (status.checksum() != checksum) {
            following = false;
            retryAt = Pace.NEVER;
        }
        if (now >= Math.min(pace.dueAt(), retryAt)) {
            if (nextMode != Mode.AUTO) {
                display.requestMode(nextMode);
                nextMode = Mode.AUTO;
            }
            int before = status.checksum();
            try {
                capture();
            } catch (Fault fault) {
                display.reportFault(fault);
                retryAt = now + RETRY_MILLIS;
            }
            if (checksum != before || retryAt != Pace.NEVER) {
                pace.wroteFlash(now);
            }
        }
    }

    /** Captures now, whatever the pace. */
    void capture() throws Fault {
        skipTo(stamp);
        try {
            stamp = source.capture();
            following = true;
        } finally {
            checksum = display.status().checksum();
        }
    }

    /** How long the label's thread may sleep, unless a flush wakes it. */
    long millisUntilDue() {
        long wait = following && display.status().content() == Status.LOST
                ? 0
                : Math.min(pace.dueAt(), retryAt) - clock.clockMillis();
        return source.isPolled() ? Math.min(wait, POLL_MILLIS) : wait;
    }
}
