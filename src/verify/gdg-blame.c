#include "verify/gdg-blame.h"

static GdgBlame
get_blame (GHashTable *by_unit, const GdgUnit *unit)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (by_unit, unit->original));
}

static void
raise_blame (GHashTable *by_unit, const GdgUnit *unit, GdgBlame blame)
{
  g_hash_table_insert (by_unit, (gpointer) unit->original,
                       GUINT_TO_POINTER (MAX (blame, get_blame (by_unit, unit))));
}

/* A hand-written gadget is taken on trust. With no claims at all, suspicion would single out
 * nothing. */
static void
suspect_parts (const GdgUnit *system, guint8 *blames)
{
  gboolean has_claims = FALSE;

  for (guint i = 0; i < system->n_parts; i++)
    has_claims |= gdg_item_has_claim (system->parts[i]->item);
  for (guint i = 0; has_claims && i < system->n_parts; i++)
    if (!gdg_item_has_claim (system->parts[i]->item)
        && gdg_unit_get_table (system->parts[i]) == NULL)
      blames[i] = MAX (blames[i], GDG_BLAME_SUSPECT);
}

guint8 *
gdg_blame_parts (const GdgUnit *system, gboolean fails, const GPtrArray *culprits,
                 const GPtrArray *problems)
{
  g_autoptr (GHashTable) by_unit = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) closure = gdg_units_closure (&system, 1);
  guint8 *blames = g_new0 (guint8, system->n_parts + 1);

  for (guint i = 0; i < culprits->len; i++)
    raise_blame (by_unit, culprits->pdata[i], GDG_BLAME_FAILS);
  for (guint i = 0; i < problems->len; i++)
    {
      const GdgProblem *problem = problems->pdata[i];

      raise_blame (by_unit, problem->unit, GDG_BLAME_UNBUILDABLE);
      if (problem->unit == system && problem->part != GDG_NONE)
        blames[problem->part] = GDG_BLAME_UNBUILDABLE;
    }
  for (guint i = 0; i < closure->len; i++)
    {
      const GdgUnit *unit = closure->pdata[i];

      for (guint part = 0; part < unit->n_parts; part++)
        raise_blame (by_unit, unit, get_blame (by_unit, unit->parts[part]));
    }
  for (guint i = 0; i < system->n_parts; i++)
    blames[i] = (guint8) MAX (blames[i], get_blame (by_unit, system->parts[i]));
  if (fails && culprits->len == 0)
    suspect_parts (system, blames);
  return blames;
}

guint8 *
gdg_blame_hallways (const GdgUnit *system, const GPtrArray *problems)
{
  guint8 *blames = g_new0 (guint8, gdg_unit_get_wiring (system)->n_hallways + 1);

  for (guint i = 0; i < problems->len; i++)
    {
      const GdgProblem *problem = problems->pdata[i];

      if (problem->unit == system && problem->hallway != GDG_NONE)
        blames[problem->hallway] = TRUE;
    }
  return blames;
}
