package org.inkshelf.bench;

import org.inkshelf.sim.Meter;
import org.inkshelf.sim.Meter.Count;
import org.inkshelf.sim.PanelModel;

/** Turns counts into charge, in millicoulombs. The panel's currents are its datasheet's; the rest are assumed. */
public final class ChargeModel {
    /** An nRF51 running from flash at 16 MHz, and equally while its flash is being erased or written. */
    private static final double CPU_MILLIAMPS = 4.4;

    private static final double CPU_HERTZ = 16e6;
    private static final double CYCLES_PER_INSTRUCTION = 1.6;
    private static final double ERASE_SECONDS_PER_BYTE = 0.022 / 1024;
    private static final double WRITE_SECONDS_PER_BYTE = 46e-6 / 4;

    /** System on, with RAM kept and the 32 kHz RC oscillator, the RTC and the watchdog running. */
    private static final double MCU_SLEEP_MICROAMPS = 4;

    /** The UART and its crystal, on for 100 ms after a request and again after the report. */
    private static final double UART_MILLIAMPS = 1;

    private static final double LISTEN_SECONDS = 0.2;
    private static final double LINK_SECONDS_PER_BYTE = 10.0 / 115_200;

    /** The board wakes once a minute to feed its watchdog. */
    private static final double WATCHDOG_INSTRUCTIONS_A_DAY = 1440 * 3000;

    /** A trace has no instructions. Its driver is granted a 4 MHz SPI peripheral, and sleep during its delays. */
    private static final double TRACE_SECONDS_PER_BYTE = 2e-6;

    /** Two CR2450 in parallel. */
    private static final double CELL_MILLIAMP_HOURS = 2 * 620;

    /** What is left above the panel's least voltage, under its pulses. */
    private static final double USABLE = 0.8;

    private static final double SELF_DISCHARGE_A_YEAR = 0.01;
    private static final double DAY_SECONDS = 86_400;

    /** GDEW042C37's sheet alone gives a greatest update current, this much above its typical one. It is taken for all. */
    private static final double WORST_UPDATE_FACTOR = 1.25;

    /** The greatest deep sleep current in any of the sheets. */
    private static final double WORST_PANEL_SLEEP_MICROAMPS = 5;

    /** Nordic gives no greatest current. */
    private static final double WORST_MCU_SLEEP_MICROAMPS = 6;

    private ChargeModel() {}

    /** What a day costs beyond the typical if every current is at its worst, given the panel's typical updates. */
    public static double worstCaseExtraPerDay(PanelModel model, double panelMillicoulombs) {
        double extraMicroamps = WORST_PANEL_SLEEP_MICROAMPS
                - model.ratings().sleepMicroamps()
                + WORST_MCU_SLEEP_MICROAMPS
                - MCU_SLEEP_MICROAMPS;
        return (WORST_UPDATE_FACTOR - 1) * panelMillicoulombs + extraMicroamps / 1e3 * DAY_SECONDS;
    }

    public static double panel(PanelModel model, Meter cost) {
        return (cost.get(Count.BOOSTER_NANOS) * model.ratings().updateMilliamps()
                        + cost.get(Count.AWAKE_NANOS) * model.ratings().awakeMicroamps() / 1e3)
                / 1e9;
    }

    public static double flash(Meter cost) {
        return CPU_MILLIAMPS
                * (cost.get(Count.FLASH_BYTES_ERASED) * ERASE_SECONDS_PER_BYTE
                        + cost.get(Count.FLASH_BYTES_WRITTEN) * WRITE_SECONDS_PER_BYTE);
    }

    /** The instructions, and the link for so many contacts with the host, the CPU being awake for its bytes. */
    public static double cpu(double instructions, Meter cost, int contacts) {
        double linkSeconds = cost.get(Count.LINK_BYTES) * LINK_SECONDS_PER_BYTE;
        return CPU_MILLIAMPS * (instructions * CYCLES_PER_INSTRUCTION / CPU_HERTZ + linkSeconds)
                + UART_MILLIAMPS * (contacts * LISTEN_SECONDS + linkSeconds);
    }

    /** What the bus traffic alone costs, whoever sent it. */
    public static double traffic(PanelModel model, Meter cost) {
        return panel(model, cost) + CPU_MILLIAMPS * cost.get(Count.BUS_BYTES) * TRACE_SECONDS_PER_BYTE;
    }

    public static double sleepPerDay(PanelModel model) {
        return (MCU_SLEEP_MICROAMPS + model.ratings().sleepMicroamps()) / 1e3 * DAY_SECONDS
                + cpu(WATCHDOG_INSTRUCTIONS_A_DAY, new Meter(), 0);
    }

    public static double selfDischargePerDay() {
        return SELF_DISCHARGE_A_YEAR * CELL_MILLIAMP_HOURS * 3600 / 365.25;
    }

    public static double years(double millicoulombsPerDay) {
        return USABLE * CELL_MILLIAMP_HOURS * 3600 / millicoulombsPerDay / 365.25;
    }
}
