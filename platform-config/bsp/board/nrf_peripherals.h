/* What the peripherals offer beside inkshelf_port.h. They raise no event: they tell nrf_events.c when it asks. */
#ifndef NRF_PERIPHERALS_H
#define NRF_PERIPHERALS_H

#include "nrf.h"

/* Whether the chip has all the flash that the image was built for. */
bool nrf_flash_is_whole(void);

/* Clears bits in a word of flash or of the UICR. It uses no static variable. */
void nrf_flash_program(volatile uint32_t *address, uint32_t word);

/* Nordic's workarounds, and the settings that an erase takes out of the UICR. It runs before RAM is set up. */
void nrf_mend_chip(void);

void nrf_spi_init(void);
void nrf_spi_release_data(void);
void nrf_spi_take_data(void);

void nrf_panel_init(void);
bool nrf_busy_is_watched(void);

/* Returns true, once, when BUSY has reached the level that is being watched for. */
bool nrf_busy_sensed(void);

/* A bridge has this called in each interrupt of the radio and the UART. A label uses neither for sending. */
extern void (*nrf_bridge_interrupt)(void);

void nrf_serial_init(void);

/* Switches the UART on, or keeps it on for longer. */
void nrf_serial_listen(void);

/* Takes in what the UART has received. */
void nrf_serial_receive(void);

/* Switches the UART on or off as the line asks. Returns when it next needs the CPU, or INT64_MAX. */
int64_t nrf_serial_poll(int64_t now);

#endif
