/* Takes the place of the SDK's runtime: for the glue's tests on the host, and to prove that the BSP links. */
#include "fake_vm.h"

#include <LLMJVM.h>
#include <LLUI_DISPLAY.h>

struct fake_vm vm;

int32_t SNI_getCurrentJavaThreadID(void) {
    return FAKE_THREAD;
}

int32_t SNI_suspendCurrentJavaThread(int64_t timeout) {
    return SNI_suspendCurrentJavaThreadWithCallback(timeout, 0, 0);
}

int32_t SNI_suspendCurrentJavaThreadWithCallback(int64_t timeout, SNI_callback callback, void *argument) {
    (void)argument;
    vm.suspensions++;
    vm.timeout = timeout;
    vm.callback = callback;
    return 0;
}

int32_t SNI_resumeJavaThread(int32_t thread) {
    vm.resume_pending = thread == FAKE_THREAD;
    return 0;
}

bool SNI_clearCurrentJavaThreadPendingResumeFlag(void) {
    bool was = vm.resume_pending;
    vm.resume_pending = false;
    return was;
}

int32_t SNI_throwNativeException(int32_t code, const char *message) {
    (void)code, (void)message;
    return vm.exceptions++;
}

void *SNI_createVM(void) {
    return &vm;
}

int32_t SNI_startVM(void *instance, int32_t argc, char **argv) {
    (void)instance, (void)argc, (void)argv;
    return 0;
}

void SNI_destroyVM(void *instance) {
    (void)instance;
}

int32_t LLMJVM_schedule(void) {
    return vm.schedules++;
}

void LLUI_DISPLAY_flushDone(bool from_isr) {
    (void)from_isr;
    vm.flushes++;
}
