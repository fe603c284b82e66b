/* A binary heap of words in a vector, smallest first. */
#pragma once

#include "base/gdg-vector.h"

static inline gboolean
gdg_heap_push (GdgVector *heap, GdgWord word)
{
  if (gdg_vector_grow (heap, 1) == NULL)
    return FALSE;

  GdgWord *words = heap->data;
  gsize at = heap->length - 1;
  for (; at > 0 && words[(at - 1) / 2] > word; at = (at - 1) / 2)
    words[at] = words[(at - 1) / 2];
  words[at] = word;
  return TRUE;
}

static inline GdgWord
gdg_heap_pop (GdgVector *heap)
{
  GdgWord *words = heap->data;
  GdgWord top = words[0], last = words[--heap->length];
  gsize at = 0;

  for (gsize child = 1; child < heap->length; at = child, child = 2 * at + 1)
    {
      child += child + 1 < heap->length && words[child + 1] < words[child] ? 1 : 0;
      if (words[child] >= last)
        break;
      words[at] = words[child];
    }
  words[at] = last;
  return top;
}
