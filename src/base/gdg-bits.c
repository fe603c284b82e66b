#include "base/gdg-bits.h"

#define SHORT_LIST 24

static void
insertion_sort (GdgWord *words, gsize n_words)
{
  for (gsize i = 1; i < n_words; i++)
    {
      GdgWord word = words[i];
      gsize j = i;

      for (; j > 0 && words[j - 1] > word; j--)
        words[j] = words[j - 1];
      words[j] = word;
    }
}

static int
compare_words (const void *a, const void *b)
{
  GdgWord left = *(const GdgWord *) a, right = *(const GdgWord *) b;

  return (left > right) - (left < right);
}

gsize
gdg_words_sort_unique (GdgWord *words, gsize n_words)
{
  gsize kept = 0;

  if (n_words <= SHORT_LIST)
    insertion_sort (words, n_words);
  else
    qsort (words, n_words, sizeof (GdgWord), compare_words);

  for (gsize i = 0; i < n_words; i++)
    if (kept == 0 || words[kept - 1] != words[i])
      words[kept++] = words[i];
  return kept;
}

static inline void
swap_quadrants (GdgWord *square, guint size, GdgWord mask)
{
  for (guint block = 0; block < GDG_WORD_BITS; block += 2 * size)
    for (guint row = block; row < block + size; row++)
      {
        GdgWord difference = (square[row] >> size ^ square[row + size]) & mask;

        square[row] ^= difference << size;
        square[row + size] ^= difference;
      }
}

void
gdg_words_transpose (GdgWord square[GDG_WORD_BITS])
{
  swap_quadrants (square, 32, G_GUINT64_CONSTANT (0x00000000ffffffff));
  swap_quadrants (square, 16, G_GUINT64_CONSTANT (0x0000ffff0000ffff));
  swap_quadrants (square, 8, G_GUINT64_CONSTANT (0x00ff00ff00ff00ff));
  swap_quadrants (square, 4, G_GUINT64_CONSTANT (0x0f0f0f0f0f0f0f0f));
  swap_quadrants (square, 2, G_GUINT64_CONSTANT (0x3333333333333333));
  swap_quadrants (square, 1, G_GUINT64_CONSTANT (0x5555555555555555));
}
