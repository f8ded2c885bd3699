package org.inkshelf.microej;

import ej.annotation.Nullable;
import ej.microui.MicroUI;
import org.inkshelf.board.Fault;

/** Lets the label's thread have a job done on the UI thread, after all that is queued there, and waits for it. */
final class UiBridge implements Runnable {
    /** What is to be done. */
    interface Job {
        void run() throws Fault;
    }

    private static final long TIMEOUT_MILLIS = 10_000;

    /** Until the UI thread takes it. */
    private @Nullable Job waiting;

    private boolean done;
    private @Nullable Exception failure;

    synchronized void call(Job job) throws Fault {
        waiting = job;
        done = false;
        MicroUI.callSerially(this);
        while (!done) {
            // A job that has begun has the label's state in its hands, and must be waited for.
            if (!pause() && waiting != null) {
                waiting = null;
                throw new Fault(Fault.UI_STUCK);
            }
        }
        if (failure instanceof Fault) {
            throw (Fault) failure;
        } else if (failure != null) {
            throw (RuntimeException) failure;
        }
    }

    @Override
    public void run() {
        Job job;
        synchronized (this) {
            job = waiting;
            waiting = null;
        }
        if (job == null) {
            return;
        }
        Exception thrown = null;
        try {
            job.run();
        } catch (Fault | RuntimeException e) {
            thrown = e;
        } finally {
            synchronized (this) {
                failure = thrown;
                done = true;
                notifyAll();
            }
        }
    }

    /** Waits to be notified. Returns false if the UI thread has been silent for too long. */
    private boolean pause() {
        long start = System.nanoTime();
        try {
            wait(TIMEOUT_MILLIS);
        } catch (InterruptedException e) {
            return false;
        }
        return System.nanoTime() - start < TIMEOUT_MILLIS * 1_000_000 / 2;
    }
}
