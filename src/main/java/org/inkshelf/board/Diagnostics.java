package org.inkshelf.board;

/** Implemented beside {@link Board} by one that can find something wrong with itself. */
public interface Diagnostics {
    /** The chip has less flash than the firmware was built for, so nothing can be stored. */
    int SMALL_FLASH = 8;

    /** The low-power clock did not start, and one that is less exact or draws more stands in. */
    int FALLBACK_CLOCK = 16;

    /** Any of the bits above. They join the warnings of the label's status. */
    int boardWarnings();
}
