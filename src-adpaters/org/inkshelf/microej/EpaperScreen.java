package org.inkshelf.microej;

import ej.annotation.Nullable;
import ej.microui.display.Display;
import org.inkshelf.board.Board;
import org.inkshelf.board.Fault;
import org.inkshelf.display.Canvas;
import org.inkshelf.display.LabelDisplay;
import org.inkshelf.display.Policy;
import org.inkshelf.display.Status;
import org.inkshelf.draw.Drawing;
import org.inkshelf.link.Link;
import org.inkshelf.panel.Mode;
import org.inkshelf.panel.Panel;

/**
 * Makes an e-paper panel follow MicroUI's display:
 *
 * <pre>
 * MicroUI.start();
 * new EpaperScreen(Panels.mde029a128296rbw(), 90).start();
 * Display.getDisplay().requestShow(myDisplayable);
 * </pre>
 *
 * Refreshes run on the screen's own thread; flushes that arrive meanwhile collapse into the latest. It takes over {@code
 * Display.callOnFlushCompleted}, which holds only one runnable.
 */
public final class EpaperScreen implements Runnable {
    /** Learns how updates went. */
    public interface Listener {
        /** Called on the screen's thread after each outcome, held ones included. Copy what you need of the status. */
        void updated(Status status);
    }

    private static final int CAPTURE_RETRY_MILLIS = 10 * 60_000;
    private static final long NEVER = Long.MAX_VALUE;

    private final Board board = new NativeBoard();
    private final LabelDisplay display;
    private final UiBridge ui;
    private @Nullable Link link;
    private volatile @Nullable Listener listener;
    private volatile boolean stopped;

    // Requests from other threads.
    private int requestedMode = Mode.AUTO;
    private boolean refreshRequested;
    private boolean whiteRequested;

    /** When to try again a capture that could not be stored, and what the label held at the time. */
    private long retryAt = NEVER;

    private int checksumAtFailure;

    /**
     * Recovers the stored label. The glass keeps it until MicroUI first flushes. MicroUI must be started.
     *
     * @throws IllegalArgumentException if MicroUI's display is not the size of the label, or flash is too small
     */
    public EpaperScreen(Panel panel, int rotation) {
        display = new LabelDisplay(board, panel, rotation);
        ui = new UiBridge(board, display);
    }

    /** The refresh policy. Configure it before starting. */
    public Policy policy() {
        return display.policy();
    }

    /** Sets who is told of outcomes. */
    public void setListener(@Nullable Listener listener) {
        this.listener = listener;
    }

    /** Also serves the serial link, showing its products through MicroUI. Call it before starting. */
    public void serveLink() {
        link = new Link(board, display, new Canvas() {
            private @Nullable DrawingDisplayable displayable;

            @Override
            public void store(Drawing drawing) throws Fault {
                if (displayable == null || displayable.drawing != drawing) {
                    displayable =
                            new DrawingDisplayable(drawing, display.panel().accent());
                }
                if (Display.getDisplay().isShown(displayable)) {
                    displayable.requestRender();
                } else {
                    Display.getDisplay().requestShow(displayable);
                }
                retryAt = NEVER;
                ui.awaitFlush();
                ui.capture();
            }
        });
    }

    /** Asks for a {@link Mode} for the next frame captured. The policy overrules a mode that is not safe. */
    public synchronized void requestMode(int mode) {
        if (mode < Mode.AUTO || mode > Mode.PARTIAL) {
            throw new IllegalArgumentException("no such mode");
        }
        requestedMode = mode;
    }

    /** Asks for a full refresh of what the label shows. */
    public synchronized void requestRefresh() {
        refreshRequested = true;
        board.wake();
    }

    /** Asks for white, for shipping or storage. It lasts until the next flush. */
    public synchronized void goWhite() {
        whiteRequested = true;
        board.wake();
    }

    /** Runs on a new thread, above the UI's priority so that it never misses BUSY. */
    public void start() {
        Thread thread = new Thread(this, "e-paper");
        thread.setPriority(Thread.NORM_PRIORITY + 1);
        thread.start();
    }

    /** Ends {@link #run} once any refresh under way is over. */
    public void stop() {
        stopped = true;
        board.wake();
    }

    /** Runs on the calling thread, which must not be the UI thread, until {@link #stop}. */
    @Override
    public void run() {
        Status status = display.status();
        int told = 0;
        while (!stopped) {
            takeRequests();
            int waitMillis = link != null ? link.service() : display.service();
            Listener current = listener;
            if (current != null && status.outcomes() != told) {
                told = status.outcomes();
                current.updated(status);
            }
            board.idle((int) Math.max(0, Math.min(waitMillis, retryAt - board.clockMillis())));
        }
        ui.detach();
    }

    private void takeRequests() {
        if (display.status().checksum() != checksumAtFailure) {
            // The link has stored something newer.
            retryAt = NEVER;
        }
        boolean capture = ui.hasFlushed() || board.clockMillis() >= retryAt;
        boolean white;
        synchronized (this) {
            if (capture && requestedMode != Mode.AUTO) {
                display.requestMode(requestedMode);
                requestedMode = Mode.AUTO;
            }
            if (refreshRequested) {
                display.requestRefresh();
            }
            white = whiteRequested;
            refreshRequested = false;
            whiteRequested = false;
        }
        try {
            if (capture) {
                retryAt = NEVER;
                ui.capture();
            }
            if (white) {
                retryAt = NEVER;
                display.goWhite();
            }
        } catch (Fault fault) {
            // The status has the fault. MicroUI still has the frame.
            retryAt = white ? NEVER : board.clockMillis() + CAPTURE_RETRY_MILLIS;
            checksumAtFailure = display.status().checksum();
        }
    }
}
