/* What the fake VM has been asked to do. */
#include <sni.h>

#define FAKE_THREAD 7
#define FAKE_FLUSH 9
#define FAKE_STALE_BUFFER 1

extern struct fake_vm {
    int exceptions;
    int suspensions;
    int64_t timeout;
    SNI_callback callback;
    bool resume_pending;
    int schedules;
    int flushes;
    const uint32_t *pixels;
} vm;
