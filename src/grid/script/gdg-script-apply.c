/* Applies rules, groups and loops. A rule first finds all its matches, and then replaces each one
 * that the replacements before it have left intact. */
#include "grid/script/gdg-script-match.h"

static gboolean
tag (GdgScriptRunner *self, guint place)
{
  if (self->tags[place] != NULL)
    return FALSE;
  self->tags[place] = self->group;
  g_array_append_val (self->tagged, place);
  return TRUE;
}

/* The first rule that restarts silences the commands of all others, but for a cancel. */
static inline void
give_commands (GdgScriptRunner *self, GdgScriptCommands given)
{
  if (G_LIKELY (((self->commands | given) & GDG_COMMAND_RESTART) == 0))
    self->commands |= given;
  else if ((self->commands & GDG_COMMAND_RESTART) != 0)
    self->commands |= given & GDG_COMMAND_CANCEL;
  else
    self->commands = given | (self->commands & GDG_COMMAND_CANCEL);
}

/* Each function below returns whether it changed anything. */
static inline gboolean
replace (GdgScriptRunner *self, const GdgFittedSegment *segment, guint start)
{
  GdgWord changes = 0;

  for (const GdgFittedTerm *edit = segment->edits; edit < segment->end; edit++)
    {
      guint32 place = edit->offset + start;
      GdgWord bit = (GdgWord) 1 << place % GDG_WORD_BITS;

      if (edit->kind == GDG_TERM_CLEAR)
        {
          if (!self->is_live[edit->plane])
            continue;
          changes |= self->memory[place / GDG_WORD_BITS] & bit;
          self->memory[place / GDG_WORD_BITS] &= ~bit;
        }
      else if (edit->kind == GDG_TERM_SET)
        {
          changes |= ~self->memory[place / GDG_WORD_BITS] & bit;
          self->memory[place / GDG_WORD_BITS] |= bit;
          gdg_machine_enliven (self, edit->plane);
        }
      else
        changes |= tag (self, place);
    }
  self->fuel -= 1 + (gsize) (segment->end - segment->tests) / 4;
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
  give_commands (self, rule->commands);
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
  give_commands (self, rule->commands);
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
  if (self->failure != 0)
    return;
  self->events |= GDG_SCRIPT_CUT_SHORT;
  self->limit = limit;
  self->limit_line = line;
}

static inline gboolean
is_open (const GdgScriptRunner *self, const GdgFittedRule *rule)
{
  return (self->is_live[rule->gates[0]] & self->is_live[rule->gates[1]]) != 0;
}

/* The rules of the group before @rule are known not to match. */
static inline gboolean
apply_group (GdgScriptRunner *self, const GdgFittedRule *rule)
{
  GdgFittedGroup *group = self->group = rule->group;
  /* A pass that finds nothing to do can end at the rule that made the last change. */
  const GdgFittedRule *end = group->end;

  for (guint pass = 0; pass < GDG_SCRIPT_MAX_PASSES; pass++, rule = group->rules)
    {
      const GdgFittedRule *after_change = NULL;

      for (; rule < end; rule++)
        {
          if (!is_open (self, rule))
            continue;
          if (!gdg_machine_spend (self, rule->cost))
            return FALSE;
          if (rule->n_segments == 1 ? apply_plain_rule (self, rule)
                                    : apply_distant_rule (self, rule))
            {
              after_change = rule + 1;
              end = group->end;
            }
        }
      if (after_change == NULL)
        return pass > 0;
      if (group->needs_one_pass)
        return TRUE;
      self->fuel -= (gint64) (end - group->rules) / 4;
      end = after_change;
    }
  cut_short (self, GDG_SCRIPT_LIMIT_GROUP, group->line);
  return TRUE;
}

gboolean
gdg_machine_apply_stage (GdgScriptRunner *self, const GdgFittedStage *stage)
{
  const GdgFittedRule *rule = stage->rules;
  gboolean loop_has_changed = FALSE;
  guint n_repeats = 0; /* of all its loops together */

  for (;;)
    {
      while (!is_open (self, rule))
        rule++;
      if (rule->n_segments > 0)
        {
          const GdgFittedGroup *group = rule->group;

          if (!group->is_banned && apply_group (self, rule) && group->loop_line != 0)
            loop_has_changed = TRUE;
          rule = group->end;
        }
      else if (rule->loop_start == NULL)
        break;
      else if (!loop_has_changed)
        rule++;
      else if (++n_repeats > GDG_SCRIPT_MAX_PASSES)
        {
          cut_short (self, GDG_SCRIPT_LIMIT_LOOP, rule->group->loop_line);
          break;
        }
      else
        {
          if (!gdg_machine_spend (self, (rule - rule->loop_start) / 4))
            break;
          loop_has_changed = FALSE;
          rule = rule->loop_start;
        }
    }
  return gdg_machine_spend (self, (gsize) (rule - stage->rules) / 4);
}
