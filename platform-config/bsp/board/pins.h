/* The wiring, as pin numbers of port 0. The defaults are those of a 4.2" three-colour label on the market. */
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
/* PIN_NONE with 3-wire SPI. */
#ifndef PIN_DC
#define PIN_DC 13
#endif
#ifndef PIN_RESET
#define PIN_RESET 14
#endif
#ifndef PIN_BUSY
#define PIN_BUSY 15
#endif
/* PIN_NONE if it is strapped. */
#ifndef PIN_BS1
#define PIN_BS1 16
#endif

/* The serial link, 115200 baud 8N1. */
#ifndef PIN_TX
#define PIN_TX 24
#endif
#ifndef PIN_RX
#define PIN_RX 25
#endif

/* 0 if a one-way buffer sits in the data line. */
#ifndef BOARD_CAN_READ
#define BOARD_CAN_READ 1
#endif

/* 1 if a 32768 Hz crystal is fitted. The RC oscillator is good to a few per cent. */
#ifndef BOARD_HAS_LF_CRYSTAL
#define BOARD_HAS_LF_CRYSTAL 0
#endif

#endif
