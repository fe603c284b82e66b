/* A port is tight if it touches another or passes blocks. It can have no hallway, which would merge
 * with its neighbour's or hold blocks, so its room must stand against the next. An outer port is as
 * tight as the one that it is wired to.
 *
 * Each item is opened as far as tight ports lead, so that rooms meet however deep they lie. What
 * stays closed has a hallway at every port, and those can be as long as is needed. gdg-fitting.c
 * then has to find a real arrangement. */
#include "verify/audit/gdg-audit-joints.h"

#include "verify/kinds/gdg-unit-class.h"

#include <glib/gi18n.h>

typedef struct
{
  guint8 *is_tight; /* by port */
  gboolean has_tight_port, has_failed;
} Findings;

typedef struct
{
  GPtrArray *problems;
  const GdgUnit *unit;
  gboolean is_root;
  const GdgFlat *flat;
  GdgPortRole *roles;
  GdgFitting *fitting;
} Examination;

static gboolean
touches_next (const GdgGrid *grid, guint port)
{
  GdgCell cells[GDG_N_LETTERS];

  return port + 1 < gdg_grid_list_ports (grid, cells)
         && gdg_cell_distance (cells[port], cells[port + 1]) == 1;
}

static const Findings *
get_findings (GHashTable *by_unit, const GdgUnit *unit)
{
  return g_hash_table_lookup (by_unit, unit);
}

static gboolean
is_tight (GHashTable *by_unit, const GdgUnit *unit, guint port)
{
  const GdgUnitClass *klass = gdg_unit_get_class (unit);
  const GdgGrid *grid = gdg_unit_get_tile_grid (unit);
  guint part, inner;

  if (unit->alphabet->cargo[port] != GDG_CARGO_NONE)
    return TRUE;
  if (grid != NULL)
    return touches_next (grid, port) || (port > 0 && touches_next (grid, port - 1));
  return klass->find_inner_port != NULL && klass->find_inner_port (unit, port, &part, &inner)
         && get_findings (by_unit, unit->parts[part])->is_tight[inner];
}

static gboolean
should_open (const GdgUnit *unit, gconstpointer by_unit)
{
  return get_findings ((GHashTable *) by_unit, unit)->has_tight_port;
}

static const GdgHallwayDuty *
duty_at (const Examination *self, guint end)
{
  return &self->flat->duties[self->flat->wiring->ends[end].hallway];
}

static void
point_at (const Examination *self, GdgProblem *problem, guint end)
{
  problem->hallway = duty_at (self, end)->top;
  if (problem->hallway == GDG_NONE || problem->kind == GDG_PROBLEM_TOUCHING_PORTS)
    problem->part = gdg_flat_leaf (self->flat, self->flat->wiring->ends[end].part)->top;
}

/* @end and the next one touch. */
static void
examine_touching (Examination *self, guint end)
{
  const GdgWiring *wiring = self->flat->wiring;
  guint one = gdg_wiring_find_opposite (wiring, end),
        other = gdg_wiring_find_opposite (wiring, end + 1);
  gboolean lead_to_one_part =
      one != GDG_NONE && other != GDG_NONE && wiring->ends[one].part == wiring->ends[other].part
      && wiring->ends[one].part != wiring->ends[end].part && !duty_at (self, end)->serves_check
      && !duty_at (self, end + 1)->serves_check;

  if (lead_to_one_part && gdg_flat_grid_at (self->flat, one) != NULL)
    self->roles[end] = self->roles[end + 1] = self->roles[one] = self->roles[other] =
        GDG_PORT_JOINED;
  else if (lead_to_one_part && wiring->ends[one].part == GDG_OUTER && !self->is_root)
    self->roles[end] = self->roles[end + 1] = GDG_PORT_PENDING;
  else
    {
      g_autofree char *first = gdg_flat_name_end (self->flat, end);
      g_autofree char *second = gdg_flat_name_end (self->flat, end + 1);

      point_at (
          self,
          gdg_problems_add (self->problems, GDG_PROBLEM_TOUCHING_PORTS, self->unit,
                            _ ("The ports %s and %s touch, so their hallways would run together."),
                            first, second),
          end);
    }
}

