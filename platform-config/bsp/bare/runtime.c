/* What TeaVM's C expects of an operating system, without malloc or stdio. It is compiled as part of all.c. */
#include "board.h"
#include "inkshelf_natives.h"

#define MAX_STATIC_ROOTS 40
#define REGIONS (HEAP_BYTES / teavm_gc_regionSize + 1)

/* The collector needs 16 bytes for each hole in the heap, and does not check. */
#define WORK_BYTES 512
#define BYTES_PER_HOLE 16
#define CANARY 0xC0FFEE11u
#define PAINT 0xA5

extern uint8_t heap_start[];

static struct {
    uint64_t area[WORK_BYTES / sizeof(uint64_t)];
    uint32_t canary;
} work;
static alignas(4) int16_t regions[REGIONS];
static alignas(4) int8_t cards[REGIONS];
static void **roots[1 + MAX_STATIC_ROOTS];

/* For a debugger to read. */
__attribute__((used)) volatile uint32_t bare_collections;

void *teavm_gc_heapAddress = heap_start;
void *teavm_gc_gcStorageAddress = work.area;
int32_t teavm_gc_gcStorageSize = WORK_BYTES;
void *teavm_gc_regionsAddress = regions;
void *teavm_gc_cardTable = cards;
int32_t teavm_gc_regionMaxCount = REGIONS;
int64_t teavm_gc_availableBytes = HEAP_BYTES;
int64_t teavm_gc_minAvailableBytes = HEAP_BYTES;
int64_t teavm_gc_maxAvailableBytes = HEAP_BYTES;
void ***teavm_gc_staticRoots = roots;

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
    work.canary = CANARY;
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

void teavm_gc_sweepCompleted(void) {
    if (sfld_otr_GC_freeChunks * BYTES_PER_HOLE + 2 * BYTES_PER_HOLE > WORK_BYTES) {
        board_panic();
    }
}

void teavm_gc_gcCompleted(void) {
    bare_collections++;
    if (work.canary != CANARY) {
        board_panic();
    }
}

/* No string is interned, and there is no console and nothing to trace. */
void *teavm_stringHashtableCurrent(void) {
    return NULL;
}
void teavm_stringHashtableRewind(void) {}
void teavm_stringHashtableNext(void) {}
void teavm_stringHashtableDelete(void) {}
void teavm_stringHashtableUpdateRef(void *string) {}
void teavm_gc_resizeHeap(int64_t size) {}
void teavm_initStaticGcRoots(void) {}
void teavm_printString(char16_t *text) {}
void teavm_printWString(wchar_t *text) {}
void teavm_printInt(int32_t value) {}
void teavm_logchar(int32_t c) {}
void teavm_gc_allocate(void *address, int32_t size) {}
void teavm_gc_free(void *address, int32_t size) {}
void teavm_gc_assertFree(void *address, int32_t size) {}
void teavm_gc_mark(void *address) {}
void teavm_gc_move(void *from, void *to, int32_t size) {}
void teavm_gc_gcStarted(int32_t full) {}
void teavm_gc_markStarted(void) {}
void teavm_gc_markCompleted(void) {}
void teavm_gc_sweepStarted(void) {}
void teavm_gc_defragStarted(void) {}
void teavm_gc_defragCompleted(void) {}
void teavm_gc_heapResized(int64_t size) {}
void teavm_gc_reportDirtyRegion(void *address) {}
