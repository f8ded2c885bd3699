package org.inkshelf.microej;

import ej.annotation.Nullable;
import ej.microui.MicroUI;
import ej.microui.display.Display;
import org.inkshelf.board.Clock;
import org.inkshelf.board.Fault;
import org.inkshelf.display.LabelDisplay;

/**
 * Where the UI thread and the label's thread meet. A flush only raises a flag, so any number collapse into one. When the
 * label's thread is free, it lends the display to the UI thread for one capture, and waits for it.
 */
final class UiBridge {
    private static final long UI_TIMEOUT_MILLIS = 10_000;

    private static final int IDLE = 0;
    private static final int REQUESTED = 1;
    private static final int CAPTURING = 2;

    private final Display screen = Display.getDisplay();
    private final Clock clock;
    private final Capture capture;
    private boolean flushed;
    private int state = IDLE;
    private @Nullable Exception failure;

    private final Runnable onFlush = new Runnable() {
        @Override
        public void run() {
            screen.callOnFlushCompleted(this);
            noteFlush();
        }
    };

    private final Runnable onCapture = new Runnable() {
        @Override
        public void run() {
            captureOnUiThread();
        }
    };

    UiBridge(Clock clock, LabelDisplay display) {
        if (screen.getWidth() != display.width() || screen.getHeight() != display.height()) {
            throw new IllegalArgumentException("MicroUI's display must be " + display.width() + "x" + display.height()
                    + " for this panel and rotation");
        }
        this.clock = clock;
        capture = new Capture(display);
        screen.callOnFlushCompleted(onFlush);
    }

    void detach() {
        screen.cancelCallOnFlushCompleted();
    }

    synchronized boolean hasFlushed() {
        return flushed;
    }

    /** Waits a while for a flush that has been asked for. */
    synchronized void awaitFlush() {
        if (!flushed) {
            pause();
        }
    }

    /** Stores what MicroUI shows once everything queued so far has been drawn. */
    synchronized void capture() throws Fault {
        flushed = false;
        failure = null;
        state = REQUESTED;
        MicroUI.callSerially(onCapture);
        while (state != IDLE) {
            if (!pause() && state == REQUESTED) {
                state = IDLE;
                throw new Fault(Fault.UI_STUCK);
            }
        }
        if (failure instanceof Fault) {
            throw (Fault) failure;
        } else if (failure != null) {
            throw (RuntimeException) failure;
        }
    }

    private synchronized void noteFlush() {
        flushed = true;
        notifyAll();
        clock.wake();
    }

    private void captureOnUiThread() {
        synchronized (this) {
            if (state != REQUESTED) {
                return;
            }
            state = CAPTURING;
            flushed = false;
        }
        Exception thrown = null;
        try {
            capture.store(screen.getGraphicsContext());
        } catch (Fault | RuntimeException e) {
            thrown = e;
        } finally {
            synchronized (this) {
                failure = thrown;
                state = IDLE;
                notifyAll();
            }
        }
    }

    /** Waits to be notified. Returns false if the UI thread has been silent for too long. */
    private boolean pause() {
        long start = System.nanoTime();
        try {
            wait(UI_TIMEOUT_MILLIS);
        } catch (InterruptedException e) {
            return false;
        }
        return System.nanoTime() - start < UI_TIMEOUT_MILLIS * 1_000_000 / 2;
    }
}
