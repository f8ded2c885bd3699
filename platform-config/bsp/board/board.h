/* The hardware, as the natives see it. Arguments have been checked, and nothing here knows about Java. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>
#include <stdint.h>

/* In the order of org.inkshelf.board.Pins. */
enum board_pin { BOARD_CHIP_SELECT, BOARD_DATA_COMMAND, BOARD_RESET, BOARD_BUS_SELECT, BOARD_BUSY_PULL, BOARD_PINS };

enum board_event { BOARD_EVENT_ALARM, BOARD_EVENT_BUSY, BOARD_EVENT_SERIAL };

#define BOARD_NO_READING (-32768)

void board_init(void);

/* Restarts the MCU. The frame store makes that safe at any instant. */
_Noreturn void board_panic(void);

/* Defined by the runtime above, and called from interrupts. */
void board_on_event(enum board_event event);

void board_pin_write(enum board_pin pin, bool high);
void board_spi_set_clock(uint32_t hertz);
void board_spi_write(const uint8_t *data, uint32_t length);
void board_spi_write_bits(uint32_t bits, uint32_t count);
bool board_spi_can_read(void);
void board_spi_read(uint8_t *data, uint32_t length);

/* Returns true if BUSY has the level. If not, BOARD_EVENT_BUSY follows when it does. */
bool board_busy_watch(bool high);

/* Ends the watch, and returns the level. */
bool board_busy_unwatch(void);

/* Addresses count from the start of the frame region. */
uint32_t board_flash_size(void);
uint32_t board_flash_page_size(void);
void board_flash_read(uint32_t address, uint8_t *data, uint32_t length);
void board_flash_write(uint32_t address, const uint8_t *data, uint32_t length);
void board_flash_erase(uint32_t address);

int64_t board_millis(void);

/* Asks for BOARD_EVENT_ALARM at that time. It may also come earlier. There is one alarm. */
void board_set_alarm(int64_t millis);

/* Feeds the watchdog, and sleeps until the next interrupt unless the flag is set already. */
void board_sleep_unless(const volatile bool *flag);

bool board_serial_pending(void);
uint32_t board_serial_read(uint8_t *data, uint32_t length);
void board_serial_write(const uint8_t *data, uint32_t length);

int32_t board_temperature_celsius(void);
int32_t board_supply_millivolts(void);

/* Masks interrupts, and returns what board_unlock needs to restore them. */
uint32_t board_lock(void);
void board_unlock(uint32_t state);

#endif
