/* MicroUI's input layer. A label has no inputs, but the event queue needs its critical section. */
#include "board.h"

#include <LLUI_INPUT_impl.h>

static uint32_t depth;
static uint32_t outer_state;

void LLUI_INPUT_IMPL_initialize(void) {}

jint LLUI_INPUT_IMPL_getInitialStateValue(jint state_machines_id, jint state_id) {
    (void)state_machines_id, (void)state_id;
    return 0;
}

void LLUI_INPUT_IMPL_enterCriticalSection(void) {
    uint32_t state = inkshelf_port_lock();
    if (depth++ == 0) {
        outer_state = state;
    }
}

void LLUI_INPUT_IMPL_leaveCriticalSection(void) {
    if (--depth == 0) {
        inkshelf_port_unlock(outer_state);
    }
}
