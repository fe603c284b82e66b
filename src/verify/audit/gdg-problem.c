/* The list of problems that an audit fills, and the names that scripts know them by. */
#include "verify/audit/gdg-problem.h"

const char *
gdg_problem_kind_name (GdgProblemKind kind)
{
  static const char *const names[] = {
    [GDG_PROBLEM_LOOSE_WALL] = "loose-wall",
    [GDG_PROBLEM_ESCAPE] = "escape",
    [GDG_PROBLEM_NOT_PLANAR] = "not-planar",
    [GDG_PROBLEM_PORT_ORDER] = "port-order",
    [GDG_PROBLEM_UNKNOWN_ORDER] = "unknown-order",
    [GDG_PROBLEM_TOUCHING_PORTS] = "touching-ports",
    [GDG_PROBLEM_BLOCK_WIRE] = "block-wire",
    [GDG_PROBLEM_HALLWAY] = "hallway",
    [GDG_PROBLEM_MIXED_RULES] = "mixed-rules",
    [GDG_PROBLEM_UNCHECKABLE_PART] = "uncheckable-part",
    [GDG_PROBLEM_WON_INSIDE] = "won-inside",
    [GDG_PROBLEM_WIN_CONDITION] = "win-condition",
    [GDG_PROBLEM_ISOLATION] = "isolation",
    [GDG_PROBLEM_INNER_PORT] = "inner-port",
    [GDG_PROBLEM_OPEN_EDGE] = "open-edge",
    [GDG_PROBLEM_MIRRORING] = "mirroring",
    [GDG_PROBLEM_CHECKPOINT] = "checkpoint",
  };

  G_STATIC_ASSERT (G_N_ELEMENTS (names) == GDG_N_PROBLEM_KINDS);
  return names[kind];
}

static void
problem_free (gpointer data)
{
  g_free (((GdgProblem *) data)->message);
  g_free (data);
}

GPtrArray *
gdg_problems_new (void)
{
  return g_ptr_array_new_with_free_func (problem_free);
}

GdgProblem *
gdg_problems_add (GPtrArray *problems, GdgProblemKind kind, const GdgUnit *unit, const char *format,
                  ...)
{
  GdgProblem *problem = g_new0 (GdgProblem, 1);
  va_list arguments;

  va_start (arguments, format);
  *problem = (GdgProblem){ kind, unit, g_strdup_vprintf (format, arguments), GDG_NONE, GDG_NONE };
  va_end (arguments);
  g_ptr_array_add (problems, problem);
  return problem;
}
