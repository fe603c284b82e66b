#include "cli/gdg-cli.h"
#include "verify/traces/gdg-trace.h"

#include <glib/gi18n.h>

static GdgTrace *
find_trace (const GdgCommand *self, const GdgUnit *unit, GError **error)
{
  const GdgOptions *options = self->options;
  GdgTraversal route;

  if (options->from == NULL && options->to == NULL && gdg_unit_is_level (unit))
    return gdg_trace_new_solution (self->model, unit, self->run, error);
  if (options->from == NULL || options->to == NULL)
    gdg_fail (error, _ ("solve needs a level, which is a grid with a start and a goal, or two "
                        "ports given with --from and --to"));
  else if (gdg_cli_parse_terminal (unit->alphabet, options->from, &route.entry, error)
           && gdg_cli_parse_terminal (unit->alphabet, options->to, &route.exit, error))
    return gdg_trace_new_route (self->model, unit, route, self->cache, self->run, error);
  return NULL;
}

static void
print_solution (const GdgCommand *self, const GdgTrace *trace)
{
  g_autofree char *moves = gdg_trace_describe (trace, self->options->from != NULL ? 0 : GDG_NONE);
  guint steps = gdg_trace_count_steps (trace, self->options->from != NULL ? 0 : GDG_NONE);

  if (self->options->json)
    {
      g_string_append_printf (self->out, "{\"solvable\": true, \"steps\": %u, \"moves\": ", steps);
      gdg_json_append_string (self->out, moves);
      g_string_append (self->out, "}\n");
      return;
    }
  g_string_append_printf (self->out,
                          ngettext ("Solved in %u step:\n", "Solved in %u steps:\n", steps), steps);
  gdg_cli_append_cell (self->out, moves, 0);
  g_string_append_c (self->out, '\n');
}

GdgExit
gdg_command_solve (GdgCommand *self)
{
  g_autoptr (GError) error = NULL;
  const GdgUnit *unit = gdg_command_require_unit (self);

  if (unit == NULL)
    return GDG_EXIT_BAD_INPUT;

  g_autoptr (GdgTrace) trace = find_trace (self, unit, &error);
  if (error != NULL)
    {
      if (self->options->json && g_error_matches (error, GDG_ERROR, GDG_ERROR_LIMIT))
        {
          gdg_json_append_string (g_string_append (self->out, "{\"solvable\": null, \"reason\": "),
                                  error->message);
          g_string_append (self->out, "}\n");
        }
      return gdg_command_fail_on (self, unit, error);
    }
  if (trace != NULL)
    print_solution (self, trace);
  else
    g_string_append_printf (self->out, "%s\n",
                            self->options->json ? "{\"solvable\": false}"
                                                : _ ("There is no solution."));
  return trace != NULL ? GDG_EXIT_DONE : GDG_EXIT_FAILS;
}
