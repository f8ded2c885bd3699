package org.inkshelf.chip;

import java.util.ArrayDeque;
import java.util.Queue;

/** UART, 8N1 without flow control. The receiver samples its pin, so a byte that it joins late comes out wrong. */
final class Uart extends Peripheral {
    private static final int ENABLED = 4;
    private static final int FIFO_BYTES = 6;
    private static final int FRAME_BITS = 10;
    private static final int OVERRUN = 1;
    private static final int FRAMING = 4;
    private static final int BREAK = 8;

    private final Gpio gpio;
    private final Event received = event(0x108);
    private final Event sent = event(0x11C);
    private final Event error = event(0x124);
    private final Event receiverStopped = event(0x144);
    private final Setting txPin = pin(0x50C);
    private final Setting rxPin = pin(0x514);
    private final Setting baudRate = setting(0x524, 0x04000000);
    private final Setting config = setting(0x56C, 0);
    private final Timeline.Alarm sample = alarm(this::sample);
    private final Timeline.Alarm byteSent = alarm(this::finishSending);
    private final Timeline.Alarm stopping = alarm(receiverStopped::raise);
    private final Queue<Integer> fifo = new ArrayDeque<>();
    private boolean enabled;
    private boolean receiving;
    private boolean transmitting;
    private boolean stuck;
    private int errors;
    private int lastRead;
    private int outgoing;
    private int incoming;
    private int bitsSampled;

    Uart(Nrf chip) {
        super(chip, "UART0", 0x40002000);
        gpio = chip.gpio;
        task(0x000, () -> switchTo(enabled, transmitting));
        task(0x004, () -> {
            stopping.in(4 * FRAME_BITS * bitNanos());
            switchTo(false, transmitting);
        });
        task(0x008, () -> switchTo(receiving, enabled));
        task(0x00C, () -> switchTo(receiving, false));
        // RTS and CTS.
        pin(0x508);
        pin(0x510);
        register(0x480, () -> errors, bits -> errors &= ~bits);
        register(0x500, () -> enabled ? ENABLED : 0, this::enable);
        readOnly(0x518, this::read);
        register(0x51C, () -> 0, this::send);
        config.onWrite(() -> require(config.value == 0, "parity and flow control are not modelled"));
        gpio.watch(this);
    }

    @Override
    void pinsChanged(long changed) {
        if (receiving && (changed & Gpio.bit(rxPin.value)) != 0 && !gpio.level(rxPin.value) && !sample.isSet()) {
            bitsSampled = 0;
            incoming = 0;
            sample.in(bitNanos() / 2);
        }
    }

    @Override
    void reset(Reset cause) {
        gpio.unclaim(txPin.value);
        super.reset(cause);
        fifo.clear();
        errors = 0;
        stuck = false;
        enabled = false;
        switchTo(false, false);
    }

    @Override
    void checkAtRest() {
        drains(receiving || transmitting, "the UART is on");
        drains(stuck, "the UART was disabled before RXTO");
    }

    private Setting pin(int offset) {
        return setting(offset, -1).onWrite(() -> require(!enabled, "a pin is selected while it is enabled"));
    }

    private void enable(int value) {
        require(value == 0 || value == ENABLED, "only the UART without DMA is modelled");
        enabled = value == ENABLED;
        if (enabled) {
            stuck = false;
            gpio.claim(txPin.value, true);
        } else {
            stuck |= (receiving || stopping.isSet()) && chip.part.has(Anomaly.UART_NEEDS_RXTO);
            stopping.cancel();
            gpio.unclaim(txPin.value);
        }
        switchTo(receiving && enabled, transmitting && enabled);
    }

    private void switchTo(boolean receive, boolean transmit) {
        receiving = receive;
        transmitting = transmit;
        if (!receiving) {
            sample.cancel();
        }
        if (!transmitting && !require(!byteSent.isSet(), "it is stopped in the middle of a byte")) {
            byteSent.cancel();
        }
        draw(Load.UART, receiving || transmitting || stuck);
    }

    private void send(int value) {
        if (require(transmitting, "TXD is written while the transmitter is off")
                && require(!byteSent.isSet(), "TXD is written before the last byte has gone")) {
            outgoing = value & 0xFF;
            requireCrystal();
            byteSent.in(FRAME_BITS * bitNanos());
        }
    }

    private void finishSending() {
        chip.host.hear(txPin.value, outgoing, bitNanos());
        sent.raise();
    }

    private void sample() {
        boolean high = gpio.level(rxPin.value);
        incoming |= (high ? 1 : 0) << bitsSampled++;
        if (bitsSampled == FRAME_BITS) {
            requireCrystal();
            take(incoming >> 1 & 0xFF, high);
        } else if (bitsSampled > 1 || !high) {
            sample.in(bitNanos());
        }
    }

    private void take(int value, boolean stopBit) {
        int trouble =
                (stopBit ? 0 : value == 0 ? FRAMING | BREAK : FRAMING) | (fifo.size() == FIFO_BYTES ? OVERRUN : 0);
        if (trouble != 0) {
            errors |= trouble;
            error.raise();
        }
        if (fifo.size() < FIFO_BYTES && fifo.add(value) && fifo.size() == 1) {
            received.raise();
        }
    }

    /** The next byte moves up at once, so RXDRDY must be cleared before this. */
    private int read() {
        lastRead = fifo.isEmpty() ? lastRead : fifo.remove();
        if (!fifo.isEmpty()) {
            received.raise();
        }
        return lastRead;
    }

    private void requireCrystal() {
        require(chip.clock.isCrystalRunning(), "it runs on the RC oscillator, which is too far off");
    }

    /** BAUDRATE is the rate's share of 16 MHz, in 32 bits. */
    private long bitNanos() {
        return (125L << 31) / Math.max(1, Integer.toUnsignedLong(baudRate.value));
    }
}
