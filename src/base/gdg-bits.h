/* Packed states: arrays of 64-bit words, addressed by bit. */
#pragma once

#include <glib.h>
#include <string.h>

typedef guint64 GdgWord;

#define GDG_WORD_BITS 64U
#define GDG_NONE G_MAXUINT32

/* Never zero, so that an empty state still has an address. */
static inline guint
gdg_words_for (guint bits)
{
  return MAX (1, (bits + GDG_WORD_BITS - 1) / GDG_WORD_BITS);
}

/* The width of a field that holds the values 0 to @count - 1. */
static inline guint
gdg_bits_for (guint count)
{
  return count > 1 ? g_bit_storage (count - 1) : 0;
}

static inline GdgWord
gdg_low_bits (guint width)
{
  return width >= GDG_WORD_BITS ? G_MAXUINT64 : ((GdgWord) 1 << width) - 1;
}

/* The index of the lowest set bit of *@word, which is cleared. */
static inline guint
gdg_word_pop (GdgWord *word)
{
  guint bit = (guint) __builtin_ctzll (*word);

  *word &= *word - 1;
  return bit;
}

static inline gboolean
gdg_bit_get (const GdgWord *words, guint bit)
{
  return (words[bit / GDG_WORD_BITS] >> (bit % GDG_WORD_BITS) & 1) != 0;
}

static inline void
gdg_bit_set (GdgWord *words, guint bit)
{
  words[bit / GDG_WORD_BITS] |= (GdgWord) 1 << (bit % GDG_WORD_BITS);
}

static inline void
gdg_bit_clear (GdgWord *words, guint bit)
{
  words[bit / GDG_WORD_BITS] &= ~((GdgWord) 1 << (bit % GDG_WORD_BITS));
}

/* A field is at most one word wide and may straddle two. */
static inline GdgWord
gdg_field_get (const GdgWord *words, guint offset, guint width)
{
  guint shift = offset % GDG_WORD_BITS;

  if (width == 0)
    return 0;
  words += offset / GDG_WORD_BITS;

  GdgWord value = words[0] >> shift;
  if (shift > 0 && shift + width > GDG_WORD_BITS)
    value |= words[1] << (GDG_WORD_BITS - shift);
  return value & gdg_low_bits (width);
}

static inline void
gdg_field_set (GdgWord *words, guint offset, guint width, GdgWord value)
{
  guint shift = offset % GDG_WORD_BITS;
  GdgWord mask = gdg_low_bits (width);

  if (width == 0)
    return;
  words += offset / GDG_WORD_BITS;
  words[0] = (words[0] & ~(mask << shift)) | value << shift;
  if (shift > 0 && shift + width > GDG_WORD_BITS)
    words[1] = (words[1] & ~(mask >> (GDG_WORD_BITS - shift))) | value >> (GDG_WORD_BITS - shift);
}

/* Copies @width bits at @offset of @whole to the start of @part, and zeroes the rest of it. */
static inline void
gdg_bits_extract (GdgWord *part, const GdgWord *whole, guint offset, guint width)
{
  for (; width > GDG_WORD_BITS; width -= GDG_WORD_BITS, offset += GDG_WORD_BITS)
    *part++ = gdg_field_get (whole, offset, GDG_WORD_BITS);
  *part = gdg_field_get (whole, offset, width);
}

static inline void
gdg_bits_insert (GdgWord *whole, const GdgWord *part, guint offset, guint width)
{
  for (; width > GDG_WORD_BITS; width -= GDG_WORD_BITS, offset += GDG_WORD_BITS)
    gdg_field_set (whole, offset, GDG_WORD_BITS, *part++);
  gdg_field_set (whole, offset, width, *part);
}

/* Most states are one word, for which a call to libc costs more than the work. */
static inline void
gdg_words_copy (GdgWord *to, const GdgWord *from, gsize n_words)
{
  if (n_words == 1)
    *to = *from;
  else if (n_words > 0)
    memcpy (to, from, n_words * sizeof (GdgWord));
}

static inline gboolean
gdg_words_equal (const GdgWord *a, const GdgWord *b, gsize n_words)
{
  return n_words == 1 ? *a == *b : n_words == 0 || memcmp (a, b, n_words * sizeof (GdgWord)) == 0;
}

static inline guint64
gdg_words_hash (const GdgWord *words, gsize n_words)
{
  guint64 hash = n_words;

  for (gsize i = 0; i < n_words; i++)
    {
      hash = (hash ^ words[i]) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
      hash ^= hash >> 32;
    }
  hash *= G_GUINT64_CONSTANT (0xd6e8feb86659fd93);
  return hash ^ hash >> 32;
}

/* Two 32-bit numbers in one word, which sorts by @high first. */
static inline GdgWord
gdg_pair (guint32 high, guint32 low)
{
  return (GdgWord) high << 32 | low;
}

static inline guint32
gdg_pair_high (GdgWord pair)
{
  return (guint32) (pair >> 32);
}

static inline guint32
gdg_pair_low (GdgWord pair)
{
  return (guint32) pair;
}

/* Sorts, drops repeats and returns the new length. */
gsize gdg_words_sort_unique (GdgWord *words, gsize n_words);

/* Bit j of word i changes places with bit i of word j. */
void gdg_words_transpose (GdgWord square[GDG_WORD_BITS]);
