#include "grid/scripted/gdg-stage.h"

G_LOCK_DEFINE_STATIC (warnings);
static GHashTable *warnings;
static GdgWarnFunc warn_func;

void
gdg_stage_set_warn_func (GdgWarnFunc func)
{
  warn_func = func;
}

static void
warn_of_cut (const GdgScriptRunner *runner)
{
  char *limit = gdg_script_runner_describe_limit (runner);

  G_LOCK (warnings);
  if (warnings == NULL)
    warnings = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  if (g_hash_table_add (warnings, limit))
    warn_func (_ ("warning: %s, and is cut short as in PuzzleScript"), limit);
  G_UNLOCK (warnings);
}

static void
find_ports (GdgStage *self)
{
  GdgCell cells[GDG_N_LETTERS];
  guint n_ports = gdg_grid_list_ports (self->grid, cells);
  g_auto (GStrv) names = gdg_players_list_agent_states (self->grid->script);

  self->port_plane = g_new0 (GdgWord, self->shape.plane_words);
  for (guint port = 0; port < n_ports; port++)
    {
      self->port_cells[port] = gdg_grid_index (self->grid, cells[port]);
      gdg_bit_set (self->port_plane, self->port_cells[port]);
    }
  for (guint form = 1; n_ports > 0 && form < self->players.n_forms; form++)
    {
      self->mode_of_form[form] =
          GDG_MODE_FIRST_AGENT_STATE
          + gdg_names_find ((const char *const *) self->alphabet->agent_states, names[form - 1]);
      self->form_of_mode[self->mode_of_form[form]] = form;
    }
}

static gboolean
check_ports_are_free (const GdgStage *self, GError **error)
{
  const GdgScript *script = self->grid->script;

  for (guint port = 0; port < self->alphabet->n_ports; port++)
    for (guint object = 0; object < gdg_script_get_n_objects (script); object++)
      if (gdg_script_board_has (&self->shape, self->start, self->port_cells[port], object)
          && gdg_players_collide_with (script, object))
        return gdg_fail (error,
                         _ ("port %s has %s on it once the level has started, which leaves "
                            "no room for the player"),
                         self->alphabet->ports[port], gdg_script_get_object (script, object)->name);
  return TRUE;
}

GdgStage *
gdg_stage_new (const GdgGrid *grid, gboolean as_level, GdgRun *run, GError **error)
{
  g_autoptr (GdgStage) self = g_new0 (GdgStage, 1);

  self->grid = gdg_grid_copy (grid);
  self->shape = gdg_scripted_grid_get_shape (grid);
  self->players = gdg_players_make (grid->script, self->shape);
  self->start = g_renew (GdgWord, gdg_scripted_grid_make_board (grid),
                         gdg_script_count_position_words (&self->shape));
  self->is_level = as_level;
  self->alphabet = gdg_grid_make_alphabet (grid);
  find_ports (self);
  if (!as_level)
    gdg_players_remove_all (&self->players, self->start);

  g_autoptr (GdgScriptRunner) runner = gdg_stage_make_runner (self, run);
  GdgScriptOutcome outcome = gdg_script_runner_load (runner, self->start);
  if (!gdg_stage_check_outcome (self, runner, outcome, run, error))
    return NULL;
  if ((outcome & GDG_SCRIPT_UNSETTLED) != 0)
    return gdg_fail_null (error,
                          _ ("the rules that run at the start go round for ever, by “again” or "
                             "“restart”, so no move can be made"));
  self->starts_won = as_level && (outcome & GDG_SCRIPT_WON) != 0;
  if (!as_level)
    gdg_players_remove_all (&self->players, self->start);
  return as_level || check_ports_are_free (self, error) ? g_steal_pointer (&self) : NULL;
}

void
gdg_stage_free (GdgStage *self)
{
  gdg_grid_free (self->grid);
  gdg_alphabet_unref (self->alphabet);
  g_free (self->start);
  g_free (self->port_plane);
  g_free (self);
}

GdgScriptRunner *
gdg_stage_make_runner (const GdgStage *self, GdgRun *run)
{
  GdgScriptRunner *runner = gdg_script_runner_new (self->grid->script, &self->shape, run);

  if (!self->is_level)
    gdg_script_runner_ignore_win_conditions (runner);
  return runner;
}

gboolean
gdg_stage_check_outcome (const GdgStage *self, const GdgScriptRunner *runner,
                         GdgScriptOutcome outcome, GdgRun *run, GError **error)
{
  if ((outcome & GDG_SCRIPT_STOPPED) != 0)
    {
      gdg_run_check (run, error);
      return FALSE;
    }
  if ((outcome & GDG_SCRIPT_TOO_LONG) != 0)
    {
      g_autofree char *limit = gdg_script_runner_describe_limit (runner);

      g_set_error_literal (error, GDG_ERROR, GDG_ERROR_LIMIT, limit);
      return FALSE;
    }
  if ((outcome & GDG_SCRIPT_CUT_SHORT) != 0 && warn_func != NULL)
    warn_of_cut (runner);
  return (outcome & GDG_SCRIPT_WIN_COMMAND) == 0 || self->is_level || self->alphabet->n_ports == 0
         || gdg_fail (error,
                      _ ("a “win” command fires in this room, which would end the level, so it is "
                         "no gadget; the first such rule is on line %u"),
                      gdg_script_get_facts (self->grid->script)->win_line);
}

/* The port on @cell, or GDG_NONE. */
static guint
gdg_stage_find_port (const GdgStage *self, guint cell)
{
  guint port = 0;

  if (!gdg_bit_get (self->port_plane, cell))
    return GDG_NONE;
  while (self->port_cells[port] != cell)
    port++;
  return port;
}

GdgAgent
gdg_stage_get_agent (const GdgStage *self, guint terminal)
{
  const GdgTerminal *at = &self->alphabet->terminals[terminal];

  return (GdgAgent){ self->port_cells[at->port], self->form_of_mode[at->mode] };
}

guint
gdg_stage_get_terminal (const GdgStage *self, GdgAgent agent)
{
  guint port = gdg_stage_find_port (self, agent.cell);

  return port != GDG_NONE
             ? gdg_alphabet_terminal (self->alphabet, port, self->mode_of_form[agent.form])
             : GDG_NONE;
}

guint32
gdg_stage_find_escapes (const GdgStage *self, const GdgWord *room)
{
  guint32 ports = 0;

  for (guint word = 0; word < self->shape.plane_words; word++)
    {
      GdgWord changed = 0;

      for (guint at = word; at < self->shape.n_words; at += self->shape.plane_words)
        changed |= room[at] ^ self->start[at];
      for (changed &= self->port_plane[word]; changed != 0;)
        {
          guint port = gdg_stage_find_port (self, word * GDG_WORD_BITS + gdg_word_pop (&changed));

          g_assert (port < GDG_N_LETTERS);
          ports |= 1U << port;
        }
    }
  return ports;
}
