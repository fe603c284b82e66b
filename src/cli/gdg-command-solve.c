#include "cli/gdg-cli.h"
#include "verify/traces/gdg-trace.h"

#include <glib/gi18n.h>

static struct
{
  char *from, *to;
  gboolean json;
} given;

static const GOptionEntry entries[] = {
  GDG_VALUE ("from", given.from, N_ ("The port to enter by"), N_ ("PORT")),
  GDG_VALUE ("to", given.to, N_ ("The port to reach"), N_ ("PORT")),
  GDG_FLAG ("json", given.json, N_ ("Print JSON")),
  G_OPTION_ENTRY_NULL,
};

static GdgTrace *
find_trace (const GdgCommand *self, const GdgUnit *unit, GError **error)
{
  GdgTraversal route;

  if (given.from == NULL && given.to == NULL && unit->is_level)
    return gdg_trace_new_solution (self->model, unit, self->run, error);
  if (given.from == NULL || given.to == NULL)
    gdg_fail (error, _ ("solve needs a level, which is a grid with a start and a goal, or two "
                        "ports given with --from and --to"));
  else if (gdg_cli_parse_terminal (unit->alphabet, given.from, &route.entry, error)
           && gdg_cli_parse_terminal (unit->alphabet, given.to, &route.exit, error))
    return gdg_trace_new_route (self->model, unit, route, self->cache, self->run, error);
  return NULL;
}

static void
print_json (GString *out, const char *moves, guint steps, const GError *limit)
{
  gdg_json_open (out, NULL, '{');
  if (limit != NULL)
    {
      gdg_json_put_string (out, "solvable", NULL);
      gdg_json_put_string (out, "reason", limit->message);
    }
  else
    gdg_json_put_boolean (out, "solvable", moves != NULL);
  if (moves != NULL)
    {
      gdg_json_put_integer (out, "steps", steps);
      gdg_json_put_string (out, "moves", moves);
    }
  gdg_json_close (out, '}');
}

static GdgExit
run_solve (GdgCommand *self)
{
  g_autoptr (GError) error = NULL;
  const GdgUnit *unit = gdg_command_require_unit (self);

  if (unit == NULL)
    return GDG_EXIT_BAD_INPUT;

  g_autoptr (GdgTrace) trace = find_trace (self, unit, &error);
  if (given.json && g_error_matches (error, GDG_ERROR, GDG_ERROR_LIMIT))
    print_json (self->out, NULL, 0, error);
  if (error != NULL)
    return gdg_command_fail_on (self, unit, error);

  guint traversal = given.from != NULL ? 0 : GDG_NONE;
  guint steps = trace != NULL ? gdg_trace_count_steps (trace, traversal) : 0;
  g_autofree char *moves = trace != NULL ? gdg_trace_describe (trace, traversal) : NULL;
  if (given.json)
    print_json (self->out, moves, steps, NULL);
  else if (trace == NULL)
    gdg_cli_print_line (self->out, "", _ ("There is no solution."));
  else
    {
      g_string_append_printf (
          self->out, ngettext ("Solved in %u step:\n", "Solved in %u steps:\n", steps), steps);
      gdg_cli_print_line (self->out, "", moves);
    }
  return trace != NULL ? GDG_EXIT_DONE : GDG_EXIT_FAILS;
}

const GdgVerb gdg_verb_solve = { "solve", N_ ("Solve a level, or find a way between two ports"),
                                 entries, run_solve, .names = { &given.from, &given.to } };
