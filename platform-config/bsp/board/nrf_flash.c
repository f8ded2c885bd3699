/* The frame region, which the linker script reserves. The CPU halts while the NVMC works. */
#include "nrf.h"
#include <string.h>

extern uint8_t frames_start[], frames_end[];

/* Longer than the slowest erase. The caller reads back, so a timeout needs no report. */
#define NVMC_TIMEOUT_MICROS 200000u

static void set_mode(uint32_t mode) {
    spin_for(&NVMC_READY, NVMC_TIMEOUT_MICROS);
    NVMC_CONFIG = mode;
    __asm volatile("dsb" ::: "memory");
}

uint32_t inkshelf_port_flash_size(void) {
    return (uint32_t)(frames_end - frames_start);
}

uint32_t inkshelf_port_flash_page_size(void) {
    return FLASH_PAGE_BYTES;
}

void inkshelf_port_flash_read(uint32_t address, uint8_t *data, uint32_t length) {
    memcpy(data, frames_start + address, length);
}

void inkshelf_port_flash_write(uint32_t address, const uint8_t *data, uint32_t length) {
    set_mode(NVMC_WRITE);
    for (uint32_t i = 0; i < length; i += sizeof(uint32_t)) {
        uint32_t word;
        memcpy(&word, data + i, sizeof word);
        REG(frames_start + address + i) = word;
        spin_for(&NVMC_READY, NVMC_TIMEOUT_MICROS);
    }
    set_mode(NVMC_READ_ONLY);
}

void inkshelf_port_flash_erase(uint32_t address) {
    set_mode(NVMC_ERASE);
    NVMC_ERASEPAGE = (uint32_t)(frames_start + address);
    set_mode(NVMC_READ_ONLY);
}
