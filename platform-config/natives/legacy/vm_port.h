/* Deprecated, like board.h beside it. */
#include "inkshelf_port.h"

#define vm_port_alarm inkshelf_port_alarm
