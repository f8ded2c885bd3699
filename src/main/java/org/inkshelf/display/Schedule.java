package org.inkshelf.display;

/**
 * When the next refresh may start and when one is due, in 64-bit milliseconds since power-up. Nobody knows how long the
 * power was off, so at power-up it assumes that no time has passed.
 */
final class Schedule {
    static final long NEVER = Long.MAX_VALUE;

    private static final long MINUTE_MILLIS = 60_000;

    private final Policy policy;
    private long lastFullAt;
    private long restsUntil;
    private long retryAt;
    private int failures;

    /** Refreshes that began and never ended count as failures, so that a brown-out loop slows down too. */
    Schedule(Policy policy, long now, boolean hasRefreshed, int minutesSinceFull, int unfinishedRefreshes) {
        this.policy = policy;
        lastFullAt = now - minutesSinceFull * MINUTE_MILLIS;
        restsUntil = hasRefreshed ? now + policy.restMillis() : now;
        failures = unfinishedRefreshes;
        retryAt = now + policy.pauseMillis(failures);
    }

    long restsUntil() {
        return restsUntil;
    }

    long notBefore() {
        return Math.max(restsUntil, retryAt);
    }

    long maintenanceAt() {
        long interval = policy.maintenanceMillis();
        return interval == 0 ? NEVER : lastFullAt + interval;
    }

    int minutesSinceFull(long now) {
        return (int) ((now - lastFullAt) / MINUTE_MILLIS);
    }

    /** New content gets one try at once. */
    void hurry(long now) {
        retryAt = now;
    }

    void held(long now) {
        retryAt = now + policy.recheckMillis();
    }

    void failed(long now) {
        failures++;
        retryAt = now + policy.pauseMillis(failures);
    }

    /** The glass was driven until now, whether or not that went well. */
    void driven(long now) {
        restsUntil = now + policy.restMillis();
    }

    void succeeded(long now, boolean full) {
        failures = 0;
        lastFullAt = full ? now : lastFullAt;
    }
}
