/* A wire carries only the agent, so a block that reaches a hallway, an escape, is outside the
 * model. Synthesis has already noted which escapes the whole item can reach. This file follows each
 * down through the parts, to say where it happens.
 *
 * Post-selection removes states that the agent can still get into, at the price of failing its
 * check. An escape there could undo that failure, so the states are then left in: the evaluation is
 * "unselected".
 *
 * A lazy synthesis notes no escapes. One that a hunt then finds is real; but only a hunt that has
 * been everywhere, or an exact evaluation, shows that there is none. */
#include "verify/audit/gdg-audit-escapes.h"

#include "engine/gdg-system.h"
#include "engine/gdg-unselected.h"
#include "engine/synthesis/gdg-scout.h"
#include "grid/scripted/gdg-scripted-room.h"
#include "verify/kinds/gdg-unit-class.h"

#include <glib/gi18n.h>

/* In nodes: about a tenth of a second. */
#define HUNT_BUDGET 200000

gboolean
gdg_escapes_by_check (const GdgUnit *unit)
{
  return gdg_unit_has_check (unit)
         && ((unit->alphabet->cargo[unit->check_entry] | unit->alphabet->cargo[unit->check_exit])
             & GDG_CARGO_OUT)
                != 0;
}

gboolean
gdg_escapes_from_part (const GdgUnit *unit, guint part)
{
  const GdgAlphabet *alphabet = unit->parts[part]->alphabet;

  for (guint port = 0; port < alphabet->n_ports; port++)
    if ((alphabet->cargo[port] & GDG_CARGO_OUT) != 0
        && (gdg_unit_get_wiring (unit) == NULL
            || gdg_wiring_find_receiver (gdg_unit_get_wiring (unit),
                                         gdg_wiring_end (gdg_unit_get_wiring (unit), part, port))
                   == GDG_NONE))
      return TRUE;
  return FALSE;
}

static gboolean
may_leak (const GdgUnit *unit, const GdgEvaluation *evaluation)
{
  const GdgBehaviour *behaviour = gdg_evaluation_peek (evaluation, unit);

  if (gdg_unit_get_grid (unit) != NULL)
    return behaviour == NULL || behaviour->synthesis.escapes == NULL || behaviour->may_hide_escapes
           || memchr (behaviour->synthesis.escapes, TRUE, behaviour->construction->n_escapes)
                  != NULL;
  for (guint part = 0; part < unit->n_parts; part++)
    if (gdg_escapes_from_part (unit, part))
      return TRUE;
  return FALSE;
}

gboolean
gdg_escapes_need_unselected (const GdgUnit *unit, const GdgEvaluation *evaluation)
{
  g_autoptr (GPtrArray) closure = unit->has_selection ? gdg_units_closure (&unit, 1) : NULL;

  for (guint i = 0; closure != NULL && i < closure->len; i++)
    if (gdg_escapes_by_check (unit) || may_leak (closure->pdata[i], evaluation))
      return TRUE;
  return FALSE;
}

guint8 *
gdg_escapes_hunt (const GdgUnit *unit, const GdgEvaluation *evaluation, GdgRun *run)
{
  const GdgConstruction *room = gdg_evaluation_peek (evaluation, unit)->construction;

  if (gdg_unit_get_tile_grid (unit) == NULL)
    return NULL;

  g_autofree guint8 *escapes = g_new0 (guint8, room->n_escapes + 1);
  return gdg_scout_find_escapes (room, HUNT_BUDGET, escapes, run) ? g_steal_pointer (&escapes)
                                                                  : NULL;
}

struct GdgDescent
{
  const GdgEvaluation *evaluation;
  GString *path;
  gboolean is_part; /* of a system, and not just of post-selections */
  guint top_part;
  GdgProblemKind kind;
};

static char *
describe (GdgDescent *self, const GdgUnit *unit, const GdgBehaviour *behaviour, guint escape)
{
  return gdg_unit_get_class (unit)->describe_escape (self, unit, behaviour, escape);
}

/* @escape is in the numbering of what stands for @unit in the item round it. */
static char *
describe_in_part (GdgDescent *self, const GdgUnit *unit, GdgNeed need, guint escape)
{
  const GdgBehaviour *behaviour = gdg_evaluation_get (self->evaluation, unit, need, NULL);

  if (behaviour->synthesis.as_part != NULL)
    escape = behaviour->synthesis.origins[escape];
  if (escape != GDG_NONE)
    return describe (self, unit, behaviour, escape);
  return g_strdup_printf (_ ("A block can be moved into a hallway somewhere inside “%s”."),
                          unit->item->name);
}

char *
gdg_escapes_describe_in_system (GdgDescent *self, const GdgUnit *unit,
                                const GdgBehaviour *behaviour, guint escape)
{
  GdgSystemEscape spot = gdg_system_locate_escape (behaviour->construction, escape);

  g_string_append_printf (self->path, "%s.", gdg_item_part (unit->item, spot.part)->name);
  self->top_part = self->is_part ? self->top_part : spot.part;
  self->is_part = TRUE;
  if (spot.inner != GDG_NONE)
    return describe_in_part (self, unit->parts[spot.part], GDG_NEED_PART, spot.inner);
  return g_strdup_printf (_ ("A block can be pushed out at %s%s, and nothing there takes it."),
                          self->path->str, unit->parts[spot.part]->alphabet->ports[spot.port]);
}

