#include "cli/gdg-cli.h"
#include "grid/gdg-play.h"
#include "grid/gdg-step-text.h"
#include "grid/scripted/gdg-scripted-grid.h"

#include <glib/gi18n.h>

static struct
{
  char *moves, *from;
  gboolean json;
} given;

static const GOptionEntry entries[] = {
  GDG_VALUE ("moves", given.moves, N_ ("The moves to play, such as RRDL"), N_ ("MOVES")),
  GDG_VALUE ("from", given.from, N_ ("The port to enter by"), N_ ("PORT")),
  GDG_FLAG ("json", given.json, N_ ("Print JSON")),
  G_OPTION_ENTRY_NULL,
};

static GdgPlay *
begin (const GdgCommand *self, const GdgGrid *grid, GError **error)
{
  const char *from = given.from;
  g_autoptr (GdgPlay) play = gdg_play_new (grid, from == NULL, self->run, error);
  guint16 terminal;

  if (play == NULL)
    return NULL;
  if (from == NULL && gdg_play_now (play)->agent == GDG_NONE)
    return gdg_fail_null (error,
                          _ ("the grid has no start, so give the port to enter by with --from"));
  if (from != NULL && !gdg_cli_parse_terminal (play->alphabet, from, &terminal, error))
    return NULL;
  if (from != NULL && !gdg_play_enter (play, terminal))
    return gdg_fail_null (error, _ ("the agent cannot enter as “%s”"), from);
  return g_steal_pointer (&play);
}

static GdgPlayOutcome
take_step (GdgPlay *play, GdgStep step)
{
  if (gdg_play_now (play)->agent == GDG_NONE
      || (step.choice < GDG_CHOICE_ACTION
          && step.choice > gdg_play_count_choices (play, step.direction)))
    return GDG_PLAY_REFUSED;
  return gdg_play_step (play, step);
}

static void
report_refusal (const GdgCommand *self, const GArray *steps, guint index, GdgPlayOutcome outcome)
{
  g_autoptr (GString) move = g_string_new (NULL);

  gdg_step_append (move, g_array_index (steps, GdgStep, index));
  gdg_cli_complain (outcome == GDG_PLAY_ESCAPE
                        ? _ ("%s: move %u, %s, is an escape and is not taken")
                        : _ ("%s: move %u, %s, is not allowed"),
                    self->file_name, index + 1, move->str);
}

/* Sets *@n_played to the number of moves before a win or a refusal ends the play. Under a script
 * a move that is not taken is no fault. */
static GdgExit
play_all (const GdgCommand *self, GdgPlay *play, const GArray *steps, guint *n_played)
{
  for (*n_played = 0; *n_played < steps->len && !gdg_play_is_won (play); ++*n_played)
    {
      GdgPlayOutcome outcome = take_step (play, g_array_index (steps, GdgStep, *n_played));
      gboolean is_refused = outcome != GDG_PLAY_MOVED && play->grid->script == NULL;

      if (is_refused || outcome == GDG_PLAY_ESCAPE)
        report_refusal (self, steps, *n_played, outcome);
      if (is_refused || outcome == GDG_PLAY_FAILED)
        return GDG_EXIT_FAILS;
    }
  return GDG_EXIT_DONE;
}

static void
put_cells (GString *out, const GdgGrid *grid)
{
  gdg_json_open (out, "cells", '[');
  for (guint cell = 0; cell < gdg_grid_size (grid);)
    {
      gdg_json_break_line (out, 1);
      gdg_json_open (out, NULL, '[');
      for (int x = 0; x < grid->width; x++, cell++)
        {
          g_autofree char *objects = gdg_scripted_grid_describe_cell (grid, grid->objects, cell);

          gdg_json_put_string (out, NULL, objects);
        }
      gdg_json_close (out, ']');
    }
  gdg_json_close (out, ']');
}

