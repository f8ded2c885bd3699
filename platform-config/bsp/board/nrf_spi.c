/*
 * The panel's clock and data. The SPI peripheral writes whole bytes. The rest is done by GPIO: the panel has one data
 * pin for both directions, and a 3-wire read starts with ten bits.
 */
#include "nrf_peripherals.h"

/* What the chip is rated for at standard drive. */
#if defined(NRF52840)
#define MAX_HERTZ 8000000u
#else
#define MAX_HERTZ 4000000u
#endif
#define MIN_PERIPHERAL_HERTZ 125000u

/* No half period takes fewer cycles than one store to the port, and no turn of the pause fewer than this. */
#define STORE_CYCLES 2u
#define PAUSE_CYCLES 3u

/* Many times what a byte takes at the slowest clock. */
#define BYTE_TIMEOUT_TURNS 10000u

static uint32_t pause_turns;
static bool by_peripheral;

static void pause(void) {
    for (uint32_t turns = pause_turns; turns > 0; turns--) {
        __asm volatile("nop");
    }
}

void nrf_spi_init(void) {
    gpio_drive(PIN_DATA, false);
    gpio_write(PIN_CLOCK, false);
    /* The peripheral works only if it can read its own clock. */
    GPIO_CNF(PIN_CLOCK) = CNF_OUTPUT_AND_INPUT;
    SPI_PSELSCK = PIN_CLOCK;
    SPI_PSELMOSI = PIN_DATA;
}

void nrf_spi_release_data(void) {
    GPIO_CNF(PIN_DATA) = CNF_INPUT | CNF_PULL_UP;
}

void nrf_spi_take_data(void) {
    GPIO_CNF(PIN_DATA) = CNF_OUTPUT;
}

void inkshelf_port_spi_set_clock(uint32_t hertz) {
    hertz = hertz < MAX_HERTZ ? hertz : MAX_HERTZ;
    uint32_t half_period = (CPU_HERTZ / 2 + hertz - 1) / hertz;
    pause_turns = half_period <= STORE_CYCLES ? 0 : (half_period - STORE_CYCLES + PAUSE_CYCLES - 1) / PAUSE_CYCLES;
    by_peripheral = !BOARD_SPI_BY_GPIO && hertz >= MIN_PERIPHERAL_HERTZ;
    uint32_t frequency = SPI_125_KHZ;
    for (; hertz >= 2 * MIN_PERIPHERAL_HERTZ; hertz /= 2) {
        frequency *= 2;
    }
    SPI_FREQUENCY = frequency;
}

void inkshelf_port_spi_write_bits(uint32_t bits, uint32_t count) {
    nrf_spi_take_data();
    while (count-- > 0) {
        gpio_write(PIN_DATA, (bits >> count & 1) != 0);
        pause();
        gpio_write(PIN_CLOCK, true);
        pause();
        gpio_write(PIN_CLOCK, false);
    }
}

/* READY does not come again until RXD has been read. */
__attribute__((always_inline)) static inline void await_byte(void) {
    for (uint32_t turns = BYTE_TIMEOUT_TURNS; SPI_READY == 0 && turns > 0; turns--) {
    }
    SPI_READY = 0;
    (void)SPI_RXD;
}

void inkshelf_port_spi_write(const uint8_t *data, uint32_t length) {
    const uint8_t *end = data + length;
    if (!by_peripheral || length == 0) {
        while (data != end) {
            inkshelf_port_spi_write_bits(*data++, 8);
        }
        return;
    }
    nrf_spi_take_data();
    SPI_ENABLE = 1;
    /* TXD holds a second byte while the first goes out. */
    SPI_TXD = *data++;
    while (data != end) {
        SPI_TXD = *data++;
        await_byte();
    }
    await_byte();
    SPI_ENABLE = 0;
}

bool inkshelf_port_spi_can_read(void) {
    return BOARD_CAN_READ;
}

void inkshelf_port_spi_read(uint8_t *data, uint32_t length) {
    nrf_spi_release_data();
    for (uint32_t i = 0; i < length; i++) {
        uint32_t value = 0;
        for (int bit = 0; bit < 8; bit++) {
            pause();
            gpio_write(PIN_CLOCK, true);
            pause();
            value = value << 1 | gpio_read(PIN_DATA);
            gpio_write(PIN_CLOCK, false);
        }
        data[i] = (uint8_t)value;
    }
}
