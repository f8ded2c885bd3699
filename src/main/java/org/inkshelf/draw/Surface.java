package org.inkshelf.draw;

/** Something to draw on, in the label's own orientation. It starts out white. */
public interface Surface {
    /** The paper. */
    int WHITE = 0;

    /** Black. */
    int BLACK = 1;

    /** The panel's red or yellow; black on a panel that has neither. */
    int ACCENT = 2;

    /** Fills a rectangle. What lies outside the clip is ignored. */
    void fill(int x, int y, int width, int height, int colour);

    /** The clip's first column. A drawing may skip whatever lies outside the clip. */
    int clipLeft();

    /** The clip's first row. */
    int clipTop();

    /** The column after the clip's last. */
    int clipRight();

    /** The row after the clip's last. */
    int clipBottom();
}
