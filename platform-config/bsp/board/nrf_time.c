/* The clock, its one alarm, sleep and the watchdog. */
#include "nrf.h"

#define TICK_MASK 0xFFFFFFu
#define RTC_HERTZ 32768u
#define TIMER_HERTZ 31250u
#define TIMER_PRESCALER 9u

/* The RTC misses a compare value that is less than two ticks ahead. */
#define MIN_TICKS_AHEAD 4

/* Well inside both the counter's 512 s and the watchdog's time. */
#define MAX_SLEEP_MILLIS 60000
#define WATCHDOG_SECONDS 120u

#define LF_START_MICROS 1000000u
#define LF_TICK_MICROS 200u

static uint32_t counter = RTC1;
static uint64_t ticks;
static int64_t alarm_at = INT64_MAX;

static uint32_t read_counter(void) {
    if (counter == RTC1) {
        return RTC1_COUNTER;
    }
    TIMER0_CAPTURE1 = 1;
    return TIMER0_CC1;
}

/* Starts the RTC. Should it not count, as in an emulator that has none, a timer on the fast clock takes its place. */
void nrf_time_init(void) {
    CLOCK_LFCLKSRC = BOARD_HAS_LF_CRYSTAL;
    CLOCK_LFCLKSTART = 1;
    spin_for(&CLOCK_LFCLKSTARTED, LF_START_MICROS);
    COUNTER_START(RTC1) = 1;
    if (!spin_for(&RTC1_COUNTER, LF_TICK_MICROS)) {
        counter = TIMER0;
        TIMER0_BITMODE = TIMER_24_BITS;
        TIMER0_PRESCALER = TIMER_PRESCALER;
        COUNTER_START(TIMER0) = 1;
    }
    COUNTER_INTENSET(counter) = COUNTER_INT_COMPARE0;
    NVIC_ISER = 1u << (counter == RTC1 ? IRQ_RTC1 : IRQ_TIMER0);

    /* By default it runs during sleep and pauses under a debugger. */
    WDT_CRV = WATCHDOG_SECONDS * RTC_HERTZ;
    WDT_START = 1;
}

bool nrf_is_low_power(void) {
    return counter == RTC1;
}

int64_t inkshelf_port_millis(void) {
    uint32_t state = inkshelf_port_lock();
    ticks += (read_counter() - (uint32_t)ticks) & TICK_MASK;
    uint64_t thousands = ticks * 1000;
    inkshelf_port_unlock(state);
    return (int64_t)(counter == RTC1 ? thousands / RTC_HERTZ : thousands / TIMER_HERTZ);
}

/* Interrupts must be masked. */
static void arm(int64_t now, int64_t at) {
    int64_t wait = (at < alarm_at ? at : alarm_at) - now;
    uint32_t millis = wait < 0 ? 0 : wait > MAX_SLEEP_MILLIS ? MAX_SLEEP_MILLIS : (uint32_t)wait;
    uint32_t ahead = millis * (counter == RTC1 ? RTC_HERTZ : TIMER_HERTZ) / 1000;
    COUNTER_CC0(counter) = (read_counter() + (ahead < MIN_TICKS_AHEAD ? MIN_TICKS_AHEAD : ahead + 1)) & TICK_MASK;
}

/* Looks after the peripherals that have deadlines of their own, and arms the counter for the first. */
static void tend(void) {
    int64_t now = inkshelf_port_millis();
    int64_t serial_at = nrf_serial_poll(now);
    int64_t busy_at = nrf_busy_poll(now);
    if (now >= alarm_at) {
        alarm_at = INT64_MAX;
        inkshelf_on_event(INKSHELF_EVENT_ALARM);
    }
    arm(now, serial_at < busy_at ? serial_at : busy_at);
}

void board_set_alarm(int64_t millis) {
    uint32_t state = inkshelf_port_lock();
    alarm_at = millis;
    arm(inkshelf_port_millis(), INT64_MAX);
    inkshelf_port_unlock(state);
}

void inkshelf_port_feed_watchdog(void) {
    WDT_RR0 = WDT_RELOAD;
}

void board_sleep_unless(const volatile bool *flag) {
    inkshelf_port_feed_watchdog();
    uint32_t state = inkshelf_port_lock();
    tend();
    if (!*flag) {
        /* A pending interrupt ends this though it is masked, so none can slip in after the test. */
        __asm volatile("wfi");
    }
    inkshelf_port_unlock(state);
}

void nrf_counter_irq(void) {
    COUNTER_COMPARE0(counter) = 0;
    tend();
}
