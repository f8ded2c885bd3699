/* MicroUI's display layer. It only keeps the pixels: Java reads them back and drives the panel. */
#include "board.h"
#include "display_size.h"

#include <LLUI_DISPLAY.h>
#include <LLUI_DISPLAY_impl.h>

enum ink { INK_BLACK, INK_WHITE, INK_RED, INK_YELLOW, INKS };

/* Sixteen pixels to a word, with room for rows that are padded to whole words. */
static uint32_t pixels[DISPLAY_HEIGHT][(DISPLAY_WIDTH + 15) / 16];
static volatile bool semaphores[2];

void LLUI_DISPLAY_IMPL_initialize(LLUI_DISPLAY_SInitData *init_data) {
    init_data->binary_semaphore_0 = (void *)&semaphores[0];
    init_data->binary_semaphore_1 = (void *)&semaphores[1];
    init_data->back_buffer_address = (uint8_t *)pixels;
    init_data->lcd_width = DISPLAY_WIDTH;
    init_data->lcd_height = DISPLAY_HEIGHT;
    init_data->memory_width = 0;
    init_data->memory_height = 0;
}

void LLUI_DISPLAY_IMPL_binarySemaphoreTake(void *binary_semaphore) {
    volatile bool *given = binary_semaphore;
    while (!*given) {
        board_sleep_unless(given);
    }
    *given = false;
}

void LLUI_DISPLAY_IMPL_binarySemaphoreGive(void *binary_semaphore, bool from_isr) {
    (void)from_isr;
    *(volatile bool *)binary_semaphore = true;
}

uint8_t *LLUI_DISPLAY_IMPL_flush(MICROUI_GraphicsContext *gc, uint8_t *source, uint32_t xmin, uint32_t ymin,
                                 uint32_t xmax, uint32_t ymax) {
    (void)gc, (void)xmin, (void)ymin, (void)xmax, (void)ymax;
    LLUI_DISPLAY_flushDone(false);
    return source;
}

/* A clearly warm colour is red or yellow. Any other, grey text edges included, is white or black by its brightness. */
uint32_t LLUI_DISPLAY_IMPL_convertARGBColorToDisplayColor(uint32_t argb) {
    int red = argb >> 16 & 0xFF;
    int green = argb >> 8 & 0xFF;
    int blue = argb & 0xFF;
    if (red - blue >= 128) {
        return green >= 128 ? INK_YELLOW : INK_RED;
    }
    return 2 * red + 5 * green + blue >= 8 * 128 ? INK_WHITE : INK_BLACK;
}

uint32_t LLUI_DISPLAY_IMPL_convertDisplayColorToARGBColor(uint32_t ink) {
    static const uint32_t argb[INKS] = {0xFF000000, 0xFFFFFFFF, 0xFFFF0000, 0xFFFFFF00};
    return argb[ink % INKS];
}

bool LLUI_DISPLAY_IMPL_isColor(void) {
    return true;
}

uint32_t LLUI_DISPLAY_IMPL_getNumberOfColors(void) {
    return INKS;
}
