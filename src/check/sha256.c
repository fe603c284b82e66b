/* SHA-256, as in FIPS 180-4. It only names a grid in the report; no verdict rests on it. */
#include "check.h"

static uint32_t rotate(uint32_t x, int bits) { return x >> bits | x << (32 - bits); }

/* The first 32 bits after the point of the square or cube roots of the first primes. */
static void find_constants(uint32_t *constants, int count, int degree) {
    for (int i = 0, candidate = 2; i < count; candidate++) {
        int divisor = 2;
        while (candidate % divisor != 0)
            divisor++;
        double root = candidate;
        for (int round = 0; round < 64; round++)
            root += (candidate / (degree == 2 ? root : root * root) - root) / degree;
        if (divisor == candidate)
            constants[i++] = (uint32_t)((root - (int)root) * 4294967296.0);
    }
}

/* The message is followed by a one, by zeros, and by its length in bits. */
static uint32_t padded_byte(const uint8_t *bytes, size_t size, size_t padded_size, size_t i) {
    if (i <= size)
        return i < size ? bytes[i] : 0x80;
    return i + 8 < padded_size ? 0 : (uint8_t)((uint64_t)size * 8 >> 8 * (padded_size - 1 - i));
}

void print_sha256(const uint8_t *bytes, size_t size) {
    uint32_t hash[8], k[64];
    size_t padded_size = (size + 72) / 64 * 64;
    find_constants(hash, 8, 2);
    find_constants(k, 64, 3);
    for (size_t first = 0; first < padded_size; first += 64) {
        uint32_t w[64] = {0}, v[8];
        for (size_t i = 0; i < 64; i++)
            w[i / 4] = w[i / 4] << 8 | padded_byte(bytes, size, padded_size, first + i);
        for (int t = 16; t < 64; t++)
            w[t] = w[t - 16] + (rotate(w[t - 15], 7) ^ rotate(w[t - 15], 18) ^ w[t - 15] >> 3) +
                   w[t - 7] + (rotate(w[t - 2], 17) ^ rotate(w[t - 2], 19) ^ w[t - 2] >> 10);
        memcpy(v, hash, sizeof v);
        for (int t = 0; t < 64; t++) {
            uint32_t t1 = v[7] + (rotate(v[4], 6) ^ rotate(v[4], 11) ^ rotate(v[4], 25)) +
                          ((v[4] & v[5]) ^ (~v[4] & v[6])) + k[t] + w[t];
            uint32_t t2 = (rotate(v[0], 2) ^ rotate(v[0], 13) ^ rotate(v[0], 22)) +
                          ((v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]));
            memmove(v + 1, v, 7 * sizeof *v);
            v[4] += t1;
            v[0] = t1 + t2;
        }
        for (int i = 0; i < 8; i++)
            hash[i] += v[i];
    }
    for (int i = 0; i < 8; i++)
        printf("%08lx", (unsigned long)hash[i]);
}
