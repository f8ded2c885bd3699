package org.inkshelf.display;

import org.inkshelf.board.Sensors;
import org.inkshelf.panel.Mode;
import org.inkshelf.panel.Panel;

/**
 * Picks the cheapest refresh that is safe. It touches no hardware and keeps no state but its settings, whose defaults
 * are the datasheets'. The limits that belong to one kind of glass are the {@link Panel}'s.
 */
public final class Policy {

    private final Panel panel;
    private int maxQuickRefreshes = 5;
    private int minQuickCelsius = 10;
    private int maintenanceMinutes = 24 * 60;
    private int recheckMillis = 10 * 60_000;
    private int firstRetryMillis = 1000;
    private int maxRetryMillis = 4 * 3_600_000;
    private int warnBelowMillivolts;
    private int clearAtMillivolts;

    Policy(Panel panel) {
        this.panel = panel;
        warnBelowMillivolts = panel.minSupplyMillivolts() + 200;
        clearAtMillivolts = warnBelowMillivolts + 100;
    }

    /** Allows this many fast or partial refreshes in a row, 0 to 255. The default is 5. */
    public Policy setMaxQuickRefreshes(int count) {
        require(count >= 0 && count <= 255);
        maxQuickRefreshes = count;
        return this;
    }

    /** Allows fast and partial refreshes from this temperature up. The default is 10. */
    public Policy setMinQuickCelsius(int celsius) {
        minQuickCelsius = celsius;
        return this;
    }

    /**
     * Refreshes fully about this often, up to 65535; 0 means never. The default is a day. New content in the last quarter of
     * the time gets the full refresh, and after new content the label waits an eighth longer for the next.
     */
    public Policy setMaintenanceMinutes(int minutes) {
        require(minutes >= 0 && minutes <= 0xFFFF);
        maintenanceMinutes = minutes;
        return this;
    }

    /** Looks this often at the temperature or supply that holds an update. The default is 10 minutes. */
    public Policy setRecheckMillis(int millis) {
        require(millis > 0);
        recheckMillis = millis;
        return this;
    }

    /** Pauses after a fault, four times longer after each one in a row. The defaults are 1 s and 4 hours. */
    public Policy setRetryMillis(int first, int max) {
        require(first > 0 && max >= first);
        firstRetryMillis = first;
        maxRetryMillis = max;
        return this;
    }

    /** Sets the low-supply warning's two levels. The defaults are 200 and 300 mV above the panel's minimum. */
    public Policy setLowSupplyMillivolts(int warnBelow, int clearAt) {
        require(clearAt >= warnBelow);
        warnBelowMillivolts = warnBelow;
        clearAtMillivolts = clearAt;
        return this;
    }

    void decide(Situation now) {
        boolean measured = now.celsius != Sensors.UNKNOWN;
        if (measured && now.celsius < panel.minCelsius()) {
            now.answer(Mode.HELD, Reason.TOO_COLD);
        } else if (measured && now.celsius > panel.maxCelsius()) {
            now.answer(Mode.HELD, Reason.TOO_HOT);
        } else if (!panel.supports(Mode.FULL, now.celsius)) {
            now.answer(Mode.HELD, Reason.NO_WAVEFORM);
        } else if (now.requestedMode == Mode.FULL) {
            now.answer(Mode.FULL, Reason.REQUESTED);
        } else if (!now.knowsGlass) {
            now.answer(Mode.FULL, now.forStorage ? Reason.STORAGE : Reason.GLASS_UNKNOWN);
        } else if (now.maintenanceDue) {
            now.answer(Mode.FULL, Reason.MAINTENANCE);
        } else if (!measured) {
            now.answer(Mode.FULL, Reason.TEMPERATURE_UNKNOWN);
        } else {
            decideQuick(now);
        }
    }

    boolean isSupplyLow(int millivolts, boolean wasLow) {
        return millivolts == Sensors.UNKNOWN ? wasLow : millivolts < (wasLow ? clearAtMillivolts : warnBelowMillivolts);
    }

    boolean isSupplyTooLow(int millivolts) {
        return millivolts != Sensors.UNKNOWN && millivolts < panel.minSupplyMillivolts();
    }

    int pauseMillis(int failures) {
        long pause = firstRetryMillis;
        for (int i = 1; i < failures && pause < maxRetryMillis; i++) {
            pause *= 4;
        }
        return failures == 0 ? 0 : (int) Math.min(pause, maxRetryMillis);
    }

    int recheckMillis() {
        return recheckMillis;
    }

    int restMillis() {
        return panel.restMillis();
    }

    long maintenanceMillis() {
        return maintenanceMinutes * 60_000L;
    }

    private void decideQuick(Situation now) {
        int mode = now.requestedMode;
        if (mode == Mode.AUTO) {
            boolean partial =
                    panel.hasProvenPartial() && !now.partialFailed && panel.supports(Mode.PARTIAL, now.celsius);
            mode = partial ? Mode.PARTIAL : Mode.FAST;
        }
        if (!panel.supports(mode, now.celsius)) {
            now.answer(Mode.FULL, Reason.ONLY_MODE);
        } else if (mode == Mode.FAST ? now.fastFailed : now.partialFailed) {
            now.answer(Mode.FULL, Reason.QUICK_FAILED);
        } else if (now.celsius < minQuickCelsius) {
            now.answer(Mode.FULL, Reason.COLD);
        } else if (now.quickRefreshes >= maxQuickRefreshes) {
            now.answer(Mode.FULL, Reason.GHOSTING);
        } else {
            now.answer(mode, mode == now.requestedMode ? Reason.REQUESTED : Reason.CHEAPEST);
        }
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("policy setting out of range");
        }
    }
}
