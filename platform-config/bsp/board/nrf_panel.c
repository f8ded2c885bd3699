/* The panel's supply and lines, other than clock and data. */
#include "nrf_peripherals.h"

#define PULL_SETTLE_MICROS 5u

static const int8_t outputs[] = {PIN_CS, PIN_DC, PIN_RESET, PIN_BS1};

static bool pull_up;
static bool selected;
static volatile bool watching;
static bool awaited_level;

/* The supply stays on: a panel in deep sleep draws about a microamp. */
void nrf_panel_init(void) {
    gpio_drive(PIN_POWER, POWER_ON_LEVEL);
    nrf_spi_init();
    for (int pin = 0; pin < INKSHELF_BUSY_PULL; pin++) {
        gpio_drive(outputs[pin], pin == INKSHELF_CHIP_SELECT || pin == INKSHELF_RESET);
    }
}

void inkshelf_port_pin_write(enum inkshelf_pin pin, bool high) {
    if (pin == INKSHELF_BUSY_PULL) {
        pull_up = high;
    } else if (outputs[pin] != PIN_NONE) {
        gpio_write(outputs[pin], high);
    }
    if (pin == INKSHELF_CHIP_SELECT) {
        selected = !high;
        /* The controller drives the data line until chip select rises, so it is taken back only then. */
        nrf_spi_take_data();
    }
}

bool inkshelf_port_busy_watch(bool high) {
    if (selected) {
        /* This is a wait for an answer, and the controller may take the data line before it ends. */
        nrf_spi_release_data();
    }
    uint32_t pull = pull_up ? CNF_PULL_UP : CNF_PULL_DOWN;
    GPIO_CNF(PIN_BUSY) = CNF_INPUT | pull;
    spin(PULL_SETTLE_MICROS);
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
    }
    return reached;
}

bool nrf_busy_is_watched(void) {
    return watching;
}
