package org.inkshelf.cortexm;

/** What an image is built for. */
public record Target(BoardSpec board, Budget budget) {
    /** The memory that an image may take. Exceeding it fails the link, or for stack and heap restarts the label. */
    public record Budget(int flashBytes, int ramBytes, int stackBytes, int heapBytes) {}

    private static final int STACK_BYTES = 1600;
    private static final int HEAP_BYTES = 7680;

    /** Each setting leaves copies of the panel behind, which no collector frees. */
    private static final int HEAP_BYTES_A_SETTING = 320;

    /** With all the flash below the frame region. Stack and heap are the same on every chip. */
    public static Target of(BoardSpec board) {
        return new Target(board, new Budget(board.framesAddress(), board.chip().ramBytes(), STACK_BYTES, HEAP_BYTES));
    }

    public Target withRoomFor(int settings) {
        return with(new Budget(
                budget.flashBytes,
                budget.ramBytes,
                budget.stackBytes,
                budget.heapBytes + settings * HEAP_BYTES_A_SETTING));
    }

    public Target with(Budget other) {
        return new Target(board, other);
    }
}
