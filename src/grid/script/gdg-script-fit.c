/* Fits the rules to a shape of board, and orders their tests so that most searches end early. */
#include "grid/script/gdg-script-machine.h"

#define OPEN_GATE GDG_MAX_PLANES

/* From the planes that are likely to have the fewest bits set. */
typedef enum
{
  RARITY_MOVEMENT,
  RARITY_PLAYER,
  RARITY_CHANGING,
  RARITY_FIXED,
  RARITY_ALTERNATIVES,
  RARITY_ABSENCE,
  RARITY_BACKGROUND,
  N_RARITIES,
} Rarity;

typedef struct
{
  GdgScriptRunner *runner;
  const GdgScript *script;
  guint8 rarities[GDG_MAX_PLANES];
  guint8 can_be_set[GDG_MAX_PLANES];
  GdgFittedRule *next_rule;
  GdgFittedSegment *next_segment;
  GdgFittedTerm *next_term;
} Fitter;

static void
survey_planes (Fitter *self)
{
  const GdgScript *script = self->script;

  for (guint i = 0; i < script->objects->len; i++)
    {
      self->rarities[i] = gdg_script_object (script, i)->is_fixed ? RARITY_FIXED : RARITY_CHANGING;
      self->can_be_set[i] = TRUE;
    }
  for (guint i = 0; i < script->background->set.n_objects; i++)
    self->rarities[script->background->set.objects[i]] = RARITY_BACKGROUND;
  for (guint i = 0; i < script->player->set.n_objects; i++)
    {
      guint player = script->player->set.objects[i];
      guint layer = gdg_script_object (script, player)->layer;

      self->rarities[player] = RARITY_PLAYER;
      memset (self->can_be_set + gdg_script_movement_plane (script, layer, 0), TRUE,
              self->runner->has_action ? GDG_N_WAYS : GDG_N_DIRECTIONS);
    }
  for (guint i = 0; i < script->terms->len; i++)
    {
      const GdgTerm *term = &g_array_index (script->terms, GdgTerm, i);

      self->can_be_set[term->plane] |= term->kind == GDG_TERM_SET;
      self->runner->has_rigid_rules |= term->kind == GDG_TERM_TAG;
    }
}

static Rarity
get_rarity (const Fitter *self, const GdgTerm *test)
{
  if (test->kind == GDG_TERM_HAS)
    return self->rarities[test->plane];
  return test->kind == GDG_TERM_LACKS ? RARITY_ABSENCE : RARITY_ALTERNATIVES;
}

static void
fit_term (Fitter *self, const GdgTerm *term, int stride)
{
  const GdgScriptRunner *runner = self->runner;
  gint64 offset = (gint64) term->cell * stride;

  if ((term->kind == GDG_TERM_LACKS || term->kind == GDG_TERM_CLEAR)
      && !self->can_be_set[term->plane])
    return;
  if (term->kind == GDG_TERM_TAG)
    offset += (gint64) term->plane * runner->n_cells;
  else
    offset += (gdg_machine_plane (runner, term->plane) - runner->memory) * GDG_WORD_BITS;
  *self->next_term++ = (GdgFittedTerm){ (guint32) offset, term->kind, term->plane };
}

static void
fit_segment (Fitter *self, const GdgSegment *segment, int stride)
{
  const GdgTerm *terms = gdg_script_segment_terms (self->script, segment);
  GdgFittedSegment *fitted = self->next_segment++;

  *fitted = (GdgFittedSegment){ .tests = self->next_term,
                                .after_anchor = self->next_term,
                                .anchor = self->runner->full_plane,
                                .length = segment->length,
                                .follows_ellipsis = segment->follows_ellipsis };
  for (Rarity rarity = 0; rarity < N_RARITIES; rarity++)
    for (guint i = 0; i < segment->n_tests; i++)
      if (get_rarity (self, &terms[i]) == rarity)
        {
          if (self->next_term == fitted->tests && terms[i].kind == GDG_TERM_HAS)
            {
              fitted->anchor = gdg_machine_plane (self->runner, terms[i].plane);
              fitted->after_anchor++;
              fitted->anchor_shift = (int) terms[i].cell * stride;
            }
          fit_term (self, &terms[i], stride);
        }
  fitted->edits = self->next_term;
  for (guint i = 0; i < segment->n_edits; i++)
    fit_term (self, &terms[segment->n_tests + i], stride);
  fitted->end = self->next_term;
}

/* There is nearly always a player, so that plane makes a poor gate. */
static guint
rate_gate (const Fitter *self, guint plane)
{
  if (plane == OPEN_GATE)
    return N_RARITIES;
  return self->rarities[plane] == RARITY_PLAYER ? RARITY_ABSENCE : self->rarities[plane];
}

static void
offer_gate (const Fitter *self, guint16 gates[2], guint plane)
{
  if (plane == gates[0] || rate_gate (self, plane) >= rate_gate (self, gates[1]))
    return;
  gates[1] = plane;
  if (rate_gate (self, plane) < rate_gate (self, gates[0]))
    {
      gates[1] = gates[0];
      gates[0] = plane;
    }
}

