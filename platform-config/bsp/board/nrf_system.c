/* Start-up of the peripherals, the interrupt vectors, and restarting. */
#include "nrf.h"

/* These follow the core's own vectors, which are in startup.c. */
__attribute__((section(".vectors.irq"), used)) static void (*const irq_vectors[IRQS_USED])(void) = {
    [IRQ_UART0] = nrf_uart_irq,
    [IRQ_GPIOTE] = nrf_gpiote_irq,
    [IRQ_TIMER0] = nrf_counter_irq,
    [IRQ_RTC1] = nrf_counter_irq,
};

void board_init(void) {
    nrf_panel_init();
    nrf_time_init();
    nrf_serial_init();
    GPIOTE_INTENSET = GPIOTE_INT_PORT;
    NVIC_ISER = 1u << IRQ_GPIOTE;
}

void board_panic(void) {
    SCB_AIRCR = AIRCR_SYSTEM_RESET;
    for (;;) {
    }
}

/* One event serves every pin that is being sensed. */
void nrf_gpiote_irq(void) {
    GPIOTE_PORT = 0;
    if (!nrf_busy_sensed()) {
        nrf_serial_sensed();
    }
}

uint32_t inkshelf_port_lock(void) {
    uint32_t state;
    __asm volatile("mrs %0, primask\n cpsid i" : "=r"(state)::"memory");
    return state;
}

void inkshelf_port_unlock(uint32_t state) {
    __asm volatile("msr primask, %0" ::"r"(state) : "memory");
}