static void
refuse_joint (Examination *self, guint end, const char *reason)
{
  guint other = gdg_wiring_find_opposite (self->flat->wiring, end);
  g_autofree char *first = gdg_flat_name_end (self->flat, MIN (end, other));
  g_autofree char *second = gdg_flat_name_end (self->flat, MAX (end, other));
  gboolean carries = duty_at (self, end)->carries_blocks;

  point_at (
      self,
      gdg_problems_add (
          self->problems, carries ? GDG_PROBLEM_BLOCK_WIRE : GDG_PROBLEM_TOUCHING_PORTS, self->unit,
          carries ? _ ("%s and %s must stand face to face to pass blocks, but %s.")
                  : _ ("%s and %s must stand face to face, as one touches another port, but %s."),
          first, second, reason),
      end);
}

/* A hand-written gadget has no shape, so it is assumed to have one that fits. */
static void
examine_block_wire (Examination *self, guint end, guint other)
{
  if (self->flat->wiring->ends[end].part == self->flat->wiring->ends[other].part)
    refuse_joint (self, end, _ ("they belong to the same part"));
  else if (duty_at (self, end)->serves_check)
    refuse_joint (self, end, _ ("the check of a post-selection needs a hallway there"));
  else if (gdg_flat_grid_at (self->flat, end) != NULL
           && gdg_flat_grid_at (self->flat, other) != NULL)
    self->roles[end] = self->roles[other] = GDG_PORT_JOINED;
}

static char *
describe_misfit (const GdgFlat *flat, GdgMisfit misfit)
{
  g_autofree char *port = misfit.end != GDG_NONE ? gdg_flat_name_end (flat, misfit.end) : NULL;

  switch (misfit.kind)
    {
    case GDG_MISFIT_OVERLAP:
      return g_strdup (_ ("then rooms would overlap"));
    case GDG_MISFIT_NOT_FACING:
      return g_strdup (_ ("the other wires hold them apart"));
    case GDG_MISFIT_COVERED:
      return g_strdup_printf (_ ("then a room would cover the port %s"), port);
    case GDG_MISFIT_OPENED:
      return g_strdup (_ ("then the rooms would open into each other elsewhere too"));
    case GDG_MISFIT_NO_CORRIDOR:
      return g_strdup_printf (_ ("then there is no room for a hallway at %s"), port);
    case GDG_MISFIT_NOT_FLUSH:
      return g_strdup_printf (_ ("then %s, which passes blocks out of the system, cannot lie on "
                                 "the ring"),
                              port);
    case GDG_MISFIT_LOOSE_WALL:
      return g_strdup (_ ("then a wall between the rooms cannot be proved immobile"));
    default:
      return g_strdup (_ ("they fit only when mirrored so that other wires cross"));
    }
}

static gboolean
examine (Examination *self, GdgRules rules, GdgRun *run, GError **error)
{
  const GdgWiring *wiring = self->flat->wiring;
  guint n_before = self->problems->len;

  for (guint end = 0; end < wiring->n_ends; end++)
    {
      const GdgGrid *grid = gdg_flat_grid_at (self->flat, end);
      guint other = gdg_wiring_find_opposite (wiring, end);

      if (grid != NULL && touches_next (grid, wiring->ends[end].port))
        examine_touching (self, end);
      if (duty_at (self, end)->carries_blocks && end < other)
        examine_block_wire (self, end, other);
    }
  if (self->problems->len > n_before)
    return TRUE;
  if (!gdg_fitting_init (self->fitting, self->flat, self->roles, rules, run, error))
    return FALSE;
  if (!self->fitting->fits)
    {
      g_autofree char *reason = describe_misfit (self->flat, self->fitting->misfit);

      refuse_joint (self, self->fitting->end, reason);
    }
  return TRUE;
}

