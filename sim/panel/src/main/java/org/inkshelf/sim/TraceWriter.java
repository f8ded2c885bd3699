package org.inkshelf.sim;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** Writes the bus as text, one event a line. */
public final class TraceWriter implements BusListener, Closeable {
    private static final int BYTES_PER_LINE = 32;
    private static final String DIGITS = "0123456789ABCDEF";

    private final PrintWriter out;
    private char openLine;
    private int bytesInLine;

    public TraceWriter(Writer writer, PanelModel model) {
        out = new PrintWriter(writer);
        comment("panel: " + model.name());
    }

    public void comment(String text) {
        line("# " + text);
    }

    @Override
    public void reset() {
        line("RESET");
    }

    @Override
    public void command(int opcode) {
        line("C " + hex(opcode));
    }

    @Override
    public void data(int value) {
        add('D', value);
    }

    @Override
    public void read(int value) {
        add('R', value);
    }

    @Override
    public void await() {
        line("WAIT");
    }

    @Override
    public void delay(long micros) {
        line("DELAY " + micros);
    }

    @Override
    public void close() throws IOException {
        endLine();
        out.close();
        if (out.checkError()) {
            throw new IOException("the write failed");
        }
    }

    private void add(char kind, int value) {
        if (openLine != kind || bytesInLine == BYTES_PER_LINE) {
            endLine();
            out.print(kind);
            openLine = kind;
        }
        out.print(" " + hex(value));
        bytesInLine++;
    }

    private void line(String text) {
        endLine();
        out.print(text + "\n");
    }

    private void endLine() {
        if (openLine != 0) {
            out.print('\n');
        }
        openLine = 0;
        bytesInLine = 0;
    }

    private static String hex(int value) {
        return "" + DIGITS.charAt(value >> 4 & 15) + DIGITS.charAt(value & 15);
    }
}
