/* Counts MicroUI's flushes, and packs its pixels into the bands of a frame. For UI Packs 13 and 14. */
#include "inkshelf_ink.h"
#include "inkshelf_natives.h"
#include "inkshelf_port.h"
#include <LLUI_DISPLAY.h>
#include <LLUI_DISPLAY_impl.h>
#include <string.h>

#define NO_SIGNAL (-1)
#define CRC_POLYNOMIAL 0xEDB88320u

static uint32_t flushes;

void inkshelf_on_flush(void) {
    flushes++;
    Java_org_inkshelf_microej_BoardNatives_wake();
}

jint Java_org_inkshelf_microej_UiNatives_flushCount(void) {
    return inkshelf_port_signals_flushes() ? (jint)(flushes & INT32_MAX) : NO_SIGNAL;
}

jboolean Java_org_inkshelf_microej_UiNatives_canPack(void) {
    return JTRUE;
}

static uint32_t crc32(uint32_t crc, const uint8_t *data, jint length) {
    crc = ~crc;
    while (length-- > 0) {
        crc ^= *data++;
        for (int bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ (CRC_POLYNOMIAL & (0u - (crc & 1)));
        }
    }
    return ~crc;
}

/* The first sum is the frame's so far, and the others are those of the bands. Returns 1 if this band's has changed. */
static jint sum_band(jint *sums, jint index, const uint8_t *ink, jint length) {
    jint before = sums[1 + index];
    sums[0] = (jint)crc32(index == 0 ? 0 : (uint32_t)sums[0], ink, length);
    sums[1 + index] = (jint)crc32(0, ink, length);
    return sums[1 + index] != before;
}

static MICROUI_Image *image_of(jbyte *context) {
    MICROUI_Image *image = &((MICROUI_GraphicsContext *)(void *)context)->image;
#if LLUI_MAJOR_VERSION >= 14
    /* Where buffers are swapped, the back one is stale after a flush. */
    image = LLUI_DISPLAY_getSourceImage(image);
#endif
    return image;
}

/* The engine reads the pixels, so any format and layout will do. */
static enum inkshelf_ink ink_at(MICROUI_Image *image, jint rotation, jint source, jint gate) {
    jint along = rotation % 180 == 0 ? source : gate;
    jint down = rotation % 180 == 0 ? gate : source;
    jint x = rotation >= 180 ? image->width - 1 - along : along;
    jint y = rotation == 90 || rotation == 180 ? image->height - 1 - down : down;
    return inkshelf_ink_of(LLUI_DISPLAY_readPixel(image, x, y));
}

jint Java_org_inkshelf_microej_UiNatives_packBand(jbyte *context, jint rotation, jint accent_rgb, jint band,
                                                  jbyte *black, jbyte *accent, jint *sums) {
    enum inkshelf_ink third = inkshelf_ink_of((uint32_t)accent_rgb);
    jint planes = third == INKSHELF_BLACK ? 1 : 2;
    if (context == JNULL || black == JNULL || accent == JNULL || sums == JNULL || rotation < 0 || rotation > 270 ||
        rotation % 90 != 0 || SNI_getArrayLength(accent) != SNI_getArrayLength(black) || band < 0 ||
        band >= (SNI_getArrayLength(sums) - 1) / planes) {
        SNI_throwNativeException(SNI_ILLEGAL_ARGUMENT, "no such band");
        return SNI_IGNORED_RETURNED_VALUE;
    }
    MICROUI_Image *image = image_of(context);
    jint sources = rotation % 180 == 0 ? image->width : image->height;
    jint gates = rotation % 180 == 0 ? image->height : image->width;
    jint length = SNI_getArrayLength(black);
    jint row_bytes = (sources + 7) / 8;
    jint rows = length / row_bytes;
    uint8_t *black_bits = memset(black, 0, (size_t)length);
    uint8_t *accent_bits = memset(accent, 0, (size_t)length);
    for (jint row = 0; row < rows && band * rows + row < gates; row++) {
        for (jint source = 0; source < sources; source++) {
            enum inkshelf_ink ink = ink_at(image, rotation, source, band * rows + row);
            jint at = row * row_bytes + source / 8;
            /* Red that the panel lacks is black, and yellow white. */
            if (ink == third && planes == 2) {
                accent_bits[at] |= 0x80 >> source % 8;
            } else if (ink == INKSHELF_BLACK || ink == INKSHELF_RED) {
                black_bits[at] |= 0x80 >> source % 8;
            }
        }
    }
    jint changed = sum_band(sums, band * planes, black_bits, length);
    return planes == 1 ? changed : changed | sum_band(sums, band * planes + 1, accent_bits, length) << 1;
}
