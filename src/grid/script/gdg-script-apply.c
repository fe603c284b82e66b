/* Applies rules, groups and loops. A rule first finds all its matches, and then replaces each one
 * that the replacements before it have left intact. */
#include "grid/script/gdg-script-machine.h"

static gboolean
tag (GdgScriptRunner *self, guint place)
{
  if (self->tags[place] != NULL)
    return FALSE;
  self->tags[place] = self->group;
  g_array_append_val (self->tagged, place);
  return TRUE;
}

/* Each function below returns whether it changed anything. */
static inline gboolean
replace (GdgScriptRunner *self, const GdgFittedSegment *segment, guint start)
{
  GdgWord changes = 0;

  for (const GdgFittedTerm *edit = segment->edits; edit < segment->end; edit++)
    {
      guint32 place = edit->offset + start;

      if (G_UNLIKELY (edit->kind == GDG_TERM_TAG))
        {
          changes |= tag (self, place);
          continue;
        }

      GdgWord *word = &self->memory[place / GDG_WORD_BITS];
      GdgWord bit = (GdgWord) 1 << place % GDG_WORD_BITS;
      GdgWord flip = (edit->kind == GDG_TERM_SET ? ~*word : *word) & bit;
      *word ^= flip;
      changes |= flip;
      if (edit->kind == GDG_TERM_SET)
        gdg_machine_enliven (self, edit->plane);
    }
  self->fuel -= (segment->end - segment->tests) / 4;
  return changes != 0;
}

static inline gboolean
apply_plain_rule (GdgScriptRunner *self, const GdgFittedRule *rule)
{
  const GdgFittedSegment *segment = rule->segments;
  guint count = gdg_machine_find_segment (self, segment, rule->direction);
  gboolean has_changed = FALSE;

  if (count == 0)
    return FALSE;
  self->commands |= rule->commands;
  for (guint i = 0; i < count; i++)
    if (!has_changed || gdg_machine_matches_at (self, segment, self->starts[i]))
      has_changed |= replace (self, segment, self->starts[i]);
  return has_changed;
}

static gboolean
is_intact (const GdgScriptRunner *self, guint n_brackets)
{
  for (const GdgMatchRange *range = self->ranges; range < self->ranges + n_brackets; range++)
    for (guint i = 0; i < range->n_segments; i++)
      if (!gdg_machine_matches_at (self, &range->segments[i],
                                   self->matches[range->current].starts[i]))
        return FALSE;
  return TRUE;
}

/* The first bracket varies fastest. */
static gboolean
next_combination (GdgScriptRunner *self, guint n_brackets)
{
  for (GdgMatchRange *range = self->ranges; range < self->ranges + n_brackets; range++)
    {
      if (++range->current < range->end)
        return TRUE;
      range->current = range->first;
    }
  return FALSE;
}

static gboolean
apply_distant_rule (GdgScriptRunner *self, const GdgFittedRule *rule)
{
  guint n_brackets = gdg_machine_find_brackets (self, rule);
  gboolean has_changed = FALSE;

  if (n_brackets == 0)
    return FALSE;
  self->commands |= rule->commands;
  if (!rule->has_edits)
    return FALSE;
  do
    if (!has_changed || is_intact (self, n_brackets))
      for (const GdgMatchRange *range = self->ranges; range < self->ranges + n_brackets; range++)
        for (guint i = 0; i < range->n_segments; i++)
          has_changed |=
              replace (self, &range->segments[i], self->matches[range->current].starts[i]);
  while (gdg_machine_spend (self, rule->n_segments) && next_combination (self, n_brackets));
  return has_changed;
}

static void
cut_short (GdgScriptRunner *self, GdgScriptLimit limit, guint line)
{
  self->is_cut_short = TRUE;
  self->limit = limit;
  self->limit_line = line;
}

static inline gboolean
apply_group (GdgScriptRunner *self, GdgFittedGroup *group)
{
  /* The group is done when it comes round to the last rule that changed something in vain. */
  const GdgFittedRule *end = group->end;

  self->group = group;
  for (guint pass = 0; pass < GDG_SCRIPT_MAX_PASSES; pass++)
    {
      const GdgFittedRule *after_change = NULL;

      for (const GdgFittedRule *rule = group->rules; rule < end; rule++)
        {
          if ((self->is_live[rule->gates[0]] & self->is_live[rule->gates[1]]) == 0)
            continue;
          if (rule->n_segments == 1 ? apply_plain_rule (self, rule)
                                    : apply_distant_rule (self, rule))
            {
              after_change = rule + 1;
              end = group->end;
            }
          if (!gdg_machine_spend (self, 1))
            return FALSE;
        }
      self->fuel -= (end - group->rules) / 4;
      if (after_change == NULL)
        return pass > 0;
      end = after_change;
    }
  cut_short (self, GDG_SCRIPT_LIMIT_GROUP, group->line);
  return TRUE;
}

gboolean
gdg_machine_apply_stage (GdgScriptRunner *self, const GdgFittedStage *stage)
{
  gboolean loop_has_changed = FALSE;
  guint n_passes = 0;

  for (GdgFittedGroup *group = stage->groups; group < stage->end;)
    {
      if (!group->is_banned && apply_group (self, group) && group->loop_line != 0)
        loop_has_changed = TRUE;
      if (!gdg_machine_spend (self, 1))
        return FALSE;
      if (group->loop_start == NULL || !loop_has_changed)
        {
          n_passes = group->loop_start == NULL ? n_passes : 0;
          group++;
          continue;
        }
      if (++n_passes > GDG_SCRIPT_MAX_PASSES)
        {
          cut_short (self, GDG_SCRIPT_LIMIT_LOOP, group->loop_line);
          break;
        }
      loop_has_changed = FALSE;
      group = group->loop_start;
    }
  return TRUE;
}
