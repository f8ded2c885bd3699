package org.inkshelf.chip;

/** GPIOTE. PORT fires on a rising edge of DETECT alone; a channel in event mode keeps a clock running. */
final class Gpiote extends Peripheral {
    private static final int EVENT = 1;
    private static final int TASK = 3;
    private static final int RISING = 1;
    private static final int FALLING = 2;
    private static final int TOGGLE = 3;

    private final Gpio gpio;
    private final Event port = event(0x17C);
    private final Channel[] channels = new Channel[nrf51 ? 4 : 8];
    private boolean detected;
    private long listening;

    private final class Channel {
        final Event in;
        int config;
        boolean level;

        Channel(int index) {
            in = event(0x100 + 4 * index);
            register(0x510 + 4 * index, () -> config, this::configure);
            task(
                    4 * index,
                    () -> drive(polarity() == TOGGLE ? !level : polarity() == 0 ? level : polarity() == RISING));
            if (!nrf51) {
                task(0x030 + 4 * index, () -> drive(true));
                task(0x060 + 4 * index, () -> drive(false));
            }
        }

        void configure(int value) {
            if (mode() == TASK) {
                gpio.unclaim(pin());
            }
            config = value;
            level = gpio.level(pin());
            drive((config >> 20 & 1) != 0);
            listening = 0;
            for (Channel channel : channels) {
                listening |= channel.mode() == EVENT ? Gpio.bit(channel.pin()) : 0;
            }
            draw(Load.FAST_CLOCK, listening != 0);
        }

        void drive(boolean high) {
            if (mode() == TASK) {
                level = high;
                gpio.claim(pin(), high);
            }
        }

        void sense() {
            if (mode() == EVENT && gpio.level(pin()) != level) {
                level = !level;
                if ((polarity() & (level ? RISING : FALLING)) != 0) {
                    in.raise();
                }
            }
        }

        int mode() {
            return config & 3;
        }

        int pin() {
            return config >> 8 & (nrf51 ? 0x1F : 0x3F);
        }

        int polarity() {
            return config >> 16 & 3;
        }
    }

    Gpiote(Nrf chip) {
        super(chip, "GPIOTE", 0x40006000);
        gpio = chip.gpio;
        for (int i = 0; i < channels.length; i++) {
            channels[i] = new Channel(i);
        }
        gpio.watch(this);
    }

    @Override
    void pinsChanged(long changed) {
        if (gpio.detects() && !detected) {
            port.raise();
        }
        detected = gpio.detects();
        for (int i = 0; i < channels.length && (changed & listening) != 0; i++) {
            channels[i].sense();
        }
    }

    @Override
    void reset(Reset cause) {
        super.reset(cause);
        for (Channel channel : channels) {
            channel.configure(0);
        }
    }

    @Override
    void checkAtRest() {
        drains(listening != 0, "a GPIOTE channel is in event mode");
    }
}