static void
print_json (GString *out, const GdgGrid *grid, const GdgMoment *end, guint n_played,
            const char *exit)
{
  g_auto (GStrv) rows = gdg_grid_to_rows (grid);

  gdg_json_open (out, NULL, '{');
  gdg_json_put_boolean (out, "won", end->is_won);
  gdg_json_put_integer (out, "steps", n_played);
  if (exit != NULL)
    gdg_json_put_string (out, "exit", exit);
  if (end->agent != GDG_NONE && grid->script == NULL)
    {
      gdg_json_open (out, "agent", '[');
      gdg_json_put_integer (out, NULL, gdg_grid_cell (grid, end->agent).y);
      gdg_json_put_integer (out, NULL, gdg_grid_cell (grid, end->agent).x);
      gdg_json_close (out, ']');
    }
  if (grid->script != NULL)
    put_cells (out, grid);
  else
    gdg_json_put_strings (out, "rows", rows);
  gdg_json_close (out, '}');
}

static void
print_text (GString *out, GdgGrid *grid, const GdgMoment *end, guint n_played, const char *exit)
{
  if (grid->script != NULL)
    gdg_scripted_grid_spell_objects (grid);
  else if (end->agent != GDG_NONE)
    grid->tiles[end->agent] = '@';

  g_auto (GStrv) rows = gdg_grid_to_rows (grid);
  for (GStrv row = rows; *row != NULL; row++)
    gdg_cli_print_line (out, "", *row);
  g_string_append_printf (out,
                          end->is_won
                              ? ngettext ("Won in %u step.\n", "Won in %u steps.\n", n_played)
                              : ngettext ("Played %u step.\n", "Played %u steps.\n", n_played),
                          n_played);
  if (exit != NULL)
    {
      g_autofree char *line = g_strdup_printf (_ ("The agent leaves at %s."), exit);

      gdg_cli_print_line (out, "", line);
    }
}

static void
print_end (const GdgCommand *self, GdgPlay *play, guint n_played)
{
  GdgMoment end = *gdg_play_now (play);
  g_autoptr (GdgGrid) grid = gdg_play_get_grid (play, play->moments->len - 1);
  const char *exit = NULL;

  gdg_play_leave (play);
  if (play->traversals->len > 0)
    exit = play->alphabet->terminals[g_array_index (play->traversals, GdgTraversal, 0).exit].name;
  if (given.json)
    print_json (self->out, grid, &end, n_played, exit);
  else
    print_text (self->out, grid, &end, n_played, exit);
}

static GArray *
read_steps (const GdgGrid *grid, GError **error)
{
  if (grid == NULL)
    return gdg_fail_null (error, _ ("only a grid can be played"));
  if (given.moves == NULL)
    return gdg_fail_null (error, _ ("play needs moves, as in --moves RRDL"));
  if (grid->script != NULL)
    return gdg_steps_parse (given.moves, gdg_script_get_moves (grid->script), FALSE, error);
  return gdg_steps_parse (given.moves, "UDLR", grid->rules.game->count_choices != NULL, error);
}

static GdgExit
run_play (GdgCommand *self)
{
  g_autoptr (GError) error = NULL;
  const GdgUnit *unit = gdg_command_require_unit (self);
  guint n_played;

  if (unit == NULL)
    return GDG_EXIT_BAD_INPUT;

  const GdgGrid *grid = gdg_unit_get_grid (unit);
  g_autoptr (GArray) steps = read_steps (grid, &error);
  g_autoptr (GdgPlay) play = steps != NULL ? begin (self, grid, &error) : NULL;
  if (play == NULL)
    return gdg_command_fail_on (self, unit, error);

  GdgExit status = play_all (self, play, steps, &n_played);
  if (play->failure != NULL)
    return gdg_command_fail_on (self, unit, play->failure);
  print_end (self, play, n_played);
  return status;
}

const GdgVerb gdg_verb_play = { "play", N_ ("Replay moves on a grid"), entries, run_play,
                                .names = { &given.from } };