static void
findings_free (gpointer findings)
{
  g_free (((Findings *) findings)->is_tight);
  g_free (findings);
}

/* Returns whether any part has a tight port. A fault is not looked for again from further up. */
static gboolean
gather_findings (GHashTable *by_unit, const GdgUnit *unit, Findings *findings)
{
  gboolean has_tight_part = FALSE;

  findings->is_tight = g_new0 (guint8, unit->alphabet->n_ports + 1);
  for (guint port = 0; port < unit->alphabet->n_ports; port++)
    {
      findings->is_tight[port] = (guint8) is_tight (by_unit, unit, port);
      findings->has_tight_port |= findings->is_tight[port];
    }
  for (guint i = 0; i < unit->n_parts; i++)
    {
      const Findings *part = get_findings (by_unit, unit->parts[i]);

      has_tight_part |= part->has_tight_port;
      findings->has_failed |= part->has_tight_port && part->has_failed;
    }
  g_hash_table_insert (by_unit, (gpointer) unit, findings);
  return has_tight_part;
}

gboolean
gdg_audit_joints (GPtrArray *problems, const GPtrArray *closure, GdgRules rules, GdgRun *run,
                  GError **error)
{
  g_autoptr (GHashTable) by_unit = g_hash_table_new_full (NULL, NULL, NULL, findings_free);

  for (guint i = 0; i < closure->len; i++)
    {
      const GdgUnit *unit = closure->pdata[i];
      gboolean is_root = i + 1 == closure->len;
      Findings *findings = g_new0 (Findings, 1);
      gboolean has_tight_part = gather_findings (by_unit, unit, findings);
      guint n_before = problems->len;

      if (findings->has_failed || !(has_tight_part || (is_root && findings->has_tight_port)))
        continue;

      g_auto (GdgFitting) fitting = { 0 };
      g_autoptr (GdgFlat) flat = gdg_flat_new (unit, should_open, by_unit, error);
      g_autofree GdgPortRole *roles =
          flat != NULL ? g_new0 (GdgPortRole, flat->wiring->n_ends + 1) : NULL;
      if (flat == NULL
          || !examine (&(Examination){ problems, unit, is_root, flat, roles, &fitting }, rules, run,
                       error))
        return FALSE;
      findings->has_failed = problems->len > n_before;
    }
  return TRUE;
}

gboolean
gdg_joints_init (GdgJoints *self, const GdgUnit *unit, GdgRules rules, GdgRun *run, GError **error)
{
  g_autoptr (GHashTable) by_unit = g_hash_table_new_full (NULL, NULL, NULL, findings_free);
  g_autoptr (GPtrArray) closure = gdg_units_closure (&unit, 1);
  g_autoptr (GPtrArray) problems = gdg_problems_new ();

  for (guint i = 0; i < closure->len; i++)
    gather_findings (by_unit, closure->pdata[i], g_new0 (Findings, 1));
  *self = (GdgJoints){ gdg_flat_new (unit, should_open, by_unit, error) };
  if (self->flat == NULL)
    return FALSE;

  const GdgWiring *wiring = self->flat->wiring;
  self->roles = g_new0 (GdgPortRole, wiring->n_ends + 1);
  for (guint port = 0; port < unit->alphabet->n_ports; port++)
    if (unit->alphabet->cargo[port] != GDG_CARGO_NONE)
      self->roles[gdg_wiring_find_opposite (wiring, gdg_wiring_end (wiring, GDG_OUTER, port))] =
          GDG_PORT_FLUSH;

  Examination examination = { problems, unit, TRUE, self->flat, self->roles, &self->fitting };
  return examine (&examination, rules, run, error)
         && (problems->len == 0
             || gdg_fail (error, "%s", ((const GdgProblem *) problems->pdata[0])->message));
}

void
gdg_joints_clear (GdgJoints *self)
{
  g_clear_pointer (&self->flat, gdg_flat_free);
  g_clear_pointer (&self->roles, g_free);
  gdg_fitting_clear (&self->fitting);
}
