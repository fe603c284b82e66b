/* What the rules alone tell about a game. Each answer errs on the side of doubt. */
#include "grid/script/gdg-script-compiler.h"
#include "grid/script/gdg-script-scope.h"

/* What a hallway with one agent in it can hold. */
typedef enum
{
  ROLE_OTHER,
  ROLE_FLOOR,
  ROLE_WALL,
  ROLE_PLAYER,
} Role;

typedef struct
{
  GdgScript *script;
  guint wall;                 /* the first object of that name, or GDG_NONE */
  Role roles[GDG_MAX_PLANES]; /* a movement on a player's layer counts as the player */
  guint stage;                /* of the rule in hand */
  GdgScriptReach reach;
} Survey;

typedef void (*RuleFunc) (Survey *survey, const GdgScriptRule *rule);

static void
for_each_rule (Survey *survey, RuleFunc func)
{
  for (survey->stage = 0; survey->stage < GDG_N_STAGES; survey->stage++)
    {
      const GArray *rules = survey->script->stages[survey->stage].rules;

      for (guint i = 0; i < rules->len; i++)
        func (survey, &g_array_index (rules, GdgScriptRule, i));
    }
}

/* Setting a movement shifts what the rule has found on that layer, or else what it puts there. */
static void
unfix_mover (GdgScript *script, const GdgSegment *segment, const GdgTerm *edit)
{
  const GdgTerm *tests = gdg_script_segment_terms (script, segment);
  guint layer = (edit->plane - script->objects->len) / GDG_N_WAYS;

  for (guint i = 0; i < segment->n_tests; i++)
    if (tests[i].cell == edit->cell && tests[i].kind != GDG_TERM_LACKS
        && tests[i].plane >= script->layer_starts[layer]
        && tests[i].plane < script->layer_starts[layer + 1])
      gdg_script_object (script, tests[i].plane)->is_fixed = FALSE;
}

static void
unfix_objects (Survey *survey, const GdgScriptRule *rule)
{
  GdgScript *script = survey->script;
  const GdgSegment *segments = gdg_script_rule_segments (script, rule);

  for (guint s = 0; s < rule->n_segments; s++)
    {
      const GdgTerm *edits = gdg_script_segment_terms (script, &segments[s]) + segments[s].n_tests;

      for (guint i = 0; i < segments[s].n_edits; i++)
        if (edits[i].kind != GDG_TERM_TAG && edits[i].plane < script->objects->len)
          gdg_script_object (script, edits[i].plane)->is_fixed = FALSE;
        else if (edits[i].kind == GDG_TERM_SET)
          unfix_mover (script, &segments[s], &edits[i]);
    }
}

/* Whether the tests of @cell could pass where there is only the background and @object. */
static gboolean
may_match_alone (const GdgScript *script, const GdgSegment *segment, guint cell, guint object)
{
  const GdgTerm *tests = gdg_script_segment_terms (script, segment);
  gboolean passes = FALSE;

  for (guint i = 0; i < segment->n_tests; i++)
    {
      if (tests[i].cell != cell)
        continue;
      if (tests[i].kind == GDG_TERM_LACKS)
        passes = tests[i].plane != object;
      else
        passes |= tests[i].plane == object
                  || gdg_script_set_has (&script->background->set, tests[i].plane);
      if (tests[i].kind != GDG_TERM_EITHER && !passes)
        return FALSE;
      passes &= tests[i].kind == GDG_TERM_EITHER;
    }
  return TRUE;
}

/* Making a pit under the player would replace a wall there, yet no wall is ever at risk. Only what
 * is called Wall is looked at so closely. */
static void
doubt_wall (Survey *survey, const GdgScriptRule *rule)
{
  const GdgSegment *segments = gdg_script_rule_segments (survey->script, rule);
  GdgScriptObject *wall = gdg_script_object (survey->script, survey->wall);

  for (guint s = 0; s < rule->n_segments; s++)
    {
      const GdgTerm *edits =
          gdg_script_segment_terms (survey->script, &segments[s]) + segments[s].n_tests;

      for (guint i = 0; i < segments[s].n_edits && wall->is_wall; i++)
        if (i == 0 || edits[i].cell != edits[i - 1].cell)
          wall->is_wall =
              !may_match_alone (survey->script, &segments[s], edits[i].cell, survey->wall);
    }
}

/* A form on a layer of its own would walk through whatever stops the others. */
static gboolean
stops_player (const GdgScript *script, guint object)
{
  const GdgScriptName *player = script->player;
  guint layer = gdg_script_object (script, object)->layer;

  if (gdg_script_set_has (&player->set, object))
    return FALSE;
  for (guint i = 0; player->kind == GDG_NAME_AGGREGATE && i < player->set.n_objects; i++)
    if (gdg_script_object (script, player->set.objects[i])->layer == layer)
      return TRUE;
  return player->layer == layer;
}

