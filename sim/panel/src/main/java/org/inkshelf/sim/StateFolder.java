package org.inkshelf.sim;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Properties;

/** Keeps what outlasts a power cut, flash and glass, in a folder. */
public final class StateFolder {
    private static final String FORMAT = "1";
    private static final String LABEL = "label.properties";
    private static final String FLASH = "flash.bin";
    private static final String GLASS = "glass.bin";
    private static final long MAX_FLASH_BYTES = 16 << 20;

    private StateFolder() {}

    /** The label kept in a folder, just powered up; empty if the folder holds none. */
    public static Optional<LabelHardware> load(Path folder, PanelModel model) throws IOException {
        if (!Files.exists(folder.resolve(LABEL))) {
            if (Files.exists(folder.resolve(FLASH)) || Files.exists(folder.resolve(GLASS))) {
                throw new FormatException(LABEL + " is missing");
            }
            return Optional.empty();
        }
        Properties label = new Properties();
        try (Reader in = Files.newBufferedReader(folder.resolve(LABEL), StandardCharsets.ISO_8859_1)) {
            label.load(in);
            if (!FORMAT.equals(label.getProperty("format"))) {
                throw new FormatException(
                        "it is in format " + label.getProperty("format") + ", and this version reads " + FORMAT);
            }
            if (!model.name().equals(label.getProperty("panel"))) {
                throw new FormatException(
                        "it belongs to panel " + label.getProperty("panel") + ", not " + model.name());
            }
            int flashBytes = Integer.parseInt(label.getProperty("flashBytes"));
            if (flashBytes > MAX_FLASH_BYTES) {
                throw new FormatException(LABEL + " is damaged");
            }
            LabelHardware hardware =
                    new LabelHardware(model, flashBytes, Integer.parseInt(label.getProperty("pageBytes")));
            hardware.flash().restore(read(folder, FLASH, flashBytes));
            hardware.glass().restore(checked(read(folder, GLASS, model.width() * model.height())));
            return Optional.of(hardware);
        } catch (IllegalArgumentException e) {
            throw new FormatException(LABEL + " is damaged");
        }
    }

    /** Writes a label to a folder. Each file is replaced whole or not at all. */
    public static void save(Path folder, LabelHardware hardware) throws IOException {
        Files.createDirectories(folder);
        String label =
                "format=" + FORMAT + "\npanel=" + hardware.panel().model().name() + "\nflashBytes="
                        + hardware.flashSize() + "\npageBytes=" + hardware.flashPageSize() + "\n";
        String[] names = {GLASS, FLASH, LABEL};
        byte[][] contents = {
            hardware.glass().pixels(), hardware.flash().contents(), label.getBytes(StandardCharsets.ISO_8859_1)
        };
        for (int i = 0; i < names.length; i++) {
            Files.write(folder.resolve(names[i] + ".new"), contents[i]);
        }
        for (String name : names) {
            Files.move(folder.resolve(name + ".new"), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static byte[] read(Path folder, String name, int size) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file) || Files.size(file) != size) {
            throw new FormatException(name + " is missing or is not " + size + " bytes long");
        }
        return Files.readAllBytes(file);
    }

    private static byte[] checked(byte[] pixels) throws FormatException {
        for (byte pixel : pixels) {
            if (pixel < 0 || pixel > Glass.UNDEFINED) {
                throw new FormatException(GLASS + " is damaged");
            }
        }
        return pixels;
    }
}
