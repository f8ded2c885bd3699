package org.inkshelf.board;

/** Time and sleep. */
public interface Clock {
    /** Milliseconds since power-up. Never goes back and never wraps. */
    long clockMillis();

    /** Sleeps for at least this long. */
    void clockSleep(int millis);

    /** Sleeps until the time is up, a serial byte is waiting, or {@link #wake} is called. May return early. */
    void idle(int timeoutMillis);

    /** Ends the current {@link #idle} from another thread, or the next one if there is none. */
    void wake();
}
