package org.inkshelf.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkshelf.cortexm.Entry;
import org.inkshelf.cortexm.Image;
import org.inkshelf.cortexm.Target;
import org.inkshelf.input.BadInput;
import org.inkshelf.run.Emulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Builds a flashable image. */
@Command(name = "firmware", description = "Builds an image for an nRF51 label: HEX, ELF and link map.")
final class FirmwareCommand extends Subcommand {
    private static final String DEFAULT_PINS = "data=10,clock=11,cs=12,dc=13,reset=14,busy=15,bs1=16,tx=24,rx=25";
    private static final int NO_PIN = -1;

    @Mixin
    private LabelOptions label;

    @Option(names = "--out", required = true, paramLabel = "HEX", description = "The ELF and the map go beside it.")
    private Path hex;

    @Option(
            names = "--pins",
            split = ",",
            paramLabel = "LINE=N",
            description =
                    "Pins of port 0 that differ from " + DEFAULT_PINS + ". bs1, and with 3 wires dc, may be 'none'.")
    private Map<String, String> pins = new LinkedHashMap<>();

    @Option(names = "--wires", paramLabel = "3|4", description = "3-wire, 9-bit SPI or 4-wire. Default: 4.")
    private int wires = 4;

    @Option(names = "--no-reads", description = "For a board that cannot read from its panel.")
    private boolean noReads;

    @Option(names = "--lf-crystal", description = "For a board with a 32768 Hz crystal.")
    private boolean crystal;

    @Override
    void run() throws IOException {
        Entry entry = Entry.label(label.panel().model(), label.rotation(), LabelOptions.isThreeWire(wires));
        Target target = Target.nrf51(defines());
        checkOutput(hex);
        String stem = hex.getFileName().toString().replaceFirst("(?i)\\.hex$", "");
        Image image = Emulator.builder(err()).build(entry, target);
        copy(image.hex(), hex);
        copy(image.elf(), hex.resolveSibling(stem + ".elf"));
        copy(image.map(), hex.resolveSibling(stem + ".map"));
        out().println(hex + ": " + label.panel().model() + ", rotation " + label.rotation()
                + ", for an nRF51822 or nRF51802");
        out().println("flash " + image.flashBytes() + " of " + target.budget().flashBytes()
                + " bytes, beside the 128 KB frame region");
        out().println("RAM   " + image.ramBytes() + " of " + target.budget().ramBytes() + " bytes: stack "
                + image.sectionBytes("stack") + ", heap " + image.sectionBytes("heap") + ", static "
                + (image.sectionBytes("data") + image.sectionBytes("bss")));
    }

    private Map<String, Integer> defines() {
        Map<String, String> lines = new LinkedHashMap<>();
        for (String pair : DEFAULT_PINS.split(",", -1)) {
            lines.put(pair.split("=", -1)[0], pair.split("=", -1)[1]);
        }
        pins.forEach((line, pin) -> require(
                lines.replace(line.toLowerCase(Locale.ROOT), pin) != null,
                "--pins: '" + line + "' is not one of " + String.join(", ", lines.keySet())));
        Map<String, Integer> defines =
                new HashMap<>(Map.of("BOARD_CAN_READ", noReads ? 0 : 1, "BOARD_HAS_LF_CRYSTAL", crystal ? 1 : 0));
        Map<Integer, String> users = new HashMap<>();
        lines.forEach((line, text) -> {
            int pin = pinNumber(line, text);
            String other = users.put(pin, line);
            require(other == null || pin == NO_PIN, "--pins: " + other + " and " + line + " are both on pin " + pin);
            defines.put("PIN_" + line.toUpperCase(Locale.ROOT), pin);
        });
        return defines;
    }

    private int pinNumber(String line, String text) {
        if (text.equalsIgnoreCase("none") && (wires == 3 ? List.of("bs1", "dc") : List.of("bs1")).contains(line)) {
            return NO_PIN;
        }
        String number = text.replaceFirst("(?i)^P0\\.", "");
        require(number.matches("[0-2]?\\d|3[01]"), "--pins: " + line + "=" + text + " is not a pin from 0 to 31");
        return Integer.parseInt(number);
    }

    private static void copy(Path from, Path to) {
        try {
            Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw BadInput.cannot("write", to, e);
        }
    }
}
