/* The natives that return at once. SNI checks nothing, so every argument is checked here, and only here. */
#include "inkshelf_natives.h"
#include "inkshelf_port.h"

#define MAX_BITS 16

static bool require(bool condition, const char *message) {
    if (!condition) {
        SNI_throwNativeException(SNI_ILLEGAL_ARGUMENT, message);
    }
    return condition;
}

static bool is_within(jint offset, jint length, jint size) {
    return offset >= 0 && length >= 0 && offset <= size && length <= size - offset;
}

static bool in_array(jbyte *data, jint offset, jint length) {
    return require(data != JNULL && is_within(offset, length, SNI_getArrayLength(data)), "outside the array");
}

static bool in_region(jint address, jint length, jint alignment) {
    return require(is_within(address, length, (jint)inkshelf_port_flash_size()), "outside the frame region") &&
           require(((address | length) & (alignment - 1)) == 0, "not aligned");
}

void Java_org_inkshelf_microej_BoardNatives_spiSetClock(jint hertz) {
    if (require(hertz > 0, "no such clock")) {
        inkshelf_port_spi_set_clock((uint32_t)hertz);
    }
}

void Java_org_inkshelf_microej_BoardNatives_spiWrite(jbyte *data, jint offset, jint length) {
    if (in_array(data, offset, length)) {
        inkshelf_port_spi_write((uint8_t *)data + offset, (uint32_t)length);
    }
}

jboolean Java_org_inkshelf_microej_BoardNatives_spiCanRead(void) {
    return inkshelf_port_spi_can_read();
}

void Java_org_inkshelf_microej_BoardNatives_spiWriteBits(jint bits, jint count) {
    if (require(count > 0 && count <= MAX_BITS, "1 to 16 bits")) {
        inkshelf_port_spi_write_bits((uint32_t)bits, (uint32_t)count);
    }
}

void Java_org_inkshelf_microej_BoardNatives_spiRead(jbyte *data, jint offset, jint length) {
    if (in_array(data, offset, length)) {
        inkshelf_port_spi_read((uint8_t *)data + offset, (uint32_t)length);
    }
}

void Java_org_inkshelf_microej_BoardNatives_pinWrite(jint pin, jboolean high) {
    if (require(pin >= 0 && pin < INKSHELF_PINS, "no such pin")) {
        inkshelf_port_pin_write((enum inkshelf_pin)pin, high != JFALSE);
    }
}

jint Java_org_inkshelf_microej_BoardNatives_flashSize(void) {
    return (jint)inkshelf_port_flash_size();
}

jint Java_org_inkshelf_microej_BoardNatives_flashPageSize(void) {
    return (jint)inkshelf_port_flash_page_size();
}

jint Java_org_inkshelf_microej_BoardNatives_flashWriteUnit(void) {
    return (jint)inkshelf_port_flash_write_unit();
}

void Java_org_inkshelf_microej_BoardNatives_flashRead(jint address, jbyte *data, jint offset, jint length) {
    if (in_array(data, offset, length) && in_region(address, length, 1)) {
        inkshelf_port_flash_read((uint32_t)address, (uint8_t *)data + offset, (uint32_t)length);
    }
}

void Java_org_inkshelf_microej_BoardNatives_flashWrite(jint address, jbyte *data, jint offset, jint length) {
    if (in_array(data, offset, length) && in_region(address, length, (jint)inkshelf_port_flash_write_unit())) {
        inkshelf_port_flash_write((uint32_t)address, (uint8_t *)data + offset, (uint32_t)length);
    }
}

void Java_org_inkshelf_microej_BoardNatives_flashErase(jint address) {
    jint page = (jint)inkshelf_port_flash_page_size();
    if (in_region(address, page, page)) {
        inkshelf_port_flash_erase((uint32_t)address);
    }
}

jlong Java_org_inkshelf_microej_BoardNatives_clockMillis(void) {
    return inkshelf_port_millis();
}

jint Java_org_inkshelf_microej_BoardNatives_serialRead(jbyte *data, jint offset, jint length) {
    return in_array(data, offset, length) ? (jint)inkshelf_port_serial_read((uint8_t *)data + offset, (uint32_t)length)
                                          : 0;
}

void Java_org_inkshelf_microej_BoardNatives_serialWrite(jbyte *data, jint offset, jint length) {
    if (in_array(data, offset, length)) {
        inkshelf_port_serial_write((uint8_t *)data + offset, (uint32_t)length);
    }
}

jint Java_org_inkshelf_microej_BoardNatives_temperatureCelsius(void) {
    return inkshelf_port_temperature_celsius();
}

jint Java_org_inkshelf_microej_BoardNatives_supplyMillivolts(void) {
    return inkshelf_port_supply_millivolts();
}

jint Java_org_inkshelf_microej_BoardNatives_boardWarnings(void) {
    return (jint)inkshelf_port_warnings();
}

static bool has_radio(void) {
    return require(inkshelf_port_radio_is_fitted(), "no radio");
}

jboolean Java_org_inkshelf_microej_RadioNatives_radioIsFitted(void) {
    return inkshelf_port_radio_is_fitted();
}

void Java_org_inkshelf_microej_RadioNatives_radioExchange(jint channel, jbyte *packet) {
    if (in_array(packet, 0, INKSHELF_PACKET_BYTES) && require(channel >= 37 && channel <= 39, "no such channel")) {
        inkshelf_port_radio_exchange((uint32_t)channel, (uint8_t *)packet);
    }
}

jboolean Java_org_inkshelf_microej_RadioNatives_radioAnswer(jbyte *packet) {
    return in_array(packet, 0, INKSHELF_PACKET_BYTES) && inkshelf_port_radio_answer((uint8_t *)packet);
}

void Java_org_inkshelf_microej_RadioNatives_aesEncrypt(jbyte *key, jbyte *block) {
    if (has_radio() && in_array(key, 0, INKSHELF_AES_BYTES) && in_array(block, 0, INKSHELF_AES_BYTES)) {
        inkshelf_port_aes_encrypt((uint8_t *)key, (uint8_t *)block);
    }
}

void Java_org_inkshelf_microej_RadioNatives_randomBytes(jbyte *data, jint length) {
    if (has_radio() && in_array(data, 0, length)) {
        inkshelf_port_random((uint8_t *)data, (uint32_t)length);
    }
}

void Java_org_inkshelf_microej_RadioNatives_ledSet(jboolean on) {
    inkshelf_port_led(on != JFALSE);
}
