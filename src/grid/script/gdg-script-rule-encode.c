/* Turns one reading of a rule into tests and edits of single bits. */
#include "config.h"

#include "grid/script/gdg-script-rule.h"

#include <glib/gi18n.h>

#define MAX_TERMS 8000000
#define PLANE_WORDS (GDG_MAX_PLANES / GDG_WORD_BITS)
#define LAYER_WORDS (GDG_SCRIPT_MAX_LAYERS / GDG_WORD_BITS)

typedef struct
{
  GdgCompiler *compiler;
  GdgScript *script;
  const GdgRuleReading *reading;
  gboolean has_edits;
  /* Brackets may match the same cell, so what a bracket has tested may no longer be so on a layer
   * that an earlier bracket edits. */
  GdgWord edited[LAYER_WORDS];
  GdgWord unsure[LAYER_WORDS];
} Encoder;

typedef struct
{
  const GdgMention *first;
  const GdgMention *end;
} Mentions;

/* What becomes of one cell. Setting a plane overrides clearing it. */
typedef struct
{
  GdgWord clear[PLANE_WORDS];
  GdgWord set[PLANE_WORDS];
  GdgWord steered[LAYER_WORDS]; /* layers whose movement is replaced, which a rigid rule tags */
} Change;

static Mentions
get_mentions (const Encoder *self, const GdgRuleCell *cell, guint side)
{
  const GdgMention *all = self->reading->mentions;

  return (Mentions){ all + cell->first[side], all + cell->end[side] };
}

/* The first mention of something that is there on @layer. */
static const GdgMention *
find_on_layer (Mentions mentions, guint layer)
{
  for (const GdgMention *mention = mentions.first; mention < mentions.end; mention++)
    if (mention->modifier != GDG_MODIFIER_NO && mention->name->layer == layer)
      return mention;
  return NULL;
}

/* A mention that shares its layer with an earlier one. */
static const GdgMention *
find_clash (Mentions mentions)
{
  GdgWord taken[LAYER_WORDS] = { 0 };

  for (const GdgMention *mention = mentions.first; mention < mentions.end; mention++)
    if (mention->modifier != GDG_MODIFIER_NO)
      {
        if (gdg_bit_get (taken, mention->name->layer))
          return mention;
        gdg_bit_set (taken, mention->name->layer);
      }
  return NULL;
}

static void
add_term (Encoder *self, GdgTermKind kind, guint plane, guint cell)
{
  GdgTerm term = { kind, plane, cell };

  if (self->script->terms->len <= MAX_TERMS)
    g_array_append_val (self->script->terms, term);
}

static void
add_tests (Encoder *self, const GdgMention *mention, guint cell)
{
  const GdgScriptSet *set = &mention->name->set;

  for (guint i = 0; i < set->n_objects; i++)
    {
      GdgTermKind kind = i + 1 < set->n_objects ? GDG_TERM_EITHER : GDG_TERM_OR_LAST;

      if (mention->modifier == GDG_MODIFIER_NO)
        kind = GDG_TERM_LACKS;
      else if (set->n_objects == 1)
        kind = GDG_TERM_HAS;
      add_term (self, kind, set->objects[i], cell);
    }
  for (GdgWay way = 0; way < GDG_N_WAYS; way++)
    if (mention->modifier == GDG_MODIFIER_STATIONARY || mention->modifier == (GdgModifier) way)
      add_term (self, mention->modifier == GDG_MODIFIER_STATIONARY ? GDG_TERM_LACKS : GDG_TERM_HAS,
                gdg_script_movement_plane (self->script, mention->name->layer, way), cell);
}

static void
empty_layer (const Encoder *self, Change *change, guint layer)
{
  for (guint i = self->script->layer_starts[layer]; i < self->script->layer_starts[layer + 1]; i++)
    gdg_bit_set (change->clear, i);
}

