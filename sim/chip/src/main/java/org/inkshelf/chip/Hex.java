package org.inkshelf.chip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiConsumer;

/** The contents of an Intel HEX file. */
public final class Hex {
    private static final int DATA = 0;
    private static final int END = 1;
    private static final int SEGMENT = 2;
    private static final int UPPER_ADDRESS = 4;
    private static final int OVERHEAD_BYTES = 5;

    private record Piece(int address, byte[] data) {}

    private final List<Piece> pieces;

    private Hex(List<Piece> pieces) {
        this.pieces = pieces;
    }

    public static Hex read(Path file) throws IOException {
        List<Piece> pieces = new ArrayList<>();
        int base = 0;
        int number = 0;
        for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
            number++;
            if (line.isBlank()) {
                continue;
            }
            ByteBuffer record = parse(line.strip(), file + ", line " + number);
            byte[] data = Arrays.copyOfRange(record.array(), 4, record.capacity() - 1);
            int type = record.get(3);
            if (type == END) {
                return new Hex(pieces);
            } else if (type == DATA && data.length > 0) {
                pieces.add(new Piece(base + record.getChar(1), data));
            } else if ((type == SEGMENT || type == UPPER_ADDRESS) && data.length == 2) {
                base = record.getChar(4) << (type == SEGMENT ? 4 : 16);
            }
        }
        throw new IOException(file + " is cut short: it has no end record");
    }

    /** These contents with some bytes replaced or added. */
    public Hex with(int address, byte[] data) {
        List<Piece> more = new ArrayList<>(pieces);
        more.add(new Piece(address, data.clone()));
        return new Hex(more);
    }

    void forEach(BiConsumer<Integer, byte[]> action) {
        pieces.forEach(piece -> action.accept(piece.address, piece.data));
    }

    private static ByteBuffer parse(String line, String place) throws IOException {
        if (!line.matches(":\\p{XDigit}{10,520}") || line.length() % 2 == 0) {
            throw new IOException(place + " is not Intel HEX");
        }
        byte[] bytes = HexFormat.of().parseHex(line, 1, line.length());
        int sum = 0;
        for (byte value : bytes) {
            sum += value;
        }
        if ((bytes[0] & 0xFF) != bytes.length - OVERHEAD_BYTES || (byte) sum != 0) {
            throw new IOException(place + " has a wrong length or checksum");
        }
        return ByteBuffer.wrap(bytes);
    }
}
