/* What TeaVM's garbage collector needs, in the image of the on-target suite. It is compiled as part of all.c. */
#define REGIONS (HEAP_BYTES / teavm_gc_regionSize + 1)

/* The collector needs 16 bytes for each hole in the heap, and does not check. */
#define WORK_BYTES 2048
#define BYTES_PER_HOLE 16
#define CANARY 0xC0FFEE11u

static struct {
    uint64_t area[WORK_BYTES / sizeof(uint64_t)];
    uint32_t canary;
} work;
static alignas(4) int16_t regions[REGIONS];
static alignas(4) int8_t cards[REGIONS];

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

void teavm_gc_gcStarted(int32_t full) {
    work.canary = CANARY;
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

/* There is nothing to trace. */
void teavm_gc_allocate(void *address, int32_t size) {}
void teavm_gc_free(void *address, int32_t size) {}
void teavm_gc_assertFree(void *address, int32_t size) {}
void teavm_gc_mark(void *address) {}
void teavm_gc_move(void *from, void *to, int32_t size) {}

void teavm_gc_markStarted(void) {}
void teavm_gc_markCompleted(void) {}
void teavm_gc_sweepStarted(void) {}
void teavm_gc_defragStarted(void) {}
void teavm_gc_defragCompleted(void) {}
void teavm_gc_heapResized(int64_t size) {}
void teavm_gc_reportDirtyRegion(void *address) {}
void teavm_gc_resizeHeap(int64_t size) {}
