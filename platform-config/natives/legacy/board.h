/* Deprecated: lets a port that was written to the unprefixed names build unchanged. New ports use inkshelf_port.h. */
#ifndef INKSHELF_LEGACY_BOARD_H
#define INKSHELF_LEGACY_BOARD_H

#include "inkshelf_port.h"

#define board_pin_write inkshelf_port_pin_write
#define board_spi_set_clock inkshelf_port_spi_set_clock
#define board_spi_write_bits inkshelf_port_spi_write_bits
#define board_spi_write inkshelf_port_spi_write
#define board_spi_can_read inkshelf_port_spi_can_read
#define board_spi_read inkshelf_port_spi_read
#define board_busy_watch inkshelf_port_busy_watch
#define board_busy_unwatch inkshelf_port_busy_unwatch
#define board_flash_size inkshelf_port_flash_size
#define board_flash_page_size inkshelf_port_flash_page_size
#define board_flash_read inkshelf_port_flash_read
#define board_flash_write inkshelf_port_flash_write
#define board_flash_erase inkshelf_port_flash_erase
#define board_millis inkshelf_port_millis
#define board_serial_pending inkshelf_port_serial_pending
#define board_serial_read inkshelf_port_serial_read
#define board_serial_write inkshelf_port_serial_write
#define board_temperature_celsius inkshelf_port_temperature_celsius
#define board_supply_millivolts inkshelf_port_supply_millivolts
#define board_lock inkshelf_port_lock
#define board_unlock inkshelf_port_unlock
#define board_on_event inkshelf_on_event
#define board_pin inkshelf_pin
#define board_event inkshelf_event
#define BOARD_CHIP_SELECT INKSHELF_CHIP_SELECT
#define BOARD_DATA_COMMAND INKSHELF_DATA_COMMAND
#define BOARD_RESET INKSHELF_RESET
#define BOARD_BUS_SELECT INKSHELF_BUS_SELECT
#define BOARD_BUSY_PULL INKSHELF_BUSY_PULL
#define BOARD_PINS INKSHELF_PINS
#define BOARD_EVENT_ALARM INKSHELF_EVENT_ALARM
#define BOARD_EVENT_BUSY INKSHELF_EVENT_BUSY
#define BOARD_EVENT_SERIAL INKSHELF_EVENT_SERIAL
#define BOARD_NO_READING INKSHELF_NO_READING

void board_init(void);
_Noreturn void board_panic(void);
void board_set_alarm(int64_t millis);
void board_sleep_unless(const volatile bool *flag);

#endif
