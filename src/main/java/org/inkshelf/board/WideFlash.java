package org.inkshelf.board;

/** Implemented beside {@link Board} where flash programs more than a word at a time, as flash with ECC does. */
public interface WideFlash {
    /** 4, 8 or 16: the unit and alignment of a write. Above 4, no unit is programmed twice between erases. */
    int flashWriteUnit();
}
