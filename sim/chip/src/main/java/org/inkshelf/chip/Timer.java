package org.inkshelf.chip;

/** TIMER: counts the 16 MHz clock, which it keeps running. Counter mode is not modelled. */
final class Timer extends Peripheral {
    private static final int CHANNELS = 4;
    private static final int[] WIDTHS = {16, 8, 24, 32};
    private static final int STOP_SHORTS = 8;

    private final Event[] compares = new Event[CHANNELS];
    private final Setting[] values = new Setting[CHANNELS];
    private final Setting shorts = setting(0x200, 0);
    private final Setting mode = setting(0x504, 0);
    private final Setting width = setting(0x508, 0);
    private final Setting prescaler = setting(0x510, 4);
    private final Timeline.Alarm due = alarm(this::compare);
    private final int maxWidth;
    private boolean running;
    private long count;

    /** When the count was reached, in half nanoseconds, of which a tick has a whole number. */
    private long countedAt;

    Timer(Nrf chip, String name, int base, int maxWidth) {
        super(chip, name, base);
        this.maxWidth = maxWidth;
        task(0x000, () -> change(this::start));
        task(0x004, () -> change(() -> running = false));
        task(0x00C, () -> change(() -> count = 0));
        task(0x010, () -> change(() -> running = false));
        width.onWrite(() -> require(!running, "BITMODE is written while it runs"));
        prescaler.onWrite(() -> require(!running, "PRESCALER is written while it runs"));
        for (int i = 0; i < CHANNELS; i++) {
            Setting value = setting(0x540 + 4 * i, 0).onWrite(() -> change(() -> {}));
            values[i] = value;
            compares[i] = event(0x140 + 4 * i);
            task(0x040 + 4 * i, () -> change(() -> value.value = (int) count));
        }
    }

    @Override
    void reset(Reset cause) {
        super.reset(cause);
        running = false;
        change(() -> count = 0);
    }

    @Override
    void checkAtRest() {
        drains(running, name + " runs, and keeps the fast clock on");
    }

    private void start() {
        require(mode.value == 0, "counter mode is not modelled");
        require(WIDTHS[width.value & 3] <= maxWidth, "BITMODE is wider than this timer");
        countedAt = running ? countedAt : 2 * now();
        running = true;
    }

    private void change(Runnable change) {
        long period = 125L << Math.min(prescaler.value & 0xF, 9);
        long counted = running ? (2 * now() - countedAt) / period : 0;
        count = (count + counted) & mask();
        countedAt += counted * period;
        change.run();
        long ahead = Long.MAX_VALUE;
        for (Setting value : values) {
            ahead = Math.min(ahead, ((value.value - count - 1) & mask()) + 1);
        }
        due.at(running ? (countedAt + ahead * period + 1) / 2 : Timeline.NEVER);
        draw(Load.FAST_CLOCK, running);
    }

    private void compare() {
        change(() -> {
            long reached = count;
            for (int i = 0; i < CHANNELS; i++) {
                if ((values[i].value & mask()) == reached) {
                    compares[i].raise();
                    count = (shorts.value >> i & 1) != 0 ? 0 : count;
                    running &= (shorts.value >> STOP_SHORTS + i & 1) == 0;
                }
            }
        });
    }

    private long mask() {
        return (1L << Math.min(WIDTHS[width.value & 3], maxWidth)) - 1;
    }
}
