/* Runs the VM, with no RTOS under it. */
#include <sni.h>
#include <stddef.h>

/* When this returns, the label restarts. */
int main(void) {
    void *vm = SNI_createVM();
    if (vm != NULL) {
        SNI_startVM(vm, 0, NULL);
        SNI_destroyVM(vm);
    }
    return 0;
}
