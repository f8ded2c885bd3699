/* A port written to the unprefixed names. It must build against the natives, and be the one that they call. */
#include "board.h"
#include "fake_vm.h"
#include "inkshelf_natives.h"
#include "vm_port.h"

static int alarms;
static enum board_pin written = BOARD_PINS;

// clang-format off
void board_pin_write(enum board_pin pin, bool high) { written = high ? pin : BOARD_PINS; }
void board_spi_set_clock(uint32_t hertz) { (void)hertz; }
void board_spi_write(const uint8_t *data, uint32_t length) { (void)data, (void)length; }
void board_spi_write_bits(uint32_t bits, uint32_t count) { (void)bits, (void)count; }
bool board_busy_watch(bool high) { return high; }
bool board_busy_unwatch(void) { return true; }
uint32_t board_flash_size(void) { return 8192; }
uint32_t board_flash_page_size(void) { return 4096; }
void board_flash_read(uint32_t address, uint8_t *data, uint32_t length) { (void)address, (void)data, (void)length; }
void board_flash_write(uint32_t address, const uint8_t *data, uint32_t length) { (void)address, (void)data, (void)length; }
void board_flash_erase(uint32_t address) { (void)address; }
int64_t board_millis(void) { return 42; }
int32_t board_supply_millivolts(void) { return 2950; }
uint32_t board_lock(void) { return 0; }
void board_unlock(uint32_t state) { (void)state; }
void vm_port_alarm(void) { alarms++; }
// clang-format on

/* It has no serial line, no temperature sensor and no reads, so those must come from the defaults. */
int main(void) {
    board_on_event(BOARD_EVENT_ALARM);
    Java_org_inkshelf_microej_BoardNatives_pinWrite(2, 1);
    return !(alarms == 1 && written == BOARD_RESET && Java_org_inkshelf_microej_BoardNatives_clockMillis() == 42 &&
             Java_org_inkshelf_microej_BoardNatives_supplyMillivolts() == 2950 &&
             Java_org_inkshelf_microej_BoardNatives_temperatureCelsius() == BOARD_NO_READING &&
             !Java_org_inkshelf_microej_BoardNatives_spiCanRead() &&
             Java_org_inkshelf_microej_BoardNatives_flashWriteUnit() == 4 &&
             Java_org_inkshelf_microej_UiNatives_flushCount() == -1);
}
