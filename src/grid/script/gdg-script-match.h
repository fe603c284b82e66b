/* Finds where a segment matches, trying 64 cells at a time. Most of a turn is spent here. */
#pragma once

#include "grid/script/gdg-script-machine.h"

/* Puts @starts in order column by column. */
void gdg_machine_sort_starts (GdgScriptRunner *self, guint count);
/* Fills @matches and @ranges. Returns the number of brackets, or 0 unless all of them match. */
guint gdg_machine_find_brackets (GdgScriptRunner *self, const GdgFittedRule *rule);

static inline gboolean
gdg_machine_matches_at (const GdgScriptRunner *self, const GdgFittedSegment *segment, guint start)
{
  gboolean has_any = FALSE;

  for (const GdgFittedTerm *test = segment->tests; test < segment->edits; test++)
    {
      has_any |= gdg_bit_get (self->memory, test->offset + start);
      if (test->kind == GDG_TERM_EITHER)
        continue;
      if (has_any == (test->kind == GDG_TERM_LACKS))
        return FALSE;
      has_any = FALSE;
    }
  return TRUE;
}

static inline GdgWord
gdg_machine_read_window (const GdgWord *memory, guint32 bit)
{
  const GdgWord *words = memory + bit / GDG_WORD_BITS;
  guint shift = bit % GDG_WORD_BITS;

  return words[0] >> shift | words[1] << 1 << (GDG_WORD_BITS - 1 - shift);
}

/* Keeps those @candidates that pass the tests; bit 0 is the segment starting at cell @base. */
static inline GdgWord
gdg_machine_filter (const GdgScriptRunner *self, const GdgFittedTerm *test,
                    const GdgFittedTerm *end, int base, GdgWord candidates)
{
  for (; test < end && candidates != 0; test++)
    if (test->kind == GDG_TERM_HAS)
      candidates &= gdg_machine_read_window (self->memory, test->offset + base);
    else if (test->kind == GDG_TERM_LACKS)
      {
        if (self->is_live[test->plane])
          candidates &= ~gdg_machine_read_window (self->memory, test->offset + base);
      }
    else
      {
        GdgWord any = gdg_machine_read_window (self->memory, test->offset + base);

        while (test->kind == GDG_TERM_EITHER)
          any |= gdg_machine_read_window (self->memory, (++test)->offset + base);
        candidates &= any;
      }
  return candidates;
}

/* Fills @starts with the cells where @segment matches, in the order of PuzzleScript's search: row
 * by row for a horizontal rule, and column by column for a vertical one. */
static inline guint
gdg_machine_find_segment (GdgScriptRunner *self, const GdgFittedSegment *segment, GdgWay direction)
{
  guint n_words = self->shape.plane_words;
  guint count = 0;

  for (guint word = 0; word < n_words; word++)
    {
      GdgWord found = segment->anchor[word];

      if (found == 0)
        continue;

      int base = (int) (word * GDG_WORD_BITS) - segment->anchor_shift;
      found = gdg_machine_filter (self, segment->after_anchor, segment->edits, base, found);
      /* The tests read on past the edge of the board, so some of these are not on it. */
      while (found != 0)
        {
          guint start = base + gdg_word_pop (&found);

          if (start < self->n_cells && self->reach[direction][start] >= segment->length)
            self->starts[count++] = start;
        }
    }
  if (count > 1 && direction <= GDG_WAY_DOWN)
    gdg_machine_sort_starts (self, count);
  return count;
}
