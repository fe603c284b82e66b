#include "project/gdg-audit.h"

#include "engine/gdg-system.h"
#include "project/gdg-planarity.h"
#include "rules/gdg-terrain.h"

#include <glib/gi18n.h>

#define MAX_LISTED 6

const char *
gdg_problem_kind_name (GdgProblemKind kind)
{
  static const char *const names[] = { "loose-wall", "escape", "not-planar", "port-order" };

  return names[kind];
}

static void
problem_free (gpointer data)
{
  g_free (((GdgProblem *) data)->message);
  g_free (data);
}

/* Takes @message. */
static void
add_problem (GPtrArray *problems, GdgProblemKind kind, const GdgUnit *unit, char *message)
{
  GdgProblem problem = { kind, unit, message };

  g_ptr_array_add (problems, g_memdup2 (&problem, sizeof problem));
}

static void
audit_walls (GPtrArray *problems, const GdgUnit *unit)
{
  g_autofree guint8 *loose = gdg_terrain_find_loose_walls (unit->grid);
  GdgCell first = { 0, 0 };
  guint count = 0;

  for (guint i = 0; i < gdg_grid_size (unit->grid); i++)
    if (loose[i] && count++ == 0)
      first = gdg_grid_cell (unit->grid, i);
  if (count > 0)
    add_problem (
        problems, GDG_PROBLEM_LOOSE_WALL, unit,
        g_strdup_printf (
            ngettext ("%u wall cannot be proved immobile, at row %d, column %d.",
                      "%u walls cannot be proved immobile; the first is at row %d, column %d.",
                      count),
            count, first.y + 1, first.x + 1));
}

static void
audit_planarity (GPtrArray *problems, const GdgUnit *unit)
{
  const GdgWiring *wiring = unit->wiring;
  g_auto (GdgEmbedding) embedding = { 0 };
  g_autoptr (GString) wires = g_string_new (NULL);
  guint count = 0;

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
  add_problem (problems, GDG_PROBLEM_NOT_PLANAR, unit,
               g_strdup_printf (_ ("The wires must cross. Those to blame end at %s."), wires->str));
}

static gboolean
goes_round_alike (const GdgAlphabet *own, const GdgAlphabet *wanted, guint stride)
{
  guint first = own->n_ports > 0 ? gdg_alphabet_find_port (wanted, own->ports[0]) : 0;

  for (guint i = 0; i < own->n_ports; i++)
    if (!g_str_equal (own->ports[i], wanted->ports[(first + i * stride) % own->n_ports]))
      return FALSE;
  return TRUE;
}

static void
audit_port_order (GPtrArray *problems, const GdgUnit *unit)
{
  g_autoptr (GdgAlphabet) own = gdg_unit_make_outer_alphabet (unit);
  g_autoptr (GdgAlphabet) wanted = gdg_unit_make_outer_alphabet (unit->spec);

  if (goes_round_alike (own, wanted, 1) || goes_round_alike (own, wanted, own->n_ports - 1))
    return;

  g_autofree char *own_order = g_strjoinv (", ", own->ports);
  g_autofree char *wanted_order = g_strjoinv (", ", wanted->ports);
  add_problem (problems, GDG_PROBLEM_PORT_ORDER, unit,
               g_strdup_printf (_ ("The ports go round as %s, but those of “%s” go round as %s."),
                                own_order, unit->spec->item->name, wanted_order));
}

static char *
describe_escape (const GdgUnit *unit, const GdgConstruction *construction, guint escape,
                 const GdgEvaluation *evaluation)
{
  g_autoptr (GString) path = g_string_new (NULL);

  while (unit->item->kind == GDG_ITEM_SYSTEM)
    {
      GdgSystemEscape spot = gdg_system_locate_escape (construction, escape);

      g_string_append_printf (path, "%s.", gdg_item_part (unit->item, spot.part)->name);
      unit = unit->parts[spot.part];
      if (spot.inner == GDG_NONE)
        return g_strdup_printf (
            _ ("A block can be pushed out at %s%s, and nothing there takes it."), path->str,
            unit->alphabet->ports[spot.port]);
      construction = gdg_evaluation_get (evaluation, unit, GDG_NEED_PART, NULL)->construction;
      escape = spot.inner;
    }
  return g_strdup_printf (
      _ ("A block can be moved into the hallway at %s%s, which lets no block out."), path->str,
      unit->alphabet->ports[escape]);
}

static void
audit_escapes (GPtrArray *problems, const GdgUnit *unit, GdgNeed need,
               const GdgEvaluation *evaluation)
{
  const GdgBehaviour *behaviour = gdg_evaluation_get (evaluation, unit, need, NULL);

  if (behaviour == NULL || behaviour->synthesis.escapes == NULL)
    return;
  for (guint escape = 0; escape < behaviour->construction->n_escapes; escape++)
    if (behaviour->synthesis.escapes[escape])
      add_problem (problems, GDG_PROBLEM_ESCAPE, unit,
                   describe_escape (unit, behaviour->construction, escape, evaluation));
}

GPtrArray *
gdg_audit (const GdgUnit *unit, const GdgEvaluation *evaluation)
{
  GPtrArray *problems = g_ptr_array_new_with_free_func (problem_free);
  g_autoptr (GPtrArray) closure = gdg_units_closure (&unit, 1);
  g_autoptr (GHashTable) stand_alone = g_hash_table_new (NULL, NULL);

  g_hash_table_add (stand_alone, (gpointer) unit);
  for (guint i = closure->len; i-- > 0;)
    {
      const GdgUnit *below = closure->pdata[i];

      if (below->item->kind == GDG_ITEM_POSTSELECTION)
        g_hash_table_add (stand_alone, (gpointer) below->parts[0]);
      if (below->grid != NULL)
        audit_walls (problems, below);
      if (below->wiring != NULL)
        audit_planarity (problems, below);
      if (below->spec != NULL && below->claim_error == NULL)
        audit_port_order (problems, below);

      /* The escapes of a grid used as a part, and of whatever is explored in place, turn up in the
       * system round it. */
      if (g_hash_table_contains (stand_alone, below))
        audit_escapes (problems, below, GDG_NEED_WHOLE, evaluation);
      else if (below->wiring != NULL)
        audit_escapes (problems, below, GDG_NEED_PART, evaluation);
    }
  return problems;
}