/* On its own, a post-selection passes blocks at the ports that it keeps, check or no check. */
char *
gdg_escapes_describe_in_postselection (GdgDescent *self, const GdgUnit *unit,
                                       const GdgBehaviour *behaviour, guint escape)
{
  if (escape < GDG_FIRST_PORT_ESCAPE)
    return describe_in_part (self, unit->parts[0], GDG_NEED_WHOLE, escape);

  const char *port = unit->parts[0]->alphabet->ports[escape - GDG_FIRST_PORT_ESCAPE];
  if (gdg_alphabet_find_port (unit->alphabet, port) == GDG_NONE)
    return g_strdup_printf (_ ("A block can be pushed out at %s%s. The post-selection “%s” drops "
                               "that port, so it is a hallway."),
                            self->path->str, port, unit->item->name);
  return self->is_part
             ? g_strdup_printf (_ ("A block can be pushed out at %s%s during the check of "
                                   "the post-selection “%s”."),
                                self->path->str, port, unit->item->name)
             : NULL;
}

char *
gdg_escapes_describe_in_grid (GdgDescent *self, const GdgUnit *unit, const GdgBehaviour *behaviour,
                              guint escape)
{
  if (gdg_unit_get_grid (unit)->klass->has_tiles)
    return g_strdup_printf (
        _ ("A block can be moved into the hallway at %s%s, which lets no block out."),
        self->path->str, unit->alphabet->ports[escape]);

  guint index;
  GdgLeak leak = gdg_leak_from_escape (escape, unit->alphabet->n_ports, &index);

  /* The audit of games reports these, room by room. */
  if (leak == GDG_LEAK_CONDITION)
    return NULL;
  self->kind = leak == GDG_LEAK_ESCAPE ? GDG_PROBLEM_ESCAPE : GDG_PROBLEM_HALLWAY;
  if (leak == GDG_LEAK_RING)
    return g_strdup_printf (
        _ ("A move near the edge of “%s” goes otherwise once there are walls and "
           "hallways round it. Give it a thicker wall and longer corridors."),
        unit->item->name);

  const char *port = unit->alphabet->ports[index];
  if (leak == GDG_LEAK_ESCAPE)
    return g_strdup_printf (
        _ ("A move can change the cell of the port %s%s, so something could get "
           "out into the hallway."),
        self->path->str, port);
  return g_strdup_printf (leak == GDG_LEAK_CROWD
                              ? _ ("One of several players can reach the port %s%s, and could walk "
                                   "out alone.")
                              : _ ("A move at the port %s%s goes otherwise once there is a hallway "
                                   "outside. Give the port a longer corridor."),
                          self->path->str, port);
}

/* @said has each message so far, as several ways can lead to one spot. */
static void
report (GPtrArray *problems, GHashTable *said, const GdgUnit *unit, guint escape, gboolean is_part,
        const GdgEvaluation *evaluation)
{
  g_autoptr (GString) path = g_string_new (NULL);
  GdgDescent descent = { evaluation, path, is_part, GDG_NONE, GDG_PROBLEM_ESCAPE };
  char *message = describe (&descent, unit,
                            gdg_evaluation_get (evaluation, unit, GDG_NEED_WHOLE, NULL), escape);

  if (message != NULL && g_hash_table_add (said, message))
    gdg_problems_add (problems, descent.kind, unit, "%s", message)->part =
        gdg_unit_get_wiring (unit) != NULL ? descent.top_part : GDG_NONE;
}

/* The item's own check drops its two ports, as a post-selection does. */
static void
report_check_port (GPtrArray *problems, const GdgUnit *unit, const GdgAutomaton *gadget, guint port)
{
  guint pushing = gdg_alphabet_terminal (gadget->alphabet, port, GDG_MODE_PUSH);

  for (guint32 i = 0; i < gdg_automaton_count_transitions (gadget); i++)
    if (gadget->transitions[i].traversal.exit == pushing)
      {
        gdg_problems_add (problems, GDG_PROBLEM_ESCAPE, unit,
                          _ ("A block can be pushed out at %s, where the check needs a hallway."),
                          gadget->alphabet->ports[port]);
        return;
      }
}

gboolean
gdg_audit_escapes (GPtrArray *problems, const GdgUnit *unit, const GdgEvaluation *evaluation,
                   const guint8 *hunted, GError **error)
{
  const GdgBehaviour *whole = gdg_evaluation_get (evaluation, unit, GDG_NEED_WHOLE, error);
  g_autoptr (GHashTable) said = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GPtrArray) closure = gdg_units_closure (&unit, 1);
  gboolean is_part = FALSE;

  if (whole == NULL)
    return FALSE;
  g_assert (hunted != NULL || !gdg_evaluation_may_hide_escapes (evaluation, unit));
  for (guint escape = 0; whole->construction != NULL && escape < whole->construction->n_escapes;
       escape++)
    if ((hunted != NULL ? hunted : whole->synthesis.escapes)[escape])
      report (problems, said, unit, escape, FALSE, evaluation);
  if (gdg_escapes_by_check (unit))
    {
      report_check_port (problems, unit, whole->synthesis.gadget, unit->check_entry);
      report_check_port (problems, unit, whole->synthesis.gadget, unit->check_exit);
    }

  /* A check comes by even where the agent has never been. */
  for (guint i = closure->len; i-- > 0;)
    {
      const GdgUnit *below = closure->pdata[i];
      const GdgBehaviour *behaviour = gdg_evaluation_peek (evaluation, below);

      if (gdg_unit_get_sequence (below) != NULL && behaviour->construction != NULL
          && behaviour->escape_at_start != GDG_NONE)
        report (problems, said, below, behaviour->escape_at_start, is_part, evaluation);
      is_part |= gdg_unit_get_wiring (below) != NULL;
    }
  return TRUE;
}