static void
steer (const Encoder *self, Change *change, guint layer, GdgModifier modifier)
{
  gdg_bit_set (change->steered, layer);
  for (GdgWay way = 0; way < GDG_N_WAYS; way++)
    gdg_bit_set (modifier == (GdgModifier) way ? change->set : change->clear,
                 gdg_script_movement_plane (self->script, layer, way));
}

static gboolean
speaks_of_layer (const Encoder *self, Mentions mentions, guint layer)
{
  for (const GdgMention *mention = mentions.first; mention < mentions.end; mention++)
    for (guint i = 0; i < mention->name->set.n_objects; i++)
      if (gdg_script_object (self->script, mention->name->set.objects[i])->layer == layer)
        return TRUE;
  return FALSE;
}

static void
plan_addition (const Encoder *self, Change *change, const GdgMention *mention, Mentions left)
{
  const GdgScriptName *name = mention->name;

  if (mention->modifier == GDG_MODIFIER_NO)
    {
      for (guint i = 0; i < name->set.n_objects; i++)
        gdg_bit_set (change->clear, name->set.objects[i]);
      return;
    }
  if (name->kind == GDG_NAME_OBJECT)
    {
      empty_layer (self, change, name->layer);
      gdg_bit_set (change->set, name->set.objects[0]);
    }
  /* An object inherits the movement on its layer only if the left side speaks of that layer. */
  if (mention->modifier != GDG_MODIFIER_NONE || !speaks_of_layer (self, left, name->layer))
    steer (self, change, name->layer, mention->modifier);
}

static void
plan_removal (const Encoder *self, Change *change, const GdgMention *mention, Mentions right)
{
  const GdgScriptName *name = mention->name;
  const GdgMention *successor = find_on_layer (right, name->layer);

  if (name->kind == GDG_NAME_OBJECT)
    gdg_bit_set (change->clear, name->set.objects[0]);
  if (mention->modifier <= GDG_MODIFIER_ACTION)
    gdg_bit_set (change->clear,
                 gdg_script_movement_plane (self->script, name->layer, (GdgWay) mention->modifier));
  if (successor == NULL)
    empty_layer (self, change, name->layer);
  if (successor == NULL
      || (name->kind == GDG_NAME_OBJECT && successor->name->kind != GDG_NAME_OBJECT))
    steer (self, change, name->layer, GDG_MODIFIER_NONE);
}

static guint
get_layer (const GdgScript *script, guint plane)
{
  guint n_objects = script->objects->len;

  return plane < n_objects ? gdg_script_object (script, plane)->layer
                           : (plane - n_objects) / GDG_N_WAYS;
}

/* Whether a match already gives @plane this @value, so that the edit can be left out. */
static gboolean
is_known (const Encoder *self, Mentions left, guint plane, gboolean value)
{
  guint layer = get_layer (self->script, plane);
  const GdgMention *there = find_on_layer (left, layer);

  if (gdg_bit_get (self->unsure, layer))
    return FALSE;
  if (plane >= self->script->objects->len)
    {
      if (self->reading->written->is_late)
        return TRUE;
      if (there == NULL || there->modifier == GDG_MODIFIER_NONE)
        return FALSE;
      return value
             == (there->modifier != GDG_MODIFIER_STATIONARY
                 && plane
                        == gdg_script_movement_plane (self->script, layer,
                                                      (GdgWay) there->modifier));
    }
  if (there != NULL && !gdg_script_set_has (&there->name->set, plane))
    return !value;
  if (there != NULL && there->name->set.n_objects == 1)
    return value;
  for (const GdgMention *mention = left.first; mention < left.end; mention++)
    if (mention->modifier == GDG_MODIFIER_NO && gdg_script_set_has (&mention->name->set, plane))
      return !value;
  return FALSE;
}

