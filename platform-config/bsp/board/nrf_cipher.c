/* The AES block and the source of noise. Going on without either would give away a key stream, so a failure restarts.
 */
#include "nrf.h"

#define ECB_START REG(0x4000E000)
#define ECB_END REG(0x4000E100)
#define ECB_DATA_POINTER REG(0x4000E504)
#define ECB_MICROS 200u
#define ECB_TRIES 3

#define RNG_START REG(0x4000D000)
#define RNG_STOP REG(0x4000D004)
#define RNG_READY REG(0x4000D100)
#define RNG_CONFIG REG(0x4000D504)
#define RNG_VALUE REG(0x4000D508)
#define RNG_WITHOUT_BIAS 1u
#define RNG_MICROS 100000u

void inkshelf_port_aes_encrypt(const uint8_t *key, uint8_t *block) {
    volatile struct {
        uint8_t key[INKSHELF_AES_BYTES], in[INKSHELF_AES_BYTES], out[INKSHELF_AES_BYTES];
    } job __attribute__((aligned(4)));
    for (int i = 0; i < INKSHELF_AES_BYTES; i++) {
        job.key[i] = key[i];
        job.in[i] = block[i];
    }
    ECB_DATA_POINTER = (uint32_t)&job;
    ECB_END = 0;
    int tries = 0;
    do {
        if (tries++ == ECB_TRIES) {
            restart();
        }
        ECB_START = 1;
    } while (!spin_for(&ECB_END, ECB_MICROS));
    for (int i = 0; i < INKSHELF_AES_BYTES; i++) {
        block[i] = job.out[i];
    }
}

void inkshelf_port_random(uint8_t *data, uint32_t length) {
    RNG_CONFIG = RNG_WITHOUT_BIAS;
    RNG_START = 1;
    for (uint32_t i = 0; i < length; i++) {
        RNG_READY = 0;
        if (!spin_for(&RNG_READY, RNG_MICROS)) {
            restart();
        }
        data[i] = (uint8_t)RNG_VALUE;
    }
    RNG_STOP = 1;
}
