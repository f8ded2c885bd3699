package org.inkshelf.microej;

import ej.annotation.Nullable;
import ej.microui.MicroUI;

/**
 * Puts an application on the glass that names no class of ours. {@code label.types.list} links this class, so the VM runs
 * its initialiser at boot, and holds the thread until {@code main} begins. It gives way to an application that makes a
 * {@link NativeBoard} or an {@link EpaperScreen} of its own.
 */
final class Autostart extends Thread implements NativeBoard.User {
    private static final int FIRST_LOOK_MILLIS = 100;
    private static final int MAX_LOOK_MILLIS = 60_000;

    private volatile boolean displaced;
    private volatile @Nullable EpaperScreen screen;

    static {
        Autostart thread = new Autostart();
        thread.setPriority(MAX_PRIORITY);
        // It is MicroUI's thread that keeps an application alive.
        thread.setDaemon(true);
        NativeBoard.defaultUser = thread;
        thread.start();
    }

    private Autostart() {
        super("e-paper");
    }

    @Override
    public void run() {
        // The first flush ends the wait early.
        for (int wait = FIRST_LOOK_MILLIS;
                !displaced && !MicroUI.isStarted();
                wait = Math.min(2 * wait, MAX_LOOK_MILLIS)) {
            BoardNatives.idle(wait);
        }
        if (displaced) {
            return;
        }
        EpaperScreen started;
        try {
            started = new EpaperScreen(Configuration.panel(), Configuration.rotation());
        } catch (IllegalArgumentException e) {
            System.out.println("inkshelf: the label does not follow the display: " + e.getMessage());
            return;
        }
        screen = started;
        if (!displaced) {
            started.run();
        }
    }

    @Override
    public void giveWay() {
        if (currentThread() == this || !isAlive()) {
            return;
        }
        displaced = true;
        EpaperScreen running = screen;
        if (running != null) {
            running.stop();
        }
        BoardNatives.wake();
        try {
            join();
        } catch (InterruptedException e) {
            throw new IllegalStateException("interrupted while waiting for the board");
        }
    }
}
