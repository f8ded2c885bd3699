/*
 * The frame region, which the linker script reserves. The CPU halts while the NVMC works. On a chip with too little
 * flash the region reads as erased and takes no writes, so the label runs and can say what is wrong.
 */
#include "nrf_peripherals.h"
#include <string.h>

extern uint8_t frames_start[], frames_end[];

/* Longer than the slowest erase. The caller reads back, so a timeout needs no report. */
#define NVMC_TIMEOUT_MICROS 200000u

static void set_mode(uint32_t mode) {
    spin_for(&NVMC_READY, NVMC_TIMEOUT_MICROS);
    NVMC_CONFIG = mode;
    __asm volatile("dsb" ::: "memory");
}

void nrf_flash_program(volatile uint32_t *address, uint32_t word) {
    set_mode(NVMC_WRITE);
    *address = word;
    set_mode(NVMC_READ_ONLY);
}

bool nrf_flash_is_whole(void) {
    return (uint32_t)frames_end <= FICR_CODESIZE * FICR_CODEPAGESIZE;
}

uint32_t inkshelf_port_flash_size(void) {
    return (uint32_t)(frames_end - frames_start);
}

uint32_t inkshelf_port_flash_page_size(void) {
    return FICR_CODEPAGESIZE;
}

void inkshelf_port_flash_read(uint32_t address, uint8_t *data, uint32_t length) {
    if (nrf_flash_is_whole()) {
        memcpy(data, frames_start + address, length);
    } else {
        memset(data, 0xFF, length);
    }
}

void inkshelf_port_flash_write(uint32_t address, const uint8_t *data, uint32_t length) {
    if (nrf_flash_is_whole()) {
        for (uint32_t i = 0; i < length; i += sizeof(uint32_t)) {
            uint32_t word;
            memcpy(&word, data + i, sizeof word);
            nrf_flash_program(&REG(frames_start + address + i), word);
        }
    }
}

void inkshelf_port_flash_erase(uint32_t address) {
    if (nrf_flash_is_whole()) {
        set_mode(NVMC_ERASE);
        NVMC_ERASEPAGE = (uint32_t)(frames_start + address);
        set_mode(NVMC_READ_ONLY);
    }
}