static void
fit_rule (Fitter *self, const GdgScriptRule *rule, GdgFittedGroup *group)
{
  const GdgScriptShape *shape = &self->runner->shape;
  const GdgSegment *segments = gdg_script_rule_segments (self->script, rule);

  for (guint i = 0; i < rule->n_segments; i++)
    if (segments[i].length > (rule->direction <= GDG_WAY_DOWN ? shape->height : shape->width))
      return;

  GdgFittedRule *fitted = self->next_rule++;
  *fitted = (GdgFittedRule){ .gates = { OPEN_GATE, OPEN_GATE },
                             .direction = rule->direction,
                             .commands = rule->commands,
                             .n_segments = rule->n_segments,
                             .segments = self->next_segment,
                             .group = group };
  for (guint i = 0; i < rule->n_segments; i++)
    {
      const GdgFittedSegment *segment = self->next_segment;

      fit_segment (self, &segments[i], self->runner->strides[rule->direction]);
      fitted->cost += 1 + (guint64) shape->plane_words * (1 + segments[i].n_tests) / 8;
      fitted->has_edits |= segment->end > segment->edits;
      for (const GdgFittedTerm *test = segment->tests; test < segment->edits; test++)
        if (test->kind == GDG_TERM_HAS)
          offer_gate (self, fitted->gates, test->plane);
    }
}

/* If no edit can make a new match or undo another edit, one pass does all there is to do. */
static gboolean
needs_one_pass (const GdgFittedTerm *terms, const GdgFittedTerm *end)
{
  GdgWord uses[GDG_TERM_TAG + 1][GDG_MAX_PLANES / GDG_WORD_BITS] = { 0 };

  for (; terms < end; terms++)
    gdg_bit_set (uses[terms->kind], terms->plane);
  for (guint i = 0; i < G_N_ELEMENTS (uses[0]); i++)
    {
      GdgWord wanted = uses[GDG_TERM_HAS][i] | uses[GDG_TERM_EITHER][i] | uses[GDG_TERM_OR_LAST][i];

      if ((uses[GDG_TERM_SET][i] & (wanted | uses[GDG_TERM_CLEAR][i])) != 0
          || (uses[GDG_TERM_CLEAR][i] & uses[GDG_TERM_LACKS][i]) != 0)
        return FALSE;
    }
  return TRUE;
}

static void
add_mark (Fitter *self, GdgFittedGroup *last_group, const GdgFittedRule *loop_start)
{
  *self->next_rule++ = (GdgFittedRule){ .gates = { OPEN_GATE, OPEN_GATE },
                                        .group = last_group,
                                        .loop_start = loop_start };
}

static void
fit_stage (Fitter *self, const GdgRuleStage *stage, GdgFittedStage *fitted)
{
  const GdgRuleGroup *groups = (const GdgRuleGroup *) stage->groups->data;
  guint n_groups = stage->groups->len;
  guint loop_start = 0;

  fitted->rules = self->next_rule;
  fitted->groups = g_new0 (GdgFittedGroup, n_groups + 1);
  fitted->end = fitted->groups + n_groups;
  for (guint i = 0; i < n_groups; i++)
    {
      GdgFittedGroup *group = &fitted->groups[i];
      const GdgFittedTerm *terms = self->next_term;

      group->line = groups[i].line;
      group->loop_line = groups[i].loop_line;
      group->rules = self->next_rule;
      for (guint j = 0; j < groups[i].n_rules; j++)
        fit_rule (self, &g_array_index (stage->rules, GdgScriptRule, groups[i].first_rule + j),
                  group);
      group->end = self->next_rule;
      group->needs_one_pass = needs_one_pass (terms, self->next_term);

      if (groups[loop_start].loop_line != group->loop_line)
        loop_start = i;
      if (group->loop_line != 0
          && (i + 1 == n_groups || groups[i + 1].loop_line != group->loop_line))
        add_mark (self, group, fitted->groups[loop_start].rules);
    }
  add_mark (self, NULL, NULL);
}

void
gdg_machine_fit_rules (GdgScriptRunner *self)
{
  const GdgScript *script = self->script;
  Fitter fitter = { .runner = self, .script = script };
  guint n_rules = 0;
  guint most_segments = 1;

  for (guint i = 0; i < GDG_N_STAGES; i++)
    n_rules += script->stages[i].rules->len + script->stages[i].groups->len + 1;
  fitter.next_rule = self->rules = g_new (GdgFittedRule, n_rules + 1);
  fitter.next_segment = self->segments = g_new (GdgFittedSegment, script->segments->len + 1);
  fitter.next_term = self->terms = g_new (GdgFittedTerm, script->terms->len + 1);
  survey_planes (&fitter);
  for (guint i = 0; i < GDG_N_STAGES; i++)
    fit_stage (&fitter, &script->stages[i], &self->stages[i]);

  for (const GdgFittedRule *rule = self->rules; rule < fitter.next_rule; rule++)
    most_segments = MAX (most_segments, rule->n_segments);
  self->ranges = g_new (GdgMatchRange, most_segments);
  self->is_live[OPEN_GATE] = TRUE;

  /* A cell has at most one movement on each layer. */
  gsize n_moving_layers = 0;
  for (guint layer = 0; layer < script->n_layers; layer++)
    n_moving_layers +=
        memchr (fitter.can_be_set + gdg_script_movement_plane (script, layer, 0), TRUE, GDG_N_WAYS)
        != NULL;
  self->movers = g_new (guint32, n_moving_layers * self->n_cells + 1);
}
