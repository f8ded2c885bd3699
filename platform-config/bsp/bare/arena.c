/*
 * The heap of a label's image, which has no collector. The firmware takes its memory at start. What it makes later,
 * such as a Fault, is dropped when the main loop next idles. It is compiled as part of all.c.
 */
static uint8_t *top = heap_start;

/* Everything below is kept for good. */
static uint8_t *kept;

void *bare_allocate(int32_t bytes) {
    if ((uint32_t)bytes > (uint32_t)(heap_start + HEAP_BYTES - top)) {
        board_panic();
    }
    top += bytes;
    return top - bytes;
}

static bool is_new(const void *address) {
    return (const uint8_t *)address >= kept && (const uint8_t *)address < top;
}

/* A number that happens to look like such a reference only wastes some bytes. */
static bool anything_old_refers_to_new(void) {
    for (intptr_t i = 1; i <= (intptr_t)roots[0]; i++) {
        if (is_new(*roots[i])) {
            return true;
        }
    }
    for (void **word = (void **)heap_start; word < (void **)kept; word++) {
        if (is_new(*word)) {
            return true;
        }
    }
    return false;
}

/* Only the main loop idles, and its stack holds nothing that is newer than its first round. */
void bare_idle(int32_t timeout_millis) {
    if (kept == NULL || (top != kept && anything_old_refers_to_new())) {
        kept = top;
    } else if (top != kept) {
        top = kept;
        bare_collections++;
    }
    Java_org_inkshelf_microej_BoardNatives_idle(timeout_millis);
}
