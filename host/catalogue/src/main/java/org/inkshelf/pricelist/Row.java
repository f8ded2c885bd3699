package org.inkshelf.pricelist;

import java.util.List;

/**
 * A row of a table.
 *
 * @param number the line or row, as an editor shows it
 */
record Row(long number, List<Cell> cells) {
    /** What a cell holds. A workbook's number is exact, whatever the decimal mark; a currency comes from its format. */
    record Cell(String text, boolean isNumber, String currency) {
        static final Cell EMPTY = new Cell("");

        Cell(String text) {
            this(text, false, "");
        }
    }

    Cell cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    boolean isBlank() {
        return cells.stream().allMatch(cell -> cell.text.isBlank());
    }
}
