package org.inkshelf.display;

/** Why an update got the refresh that it did, or none. */
public final class Reason {
    /** Nothing has been stored. */
    public static final int NO_CONTENT = 0;

    /** The glass shows this frame already. */
    public static final int UNCHANGED = 1;

    /** Nothing speaks against the cheapest mode. */
    public static final int CHEAPEST = 2;

    /** The application asked for this mode. */
    public static final int REQUESTED = 3;

    /** Full: what the glass shows is not known. */
    public static final int GLASS_UNKNOWN = 4;

    /** Full: the limit of fast and partial refreshes has been reached. */
    public static final int GHOSTING = 5;

    /** Full: the last full refresh is a day ago, or nearly. */
    public static final int MAINTENANCE = 6;

    /** Full: too cold for a fast or partial refresh. */
    public static final int COLD = 7;

    /** Full: no sensor answers. */
    public static final int TEMPERATURE_UNKNOWN = 8;

    /** Full: the panel does not have the mode asked for, or a cheaper one. */
    public static final int ONLY_MODE = 9;

    /** Full: going white for shipping or storage. */
    public static final int STORAGE = 10;

    /** Held: the panel must rest after its last refresh. */
    public static final int RESTING = 11;

    /** Held: below the operating range. */
    public static final int TOO_COLD = 12;

    /** Held: above the operating range. */
    public static final int TOO_HOT = 13;

    /** Held: the supply is below the panel's minimum. */
    public static final int LOW_SUPPLY = 14;

    /** Held: no LUT covers this temperature. */
    public static final int NO_WAVEFORM = 15;

    /** See {@link Status#fault}. */
    public static final int FAULT = 16;

    /** Held: the update was stored before a power cut, and the pause before the next try is not over. */
    public static final int RECOVERING = 17;

    /** Full: the fast or partial refresh has failed a check, now or earlier. */
    public static final int QUICK_FAILED = 18;

    private Reason() {}

    /** A reason in words. */
    public static String describe(int reason) {
        switch (reason) {
            case NO_CONTENT:
                return "no content";
            case UNCHANGED:
                return "unchanged";
            case CHEAPEST:
                return "cheapest safe mode";
            case REQUESTED:
                return "requested";
            case GLASS_UNKNOWN:
                return "glass unknown";
            case GHOSTING:
                return "limit of quick refreshes reached";
            case MAINTENANCE:
                return "maintenance";
            case COLD:
                return "too cold for a quick refresh";
            case TEMPERATURE_UNKNOWN:
                return "temperature unknown";
            case ONLY_MODE:
                return "no quicker mode on this panel";
            case STORAGE:
                return "white for storage";
            case RESTING:
                return "panel is resting";
            case TOO_COLD:
                return "below the operating temperature";
            case TOO_HOT:
                return "above the operating temperature";
            case LOW_SUPPLY:
                return "supply too low";
            case NO_WAVEFORM:
                return "no waveform for this temperature";
            case FAULT:
                return "fault";
            case RECOVERING:
                return "recovering from a power cut";
            case QUICK_FAILED:
                return "the quick refresh failed";
            default:
                return "unknown reason";
        }
    }
}
