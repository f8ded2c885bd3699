/*
 * The serial link. A listening UART draws about a milliamp, which would empty the cells in weeks. So it is off until
 * the receive line falls, and goes off again once the line has been quiet for a while. The byte that wakes it is lost.
 */
#include "nrf_peripherals.h"

#if PIN_RX == PIN_NONE

void nrf_serial_init(void) {}
void nrf_serial_listen(void) {}
void nrf_serial_receive(void) {}

int64_t nrf_serial_poll(int64_t now) {
    (void)now;
    return INT64_MAX;
}

#else

#define LISTEN_MILLIS 100
#define BYTE_MICROS 100u
#define TIMEOUT_MICROS 2000u

/* A power of two. The host waits for each reply, so this only has to bridge the time between two reads. */
#define RING_BYTES 128u

static uint8_t ring[RING_BYTES];
static volatile uint32_t written;
static volatile uint32_t taken;
static volatile bool listening;
static volatile bool active;
static volatile bool sending;
static bool resting_level;
static int64_t quiet_at;

void nrf_serial_listen(void) {
    active = true;
    if (listening) {
        return;
    }
    listening = true;
    GPIO_CNF(PIN_RX) = CNF_INPUT | CNF_PULL_UP;
    gpio_drive(PIN_TX, true);
    /* The RC oscillator is too far off for a UART. */
    nrf_crystal_start();
    UART_ENABLE = UART_ENABLED;
    UART_INTENSET = UART_INT_RXDRDY;
    UART_STARTRX = 1;
    UART_STARTTX = 1;
}

/* A line that is held low is an adapter without power: wait for it to rise, and feed it through neither pin. */
static void sense(void) {
    resting_level = gpio_read(PIN_RX);
    GPIO_CNF(PIN_RX) = CNF_INPUT | (resting_level ? CNF_PULL_UP | CNF_SENSE_LOW : CNF_PULL_DOWN | CNF_SENSE_HIGH);
    GPIO_CNF(PIN_TX) = resting_level ? CNF_OUTPUT : CNF_DISCONNECTED;
}

/* A byte that begins after sense() raises a port event. One that began before is given the time to arrive. */
static void stop_listening(void) {
    listening = false;
    sense();
    spin(BYTE_MICROS);
    UART_RXTO = 0;
    UART_STOPRX = 1;
    UART_STOPTX = 1;
    spin_for(&UART_RXTO, TIMEOUT_MICROS);
    UART_ENABLE = 0;
    nrf_crystal_stop();
}

void nrf_serial_init(void) {
    UART_PSELTXD = PIN_TX;
    UART_PSELRXD = PIN_RX;
    UART_BAUDRATE = UART_BAUD_115200;
    nrf_serial_listen();
    NVIC_ISER = 1u << IRQ_UART0;
}

int64_t nrf_serial_poll(int64_t now) {
    if (listening && !active && !sending && now >= quiet_at && nrf_clock_is_low_power()) {
        stop_listening();
    }
    /* All pins share one signal, and only its rise is an event. So a change during BUSY's own has raised none. */
    if (!listening && (UART_RXDRDY != 0 || gpio_read(PIN_RX) != resting_level)) {
        nrf_serial_listen();
    }
    if (active || sending) {
        active = false;
        quiet_at = now + LISTEN_MILLIS;
    }
    return listening && nrf_clock_is_low_power() ? quiet_at : INT64_MAX;
}

void nrf_serial_receive(void) {
    while (UART_RXDRDY != 0 && written - taken < RING_BYTES) {
        UART_RXDRDY = 0;
        ring[written % RING_BYTES] = (uint8_t)UART_RXD;
        written++;
    }
    if (written - taken == RING_BYTES) {
        UART_INTENCLR = UART_INT_RXDRDY;
    }
    active = true;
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
    nrf_serial_listen();
    inkshelf_port_unlock(state);
    for (uint32_t i = 0; i < length; i++) {
        UART_TXDRDY = 0;
        UART_TXD = data[i];
        spin_for(&UART_TXDRDY, TIMEOUT_MICROS);
    }
    active = true;
    sending = false;
}

#endif
