/* A hash table of fixed-size keys that several threads fill at once. Each adds to a shard of its
 * own, and a key's number is its index there, then the shard in the low bits. Room is made
 * between rounds, so that nothing moves while the threads work. */
#pragma once

#include "base/gdg-vector.h"

#include <stdatomic.h>

#define GDG_CACHE_LINE 128

typedef struct
{
  GdgVector keys; /* one item a key */
  char padding[GDG_CACHE_LINE];
} GdgKeyShard;

typedef struct
{
  GdgVector slots; /* pairs of the hash's high half and the key's number + 1; zero if empty */
  GdgKeyShard *shards;
  const GdgWord **keys; /* by shard; apart from the lengths, which keep changing */
  guint shard_bits, key_words, shift;
} GdgNodeTable;

void gdg_node_table_init (GdgNodeTable *self, GdgRun *run, guint shard_bits, guint key_words);
void gdg_node_table_clear (GdgNodeTable *self);
gsize gdg_node_table_count (const GdgNodeTable *self);

/* Makes room for @total more keys, of which any one shard gets at most @each. Returns FALSE if
 * the run stopped. */
gboolean gdg_node_table_reserve (GdgNodeTable *self, gsize total, gsize each);

static inline const GdgWord *
gdg_node_table_get (const GdgNodeTable *self, guint32 number)
{
  return self->keys[number & ((1U << self->shard_bits) - 1)]
         + (gsize) (number >> self->shard_bits) * self->key_words;
}

static inline void
gdg_node_table_prefetch (const GdgNodeTable *self, guint64 hash)
{
  __builtin_prefetch (&gdg_vector_at (&self->slots, GdgWord, hash >> self->shift), 1);
}

/* Fills an empty slot, or else gives its content in *@seen. */
static inline gboolean
gdg_slot_claim (_Atomic GdgWord *slot, GdgWord *seen, GdgWord value, gboolean is_shared)
{
  if (is_shared)
    return atomic_compare_exchange_strong_explicit (slot, seen, value, memory_order_acq_rel,
                                                    memory_order_acquire);
  atomic_store_explicit (slot, value, memory_order_relaxed);
  return TRUE;
}

/* The key is written before its slot is published, so whoever sees the slot can compare it. */
static inline guint32
gdg_node_table_add (const GdgNodeTable *self, guint shard, const GdgWord *key, guint64 hash)
{
  _Atomic GdgWord *slots = self->slots.data;
  GdgVector *own = &self->shards[shard].keys;

  for (gsize at = hash >> self->shift;; at = (at + 1) & (self->slots.length - 1))
    {
      GdgWord seen = atomic_load_explicit (&slots[at], memory_order_acquire);

      if (seen == 0)
        {
          guint32 number = (guint32) own->length << self->shard_bits | shard;

          gdg_words_copy (&gdg_vector_at (own, GdgWord, own->length * self->key_words), key,
                          self->key_words);
          if (gdg_slot_claim (&slots[at], &seen, gdg_pair (gdg_pair_high (hash), number + 1),
                              self->shard_bits > 0))
            {
              own->length++;
              return number;
            }
        }
      if (gdg_pair_high (seen) == gdg_pair_high (hash)
          && gdg_words_equal (gdg_node_table_get (self, gdg_pair_low (seen) - 1), key,
                              self->key_words))
        return gdg_pair_low (seen) - 1;
    }
}
