package org.inkshelf.bare;

import org.inkshelf.board.Board;
import org.inkshelf.display.LabelDisplay;
import org.inkshelf.link.Link;
import org.inkshelf.microej.NativeBoard;
import org.inkshelf.microej.NativeRadio;
import org.inkshelf.panel.Panel;
import org.inkshelf.radio.RadioLink;

/** Internal. A {@link BareLabel} that a shop can also reach by radio. */
public final class BareRadioLabel {
    private BareRadioLabel() {}

    /** Runs for ever. */
    public static void run(Panel panel, int rotation) {
        Board board = new NativeBoard();
        LabelDisplay display = new LabelDisplay(board, panel, rotation);
        RadioLink link = new RadioLink(board, new NativeRadio(), display, new Link(board, display));
        while (true) {
            int waitMillis = link.service();
            if (waitMillis > 0) {
                board.idle(waitMillis);
            }
        }
    }
}
