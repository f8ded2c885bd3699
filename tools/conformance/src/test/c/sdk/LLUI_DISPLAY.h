/* Our declaration of what MicroUI's engine offers a display. For checking only. */
#include <stdbool.h>

void LLUI_DISPLAY_flushDone(bool from_isr);
