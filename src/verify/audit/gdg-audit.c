/* A system's gadget is worked out as if its parts were sealed boxes and its wires carried only the
 * agent. The audit checks what makes that true of real rooms and hallways: one set of rules, walls
 * that cannot move, no block let out into a hallway, wires that need not cross, and ports in the
 * order that is claimed.
 *
 * What it cannot show is a problem, or is listed as taken on trust. A search that stops sets the
 * error, so that finding no problem is then no answer. */
#include "verify/audit/gdg-audit.h"

#include "grid/gdg-terrain.h"
#include "verify/audit/gdg-audit-endings.h"
#include "verify/audit/gdg-audit-escapes.h"
#include "verify/audit/gdg-audit-games.h"
#include "verify/audit/gdg-audit-joints.h"
#include "verify/kinds/gdg-unit-class.h"
#include "verify/model/gdg-planarity.h"

#include <glib/gi18n.h>

#define MAX_LISTED 6

/* Returns whether it has a loose wall. */
static gboolean
audit_walls (GdgAudit *self, const GdgUnit *unit)
{
  const GdgGrid *grid = gdg_unit_get_grid (unit);
  g_autofree guint8 *loose = gdg_terrain_find_loose_walls (grid);
  GdgCell first = { 0, 0 };
  guint count = 0;

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    if (loose[i] && count++ == 0)
      first = gdg_grid_cell (grid, i);
  if (count > 0)
    gdg_problems_add (
        self->problems, GDG_PROBLEM_LOOSE_WALL, unit,
        ngettext ("%u wall cannot be proved immobile, at row %d, column %d.",
                  "%u walls cannot be proved immobile; the first is at row %d, column %d.", count),
        count, first.y + 1, first.x + 1);
  return count > 0;
}

/* A grid with no loose wall is the same with fixed ones, so it goes with those if there are any. */
static GdgRules
find_rules_in_whole (const GdgUnit *unit, gboolean is_loose, const GPtrArray *grids)
{
  GdgRules rules = gdg_unit_get_grid (unit)->rules;

  for (guint i = 0; i < grids->len && !is_loose && !rules.fixed_walls; i++)
    {
      const GdgRules *other = &gdg_unit_get_grid (grids->pdata[i])->rules;

      rules.fixed_walls =
          other->fixed_walls && other->game == rules.game && other->strength == rules.strength;
    }
  return rules;
}

static void
audit_hallways (GdgAudit *self, const GdgUnit *unit, const GdgRules *rules, const char *name)
{
  if (!gdg_rules_allow (rules, GDG_SHORTCUT_HALLWAYS))
    gdg_problems_add (self->problems, GDG_PROBLEM_HALLWAY, unit,
                      _ ("Under %s a hallway is not known to work as a wire does."), name);
  else if (gdg_rules_wall_thickness (rules) == GDG_ANY_NUMBER)
    gdg_problems_add (self->problems, GDG_PROBLEM_HALLWAY, unit,
                      _ ("Under %s the agent could move the walls of a hallway. Use %sf, "
                         "whose walls are fixed."),
                      name, name);
}

/* Returns the rules under which the rooms are put together. Where walls are at fault already,
 * they are taken to be fixed, so that no fault is reported twice. */
static GdgRules
audit_grids (GdgAudit *self, const GdgUnit *unit, const GPtrArray *grids)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  GdgRules whole = GDG_DEFAULT_RULES;
  gboolean has_faults = FALSE;

  for (guint i = 0; i < grids->len; i++)
    {
      const GdgUnit *room = grids->pdata[i];
      gboolean is_loose = audit_walls (self, room);

      whole = find_rules_in_whole (room, is_loose, grids);
      has_faults |= is_loose;

      g_autofree char *name = gdg_rules_to_string (&whole);
      if (g_ptr_array_find_with_equal_func (names, name, g_str_equal, NULL))
        continue;
      if (names->len > 0)
        gdg_problems_add (self->problems, GDG_PROBLEM_MIXED_RULES, room,
                          _ ("It is under %s, but “%s” is under %s, and no game has both."), name,
                          ((const GdgUnit *) grids->pdata[0])->item->name,
                          (const char *) names->pdata[0]);
      else if (unit != room)
        audit_hallways (self, unit, &whole, name);
      g_ptr_array_add (names, g_steal_pointer (&name));
    }
  self->rules = names->len > 0 ? g_strjoinv (", ", (GStrv) names->pdata) : NULL;
  whole.fixed_walls |=
      has_faults || names->len > 1 || gdg_rules_wall_thickness (&whole) == GDG_ANY_NUMBER;
  return whole;
}

void
gdg_audit_planarity (GdgAudit *self, const GdgUnit *unit)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (unit);
  g_auto (GdgEmbedding) embedding = { 0 };
  g_autoptr (GString) wires = g_string_new (NULL);
  guint count = 0;

  /* Such a part is a problem in itself, and nothing can be said of its wires. */
  for (guint i = 0; i < unit->n_parts; i++)
    if (gdg_unit_order_is_unknown (unit->parts[i]))
      return;
  gdg_embedding_init (&embedding, wiring);
  if (embedding.is_planar)
    return;
  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    if (embedding.blamed[hallway] && count++ < MAX_LISTED)
      {
        g_autofree char *end =
            gdg_unit_name_end (unit, wiring->members[wiring->first_member[hallway]]);

        g_string_append_printf (wires, "%s%s", count > 1 ? ", " : "", end);
      }
  if (count > MAX_LISTED)
    g_string_append (wires, ", …");
  gdg_problems_add (self->problems, GDG_PROBLEM_NOT_PLANAR, unit,
                    _ ("The wires must cross. Those to blame end at %s."), wires->str);
}

