/* As much of SNI as the shared natives need, on TeaVM's object layout. */
#ifndef SNI_H
#define SNI_H

#include <stdint.h>

typedef uint8_t jboolean;
typedef int8_t jbyte;
typedef int32_t jint;
typedef int64_t jlong;

#define JFALSE 0
#define JNULL 0
#define SNI_ILLEGAL_ARGUMENT (-2)

/* An array arrives as a pointer to its first element, just behind its length. */
#define SNI_getArrayLength(array) (((const jint *)(const void *)(array))[-1])

/* Only a bug in the firmware gets here, and nothing could catch it: the label restarts. */
int32_t SNI_throwNativeException(int32_t code, const char *message);

#endif