static void
find_walls (Survey *survey)
{
  GdgScript *script = survey->script;
  const GdgScriptSet *named = gdg_script_find_name (script, "wall");

  survey->wall = named != NULL && named->n_objects > 0 ? named->objects[0] : GDG_NONE;
  for (guint i = 0; i < script->objects->len; i++)
    gdg_script_object (script, i)->is_wall =
        (gdg_script_object (script, i)->is_fixed || i == survey->wall) && stops_player (script, i);
  if (survey->wall != GDG_NONE && !gdg_script_object (script, survey->wall)->is_fixed)
    for_each_rule (survey, doubt_wall);
}

static void
assign_roles (Survey *survey)
{
  const GdgScript *script = survey->script;
  const GdgScriptSet *players = &script->player->set;

  for (guint i = 0; i < players->n_objects; i++)
    {
      guint layer = gdg_script_object (script, players->objects[i])->layer;

      for (guint other = script->layer_starts[layer]; other < script->layer_starts[layer + 1];
           other++)
        if (gdg_script_object (script, other)->is_wall)
          survey->roles[other] = ROLE_WALL;
      for (GdgWay way = 0; way < GDG_N_WAYS; way++)
        survey->roles[gdg_script_movement_plane (script, layer, way)] = ROLE_PLAYER;
    }
  for (guint i = 0; i < script->background->set.n_objects; i++)
    survey->roles[script->background->set.objects[i]] = ROLE_FLOOR;
  for (guint i = 0; i < players->n_objects; i++)
    survey->roles[players->objects[i]] = ROLE_PLAYER;
}

/* The roles, as bits, of the planes that would pass the test at *@index, which moves past it. */
static guint
read_roles (const Survey *survey, const GdgTerm *tests, guint *index)
{
  guint roles = 0;

  do
    roles |= 1U << survey->roles[tests[*index].plane];
  while (tests[(*index)++].kind == GDG_TERM_EITHER);
  return roles;
}

/* A movement can count too: it comes from the player, or from a rule that is itself unattended. */
static gboolean
needs_player (const Survey *survey, const GdgSegment *segment, gboolean or_movement)
{
  const GdgTerm *tests = gdg_script_segment_terms (survey->script, segment);

  for (guint i = 0; i < segment->n_tests;)
    {
      const GdgTerm *test = &tests[i];
      guint roles = read_roles (survey, tests, &i);

      if (test->kind != GDG_TERM_LACKS
          && (test->plane >= survey->script->objects->len ? or_movement
                                                          : roles == 1U << ROLE_PLAYER))
        return TRUE;
    }
  return FALSE;
}

/* Whether @cell could be a piece of hallway, or of the wall round a room. */
static gboolean
may_be_bare (const GdgScript *script, const GdgSegment *segment, guint cell)
{
  const GdgTerm *tests = gdg_script_segment_terms (script, segment);

  /* A wall that the cell does not ask for does no better than no object at all. */
  for (guint i = 0; i < segment->n_tests; i++)
    if (tests[i].cell == cell && tests[i].kind != GDG_TERM_LACKS
        && tests[i].plane < script->objects->len
        && gdg_script_object (script, tests[i].plane)->is_wall
        && may_match_alone (script, segment, cell, tests[i].plane))
      return TRUE;
  return may_match_alone (script, segment, cell, GDG_NONE);
}

/* It looks past a bare cell, or hands something on to one with no player there. Either way it can
 * carry an effect through a room's wall or out of its door. */
static gboolean
crosses_bare_cells (const Survey *survey, const GdgSegment *segment)
{
  const GdgTerm *edits = gdg_script_segment_terms (survey->script, segment) + segment->n_tests;

  for (guint cell = 1; cell + 1 < segment->length; cell++)
    if (may_be_bare (survey->script, segment, cell))
      return TRUE;
  if (needs_player (survey, segment, FALSE) || !needs_player (survey, segment, TRUE))
    return FALSE;
  for (guint i = 0; i < segment->n_edits; i++)
    if (edits[i].kind == GDG_TERM_SET && may_be_bare (survey->script, segment, edits[i].cell))
      return TRUE;
  return FALSE;
}

static gboolean
only_stops (const GdgScript *script, const GdgScriptRule *rule)
{
  const GdgSegment *segments = gdg_script_rule_segments (script, rule);

  for (guint s = 0; s < rule->n_segments; s++)
    {
      const GdgTerm *edits = gdg_script_segment_terms (script, &segments[s]) + segments[s].n_tests;

      for (guint i = 0; i < segments[s].n_edits; i++)
        if (edits[i].kind == GDG_TERM_SET
            || (edits[i].kind == GDG_TERM_CLEAR && edits[i].plane < script->objects->len))
          return FALSE;
    }
  return (rule->commands & GDG_COMMAND_WIN) == 0;
}

/* Whether the player walks into @cell. If that only stops it, the hallway is none the worse. */
static gboolean
is_bumped (const Survey *survey, const GdgScriptRule *rule, const GdgSegment *segment, guint cell)
{
  const GdgTerm *tests = gdg_script_segment_terms (survey->script, segment);
  guint n_objects = survey->script->objects->len;

  for (guint i = 0; i < segment->n_tests; i++)
    if (tests[i].kind == GDG_TERM_HAS && tests[i].plane >= n_objects)
      {
        GdgWay way = (tests[i].plane - n_objects) % GDG_N_WAYS;

        if ((way == rule->direction && tests[i].cell + 1 == cell)
            || (way == (rule->direction ^ 1) && tests[i].cell == cell + 1))
          return TRUE;
      }
  return FALSE;
}