static void
note_unknown_order (GdgAudit *self, const GdgUnit *unit)
{
  while (gdg_unit_get_sequence (unit) != NULL)
    unit = unit->parts[0];
  unit = unit->original;
  if (g_ptr_array_find (self->unknown_orders, unit, NULL))
    return;
  g_ptr_array_add (self->unknown_orders, (gpointer) unit);
  gdg_problems_add (self->problems, GDG_PROBLEM_UNKNOWN_ORDER, unit, "%s",
                    _ ("Nobody has said in which order its ports go round."));
}

static void
audit_port_order (GdgAudit *self, const GdgUnit *unit)
{
  g_autoptr (GdgAlphabet) own = gdg_unit_make_outer_alphabet (unit);
  g_autoptr (GdgAlphabet) wanted = gdg_unit_make_outer_alphabet (unit->spec);

  if (gdg_unit_order_is_unknown (unit->spec) && wanted->n_ports >= GDG_MIN_ORDERED_PORTS)
    note_unknown_order (self, unit->spec);
  if (gdg_unit_order_is_unknown (unit) || gdg_unit_order_is_unknown (unit->spec)
      || gdg_alphabet_goes_round_like (own, wanted))
    return;

  g_autofree char *own_order = g_strjoinv (", ", own->ports);
  g_autofree char *wanted_order = g_strjoinv (", ", wanted->ports);
  gdg_problems_add (self->problems, GDG_PROBLEM_PORT_ORDER, unit,
                    _ ("The ports go round as %s, but those of “%s” go round as %s."), own_order,
                    unit->spec->item->name, wanted_order);
}

static void
audit_selections (GdgAudit *self, const GdgUnit *unit, const GdgEvaluation *evaluation)
{
  gboolean has_spec = unit->spec != NULL && unit->claim_error == NULL;
  g_autoptr (GPtrArray) closure =
      gdg_units_closure ((const GdgUnit *[]){ unit, unit->spec }, has_spec ? 2 : 1);

  for (guint i = 0; i < closure->len; i++)
    {
      const GdgUnit *below = closure->pdata[i];
      const GdgBehaviour *behaviour = gdg_evaluation_peek (evaluation, below);

      if (below == unit || gdg_unit_get_sequence (below) == NULL)
        continue;
      g_ptr_array_add (self->selections, (gpointer) below);
      if (behaviour != NULL && behaviour->selection.flaw != GDG_FLAW_NONE)
        gdg_problems_add (self->problems, GDG_PROBLEM_UNCHECKABLE_PART, below, "%s",
                          _ ("It is not checkable, so no level can make the agent keep to its "
                             "post-selection."));
    }
}

void
gdg_audit_run (GdgAudit *self, const GdgUnit *unit, const GdgEvaluation *evaluation,
               const GdgEvaluation *for_escapes, const GdgEndings *endings, GdgRun *run)
{
  g_autoptr (GPtrArray) closure = gdg_units_closure (&unit, 1);
  g_autoptr (GPtrArray) grids = g_ptr_array_new ();
  g_autoptr (GHashTable) assumed = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < closure->len; i++)
    {
      const GdgUnit *below = closure->pdata[i];

      if (gdg_unit_get_tile_grid (below) != NULL)
        g_ptr_array_add (grids, (gpointer) below);
      if (below->has_level_marks && below->alphabet->n_ports > 0)
        g_ptr_array_add (self->levels, (gpointer) below);
      if (gdg_unit_get_class (below)->is_assumed && below != unit
          && g_hash_table_add (assumed, (gpointer) below->original))
        g_ptr_array_add (self->assumptions, (gpointer) below->original);
    }

  GdgRules rules = audit_grids (self, unit, grids);
  gdg_audit_escapes (self->problems, unit, for_escapes, self->hunted, &self->error);
  for (guint i = closure->len; i-- > 0;)
    {
      const GdgUnit *below = closure->pdata[i];

      if (gdg_unit_order_is_unknown (below))
        note_unknown_order (self, below);
      if (gdg_unit_get_class (below)->audit != NULL)
        gdg_unit_get_class (below)->audit (self, below);
      if (below->spec != NULL && below->claim_error == NULL)
        audit_port_order (self, below);
    }
  audit_selections (self, unit, evaluation);
  gdg_audit_endings (self, closure, endings, run);
  gdg_audit_games (self, unit, closure, for_escapes);
  gdg_audit_joints (self->problems, closure, rules, run, self->error == NULL ? &self->error : NULL);
}

gboolean
gdg_audit_is_won_inside (const GdgAudit *self)
{
  for (guint i = 0; i < self->problems->len; i++)
    if (((const GdgProblem *) self->problems->pdata[i])->kind == GDG_PROBLEM_WON_INSIDE)
      return TRUE;
  return FALSE;
}

void
gdg_audit_init (GdgAudit *self)
{
  *self = (GdgAudit){ .problems = gdg_problems_new (),
                      .trusted = gdg_problems_new (),
                      .assumptions = g_ptr_array_new (),
                      .selections = g_ptr_array_new (),
                      .unknown_orders = g_ptr_array_new (),
                      .levels = g_ptr_array_new () };
}

void
gdg_audit_clear (GdgAudit *self)
{
  g_free (self->hunted);
  g_ptr_array_unref (self->problems);
  g_ptr_array_unref (self->trusted);
  g_clear_error (&self->error);
  g_free (self->rules);
  g_ptr_array_unref (self->assumptions);
  g_ptr_array_unref (self->selections);
  g_ptr_array_unref (self->unknown_orders);
  g_ptr_array_unref (self->levels);
}
