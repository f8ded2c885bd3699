package org.inkshelf.panel;

import org.inkshelf.board.Board;

/** What is true of a controller whatever glass it drives. A driver is linked only if a panel names its controller. */
abstract class Controller {
    final String name;
    final int lutLayout;
    final int sources;
    final int gates;
    final int writeHertz;

    /** 0 if the controller is write-only. */
    final int readHertz;

    Controller(String name, int lutLayout, int sources, int gates, int writeHertz, int readHertz) {
        this.name = name;
        this.lutLayout = lutLayout;
        this.sources = sources;
        this.gates = gates;
        this.writeHertz = writeHertz;
        this.readHertz = readHertz;
    }

    abstract Driver newDriver(Panel panel, Board board);
}