static gboolean
fits_hallway (const Survey *survey, const GdgScriptRule *rule, const GdgSegment *segment,
              gboolean may_bump)
{
  const GdgTerm *tests = gdg_script_segment_terms (survey->script, segment);
  guint player_cell = GDG_NONE;

  for (guint i = 0; i < segment->n_tests;)
    {
      const GdgTerm *test = &tests[i];
      guint roles = read_roles (survey, tests, &i);

      if (test->kind == GDG_TERM_LACKS || (roles & 1U << ROLE_FLOOR) != 0
          || ((roles & 1U << ROLE_WALL) != 0
              && (may_bump || !is_bumped (survey, rule, segment, test->cell))))
        continue;
      if ((roles & 1U << ROLE_PLAYER) == 0
          || (player_cell != GDG_NONE && player_cell != test->cell))
        return FALSE;
      player_cell = test->cell;
    }
  return TRUE;
}

static void
note_line (guint *first, gboolean applies, guint line)
{
  if (applies && (*first == 0 || line < *first))
    *first = line;
}

static void
note_lines (Survey *survey, const GdgScriptRule *rule)
{
  GdgScriptFacts *facts = &survey->script->facts;
  const GdgSegment *segments = gdg_script_rule_segments (survey->script, rule);
  gboolean is_attended = FALSE;
  gboolean fires_in_hallway = TRUE;
  gboolean may_bump = !only_stops (survey->script, rule);

  for (guint i = 0; i < rule->n_segments; i++)
    {
      is_attended |= needs_player (survey, &segments[i], TRUE);
      fires_in_hallway &= fits_hallway (survey, rule, &segments[i], may_bump);
    }
  note_line (&facts->distant_line, rule->n_segments > 1 || crosses_bare_cells (survey, segments),
             rule->line);
  note_line (&facts->unattended_line, !is_attended, rule->line);
  note_line (&facts->player_line, fires_in_hallway, rule->line);
  note_line (&facts->win_line, (rule->commands & GDG_COMMAND_WIN) != 0, rule->line);
}

void
gdg_script_find_facts (GdgScript *script)
{
  Survey survey = { .script = script };

  for (guint i = 0; i < script->objects->len; i++)
    gdg_script_object (script, i)->is_fixed = !gdg_script_set_has (&script->player->set, i);
  for_each_rule (&survey, unfix_objects);
  find_walls (&survey);
  assign_roles (&survey);
  for_each_rule (&survey, note_lines);
  script->facts.symmetries = gdg_script_find_symmetries (script);
}

/* Whether @cell is sure to hold a player already. */
static gboolean
holds_player (const Survey *survey, const GdgSegment *segment, guint cell)
{
  const GdgTerm *tests = gdg_script_segment_terms (survey->script, segment);

  for (guint i = 0; i < segment->n_tests; i++)
    if (tests[i].cell == cell && tests[i].kind == GDG_TERM_HAS
        && gdg_script_set_has (&survey->script->player->set, tests[i].plane))
      return TRUE;
  return FALSE;
}

/* GDG_NONE is the largest distance. */
static void
extend_reach (Survey *survey, const GdgScriptRule *rule)
{
  const GdgScript *script = survey->script;
  const GdgSegment *segments = gdg_script_rule_segments (script, rule);
  GdgScriptReach *reach = &survey->reach;

  reach->has_agains |= (rule->commands & GDG_COMMAND_AGAIN) != 0;
  reach->distance = MAX (reach->distance, segments->length - (survey->stage == GDG_STAGE_EARLY));
  if (reach->has_agains || rule->n_segments > 1 || !needs_player (survey, segments, FALSE))
    reach->distance = GDG_NONE;
  for (guint s = 0; s < rule->n_segments; s++)
    {
      const GdgTerm *edits = gdg_script_segment_terms (script, &segments[s]) + segments[s].n_tests;

      for (const GdgTerm *edit = edits; edit < edits + segments[s].n_edits; edit++)
        {
          if (edit->kind != GDG_TERM_SET)
            continue;
          reach->spreads |= script->player->layer
                            != (edit->plane < script->objects->len
                                    ? gdg_script_object (script, edit->plane)->layer
                                    : (edit->plane - script->objects->len) / GDG_N_WAYS);
          if (gdg_script_set_has (&script->player->set, edit->plane)
              && !holds_player (survey, &segments[s], edit->cell))
            reach->distance = GDG_NONE;
        }
    }
}

GdgScriptReach
gdg_script_find_reach (GdgScript *self)
{
  Survey survey = { .script = self };

  /* The parts of such a player can come apart. */
  if (self->player->kind == GDG_NAME_AGGREGATE)
    survey.reach = (GdgScriptReach){ .distance = GDG_NONE, .spreads = TRUE };
  assign_roles (&survey);
  for_each_rule (&survey, extend_reach);
  return survey.reach;
}
