/* Our declaration of where System.out goes. For checking only. */
#include <stdint.h>

void LLBSP_IMPL_putchar(int32_t c);
