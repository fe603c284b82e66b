/* Finds the matches of rules that have several brackets, or ellipses. */
#include "grid/script/gdg-script-match.h"

void
gdg_machine_sort_starts (GdgScriptRunner *self, guint count)
{
  guint next = 0;

  for (guint i = 0; i < count; i++)
    gdg_bit_set (self->sorter, self->ranks[self->starts[i]]);
  for (guint word = 0; next < count; word++)
    while (self->sorter[word] != 0)
      self->starts[next++] =
          self->ranked_cells[word * GDG_WORD_BITS + gdg_word_pop (&self->sorter[word])];
}

static gboolean
add_match (GdgScriptRunner *self, const GdgMatch *match)
{
  if (self->n_matches == GDG_SCRIPT_MAX_MATCHES)
    return gdg_machine_give_up (self, GDG_SCRIPT_LIMIT_MATCHES, self->group->line);
  if (self->n_matches == self->max_matches)
    {
      self->max_matches = MAX (2 * self->max_matches, 1);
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
      self->fuel -= count;
      range->end = self->n_matches;
      if (range->first == range->end)
        return 0;
    }
  return n_brackets;
}
