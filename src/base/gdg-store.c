#include "base/gdg-store.h"

#define FIRST_SIZE_BITS 6
#define MAX_KEYS (1U << 30)

void
gdg_store_init (GdgStore *self, GdgRun *run, gsize key_words)
{
  *self = (GdgStore){
    .slots = GDG_VECTOR (run, GdgWord),
    .words = GDG_VECTOR (run, GdgWord),
    .offsets = GDG_VECTOR (run, GdgWord),
    .key_words = key_words,
    .shift = GDG_WORD_BITS - FIRST_SIZE_BITS + 1,
  };
}

void
gdg_store_clear (GdgStore *self)
{
  gdg_vector_clear (&self->slots);
  gdg_vector_clear (&self->words);
  gdg_vector_clear (&self->offsets);
}

void
gdg_store_freeze (GdgStore *self)
{
  gdg_vector_clear (&self->slots);
}

/* A slot's position follows from the hash bits that it holds, so no key is read again. */
static gboolean
double_slots (GdgStore *self)
{
  GdgVector larger = GDG_VECTOR (self->slots.run, GdgWord);
  guint shift = self->shift - 1;
  gsize size = (gsize) 1 << (GDG_WORD_BITS - shift);

  if (self->count >= MAX_KEYS)
    return gdg_run_overflow (larger.run);

  GdgWord *slots = gdg_vector_fill (&larger, size, 0);
  for (gsize i = 0; slots != NULL && i < self->slots.length; i++)
    {
      GdgWord slot = gdg_vector_at (&self->slots, GdgWord, i);
      gsize at = slot >> shift;

      if (slot != 0)
        {
          while (slots[at] != 0)
            at = (at + 1) & (size - 1);
          slots[at] = slot;
        }
      if (!gdg_run_tick (larger.run, i + 1))
        slots = NULL;
    }
  if (slots == NULL)
    {
      gdg_vector_clear (&larger);
      return FALSE;
    }
  gdg_vector_clear (&self->slots);
  self->slots = larger;
  self->shift = shift;
  return TRUE;
}

static inline GdgWord *
find_slot (const GdgStore *self, const GdgWord *key, gsize length, guint64 hash)
{
  GdgWord *slots = self->slots.data;
  gsize at = hash >> self->shift;

  for (; slots[at] != 0; at = (at + 1) & (self->slots.length - 1))
    if (gdg_pair_high (slots[at]) == gdg_pair_high (hash))
      {
        gsize stored_length;
        const GdgWord *stored = gdg_store_get (self, gdg_pair_low (slots[at]) - 1, &stored_length);

        if (stored_length == length && gdg_words_equal (stored, key, length))
          break;
      }
  return &slots[at];
}

guint32
gdg_store_add (GdgStore *self, const GdgWord *key, gsize length)
{
  guint64 hash = gdg_words_hash (key, length);
  if (G_UNLIKELY (self->count >= self->slots.length / 8 * 5) && !double_slots (self))
    return GDG_NONE;

  GdgWord *slot = find_slot (self, key, length, hash);
  if (*slot != 0)
    return gdg_pair_low (*slot) - 1;

  GdgWord *stored = gdg_vector_grow (&self->words, length);
  if (stored == NULL
      || (self->key_words == GDG_STORE_ANY_LENGTH
          && !gdg_vector_add_word (&self->offsets, self->words.length)))
    return GDG_NONE;
  gdg_words_copy (stored, key, length);
  *slot = gdg_pair (gdg_pair_high (hash), self->count + 1);
  return self->count++;
}

guint32
gdg_store_find (const GdgStore *self, const GdgWord *key, gsize length)
{
  if (self->count == 0)
    return GDG_NONE;
  return gdg_pair_low (*find_slot (self, key, length, gdg_words_hash (key, length))) - 1;
}
