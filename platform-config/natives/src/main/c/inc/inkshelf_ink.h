/* Which ink a colour becomes. */
#ifndef INKSHELF_INK_H
#define INKSHELF_INK_H

#include <stdint.h>

enum inkshelf_ink { INKSHELF_BLACK, INKSHELF_WHITE, INKSHELF_RED, INKSHELF_YELLOW, INKSHELF_INKS };

/* A clearly warm colour is red or yellow. Any other, grey text edges included, is white or black by its brightness. */
static inline enum inkshelf_ink inkshelf_ink_of(uint32_t argb) {
    int red = argb >> 16 & 0xFF;
    int green = argb >> 8 & 0xFF;
    int blue = argb & 0xFF;
    if (red - blue >= 128) {
        return green >= 128 ? INKSHELF_YELLOW : INKSHELF_RED;
    }
    return 2 * red + 5 * green + blue >= 8 * 128 ? INKSHELF_WHITE : INKSHELF_BLACK;
}

#endif
