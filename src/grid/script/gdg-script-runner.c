/* Makes and frees runners, and keeps them within their limits. */
#include "config.h"

#include "grid/script/gdg-script-machine.h"

#include <glib/gi18n.h>

static void
map_cells (GdgScriptRunner *self)
{
  guint width = self->shape.width;
  guint height = self->shape.height;

  self->strides[GDG_WAY_UP] = -(int) width;
  self->strides[GDG_WAY_DOWN] = (int) width;
  self->strides[GDG_WAY_LEFT] = -1;
  self->strides[GDG_WAY_RIGHT] = 1;
  for (guint i = 0; i < GDG_N_DIRECTIONS; i++)
    self->reach[i] = g_new (guint32, self->n_cells);
  self->ranks = g_new (guint16, self->n_cells);
  self->ranked_cells = g_new (guint16, self->n_cells);
  for (guint cell = 0; cell < self->n_cells; cell++)
    {
      guint row = cell / width;
      guint column = cell % width;

      self->reach[GDG_WAY_UP][cell] = row + 1;
      self->reach[GDG_WAY_DOWN][cell] = height - row;
      self->reach[GDG_WAY_LEFT][cell] = column + 1;
      self->reach[GDG_WAY_RIGHT][cell] = width - column;
      self->ranks[cell] = column * height + row;
      self->ranked_cells[column * height + row] = cell;
    }
}

GdgScriptRunner *
gdg_script_runner_new (GdgScript *script, const GdgScriptShape *shape, GdgRun *run)
{
  GdgScriptRunner *self = g_new0 (GdgScriptRunner, 1);
  gsize margin = shape->plane_words + 2;

  self->script = gdg_script_ref (script);
  self->run = run;
  self->shape = *shape;
  self->n_cells = shape->width * shape->height;
  self->n_objects = script->objects->len;
  self->tests_win = script->conditions->len > 0;
  self->has_action = strchr (script->moves, GDG_SCRIPT_ACTION) != NULL;
  self->player_must_move = gdg_script_get_option (script, "require_player_movement") != NULL;
  self->memory =
      g_new0 (GdgWord, (gsize) gdg_script_count_planes (script) * shape->plane_words + 2 * margin);
  self->planes = self->memory + margin;
  self->full_plane =
      memset (g_new (GdgWord, shape->plane_words), 0xff, shape->plane_words * sizeof (GdgWord));
  map_cells (self);
  gdg_machine_fit_rules (self);

  if (self->has_rigid_rules)
    self->tags = g_new0 (GdgFittedGroup *, (gsize) script->n_layers * self->n_cells);
  self->tagged = g_array_new (FALSE, FALSE, sizeof (guint));
  self->starts = g_new (guint16, self->n_cells);
  self->sorter = g_new0 (GdgWord, shape->plane_words);
  self->max_matches = self->n_cells;
  self->matches = g_new (GdgMatch, self->max_matches);
  self->previous = g_new (GdgWord, shape->n_words);
  self->landmark = g_new (GdgWord, shape->n_words);
  self->checkpoint = g_new (GdgWord, shape->n_words);
  return self;
}

void
gdg_script_runner_free (GdgScriptRunner *self)
{
  gdg_script_unref (self->script);
  for (guint i = 0; i < GDG_N_DIRECTIONS; i++)
    g_free (self->reach[i]);
  for (guint i = 0; i < GDG_N_STAGES; i++)
    g_free (self->stages[i].groups);
  g_free (self->ranks);
  g_free (self->ranked_cells);
  g_free (self->rules);
  g_free (self->segments);
  g_free (self->terms);
  g_free (self->memory);
  g_free (self->tags);
  g_array_unref (self->tagged);
  g_free (self->starts);
  g_free (self->sorter);
  g_free (self->full_plane);
  g_free (self->matches);
  g_free (self->ranges);
  g_free (self->movers);
  g_free (self->previous);
  g_free (self->landmark);
  g_free (self->checkpoint);
  g_free (self->positions);
  g_free (self);
}

void
gdg_script_runner_ignore_win_conditions (GdgScriptRunner *self)
{
  self->tests_win = FALSE;
}

gboolean
gdg_machine_give_up (GdgScriptRunner *self, GdgScriptLimit limit, guint line)
{
  self->failure = GDG_SCRIPT_TOO_LONG;
  self->limit = limit;
  self->limit_line = line;
  self->fuel = 0;
  return FALSE;
}

gboolean
gdg_machine_refuel (GdgScriptRunner *self)
{
  if (self->failure != 0)
    return FALSE;
  self->steps += GDG_STEPS_PER_POLL - self->fuel;
  if (self->steps > GDG_SCRIPT_MAX_STEPS)
    return gdg_machine_give_up (self, GDG_SCRIPT_LIMIT_STEPS, 0);
  if (self->run != NULL && !gdg_run_poll (self->run))
    {
      self->failure = GDG_SCRIPT_STOPPED;
      return FALSE;
    }
  self->fuel = GDG_STEPS_PER_POLL;
  return TRUE;
}

char *
gdg_script_runner_describe_limit (const GdgScriptRunner *self)
{
  switch (self->limit)
    {
    case GDG_SCRIPT_LIMIT_GROUP:
      return g_strdup_printf (_ ("The rule on line %u still changes the level after %u passes"),
                              self->limit_line, GDG_SCRIPT_MAX_PASSES);
    case GDG_SCRIPT_LIMIT_LOOP:
      return g_strdup_printf (_ ("The loop on line %u still changes the level after the loops "
                                 "have had their %u passes"),
                              self->limit_line, GDG_SCRIPT_MAX_PASSES);
    case GDG_SCRIPT_LIMIT_MATCHES:
      return g_strdup_printf (_ ("The rule on line %u matches in more than %u places"),
                              self->limit_line, GDG_SCRIPT_MAX_MATCHES);
    case GDG_SCRIPT_LIMIT_STEPS:
      return g_strdup_printf (_ ("A move takes more than %u steps of matching and replacing"),
                              GDG_SCRIPT_MAX_STEPS);
    default:
      return g_strdup_printf (_ ("A move is still going after “again” has run %u times"),
                              GDG_SCRIPT_MAX_AGAINS);
    }
}
