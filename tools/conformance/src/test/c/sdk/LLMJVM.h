/* Our declaration of how the VM is started. For checking only. It cannot stand beside LLMJVM_impl.h. */
#include <stdint.h>

struct LLMJVM {
    int32_t opaque;
};

#define LLMJVM_E_OK 0
