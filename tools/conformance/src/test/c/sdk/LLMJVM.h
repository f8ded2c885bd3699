/* Our declaration of what the VM offers its port. For checking only. */
#include <stdint.h>

#define LLMJVM_OK 0

int32_t LLMJVM_schedule(void);
