/*
 * The natives that wait. All Java threads share one task, so these never block: they suspend the calling thread, and an
 * interrupt resumes it. The VM remembers a resume that comes before the suspension, so each first clears a stale one.
 */
#include "inkshelf_natives.h"
#include "inkshelf_port.h"

#include <stddef.h>

#define NOBODY (-1)

/* The label's thread feeds the watchdog as it waits, so that it is fed though another thread never lets the VM idle. */
#define MAX_IDLE_MILLIS 60000

static volatile int32_t busy_waiter = NOBODY;
static volatile int32_t idler = NOBODY;
static volatile bool busy_seen;
static bool wake_pending;

static void resume(volatile int32_t *waiter) {
    uint32_t state = inkshelf_port_lock();
    int32_t thread = *waiter;
    *waiter = NOBODY;
    inkshelf_port_unlock(state);
    if (thread != NOBODY) {
        SNI_resumeJavaThread(thread);
    }
}

/* To SNI a timeout of 0 means for ever; and the present millisecond is partly gone. */
static int64_t at_least(jint millis) {
    return millis < 0 ? 1 : (int64_t)millis + 1;
}

void inkshelf_on_event(enum inkshelf_event event) {
    if (event == INKSHELF_EVENT_ALARM) {
        inkshelf_port_alarm();
    } else if (event == INKSHELF_EVENT_BUSY) {
        busy_seen = true;
        resume(&busy_waiter);
    } else {
        resume(&idler);
    }
}

/* A callback has its native's own parameters, and gives its result. */
static jboolean end_busy_wait(jboolean high, jint timeout_millis) {
    (void)timeout_millis;
    busy_waiter = NOBODY;
    return (inkshelf_port_busy_unwatch() == (high != JFALSE)) | busy_seen;
}

jboolean Java_org_inkshelf_microej_BoardNatives_busyAwait(jboolean high, jint timeout_millis) {
    inkshelf_port_feed_watchdog();
    SNI_clearCurrentJavaThreadPendingResumeFlag();
    busy_seen = false;
    busy_waiter = SNI_getCurrentJavaThreadID();
    if (inkshelf_port_busy_watch(high != JFALSE)) {
        busy_seen = true;
    } else if (timeout_millis > 0) {
        SNI_suspendCurrentJavaThreadWithCallback(at_least(timeout_millis), (SNI_callback)end_busy_wait, NULL);
        return SNI_IGNORED_RETURNED_VALUE;
    }
    return end_busy_wait(high, timeout_millis);
}

void Java_org_inkshelf_microej_BoardNatives_clockSleep(jint millis) {
    SNI_clearCurrentJavaThreadPendingResumeFlag();
    SNI_suspendCurrentJavaThread(at_least(millis));
}

static void end_idle(jint timeout_millis) {
    (void)timeout_millis;
    idler = NOBODY;
    wake_pending = false;
}

void Java_org_inkshelf_microej_BoardNatives_idle(jint timeout_millis) {
    inkshelf_port_feed_watchdog();
    SNI_clearCurrentJavaThreadPendingResumeFlag();
    idler = SNI_getCurrentJavaThreadID();
    if (wake_pending || timeout_millis <= 0 || inkshelf_port_serial_pending()) {
        end_idle(timeout_millis);
    } else {
        jint millis = timeout_millis < MAX_IDLE_MILLIS ? timeout_millis : MAX_IDLE_MILLIS;
        SNI_suspendCurrentJavaThreadWithCallback(at_least(millis), (SNI_callback)end_idle, NULL);
    }
}

void Java_org_inkshelf_microej_BoardNatives_wake(void) {
    wake_pending = true;
    resume(&idler);
}
