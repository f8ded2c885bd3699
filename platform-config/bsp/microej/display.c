/* MicroUI's display layer. It only keeps the pixels: the label captures them after a flush. */
#include "board.h"
#include "display_size.h"
#include "inkshelf_ink.h"

#include <LLUI_DISPLAY.h>
#include <LLUI_DISPLAY_impl.h>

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

bool inkshelf_port_signals_flushes(void) {
    return true;
}

#if LLUI_MAJOR_VERSION >= 14
void LLUI_DISPLAY_IMPL_flush(MICROUI_GraphicsContext *gc, uint8_t flush_identifier, const ui_rect_t areas[],
                             size_t count) {
    (void)gc, (void)areas, (void)count;
    LLUI_DISPLAY_setBackBuffer(flush_identifier, (uint8_t *)pixels, false);
    inkshelf_on_flush();
}
#else
uint8_t *LLUI_DISPLAY_IMPL_flush(MICROUI_GraphicsContext *gc, uint8_t *source, uint32_t xmin, uint32_t ymin,
                                 uint32_t xmax, uint32_t ymax) {
    (void)gc, (void)xmin, (void)ymin, (void)xmax, (void)ymax;
    LLUI_DISPLAY_flushDone(false);
    inkshelf_on_flush();
    return source;
}
#endif

uint32_t LLUI_DISPLAY_IMPL_convertARGBColorToDisplayColor(uint32_t argb) {
    return inkshelf_ink_of(argb);
}

uint32_t LLUI_DISPLAY_IMPL_convertDisplayColorToARGBColor(uint32_t ink) {
    static const uint32_t argb[INKSHELF_INKS] = {0xFF000000, 0xFFFFFFFF, 0xFFFF0000, 0xFFFFFF00};
    return argb[ink % INKSHELF_INKS];
}

bool LLUI_DISPLAY_IMPL_isColor(void) {
    return true;
}

uint32_t LLUI_DISPLAY_IMPL_getNumberOfColors(void) {
    return INKSHELF_INKS;
}