static void
add_edits (Encoder *self, const GdgRuleCell *cell, guint index)
{
  Mentions left = get_mentions (self, cell, GDG_SIDE_LEFT);
  Mentions right = get_mentions (self, cell, GDG_SIDE_RIGHT);
  Change change = { 0 };

  for (const GdgMention *mention = right.first; mention < right.end; mention++)
    plan_addition (self, &change, mention, left);
  for (const GdgMention *mention = left.first; mention < left.end; mention++)
    if (mention->modifier != GDG_MODIFIER_NO)
      plan_removal (self, &change, mention, right);

  for (guint word = 0; word < PLANE_WORDS; word++)
    for (GdgWord planes = change.clear[word] | change.set[word]; planes != 0;)
      {
        guint plane = word * GDG_WORD_BITS + gdg_word_pop (&planes);
        gboolean value = gdg_bit_get (change.set, plane);

        if (is_known (self, left, plane, value))
          continue;
        add_term (self, value ? GDG_TERM_SET : GDG_TERM_CLEAR, plane, index);
        gdg_bit_set (self->edited, get_layer (self->script, plane));
      }
  for (guint layer = 0; self->reading->written->is_rigid && layer < self->script->n_layers; layer++)
    if (gdg_bit_get (change.steered, layer))
      add_term (self, GDG_TERM_TAG, layer, index);
}

static void
add_segment (Encoder *self, const GdgRuleCell *cells, guint length)
{
  GArray *terms = self->script->terms;
  GdgSegment segment = { length, !cells[0].starts_bracket, terms->len };

  if (cells[0].starts_bracket)
    memcpy (self->unsure, self->edited, sizeof self->unsure);
  for (guint i = 0; i < length; i++)
    {
      Mentions left = get_mentions (self, &cells[i], GDG_SIDE_LEFT);

      for (const GdgMention *mention = left.first; mention < left.end; mention++)
        add_tests (self, mention, i);
    }
  segment.n_tests = terms->len - segment.first_term;
  for (guint i = 0; self->reading->written->has_replacement && i < length; i++)
    add_edits (self, &cells[i], i);
  segment.n_edits = terms->len - segment.first_term - segment.n_tests;
  self->has_edits |= segment.n_edits > 0;
  g_array_append_val (self->script->segments, segment);
}

gboolean
gdg_compiler_encode_rule (GdgCompiler *self, const GdgRuleReading *reading, GArray *rules)
{
  GdgScript *script = self->script;
  const GdgWrittenRule *written = reading->written;
  const GdgRuleCell *cells = reading->cells;
  guint n_cells = written->cells->len;
  guint n_terms = script->terms->len;
  Encoder encoder = { .compiler = self, .script = script, .reading = reading };
  GdgScriptRule rule = { written->line, reading->direction, written->commands,
                         script->segments->len };

  for (guint i = 0; i < n_cells; i++)
    if (find_clash (get_mentions (&encoder, &cells[i], GDG_SIDE_LEFT)) != NULL)
      return TRUE;
  for (guint i = 0; i < n_cells; i++)
    {
      Mentions right = get_mentions (&encoder, &cells[i], GDG_SIDE_RIGHT);
      const GdgMention *clash = find_clash (right);

      if (clash != NULL)
        return gdg_compiler_fail_clash (
            self, written->line, find_on_layer (right, clash->name->layer)->name, clash->name);
    }

  for (guint first = 0, end = 1; first < n_cells; first = end++)
    {
      if (cells[first].is_ellipsis)
        continue;
      while (end < n_cells && !cells[end].starts_bracket && !cells[end].is_ellipsis)
        end++;
      add_segment (&encoder, &cells[first], end - first);
    }
  if (script->terms->len > MAX_TERMS || script->segments->len > MAX_TERMS)
    {
      gdg_compiler_error (self, written->line, _ ("The rules are too large once spelled out"));
      self->has_given_up = TRUE;
      return FALSE;
    }

  rule.n_segments = script->segments->len - rule.first_segment;
  if (encoder.has_edits || rule.commands != 0)
    g_array_append_val (rules, rule);
  else
    {
      g_array_set_size (script->segments, rule.first_segment);
      g_array_set_size (script->terms, n_terms);
    }
  return TRUE;
}
