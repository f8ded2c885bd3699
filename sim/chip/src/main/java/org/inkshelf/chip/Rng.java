package org.inkshelf.chip;

import java.util.Random;

/** RNG. Its bytes follow from the chip's serial number, and do not start over at a reset. Uncorrected, they lean to ones. */
final class Rng extends Peripheral {
    private final Event ready = event(0x100);
    private final Setting stopsAfterOne = setting(0x200, 0);
    private final Setting corrects = setting(0x504, 0);
    private final Timeline.Alarm due = alarm(this::produce);
    private final Random noise;
    private int value;

    Rng(Nrf chip, long serialNumber) {
        super(chip, "RNG", 0x4000D000);
        noise = new Random(serialNumber * 0x9E3779B97F4A7C15L);
        task(0x000, this::plan);
        task(0x004, due::cancel);
        readOnly(0x508, () -> value);
    }

    @Override
    void checkAtRest() {
        drains(due.isSet(), "the RNG runs");
    }

    private void plan() {
        due.in((nrf51 ? 167 : 30) * (corrects.value != 0 ? 4 : 1) * Timeline.MICRO);
    }

    private void produce() {
        int bits = noise.nextInt();
        value = (corrects.value != 0 ? bits : bits | (bits >> 8 & bits >> 16)) & 0xFF;
        ready.raise();
        if (stopsAfterOne.value == 0) {
            plan();
        }
    }
}
