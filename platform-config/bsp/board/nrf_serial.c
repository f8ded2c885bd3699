/*
 * The serial link. A listening UART draws about a milliamp, which would empty the cells in weeks. So it is off until
 * the receive line falls, and goes off again once the line has been quiet for a while. The byte that wakes it is lost.
 */
#include "nrf.h"

#define LISTEN_MILLIS 100
#define CRYSTAL_START_MICROS 2000u
#define BYTE_TIMEOUT_MICROS 2000u

/* A power of two. The host waits for each reply, so this only has to bridge the time between two reads. */
#define RING_BYTES 128u

static uint8_t ring[RING_BYTES];
static volatile uint32_t written;
static volatile uint32_t taken;
static volatile bool listening;
static volatile bool active;
static volatile bool sending;
static int64_t quiet_at;

static void listen(void) {
    active = true;
    if (listening) {
        return;
    }
    listening = true;
    GPIO_CNF(PIN_RX) = CNF_INPUT | CNF_PULL_UP;
    /* The RC oscillator is too far off for a UART. */
    CLOCK_HFCLKSTARTED = 0;
    CLOCK_HFCLKSTART = 1;
    spin_for(&CLOCK_HFCLKSTARTED, CRYSTAL_START_MICROS);
    UART_ENABLE = UART_ENABLED;
    UART_INTENSET = UART_INT_RXDRDY;
    UART_STARTRX = 1;
    UART_STARTTX = 1;
}

/* A line that is held low, as by an unpowered adapter, is no call: wait for it to rise, and drop the pull. */
static void sense(void) {
    GPIO_CNF(PIN_RX) = CNF_INPUT | (gpio_read(PIN_RX) ? CNF_PULL_UP | CNF_SENSE_LOW : CNF_PULL_DOWN | CNF_SENSE_HIGH);
}

static void stop_listening(void) {
    listening = false;
    UART_STOPRX = 1;
    UART_STOPTX = 1;
    UART_ENABLE = 0;
    CLOCK_HFCLKSTOP = 1;
    sense();
}

void nrf_serial_init(void) {
    gpio_write(PIN_TX, true);
    GPIO_CNF(PIN_TX) = CNF_OUTPUT;
    UART_PSELTXD = PIN_TX;
    UART_PSELRXD = PIN_RX;
    UART_BAUDRATE = UART_BAUD_115200;
    listen();
    NVIC_ISER = 1u << IRQ_UART0;
}

/* The start bit may be over by now, so the level says nothing: any port event that BUSY did not cause is a call. */
void nrf_serial_sensed(void) {
    listen();
}

int64_t nrf_serial_poll(int64_t now) {
    if (active || sending) {
        active = false;
        quiet_at = now + LISTEN_MILLIS;
    }
    if (listening && nrf_is_low_power() && now >= quiet_at) {
        stop_listening();
    }
    return listening && nrf_is_low_power() ? quiet_at : INT64_MAX;
}

void nrf_uart_irq(void) {
    while (UART_RXDRDY != 0 && written - taken < RING_BYTES) {
        UART_RXDRDY = 0;
        ring[written % RING_BYTES] = (uint8_t)UART_RXD;
        written++;
    }
    if (written - taken == RING_BYTES) {
        UART_INTENCLR = UART_INT_RXDRDY;
    }
    active = true;
    inkshelf_on_event(INKSHELF_EVENT_SERIAL);
}

bool inkshelf_port_serial_pending(void) {
    return written != taken;
}

uint32_t inkshelf_port_serial_read(uint8_t *data, uint32_t length) {
    uint32_t count = 0;
    for (; count < length && taken != written; count++, taken++) {
        data[count] = ring[taken % RING_BYTES];
    }
    UART_INTENSET = UART_INT_RXDRDY;
    return count;
}

void inkshelf_port_serial_write(const uint8_t *data, uint32_t length) {
    uint32_t state = inkshelf_port_lock();
    sending = true;
    listen();
    inkshelf_port_unlock(state);
    for (uint32_t i = 0; i < length; i++) {
        UART_TXDRDY = 0;
        UART_TXD = data[i];
        spin_for(&UART_TXDRDY, BYTE_TIMEOUT_MICROS);
    }
    active = true;
    sending = false;
}
