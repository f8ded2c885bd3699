/* What the translated Java can call, and what the runtime offers the emulator. */
#ifndef BARE_H
#define BARE_H

#include "inkshelf_natives.h"

jint Java_org_inkshelf_bare_Host_setting(jbyte *text, jint length);
void Java_org_inkshelf_bare_Host_finish(jbyte *failure, jint length);

extern uint32_t bare_collections;

#endif
