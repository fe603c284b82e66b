/* A flat hash table that numbers distinct keys 0, 1, 2... in the order they arrive. */
#pragma once

#include "base/gdg-vector.h"

#define GDG_STORE_ANY_LENGTH 0

typedef struct
{
  GdgVector slots;   /* pairs of the hash's high half and the key's number + 1; zero if empty */
  GdgVector words;   /* the keys, end to end */
  GdgVector offsets; /* where each key ends, if their lengths vary */
  gsize key_words;
  guint32 count;
  guint shift;
} GdgStore;

void gdg_store_init (GdgStore *self, GdgRun *run, gsize key_words);
void gdg_store_clear (GdgStore *self);

/* Frees the hash table; the keys stay readable. */
void gdg_store_freeze (GdgStore *self);

/* The key's number, or GDG_NONE if the run stopped. @key must not point into the store. */
guint32 gdg_store_add (GdgStore *self, const GdgWord *key, gsize length);

/* The key's number, or GDG_NONE if it is not there. */
guint32 gdg_store_find (const GdgStore *self, const GdgWord *key, gsize length);

/* Valid until the next addition. @length may be NULL. */
static inline const GdgWord *
gdg_store_get (const GdgStore *self, guint32 number, gsize *length)
{
  gsize start = number * self->key_words, end = start + self->key_words;

  if (self->key_words == GDG_STORE_ANY_LENGTH)
    {
      start = number > 0 ? gdg_vector_at (&self->offsets, GdgWord, number - 1) : 0;
      end = gdg_vector_at (&self->offsets, GdgWord, number);
    }
  if (length != NULL)
    *length = end - start;
  return &gdg_vector_at (&self->words, GdgWord, start);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgStore, gdg_store_clear)
