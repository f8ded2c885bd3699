/* A port with no serial line, no radio, no sensors, no watchdog and no way to read the panel. */
#include "inkshelf_port.h"
#include <string.h>

#ifdef __ICCARM__
#define DEFAULT __weak
#else
#define DEFAULT __attribute__((weak))
#endif

DEFAULT uint32_t inkshelf_port_flash_write_unit(void) {
    return 4;
}

DEFAULT bool inkshelf_port_spi_can_read(void) {
    return false;
}

DEFAULT void inkshelf_port_spi_read(uint8_t *data, uint32_t length) {
    memset(data, 0xFF, length);
}

DEFAULT bool inkshelf_port_serial_pending(void) {
    return false;
}

DEFAULT uint32_t inkshelf_port_serial_read(uint8_t *data, uint32_t length) {
    (void)data, (void)length;
    return 0;
}

DEFAULT void inkshelf_port_serial_write(const uint8_t *data, uint32_t length) {
    (void)data, (void)length;
}

DEFAULT int32_t inkshelf_port_temperature_celsius(void) {
    return INKSHELF_NO_READING;
}

DEFAULT int32_t inkshelf_port_supply_millivolts(void) {
    return INKSHELF_NO_READING;
}

DEFAULT bool inkshelf_port_radio_is_fitted(void) {
    return false;
}

DEFAULT void inkshelf_port_radio_exchange(uint32_t channel, const uint8_t *packet) {
    (void)channel, (void)packet;
}

DEFAULT bool inkshelf_port_radio_answer(uint8_t *packet) {
    (void)packet;
    return false;
}

/* A port that has a radio and forgets one of these two stops here, rather than seal something weakly. */
DEFAULT void inkshelf_port_aes_encrypt(const uint8_t *key, uint8_t *block) {
    (void)key, (void)block;
    for (;;) {
    }
}

DEFAULT void inkshelf_port_random(uint8_t *data, uint32_t length) {
    (void)data, (void)length;
    for (;;) {
    }
}

DEFAULT void inkshelf_port_led(bool on) {
    (void)on;
}

DEFAULT uint32_t inkshelf_port_warnings(void) {
    return 0;
}

DEFAULT bool inkshelf_port_signals_flushes(void) {
    return false;
}

DEFAULT void inkshelf_port_feed_watchdog(void) {}

DEFAULT void inkshelf_port_alarm(void) {}
