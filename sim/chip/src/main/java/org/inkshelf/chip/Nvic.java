package org.inkshelf.chip;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** The interrupt controller, and the rest of the core's system control space. Lines are level-sensitive. */
final class Nvic extends Peripheral {
    static final int HARD_FAULT = 3;

    private static final int FIRST_IRQ = 16;
    private static final int FPU_IRQ = 38;
    private static final int FPU_EXCEPTION_FLAGS = 0x9F;
    private static final int THREAD_PRIORITY = 256;
    private static final int RESET_REQUEST = 0x05FA0004;
    private static final int SLEEP_ON_EXIT = 1 << 1;
    private static final int EVENT_ON_PENDING = 1 << 4;

    private final int[] priorities = new int[64];
    private final Deque<Integer> active = new ArrayDeque<>();
    private final Setting control = setting(0xD10, 0);
    private long lines;
    private long enabled;
    private long pending;
    private boolean event;

    Nvic(Nrf chip) {
        super(chip, "NVIC", 0xE000E000);
        for (int word = 0; word < (nrf51 ? 1 : 2); word++) {
            int shift = 32 * word;
            register(0x100 + 4 * word, () -> (int) (enabled >> shift), bits -> enabled |= wide(bits, shift));
            register(0x180 + 4 * word, () -> (int) (enabled >> shift), bits -> enabled &= ~wide(bits, shift));
            register(0x200 + 4 * word, () -> (int) (pending >> shift), bits -> pend(wide(bits, shift)));
            register(0x280 + 4 * word, () -> (int) (pending >> shift), bits -> unpend(wide(bits, shift)));
        }
        for (int irq = 0; irq < (nrf51 ? 32 : 48); irq += 4) {
            definePriorities(irq);
        }
        readOnly(0xD00, () -> nrf51 ? 0x410CC200 : 0x410FC241);
        readOnly(0xD04, () -> active.isEmpty() ? 0 : active.element());
        register(0xD0C, () -> 0xFA050000, value -> {
            if ((value & 0xFFFF0004) == RESET_REQUEST) {
                chip.requestReset(Reset.SOFTWARE);
            }
        });
        control.onWrite(() -> require((control.value & SLEEP_ON_EXIT) == 0, "SLEEPONEXIT is not modelled"));
        if (!nrf51) {
            // CPACR. Unicorn's FPU is always on.
            setting(0xD88, 0);
        }
    }

    void setLine(int irq, boolean high) {
        long bit = 1L << irq;
        lines = high ? lines | bit : lines & ~bit;
        if (high && !isActive(FIRST_IRQ + irq)) {
            pend(bit);
        }
    }

    /** Whether an interrupt would be taken but for the core's masks. That is enough to end a WFI. */
    boolean hasUrgent() {
        return (pending & enabled) != 0
                && priority(mostUrgent()) < (active.isEmpty() ? THREAD_PRIORITY : priority(active.element()));
    }

    /** The number of the exception, among those that are pending and enabled. */
    int mostUrgent() {
        int best = Long.numberOfTrailingZeros(pending & enabled);
        for (long rest = pending & enabled; rest != 0; rest &= rest - 1) {
            int irq = Long.numberOfTrailingZeros(rest);
            best = priorities[irq] < priorities[best] ? irq : best;
        }
        return FIRST_IRQ + best;
    }

    int priority(int exception) {
        return exception == HARD_FAULT ? -1 : priorities[exception - FIRST_IRQ];
    }

    boolean isHandling() {
        return !active.isEmpty();
    }

    boolean isActive(int exception) {
        return active.contains(exception);
    }

    void begin(int exception) {
        active.push(exception);
        pending &= ~bitOf(exception);
    }

    void end() {
        pend(lines & bitOf(active.pop()));
        event = true;
    }

    void signalEvent() {
        event = true;
    }

    boolean hasEvent() {
        return event;
    }

    void takeEvent() {
        event = false;
    }

    /** Anomaly 87: the FPU's flags make its interrupt pend, and the core then cannot sleep. */
    boolean isKeptAwakeByFpu() {
        if (!chip.part.has(Anomaly.FPU_PREVENTS_SLEEP)) {
            return false;
        }
        setLine(FPU_IRQ, (chip.cpu().register(Unicorn.FPSCR) & FPU_EXCEPTION_FLAGS) != 0);
        return (pending & 1L << FPU_IRQ) != 0;
    }

    @Override
    void reset(Reset cause) {
        super.reset(cause);
        Arrays.fill(priorities, 0);
        active.clear();
        lines = 0;
        enabled = 0;
        pending = 0;
        event = false;
    }

    @Override
    void checkAtRest() {
        drains(isKeptAwakeByFpu(), "the FPU's flags or its pending interrupt keep the core awake (anomaly 87)");
    }

    private void definePriorities(int first) {
        int implemented = nrf51 ? 0xC0 : 0xE0;
        register(
                0x400 + first,
                () -> priorities[first]
                        | priorities[first + 1] << 8
                        | priorities[first + 2] << 16
                        | priorities[first + 3] << 24,
                value -> {
                    for (int i = 0; i < 4; i++) {
                        priorities[first + i] = value >> 8 * i & implemented;
                    }
                });
        if (!nrf51) {
            chip.bus.allowBytes(base + 0x400 + first);
        }
    }

    private void pend(long bits) {
        event |= (bits & ~pending) != 0 && (control.value & EVENT_ON_PENDING) != 0;
        pending |= bits;
    }

    private void unpend(long bits) {
        isKeptAwakeByFpu();
        pending &= ~bits | lines;
    }

    private static long bitOf(int exception) {
        return exception < FIRST_IRQ ? 0 : 1L << exception - FIRST_IRQ;
    }

    private static long wide(int bits, int shift) {
        return Integer.toUnsignedLong(bits) << shift;
    }
}
