/* What TeaVM's C expects of an operating system, without malloc or stdio. It is compiled as part of all.c. */
#include "board.h"
#include "inkshelf_natives.h"

#define MAX_STATIC_ROOTS 32
#define PAINT 0xA5

extern uint8_t heap_start[];

static void **roots[1 + MAX_STATIC_ROOTS];

/* For a debugger to read. */
__attribute__((used)) volatile uint32_t bare_collections;

__attribute__((used)) void abort(void) {
    board_panic();
}

void teavm_outOfMemory(void) {
    board_panic();
}

__attribute__((used)) int32_t SNI_throwNativeException(int32_t code, const char *message) {
    board_panic();
}

/* The paint shows how much of the heap was ever used. */
void teavm_initHeap(int64_t min, int64_t max) {
    memset(heap_start, PAINT, HEAP_BYTES);
}

/* The first word of the table is its length. */
void teavm_registerStaticGcRoots(void ***more, int count) {
    intptr_t *length = (intptr_t *)roots;
    if (*length + count > MAX_STATIC_ROOTS) {
        board_panic();
    }
    for (int i = 0; i < count; i++) {
        roots[++*length] = more[i];
    }
}

/* No string is interned, and there is no console. */
void *teavm_stringHashtableCurrent(void) {
    return NULL;
}
void teavm_stringHashtableRewind(void) {}
void teavm_stringHashtableNext(void) {}
void teavm_stringHashtableDelete(void) {}
void teavm_stringHashtableUpdateRef(void *string) {}
void teavm_initStaticGcRoots(void) {}
void teavm_printString(char16_t *text) {}
void teavm_printWString(wchar_t *text) {}
void teavm_printInt(int32_t value) {}
void teavm_logchar(int32_t c) {}
