/*
 * A board for QEMU that hands every native to the simulator in the host's JVM, in lock-step. Where instructions are
 * counted it also does the real board's work on the bytes, so that the counts hold for the flashable image.
 */
#include "bare.h"
#include "nrf.h"

#include <string.h>

/* In the order of QemuMcu.Call. */
enum call {
    SET_CLOCK,
    SPI_WRITE,
    CAN_READ,
    WRITE_BITS,
    SPI_READ,
    PIN_WRITE,
    BUSY_AWAIT,
    FLASH_SIZE,
    PAGE_SIZE,
    FLASH_READ,
    FLASH_WRITE,
    FLASH_ERASE,
    MILLIS,
    SLEEP,
    IDLE,
    WAKE,
    SERIAL_READ,
    SERIAL_WRITE,
    TEMPERATURE,
    SUPPLY,
    SETTING,
    FINISH,
    PANIC,
    MEMORY
};

enum { SYS_OPEN = 0x01, SYS_WRITE = 0x05, SYS_READ = 0x06, MODE_READ = 0, MODE_WRITE = 4 };

extern uint8_t stack_start[], stack_end[], heap_start[], heap_end[];

static uint32_t from_host;
static uint32_t to_host;
static uint32_t flash_size;

static uint32_t semihost(uint32_t operation, uint32_t first, uint32_t second, uint32_t third) {
    uint32_t block[] = {first, second, third};
    register uint32_t r0 __asm("r0") = operation;
    register uint32_t *r1 __asm("r1") = block;
    __asm volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
    return r0;
}

/* Both operations return the number of bytes that are left. */
static void transfer(uint32_t operation, const void *data, uint32_t length) {
    for (uint32_t end = (uint32_t)data + length; length > 0;) {
        length = semihost(operation, operation == SYS_READ ? from_host : to_host, end - length, length);
    }
}

/* Under -icount shift=0, an instruction takes a nanosecond, so a tick is 62.5 of them. */
static uint32_t ticks(void) {
#if defined(COUNT_INSTRUCTIONS)
    TIMER0_CAPTURE1 = 1;
    return TIMER0_CC1;
#else
    return 0;
#endif
}

static int64_t call_with(enum call what, uint32_t a, uint32_t b, const void *data, uint32_t length) {
    uint32_t request[] = {what, a, b, length, ticks()};
    int64_t result;
    transfer(SYS_WRITE, request, sizeof request);
    transfer(SYS_WRITE, data, length);
    transfer(SYS_READ, &result, sizeof result);
    return result;
}

static int64_t call(enum call what, uint32_t a, uint32_t b) {
    return call_with(what, a, b, NULL, 0);
}

/* The result is the number of bytes that follow it. */
static uint32_t fetch(enum call what, uint32_t address, uint8_t *data, uint32_t length) {
    uint32_t count = (uint32_t)call(what, address, length);
    transfer(SYS_READ, data, count);
    return count;
}

void board_init(void) {
    from_host = semihost(SYS_OPEN, (uint32_t) ":tt", MODE_READ, 3);
    to_host = semihost(SYS_OPEN, (uint32_t) ":tt", MODE_WRITE, 3);
#if defined(COUNT_INSTRUCTIONS)
    TIMER0_BITMODE = TIMER_32_BITS;
    TIMER0_PRESCALER = 0;
    COUNTER_START(TIMER0) = 1;
#endif
    flash_size = (uint32_t)call(FLASH_SIZE, 0, 0);
}

void board_panic(void) {
    for (;;) {
        call(PANIC, 0, 0);
    }
}

void inkshelf_port_pin_write(enum inkshelf_pin pin, bool high) {
    call(PIN_WRITE, pin, high);
}

void inkshelf_port_spi_set_clock(uint32_t hertz) {
    nrf_spi_set_clock(hertz);
    call(SET_CLOCK, hertz, 0);
}

void inkshelf_port_spi_write(const uint8_t *data, uint32_t length) {
#if defined(COUNT_INSTRUCTIONS)
    nrf_spi_write(data, length);
#endif
    call_with(SPI_WRITE, 0, 0, data, length);
}

void inkshelf_port_spi_write_bits(uint32_t bits, uint32_t count) {
    call(WRITE_BITS, bits, count);
}

bool inkshelf_port_spi_can_read(void) {
    return call(CAN_READ, 0, 0) != 0;
}

void inkshelf_port_spi_read(uint8_t *data, uint32_t length) {
    fetch(SPI_READ, 0, data, length);
}

uint32_t inkshelf_port_flash_size(void) {
    return flash_size;
}

uint32_t inkshelf_port_flash_page_size(void) {
    return (uint32_t)call(PAGE_SIZE, 0, 0);
}

void inkshelf_port_flash_read(uint32_t address, uint8_t *data, uint32_t length) {
#if defined(COUNT_INSTRUCTIONS)
    /* Any bytes of flash will do: the host's replace them. */
    memcpy(data, (const uint8_t *)FLASH_PAGE_BYTES + address % 4, length);
#endif
    fetch(FLASH_READ, address, data, length);
}

void inkshelf_port_flash_write(uint32_t address, const uint8_t *data, uint32_t length) {
    call_with(FLASH_WRITE, address, 0, data, length);
}

void inkshelf_port_flash_erase(uint32_t address) {
    call(FLASH_ERASE, address, 0);
}

int64_t inkshelf_port_millis(void) {
    return call(MILLIS, 0, 0);
}

uint32_t inkshelf_port_serial_read(uint8_t *data, uint32_t length) {
    return fetch(SERIAL_READ, 0, data, length);
}

void inkshelf_port_serial_write(const uint8_t *data, uint32_t length) {
    call_with(SERIAL_WRITE, 0, 0, data, length);
}

int32_t inkshelf_port_temperature_celsius(void) {
    return (int32_t)call(TEMPERATURE, 0, 0);
}

int32_t inkshelf_port_supply_millivolts(void) {
    return (int32_t)call(SUPPLY, 0, 0);
}

jboolean Java_org_inkshelf_microej_BoardNatives_busyAwait(jboolean high, jint timeout_millis) {
    return call(BUSY_AWAIT, high, (uint32_t)timeout_millis) != 0;
}

void Java_org_inkshelf_microej_BoardNatives_clockSleep(jint millis) {
    call(SLEEP, (uint32_t)millis, 0);
}

/* While the firmware idles, the host may ask to see its stack and heap. */
void Java_org_inkshelf_microej_BoardNatives_idle(jint timeout_millis) {
    while (call(IDLE, (uint32_t)timeout_millis, 0) != 0) {
        call_with(MEMORY, 0, 0, stack_start, (uint32_t)(stack_end - stack_start));
        call_with(MEMORY, bare_collections, 0, heap_start, (uint32_t)(heap_end - heap_start));
    }
}

void Java_org_inkshelf_microej_BoardNatives_wake(void) {
    call(WAKE, 0, 0);
}

jint Java_org_inkshelf_bare_Host_setting(jbyte *text, jint length) {
    uint32_t count = (uint32_t)call_with(SETTING, (uint32_t)SNI_getArrayLength(text), 0, text, (uint32_t)length);
    transfer(SYS_READ, text, count);
    return (jint)count;
}

void Java_org_inkshelf_bare_Host_finish(jbyte *failure, jint length) {
    call_with(FINISH, 0, 0, failure, (uint32_t)length);
}
