package org.inkshelf.cortexm;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What an image is built for.
 *
 * @param machine QEMU's name for it
 * @param sources the C files that make its board
 * @param defines macros for them, such as the pins
 */
public record Target(String cpu, String machine, List<String> sources, Map<String, Integer> defines, Budget budget) {
    /** The memory that an image may take. Exceeding it fails the link, or for stack and heap restarts the label. */
    public record Budget(int flashBytes, int ramBytes, int stackBytes, int heapBytes) {
        /** An nRF51 with half of its flash kept for frames. */
        public static final Budget NRF51 = new Budget(128 * 1024, 16 * 1024, 2560, 11_008);
    }

    private static final List<String> SEMIHOSTED = List.of("semihost.c", "nrf_spi.c");

    /** An emulated nRF51 whose natives the host answers. It counts instructions. */
    public static final Target EMULATED_M0 =
            new Target("cortex-m0", "microbit", SEMIHOSTED, Map.of("COUNT_INSTRUCTIONS", 1), Budget.NRF51);

    /** An emulated Cortex-M4 whose natives the host answers, held to the same budget. */
    public static final Target EMULATED_M4 = new Target("cortex-m4", "mps2-an386", SEMIHOSTED, Map.of(), Budget.NRF51);

    public Target {
        defines = new TreeMap<>(defines);
    }

    /** A real nRF51, with the macros of {@code pins.h} that differ from its defaults. */
    public static Target nrf51(Map<String, Integer> pins) {
        return new Target(
                "cortex-m0",
                "microbit",
                List.of(
                        "waits.c",
                        "nrf_system.c",
                        "nrf_time.c",
                        "nrf_panel.c",
                        "nrf_spi.c",
                        "nrf_flash.c",
                        "nrf_serial.c",
                        "nrf_sensors.c"),
                pins,
                Budget.NRF51);
    }

    public Target with(Budget other) {
        return new Target(cpu, machine, sources, defines, other);
    }
}
