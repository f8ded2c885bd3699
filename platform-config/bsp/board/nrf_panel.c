/* The panel's lines. */
#include "nrf.h"

static const int8_t outputs[] = {PIN_CS, PIN_DC, PIN_RESET, PIN_BS1};

static bool pull_up;
static volatile bool watching;
static bool awaited_level;

/* Lets a change of pull reach the input. */
static void settle(void) {
    const uint32_t never = 0;
    spin_for(&never, 5);
}

void nrf_panel_init(void) {
    nrf_spi_init();
    for (int pin = 0; pin < INKSHELF_BUSY_PULL; pin++) {
        if (outputs[pin] != PIN_NONE) {
            gpio_write(outputs[pin], pin == INKSHELF_CHIP_SELECT || pin == INKSHELF_RESET);
            GPIO_CNF(outputs[pin]) = CNF_OUTPUT;
        }
    }
}

void inkshelf_port_pin_write(enum inkshelf_pin pin, bool high) {
    if (pin == INKSHELF_BUSY_PULL) {
        pull_up = high;
    } else if (outputs[pin] != PIN_NONE) {
        gpio_write(outputs[pin], high);
    }
    if (pin == INKSHELF_CHIP_SELECT && high) {
        nrf_spi_deselected();
    }
}

void inkshelf_port_spi_set_clock(uint32_t hertz) {
    nrf_spi_set_clock(hertz);
}

void inkshelf_port_spi_write(const uint8_t *data, uint32_t length) {
    nrf_spi_write(data, length);
}

void inkshelf_port_spi_write_bits(uint32_t bits, uint32_t count) {
    nrf_spi_write_bits(bits, count);
}

bool inkshelf_port_spi_can_read(void) {
    return BOARD_CAN_READ;
}

void inkshelf_port_spi_read(uint8_t *data, uint32_t length) {
    nrf_spi_read(data, length);
}

bool inkshelf_port_busy_watch(bool high) {
    uint32_t pull = pull_up ? CNF_PULL_UP : CNF_PULL_DOWN;
    GPIO_CNF(PIN_BUSY) = CNF_INPUT | pull;
    settle();
    if (gpio_read(PIN_BUSY) == high) {
        return true;
    }
    awaited_level = high;
    watching = true;
    /* A panel that holds the line against the pull would feed it 200 uA for the whole refresh. */
    GPIO_CNF(PIN_BUSY) = CNF_INPUT | (pull_up == high ? 0 : pull) | (high ? CNF_SENSE_HIGH : CNF_SENSE_LOW);
    return false;
}

bool inkshelf_port_busy_unwatch(void) {
    watching = false;
    bool level = gpio_read(PIN_BUSY);
    GPIO_CNF(PIN_BUSY) = CNF_DISCONNECTED;
    return level;
}

bool nrf_busy_sensed(void) {
    bool reached = watching && gpio_read(PIN_BUSY) == awaited_level;
    if (reached) {
        watching = false;
        GPIO_CNF(PIN_BUSY) &= ~CNF_SENSE;
        inkshelf_on_event(INKSHELF_EVENT_BUSY);
    }
    return reached;
}

int64_t nrf_busy_poll(int64_t now) {
    nrf_busy_sensed();
    return watching && !nrf_is_low_power() ? now + 1 : INT64_MAX;
}
