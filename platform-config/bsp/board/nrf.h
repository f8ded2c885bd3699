/* The registers that we use, which the nRF51 and the nRF52840 share but for the ADC; and what the nrf_ files share. */
#ifndef NRF_H
#define NRF_H

#include "board.h"
#include "pins.h"

#define REG(address) (*(volatile uint32_t *)(address))

#if defined(NRF52840)
#define CPU_HERTZ 64000000u
#define FLASH_PAGE_BYTES 4096u
#else
#define CPU_HERTZ 16000000u
#define FLASH_PAGE_BYTES 1024u
#endif

#define NVIC_ISER REG(0xE000E100)
#define SCB_AIRCR REG(0xE000ED0C)
#define SCB_CPACR REG(0xE000ED88)
#define AIRCR_SYSTEM_RESET 0x05FA0004u
#define CPACR_FPU_ON (0xFu << 20)
enum { IRQ_UART0 = 2, IRQ_GPIOTE = 6, IRQ_TIMER0 = 8, IRQ_RTC1 = 17, IRQS_USED = 18 };

#define CLOCK_HFCLKSTART REG(0x40000000)
#define CLOCK_HFCLKSTOP REG(0x40000004)
#define CLOCK_LFCLKSTART REG(0x40000008)
#define CLOCK_HFCLKSTARTED REG(0x40000100)
#define CLOCK_LFCLKSTARTED REG(0x40000104)
#define CLOCK_LFCLKSRC REG(0x40000518)

#define UART_STARTRX REG(0x40002000)
#define UART_STOPRX REG(0x40002004)
#define UART_STARTTX REG(0x40002008)
#define UART_STOPTX REG(0x4000200C)
#define UART_RXDRDY REG(0x40002108)
#define UART_TXDRDY REG(0x4000211C)
#define UART_INTENSET REG(0x40002304)
#define UART_INTENCLR REG(0x40002308)
#define UART_ENABLE REG(0x40002500)
#define UART_PSELTXD REG(0x4000250C)
#define UART_PSELRXD REG(0x40002514)
#define UART_RXD REG(0x40002518)
#define UART_TXD REG(0x4000251C)
#define UART_BAUDRATE REG(0x40002524)
#define UART_ENABLED 4u
#define UART_INT_RXDRDY (1u << 2)
#define UART_BAUD_115200 0x01D7E000u

#define GPIOTE_PORT REG(0x4000617C)
#define GPIOTE_INTENSET REG(0x40006304)
#define GPIOTE_INT_PORT (1u << 31)

#define ADC_START REG(0x40007000)
#define ADC_ENABLE REG(0x40007500)
#if defined(NRF52840)
#define ADC_SAMPLE REG(0x40007004)
#define ADC_STOP REG(0x40007008)
#define ADC_STARTED REG(0x40007100)
#define ADC_END REG(0x40007104)
#define ADC_STOPPED REG(0x40007114)
#define ADC_CH0_PSELP REG(0x40007510)
#define ADC_CH0_CONFIG REG(0x40007518)
#define ADC_RESOLUTION REG(0x400075F0)
#define ADC_RESULT_PTR REG(0x4000762C)
#define ADC_RESULT_MAXCNT REG(0x40007630)
#define ADC_INPUT_VDD 9u
#define ADC_GAIN_SIXTH_10_US (2u << 16)
#define ADC_10_BITS 1u
#else
#define ADC_END REG(0x40007100)
#define ADC_CONFIG REG(0x40007504)
#define ADC_RESULT REG(0x40007508)
#define ADC_10_BITS 2u
#define ADC_THIRD_OF_SUPPLY (6u << 2)
#endif

/* TIMER0 and RTC1 keep these at the same offsets. */
#define TIMER0 0x40008000u
#define RTC1 0x40011000u
#define COUNTER_START(base) REG((base) + 0x000)
#define COUNTER_COMPARE0(base) REG((base) + 0x140)
#define COUNTER_INTENSET(base) REG((base) + 0x304)
#define COUNTER_CC0(base) REG((base) + 0x540)
#define COUNTER_INT_COMPARE0 (1u << 16)
#define TIMER0_CAPTURE1 REG(TIMER0 + 0x044)
#define TIMER0_BITMODE REG(TIMER0 + 0x508)
#define TIMER0_PRESCALER REG(TIMER0 + 0x510)
#define TIMER0_CC1 REG(TIMER0 + 0x544)
#define TIMER_24_BITS 2u
#define TIMER_32_BITS 3u
#define RTC1_COUNTER REG(RTC1 + 0x504)

#define TEMP_START REG(0x4000C000)
#define TEMP_STOP REG(0x4000C004)
#define TEMP_DATARDY REG(0x4000C100)
#define TEMP_OFFSET REG(0x4000C504)
#define TEMP_VALUE REG(0x4000C508)

#define WDT_START REG(0x40010000)
#define WDT_CRV REG(0x40010504)
#define WDT_RR0 REG(0x40010600)
#define WDT_RELOAD 0x6E524635u

#define NVMC_READY REG(0x4001E400)
#define NVMC_CONFIG REG(0x4001E504)
#define NVMC_ERASEPAGE REG(0x4001E508)
enum { NVMC_READ_ONLY, NVMC_WRITE, NVMC_ERASE };

#define GPIO_OUTSET REG(0x50000508)
#define GPIO_OUTCLR REG(0x5000050C)
#define GPIO_IN REG(0x50000510)
#define GPIO_CNF(pin) REG(0x50000700 + 4 * (pin))
#define CNF_INPUT 0u
#define CNF_DISCONNECTED 2u
#define CNF_OUTPUT 3u
#define CNF_PULL_DOWN (1u << 2)
#define CNF_PULL_UP (3u << 2)
#define CNF_SENSE_HIGH (2u << 16)
#define CNF_SENSE_LOW (3u << 16)
#define CNF_SENSE (3u << 16)

static inline bool gpio_read(int pin) {
    return (GPIO_IN >> pin & 1) != 0;
}

static inline void gpio_write(int pin, bool high) {
    *(high ? &GPIO_OUTSET : &GPIO_OUTCLR) = 1u << pin;
}

/* Spins for at least that long, or until a register is not 0. For jobs too short to sleep through. */
static inline bool spin_for(const volatile uint32_t *event, uint32_t micros) {
    for (uint32_t turns = micros * (CPU_HERTZ / 4000000u); *event == 0 && turns > 0; turns--) {
    }
    return *event != 0;
}

void nrf_spi_init(void);
void nrf_spi_set_clock(uint32_t hertz);
void nrf_spi_write(const uint8_t *data, uint32_t length);
void nrf_spi_write_bits(uint32_t bits, uint32_t count);
void nrf_spi_read(uint8_t *data, uint32_t length);
void nrf_spi_deselected(void);

void nrf_panel_init(void);
void nrf_time_init(void);
void nrf_serial_init(void);

/* False if the 32 kHz clock would not start, and a fast timer stands in. There is then no power left to save. */
bool nrf_is_low_power(void);

/* Each of these returns the time at which it next needs the CPU, or INT64_MAX. */
int64_t nrf_serial_poll(int64_t now);
int64_t nrf_busy_poll(int64_t now);

/* Returns whether BUSY has reached the level that is being watched for. */
bool nrf_busy_sensed(void);
void nrf_serial_sensed(void);
void nrf_uart_irq(void);
void nrf_gpiote_irq(void);
void nrf_counter_irq(void);

#endif
