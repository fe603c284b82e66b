/* Spells a rule out. A word such as "moving", or a property, is a choice on the left side, and the
 * right side follows one of those choices. Every combination, in every direction, is a reading. */
#include "config.h"

#include "grid/script/gdg-script-rule.h"

#include <glib/gi18n.h>

typedef struct
{
  guint mention;
  gboolean is_movement; /* otherwise it picks an object of a property */
  guint count;
  guint picked;
} Choice;

/* The left-hand mentions that a right-hand one follows, or GDG_NONE. */
typedef struct
{
  guint movement;
  guint object;
} Sources;

typedef struct
{
  GdgCompiler *compiler;
  const GdgWrittenRule *rule;
  const GdgMention *written;
  guint n_left; /* mentions */
  Sources *sources;
  GHashTable *carried; /* properties that the right side takes from another cell */
} Expansion;

static gboolean
leaves_movement_open (const GdgMention *mention)
{
  return mention->modifier >= GDG_MODIFIER_PARALLEL;
}

static gboolean
leaves_object_open (const GdgMention *mention)
{
  return mention->name->kind == GDG_NAME_PROPERTY && mention->modifier != GDG_MODIFIER_NO;
}

/* The only mention from @first up to @end that has @modifier and @name, or GDG_NONE. With
 * GDG_MODIFIER_NONE any modifier but "no" will do, and with NULL any name. */
static guint
find_only (const Expansion *self, guint first, guint end, GdgModifier modifier,
           const GdgScriptName *name)
{
  guint found = GDG_NONE;

  for (guint i = first; i < end; i++)
    if ((name == NULL || self->written[i].name == name)
        && (modifier == GDG_MODIFIER_NONE ? self->written[i].modifier != GDG_MODIFIER_NO
                                          : self->written[i].modifier == modifier))
      {
        if (found != GDG_NONE)
          return GDG_NONE;
        found = i;
      }
  return found;
}

static gboolean
find_sources (Expansion *self, const GdgRuleCell *cell, guint index)
{
  const GdgMention *mention = &self->written[index];
  Sources *sources = &self->sources[index];
  guint first = cell->first[GDG_SIDE_LEFT];
  guint end = cell->end[GDG_SIDE_LEFT];

  *sources = (Sources){ GDG_NONE, GDG_NONE };
  if (leaves_movement_open (mention))
    {
      sources->movement = find_only (self, first, end, mention->modifier, mention->name);
      if (sources->movement == GDG_NONE)
        sources->movement = find_only (self, 0, self->n_left, mention->modifier, mention->name);
      if (sources->movement == GDG_NONE)
        sources->movement = find_only (self, 0, self->n_left, mention->modifier, NULL);
      if (sources->movement == GDG_NONE)
        return gdg_compiler_error (self->compiler, self->rule->line,
                                   _ ("The left side does not tell which way “%s %s” goes"),
                                   gdg_modifier_words[mention->modifier], mention->name->spelling);
    }
  if (leaves_object_open (mention))
    {
      sources->object = find_only (self, first, end, GDG_MODIFIER_NONE, mention->name);
      if (sources->object == GDG_NONE)
        {
          sources->object = find_only (self, 0, self->n_left, GDG_MODIFIER_NONE, mention->name);
          g_hash_table_add (self->carried, (gpointer) mention->name);
        }
      if (sources->object == GDG_NONE)
        return gdg_compiler_error (self->compiler, self->rule->line,
                                   _ ("The left side does not tell which “%s” is meant"),
                                   mention->name->spelling);
    }
  return TRUE;
}

/* The order of the choices is that of the readings, which a rule group can tell. */
static GArray *
list_choices (const Expansion *self, const GdgRuleCell *cells, GdgWay direction)
{
  GArray *choices = g_array_sized_new (FALSE, FALSE, sizeof (Choice), 1);
  guint n_cells = self->rule->cells->len;
  GdgWay ways[GDG_N_WAYS];

  for (guint c = n_cells; c-- > 0;)
    for (guint i = cells[c].first[GDG_SIDE_LEFT]; i < cells[c].end[GDG_SIDE_LEFT]; i++)
      if (leaves_movement_open (&self->written[i]))
        {
          Choice choice = { i, TRUE,
                            gdg_modifier_get_ways (self->written[i].modifier, direction, ways) };

          g_array_append_val (choices, choice);
        }
  for (guint c = 0; c < n_cells; c++)
    for (guint i = cells[c].first[GDG_SIDE_LEFT]; i < cells[c].end[GDG_SIDE_LEFT]; i++)
      {
        const GdgScriptName *name = self->written[i].name;
        Choice choice = { i, FALSE, name->set.n_objects };

        if (leaves_object_open (&self->written[i])
            && (name->layer == GDG_NONE || g_hash_table_contains (self->carried, name)))
          g_array_append_val (choices, choice);
      }
  return choices;
}

static gboolean
advance (GArray *choices)
{
  for (guint i = choices->len; i-- > 0;)
    {
      Choice *choice = &g_array_index (choices, Choice, i);

      if (++choice->picked < choice->count)
        return TRUE;
      choice->picked = 0;
    }
  return FALSE;
}

