/* An array whose memory counts against a run's limit. Unlike GArray it can fail to grow, which
 * stops the run instead of the process. */
#pragma once

#include "base/gdg-bits.h"
#include "base/gdg-run.h"

typedef struct
{
  GdgRun *run;
  gpointer data;
  gsize length, capacity, item_size;
} GdgVector;

#define GDG_VECTOR(run_, Type) ((GdgVector){ .run = (run_), .item_size = sizeof (Type) })
#define gdg_vector_at(vector, Type, index) (((Type *) (vector)->data)[index])

void gdg_vector_clear (GdgVector *self);
gboolean gdg_vector_reserve (GdgVector *self, gsize capacity);

/* Makes it @length items whose every byte is @byte. Returns them, or NULL if the run stopped. */
gpointer gdg_vector_fill (GdgVector *self, gsize length, guint8 byte);

/* Appends @count uninitialized items. Returns the first, or NULL if the run stopped. */
static inline gpointer
gdg_vector_grow (GdgVector *self, gsize count)
{
  gsize old_length = self->length;

  if (G_UNLIKELY (old_length + count >= self->capacity)
      && !gdg_vector_reserve (self, old_length + old_length / 2 + count + 16))
    return NULL;
  self->length += count;
  return (char *) self->data + old_length * self->item_size;
}

static inline gboolean
gdg_vector_add_index (GdgVector *self, guint32 index)
{
  guint32 *slot = gdg_vector_grow (self, 1);

  if (slot != NULL)
    *slot = index;
  return slot != NULL;
}

static inline gboolean
gdg_vector_add_word (GdgVector *self, GdgWord word)
{
  GdgWord *slot = gdg_vector_grow (self, 1);

  if (slot != NULL)
    *slot = word;
  return slot != NULL;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgVector, gdg_vector_clear)
