package org.inkshelf.display;

import org.inkshelf.board.Fault;
import org.inkshelf.draw.Drawing;

/** A way from a drawing into the back buffer: band by band, or through MicroUI. */
public interface Canvas {
    /** Makes a drawing the label's content. On return it is durable; after a fault the content is as it was. */
    void store(Drawing drawing) throws Fault;
}
