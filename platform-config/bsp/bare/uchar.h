/* newlib lacks this header, and TeaVM needs only the types. */
#ifndef UCHAR_H
#define UCHAR_H

#include <stdint.h>

typedef uint_least16_t char16_t;
typedef uint_least32_t char32_t;

#endif
