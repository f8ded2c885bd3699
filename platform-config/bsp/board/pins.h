/* The wiring, written by 'inkshelf boards BOARD --header'. P1.00 is pin 32. */
#ifndef PINS_H
#define PINS_H

#define PIN_NONE (-1)

#ifndef PIN_DATA
#define PIN_DATA 10
#endif
#ifndef PIN_CLOCK
#define PIN_CLOCK 11
#endif
#ifndef PIN_CS
#define PIN_CS 12
#endif
#ifndef PIN_DC
#define PIN_DC 13
#endif
#ifndef PIN_RESET
#define PIN_RESET 14
#endif
#ifndef PIN_BUSY
#define PIN_BUSY 15
#endif
#ifndef PIN_BS1
#define PIN_BS1 16
#endif
#ifndef PIN_TX
#define PIN_TX 24
#endif
#ifndef PIN_RX
#define PIN_RX 25
#endif
#ifndef PIN_POWER
#define PIN_POWER PIN_NONE
#endif
#ifndef PIN_LED
#define PIN_LED PIN_NONE
#endif
#ifndef POWER_ON_LEVEL
#define POWER_ON_LEVEL 1
#endif
#ifndef LED_LIT_LEVEL
#define LED_LIT_LEVEL 1
#endif
#ifndef PINS_PARKED_HIGH
#define PINS_PARKED_HIGH 0x0ull
#endif
#ifndef PINS_PARKED_LOW
#define PINS_PARKED_LOW 0x0ull
#endif
#ifndef BOARD_CAN_READ
#define BOARD_CAN_READ 1
#endif
#ifndef BOARD_SPI_BY_GPIO
#define BOARD_SPI_BY_GPIO 0
#endif
#ifndef BOARD_HAS_LF_CRYSTAL
#define BOARD_HAS_LF_CRYSTAL 0
#endif
#ifndef BOARD_HAS_32_MHZ_CRYSTAL
#define BOARD_HAS_32_MHZ_CRYSTAL 0
#endif

#endif
