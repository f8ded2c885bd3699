/* The SNI natives of org.inkshelf.microej.BoardNatives. */
#ifndef NATIVES_H
#define NATIVES_H

#include <sni.h>

/* In natives.c. */
void Java_org_inkshelf_microej_BoardNatives_spiSetClock(jint hertz);
void Java_org_inkshelf_microej_BoardNatives_spiWrite(jbyte *data, jint offset, jint length);
jboolean Java_org_inkshelf_microej_BoardNatives_spiCanRead(void);
void Java_org_inkshelf_microej_BoardNatives_spiWriteBits(jint bits, jint count);
void Java_org_inkshelf_microej_BoardNatives_spiRead(jbyte *data, jint offset, jint length);
void Java_org_inkshelf_microej_BoardNatives_pinWrite(jint pin, jboolean high);
jint Java_org_inkshelf_microej_BoardNatives_flashSize(void);
jint Java_org_inkshelf_microej_BoardNatives_flashPageSize(void);
void Java_org_inkshelf_microej_BoardNatives_flashRead(jint address, jbyte *data, jint offset, jint length);
void Java_org_inkshelf_microej_BoardNatives_flashWrite(jint address, jbyte *data, jint offset, jint length);
void Java_org_inkshelf_microej_BoardNatives_flashErase(jint address);
jlong Java_org_inkshelf_microej_BoardNatives_clockMillis(void);
jint Java_org_inkshelf_microej_BoardNatives_serialRead(jbyte *data, jint offset, jint length);
void Java_org_inkshelf_microej_BoardNatives_serialWrite(jbyte *data, jint offset, jint length);
jint Java_org_inkshelf_microej_BoardNatives_temperatureCelsius(void);
jint Java_org_inkshelf_microej_BoardNatives_supplyMillivolts(void);

/* How to wait depends on the runtime, so each has its own waits.c. */
jboolean Java_org_inkshelf_microej_BoardNatives_busyAwait(jboolean high, jint timeout_millis);
void Java_org_inkshelf_microej_BoardNatives_clockSleep(jint millis);
void Java_org_inkshelf_microej_BoardNatives_idle(jint timeout_millis);
void Java_org_inkshelf_microej_BoardNatives_wake(void);

#endif
