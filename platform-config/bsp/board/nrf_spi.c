/*
 * SPI by GPIO. The panel has one data pin for both directions, and a 3-wire read starts with ten bits; the nRF's SPI
 * peripheral does neither.
 */
#include "nrf.h"

#define DATA (1u << PIN_DATA)
#define CLOCK (1u << PIN_CLOCK)

/* No half period takes fewer cycles than one store to the port, and no turn of the pause fewer than this. */
#define STORE_CYCLES 2u
#define PAUSE_CYCLES 3u

static uint32_t pause_turns;

static void pause(void) {
    for (uint32_t turns = pause_turns; turns > 0; turns--) {
        __asm volatile("nop");
    }
}

void nrf_spi_init(void) {
    GPIO_OUTCLR = DATA | CLOCK;
    GPIO_CNF(PIN_DATA) = CNF_OUTPUT;
    GPIO_CNF(PIN_CLOCK) = CNF_OUTPUT;
}

void nrf_spi_set_clock(uint32_t hertz) {
    uint32_t half_period = (CPU_HERTZ / 2 + hertz - 1) / hertz;
    pause_turns = half_period <= STORE_CYCLES ? 0 : (half_period - STORE_CYCLES + PAUSE_CYCLES - 1) / PAUSE_CYCLES;
}

void nrf_spi_write_bits(uint32_t bits, uint32_t count) {
    while (count-- > 0) {
        gpio_write(PIN_DATA, (bits >> count & 1) != 0);
        pause();
        GPIO_OUTSET = CLOCK;
        pause();
        GPIO_OUTCLR = CLOCK;
    }
}

/* OUTCLR follows OUTSET, so a bit can pick its register without a branch. Most of a label needs no data edge at all. */
void nrf_spi_write(const uint8_t *data, uint32_t length) {
    volatile uint32_t *set = &GPIO_OUTSET;
    for (const uint8_t *end = data + length; data != end; data++) {
        if (pause_turns > 0) {
            nrf_spi_write_bits(*data, 8);
        } else if (*data == 0x00 || *data == 0xFF) {
            set[*data == 0] = DATA;
#pragma GCC unroll 8
            for (int bit = 0; bit < 8; bit++) {
                set[0] = CLOCK;
                set[1] = CLOCK;
            }
        } else {
            uint32_t zeros = ~(uint32_t)*data;
#pragma GCC unroll 8
            for (int bit = 7; bit >= 0; bit--) {
                set[zeros >> bit & 1] = DATA;
                set[0] = CLOCK;
                set[1] = CLOCK;
            }
        }
    }
}

void nrf_spi_read(uint8_t *data, uint32_t length) {
    GPIO_CNF(PIN_DATA) = CNF_INPUT | CNF_PULL_UP;
    for (uint32_t i = 0; i < length; i++) {
        uint32_t value = 0;
        for (int bit = 0; bit < 8; bit++) {
            pause();
            GPIO_OUTSET = CLOCK;
            pause();
            value = value << 1 | gpio_read(PIN_DATA);
            GPIO_OUTCLR = CLOCK;
        }
        data[i] = (uint8_t)value;
    }
}

/* The controller drives the line until chip select rises, so it is taken back only then. */
void nrf_spi_deselected(void) {
    GPIO_CNF(PIN_DATA) = CNF_OUTPUT;
}
