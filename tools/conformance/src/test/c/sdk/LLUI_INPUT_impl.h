/* Our declaration of what the input layer must give MicroUI. For checking only. */
#include <sni.h>

void LLUI_INPUT_IMPL_initialize(void);
jint LLUI_INPUT_IMPL_getInitialStateValue(jint state_machines_id, jint state_id);
void LLUI_INPUT_IMPL_enterCriticalSection(void);
void LLUI_INPUT_IMPL_leaveCriticalSection(void);
