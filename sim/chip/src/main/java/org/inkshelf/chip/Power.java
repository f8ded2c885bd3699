package org.inkshelf.chip;

/** POWER: the reason for a reset, the banks of RAM, and the latency mode. System OFF is not modelled. */
final class Power extends Peripheral {
    private static final int ALL_REASONS = 0x000F000F;

    private int reasons;
    private final int[] retained = new int[2];
    private final int[] ramOn = new int[2];
    private boolean constantLatency;

    Power(Nrf chip) {
        super(chip, "POWER", 0x40000000);
        task(0x078, () -> setConstantLatency(true));
        task(0x07C, () -> setConstantLatency(false));
        register(0x400, () -> reasons, bits -> reasons &= ~bits);
        register(0x51C, () -> retained[0], value -> retained[0] = value & 0xFF);
        // DCDCEN. The charge is that of the linear regulator either way.
        setting(0x578, 0);
        if (nrf51) {
            register(0x524, () -> ramOn[0], value -> switchRam(0, value));
            register(0x554, () -> ramOn[1], value -> switchRam(1, value));
        } else {
            register(0x520, () -> retained[1], value -> retained[1] = value & 0xFF);
        }
    }

    @Override
    void reset(Reset cause) {
        super.reset(cause);
        setConstantLatency(false);
        reasons |= cause == Reset.PIN && chip.part.has(Anomaly.FALSE_RESET_REASONS) ? ALL_REASONS : cause.reason;
        if (cause == Reset.POWER) {
            reasons = 0;
            retained[0] = 0;
            retained[1] = 0;
            for (int bank = 0; bank < chip.ram.banks(); bank++) {
                chip.ram.power(bank, true);
            }
            if (nrf51) {
                switchRam(0, chip.part.has(Anomaly.RAM_OFF) ? 1 : 3);
                switchRam(1, 3);
            }
        }
    }

    @Override
    void checkAtRest() {
        drains(constantLatency, "POWER is in constant-latency mode");
    }

    private void setConstantLatency(boolean on) {
        constantLatency = on;
        draw(Load.FAST_CLOCK, on);
    }

    private void switchRam(int pair, int value) {
        ramOn[pair] = value;
        chip.ram.power(2 * pair, (value & 1) != 0);
        chip.ram.power(2 * pair + 1, (value & 2) != 0);
    }
}
