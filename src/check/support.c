#include "check.h"

void stop(int status, const char *message) {
    (void)fprintf(stderr, "gadgetry-check: %s\n", message);
    exit(status);
}

static void *need(void *memory) {
    if (memory == NULL)
        stop(TOO_LARGE, "out of memory; the certificate is neither accepted nor rejected");
    return memory;
}

void *allocate(size_t size) { return need(calloc(size + 1, 1)); }

void *grow(void *array, int count, int *room, size_t size) {
    if (count < *room)
        return array;
    *room = 2 * count + 2;
    return need(count < 1 << 27 ? realloc(array, (size_t)*room * size) : NULL);
}

/* The slot that has these bytes, or else the empty one where they belong. A full slot holds the
 * member's number plus one. The hash is FNV-1a. */
static int *find_slot(const Set *set, const void *bytes, size_t size) {
    uint64_t hash = 14695981039346656037U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * 1099511628211U;
    for (hash ^= hash >> 32;; hash++) {
        int *slot = &set->slots[hash % (uint64_t)set->n_slots];
        const Key *key = *slot > 0 ? &set->keys.at[*slot - 1] : NULL;
        if (key == NULL || (key->size == size && memcmp(key->bytes, bytes, size) == 0))
            return slot;
    }
}

int find(const Set *set, const void *bytes, size_t size) {
    return set->n_slots > 0 ? *find_slot(set, bytes, size) - 1 : NONE;
}

int number(Set *set, const void *bytes, size_t size) {
    if (2 * set->keys.n >= set->n_slots) {
        free(set->slots);
        set->slots = NEW(int, set->n_slots = 4 * set->keys.n + 7);
        for (int i = 0; i < set->keys.n; i++)
            *find_slot(set, set->keys.at[i].bytes, set->keys.at[i].size) = i + 1;
    }
    int *slot = find_slot(set, bytes, size);
    if (*slot == 0)
        *slot = APPEND(set->keys, (Key){memcpy(allocate(size), bytes, size), size}) + 1;
    return *slot - 1;
}

void free_set(Set *set) {
    for (int i = 0; i < set->keys.n; i++)
        free(set->keys.at[i].bytes);
    free(set->keys.at);
    free(set->slots);
}
