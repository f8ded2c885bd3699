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
    private static final int LINE_BYTES = 16;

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

    /** What flash that is otherwise erased would hold. */
    public byte[] bytes(int address, int length) {
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, (byte) 0xFF);
        for (Piece piece : pieces) {
            for (int i = 0; i < piece.data.length; i++) {
                long at = (long) piece.address + i - address;
                if (at >= 0 && at < length) {
                    bytes[(int) at] = piece.data[i];
                }
            }
        }
        return bytes;
    }

    /** The contents as a file. */
    public String text() {
        StringBuilder text = new StringBuilder();
        int upper = -1;
        for (Piece piece : pieces) {
            for (int done = 0; done < piece.data.length; ) {
                int address = piece.address + done;
                if (address >>> 16 != upper) {
                    upper = address >>> 16;
                    text.append(line(UPPER_ADDRESS, 0, new byte[] {(byte) (upper >> 8), (byte) upper}));
                }
                int count = Math.min(piece.data.length - done, LINE_BYTES - (address & LINE_BYTES - 1));
                text.append(line(DATA, address, Arrays.copyOfRange(piece.data, done, done + count)));
                done += count;
            }
        }
        return text.append(line(END, 0, new byte[0])).toString();
    }

    void forEach(BiConsumer<Integer, byte[]> action) {
        pieces.forEach(piece -> action.accept(piece.address, piece.data));
    }

    private static String line(int type, int address, byte[] data) {
        ByteBuffer record = ByteBuffer.allocate(OVERHEAD_BYTES + data.length);
        record.put((byte) data.length)
                .putShort((short) address)
                .put((byte) type)
                .put(data);
        int sum = 0;
        for (byte value : record.array()) {
            sum += value;
        }
        return ":"
                + HexFormat.of()
                        .withUpperCase()
                        .formatHex(record.put((byte) -sum).array()) + "\n";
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
