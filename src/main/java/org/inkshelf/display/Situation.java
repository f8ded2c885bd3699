package org.inkshelf.display;

import org.inkshelf.panel.Mode;

/** What the policy is asked, and its answer. One object serves every update. */
final class Situation {
    int requestedMode = Mode.AUTO;
    int celsius;
    int quickRefreshes;
    boolean knowsGlass;
    boolean maintenanceDue;
    boolean forStorage;
    boolean fastFailed;
    boolean partialFailed;

    int mode;
    int reason;

    void answer(int mode, int reason) {
        this.mode = mode;
        this.reason = reason;
    }
}
