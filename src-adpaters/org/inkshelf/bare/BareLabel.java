package org.inkshelf.bare;

import org.inkshelf.board.Board;
import org.inkshelf.display.LabelDisplay;
import org.inkshelf.link.Link;
import org.inkshelf.microej.NativeBoard;
import org.inkshelf.panel.Panel;

/** The firmware of a label without MicroEJ: the serial link, with products drawn in bands. */
public final class BareLabel {
    private BareLabel() {}

    /** Runs for ever. An image enters here with one panel, so that no other driver is linked. */
    public static void run(Panel panel, int rotation) {
        Board board = new NativeBoard();
        Link link = new Link(board, new LabelDisplay(board, panel, rotation));
        while (true) {
            board.idle(link.service());
        }
    }
}
