#include "base/gdg-vector.h"

#include <sys/mman.h>

/* Large arrays are mapped directly: they grow without copying, get huge pages, and go back to
 * the system when freed, which keeps the process's size close to what the run has counted. */
#define MAPPED_SIZE (2 * GDG_MEBIBYTE)
#define FILL_CHUNK (16 * GDG_MEBIBYTE)

static gsize
allocation_size (gsize bytes)
{
  return bytes < MAPPED_SIZE ? bytes : (bytes + MAPPED_SIZE - 1) / MAPPED_SIZE * MAPPED_SIZE;
}

static void
release (gpointer data, gsize size)
{
  if (size < MAPPED_SIZE)
    g_free (data);
  else
    munmap (data, size);
}

static gpointer
reallocate (gpointer old, gsize old_size, gsize size)
{
  if (size < MAPPED_SIZE)
    return g_try_realloc (old, size);
#ifdef MREMAP_MAYMOVE
    /* ThreadSanitizer does not follow mremap(). */
#ifndef __SANITIZE_THREAD__
  if (old_size >= MAPPED_SIZE)
    {
      gpointer moved = mremap (old, old_size, size, MREMAP_MAYMOVE);

      return moved == MAP_FAILED ? NULL : moved;
    }
#endif
#endif

  gpointer data = mmap (NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (data == MAP_FAILED)
    return NULL;
#ifdef MADV_HUGEPAGE
  madvise (data, size, MADV_HUGEPAGE);
#endif
  if (old != NULL)
    memcpy (data, old, old_size);
  release (old, old_size);
  return data;
}

void
gdg_vector_clear (GdgVector *self)
{
  gsize size = allocation_size (self->capacity * self->item_size);

  if (self->data == NULL)
    return;
  release (self->data, size);
  gdg_run_refund (self->run, size);
  self->data = NULL;
  self->length = self->capacity = 0;
}

gboolean
gdg_vector_reserve (GdgVector *self, gsize capacity)
{
  gsize old_size = allocation_size (self->capacity * self->item_size);
  gsize size = allocation_size (capacity * self->item_size);

  if (capacity <= self->capacity)
    return TRUE;
  if (!gdg_run_charge (self->run, size - old_size))
    return FALSE;

  gpointer data = reallocate (self->data, old_size, size);
  if (data == NULL)
    {
      gdg_run_refund (self->run, size - old_size);
      return gdg_run_starve (self->run);
    }
  self->data = data;
  self->capacity = capacity;
  return TRUE;
}

gpointer
gdg_vector_fill (GdgVector *self, gsize length, guint8 byte)
{
  gsize size = length * self->item_size;
  gboolean comes_zeroed = self->data == NULL && size >= MAPPED_SIZE && byte == 0;

  if (!gdg_vector_reserve (self, MAX (length, 1)))
    return NULL;
  g_assert (self->data != NULL);
  for (gsize done = 0; !comes_zeroed && done < size; done += FILL_CHUNK)
    {
      if (done > 0 && !gdg_run_poll (self->run))
        return NULL;
      memset ((char *) self->data + done, byte, MIN (size - done, FILL_CHUNK));
    }
  self->length = length;
  return self->data;
}
