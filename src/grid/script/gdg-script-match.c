/* Finds where patterns match, trying 64 cells at a time. */
#include "grid/script/gdg-script-machine.h"

static inline GdgWord
read_window (const GdgWord *memory, guint32 bit)
{
  const GdgWord *words = memory + bit / GDG_WORD_BITS;
  guint shift = bit % GDG_WORD_BITS;

  return words[0] >> shift | words[1] << 1 << (GDG_WORD_BITS - 1 - shift);
}

/* Keeps those @candidates that pass the tests; bit 0 is the segment starting at cell @base. */
static inline GdgWord
filter (const GdgWord *memory, const GdgFittedTerm *test, const GdgFittedTerm *end, int base,
        GdgWord candidates)
{
  for (; test < end && candidates != 0; test++)
    {
      GdgWord window = read_window (memory, test->offset + base);

      while (test->kind == GDG_TERM_EITHER)
        window |= read_window (memory, (++test)->offset + base);
      candidates &= test->kind == GDG_TERM_LACKS ? ~window : window;
    }
  return candidates;
}

static void
sort_by_column (GdgScriptRunner *self, guint count)
{
  guint next = 0;

  for (guint i = 0; i < count; i++)
    gdg_bit_set (self->sorter, self->ranks[self->starts[i]]);
  for (guint word = 0; next < count; word++)
    while (self->sorter[word] != 0)
      self->starts[next++] =
          self->ranked_cells[word * GDG_WORD_BITS + gdg_word_pop (&self->sorter[word])];
}

guint
gdg_machine_find_segment (GdgScriptRunner *self, const GdgFittedSegment *segment, GdgWay direction)
{
  const GdgWord *anchor = segment->anchor;
  guint n_words = self->shape.plane_words;
  guint count = 0;

  for (guint word = 0; word < n_words; word++)
    {
      GdgWord found = anchor != NULL ? anchor[word] : G_MAXUINT64;

      if (found == 0)
        continue;

      int base = (int) (word * GDG_WORD_BITS) - segment->anchor_shift;
      found = filter (self->memory, segment->tests + (anchor != NULL), segment->edits, base, found);
      /* The tests read on past the edge of the board, so some of these are not on it. */
      while (found != 0)
        {
          guint start = base + gdg_word_pop (&found);

          if (start < self->n_cells && self->reach[direction][start] >= segment->length)
            self->starts[count++] = start;
        }
    }
  self->fuel -= (gint64) n_words * (segment->edits - segment->tests) / 4 + count;
  if (count > 1 && direction <= GDG_WAY_DOWN)
    sort_by_column (self, count);
  return count;
}

static gboolean
add_match (GdgScriptRunner *self, const GdgMatch *match)
{
  if (self->n_matches == GDG_SCRIPT_MAX_MATCHES)
    return gdg_machine_give_up (self, GDG_SCRIPT_LIMIT_MATCHES, self->group->line);
  if (self->n_matches == self->max_matches)
    {
      self->max_matches *= 2;
      self->matches = g_renew (GdgMatch, self->matches, self->max_matches);
    }
  self->matches[self->n_matches++] = *match;
  return TRUE;
}

/* Adds every way to place the segments after @index, with the shortest gaps first. */
static gboolean
extend_match (GdgScriptRunner *self, const GdgMatchRange *range, GdgWay direction, GdgMatch *match,
              guint index)
{
  if (index + 1 == range->n_segments)
    return add_match (self, match);

  const GdgFittedSegment *next = &range->segments[index + 1];
  guint start = match->starts[index];
  guint reach = self->reach[direction][start];
  for (guint gap = range->segments[index].length; gap + next->length <= reach; gap++)
    {
      match->starts[index + 1] = (int) start + (int) gap * self->strides[direction];
      if (gdg_machine_matches_at (self, next, match->starts[index + 1])
          && !extend_match (self, range, direction, match, index + 1))
        return FALSE;
    }
  return gdg_machine_spend (self, reach * (1 + (next->edits - next->tests) / 4));
}

guint
gdg_machine_find_brackets (GdgScriptRunner *self, const GdgFittedRule *rule)
{
  const GdgFittedSegment *end = rule->segments + rule->n_segments;
  guint n_brackets = 0;

  self->n_matches = 0;
  for (const GdgFittedSegment *segment = rule->segments; segment < end;)
    {
      GdgMatchRange *range = &self->ranges[n_brackets++];
      guint count = gdg_machine_find_segment (self, segment, rule->direction);

      *range = (GdgMatchRange){ segment, 1, self->n_matches, 0, self->n_matches };
      while (++segment < end && segment->follows_ellipsis)
        range->n_segments++;
      for (guint i = 0; i < count; i++)
        if (!extend_match (self, range, rule->direction, &(GdgMatch){ { self->starts[i] } }, 0))
          return 0;
      range->end = self->n_matches;
      if (range->first == range->end)
        return 0;
    }
  return n_brackets;
}