static void
apply_choices (const Expansion *self, GArray *choices, GdgWay direction, GdgMention *mentions)
{
  guint n_mentions = self->rule->mentions->len;
  GdgWay ways[GDG_N_WAYS];

  for (guint i = 0; i < n_mentions; i++)
    {
      gdg_modifier_get_ways (self->written[i].modifier, direction, ways);
      mentions[i] = (GdgMention){ (GdgModifier) ways[0], self->written[i].name };
    }
  for (guint i = 0; i < choices->len; i++)
    {
      const Choice *choice = &g_array_index (choices, Choice, i);
      GdgMention *mention = &mentions[choice->mention];
      const GdgScriptName *written = self->written[choice->mention].name;

      if (choice->is_movement)
        mention->modifier += choice->picked;
      else
        mention->name = self->compiler->object_names->pdata[written->set.objects[choice->picked]];
    }
  for (guint i = self->n_left; i < n_mentions; i++)
    {
      if (self->sources[i].movement != GDG_NONE)
        mentions[i].modifier = mentions[self->sources[i].movement].modifier;
      if (self->sources[i].object != GDG_NONE)
        mentions[i].name = mentions[self->sources[i].object].name;
    }
}

/* Patterns run down or to the right, unless an ellipsis makes the near end matter. */
static GdgWay
orient (GdgRuleCell *cells, guint n_cells, GdgWay direction)
{
  if (direction == GDG_WAY_DOWN || direction == GDG_WAY_RIGHT)
    return direction;
  for (guint i = 0; i < n_cells; i++)
    if (cells[i].is_ellipsis)
      return direction;

  for (guint first = 0, end = 1; first < n_cells; first = end++)
    {
      while (end < n_cells && !cells[end].starts_bracket)
        end++;
      cells[first].starts_bracket = FALSE;
      for (guint low = first, high = end - 1; low < high; low++, high--)
        {
          GdgRuleCell cell = cells[low];

          cells[low] = cells[high];
          cells[high] = cell;
        }
      cells[first].starts_bracket = TRUE;
    }
  return direction ^ 1;
}

static gboolean
expand_direction (const Expansion *self, GdgWay direction, GArray *rules)
{
  const GdgWrittenRule *rule = self->rule;
  g_autofree GdgRuleCell *cells = g_memdup2 (rule->cells->data, rule->cells->len * sizeof *cells);
  g_autofree GdgMention *mentions = g_new0 (GdgMention, rule->mentions->len + 1);
  GdgRuleReading reading = { rule, orient (cells, rule->cells->len, direction), cells, mentions };
  g_autoptr (GArray) choices = list_choices (self, cells, direction);

  do
    {
      if (++self->compiler->n_spelled_out > GDG_SCRIPT_MAX_RULES)
        {
          gdg_compiler_error (self->compiler, rule->line,
                              _ ("With their directions and properties spelled out, the rules "
                                 "number more than %u"),
                              GDG_SCRIPT_MAX_RULES);
          self->compiler->has_given_up = TRUE;
        }
      apply_choices (self, choices, direction, mentions);
      if (!gdg_compiler_goes_on (self->compiler)
          || !gdg_compiler_encode_rule (self->compiler, &reading, rules))
        return FALSE;
    }
  while (advance (choices));
  return TRUE;
}

static gboolean
depends_on_direction (const GdgWrittenRule *rule)
{
  for (guint i = 0; i < rule->cells->len; i++)
    if (!g_array_index (rule->cells, GdgRuleCell, i).starts_bracket)
      return TRUE;
  for (guint i = 0; i < rule->mentions->len; i++)
    {
      GdgModifier modifier = g_array_index (rule->mentions, GdgMention, i).modifier;

      if (modifier >= GDG_MODIFIER_FORWARD && modifier <= GDG_MODIFIER_PERPENDICULAR)
        return TRUE;
    }
  return FALSE;
}

gboolean
gdg_compiler_expand_rule (GdgCompiler *self, const GdgWrittenRule *rule, GArray *rules)
{
  const GdgRuleCell *cells = (const GdgRuleCell *) rule->cells->data;
  g_autofree Sources *sources = g_new0 (Sources, rule->mentions->len + 1);
  g_autoptr (GHashTable) carried = g_hash_table_new (NULL, NULL);
  Expansion expansion = {
    .compiler = self,
    .rule = rule,
    .written = (const GdgMention *) rule->mentions->data,
    .n_left = cells[rule->cells->len - 1].end[GDG_SIDE_LEFT],
    .sources = sources,
    .carried = carried,
  };
  guint n_directions = depends_on_direction (rule) ? rule->directions->len : 1;

  for (guint c = 0; c < rule->cells->len; c++)
    for (guint i = cells[c].first[GDG_SIDE_RIGHT]; i < cells[c].end[GDG_SIDE_RIGHT]; i++)
      if (!find_sources (&expansion, &cells[c], i))
        return FALSE;
  for (guint i = 0; i < n_directions; i++)
    if (!expand_direction (&expansion, g_array_index (rule->directions, GdgWay, i), rules))
      return FALSE;
  return TRUE;
}
