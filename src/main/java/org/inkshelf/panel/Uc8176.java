package org.inkshelf.panel;

/** The opcodes and bits of the UltraChip UC8176. */
final class Uc8176 {
    static final int PANEL_SETTING = 0x00;
    static final int POWER_SETTING = 0x01;
    static final int POWER_OFF = 0x02;
    static final int POWER_OFF_SEQUENCE = 0x03;
    static final int POWER_ON = 0x04;
    static final int BAND_GAP_ON = 0x05;
    static final int SOFT_START = 0x06;
    static final int DEEP_SLEEP = 0x07;
    static final int WRITE_BLACK_RAM = 0x10;
    static final int REFRESH = 0x12;
    static final int WRITE_ACCENT_RAM = 0x13;
    static final int VCOM_LUT = 0x20;
    static final int FIRST_SOURCE_LUT = 0x21;
    static final int FRAME_RATE = 0x30;
    static final int READ_TEMPERATURE = 0x40;
    static final int SELECT_SENSOR = 0x41;
    static final int WRITE_EXTERNAL_SENSOR = 0x42;
    static final int READ_EXTERNAL_SENSOR = 0x43;
    static final int BORDER_AND_POLARITY = 0x50;
    static final int READ_LOW_POWER = 0x51;
    static final int NON_OVERLAP = 0x60;
    static final int RESOLUTION = 0x61;
    static final int FIRST_SOURCE_AND_GATE = 0x65;
    static final int READ_STATUS = 0x71;
    static final int MEASURE_VCOM = 0x80;
    static final int READ_VCOM = 0x81;
    static final int VCOM = 0x82;
    static final int WINDOW = 0x90;
    static final int WINDOW_IN = 0x91;
    static final int WINDOW_OUT = 0x92;
    static final int READ_OTP = 0xA2;
    static final int POWER_SAVING = 0xE3;

    // PANEL_SETTING.
    static final int HOST_LUT = 0x20;
    static final int SCAN_UP = 0x08;
    static final int SHIFT_RIGHT = 0x04;
    static final int BOOSTER_ENABLED = 0x02;
    static final int NOT_RESET = 0x01;

    // READ_STATUS.
    static final int STATUS_POWER_ON = 0x04;
    static final int STATUS_FIXED_BITS = 0x81;
    static final int STATUS_IDLE = 0x01;

    // DEEP_SLEEP.
    static final int SLEEP_KEY = 0xA5;

    // SELECT_SENSOR.
    static final int SENSOR_EXTERNAL = 0x80;

    // BORDER_AND_POLARITY.
    static final int BORDER_WHITE = 0x40;
    static final int ACCENT_IS_0 = 0x20;
    static final int BLACK_IS_0 = 0x10;
    static final int INTERVAL_10_LINES = 0x07;

    private static final int BURN_MODE = 0xA0;
    private static final int BURN = 0xA1;

    private Uc8176() {}

    static boolean burnsOtp(int opcode) {
        return opcode == BURN_MODE || opcode == BURN;
    }
}
