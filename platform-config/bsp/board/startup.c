/* From reset to main. The stack lies lowest in RAM, so that overflowing it faults. */
#include "board.h"
#include "nrf_peripherals.h"

/* Unused stack keeps this, so that a debugger or an emulator can read the peak. */
#define STACK_PAINT 0xA5A5A5A5u

extern uint32_t stack_start[], stack_end[], data_image[], data_start[], data_end[], bss_start[], bss_end[];

int main(void);

__attribute__((used)) void reset_handler(void) {
#if defined(__ARM_FP)
    SCB_CPACR |= CPACR_FPU_ON;
    __asm volatile("dsb\n isb");
#endif
    nrf_mend_chip();
    uint32_t *in_use;
    __asm volatile("mov %0, sp" : "=r"(in_use));
    for (volatile uint32_t *word = stack_start; word < in_use; word++) {
        *word = STACK_PAINT;
    }
    for (uint32_t *from = data_image, *to = data_start; to < data_end;) {
        *to++ = *from++;
    }
    for (uint32_t *to = bss_start; to < bss_end;) {
        *to++ = 0;
    }
    board_init();
    main();
    board_panic();
}

__attribute__((section(".vectors.core"), used)) static const struct {
    uint32_t *stack;
    void (*handlers[15])(void);
} core_vectors = {stack_end, {reset_handler, board_panic, board_panic, board_panic, board_panic, board_panic}};
