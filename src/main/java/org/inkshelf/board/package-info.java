/** What the firmware needs from the hardware. A port implements {@link org.inkshelf.board.Board}. */
package org.inkshelf.board;
