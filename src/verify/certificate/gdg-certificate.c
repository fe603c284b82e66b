#include "verify/certificate/gdg-certificate.h"

#include "base/gdg-error.h"
#include "grid/gdg-terrain.h"
#include "verify/audit/gdg-audit-escapes.h"
#include "verify/certificate/gdg-certificate-parts.h"

#include <glib/gi18n.h>

/* As in the checker. */
#define MAX_ITEMS 10000

static gboolean refuse (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

static gboolean
refuse (GError **error, const char *format, ...)
{
  va_list values;

  va_start (values, format);
  g_propagate_error (error, g_error_new_valist (GDG_ERROR, GDG_ERROR_NOT_ALLOWED, format, values));
  va_end (values);
  return FALSE;
}

static GPtrArray *
list_items (const GdgUnit *unit)
{
  return gdg_units_closure ((const GdgUnit *[]){ unit, unit->spec }, unit->spec != NULL ? 2 : 1);
}

gboolean
gdg_certificate_can_cover (const GdgUnit *unit, GError **error)
{
  g_autoptr (GPtrArray) items = list_items (unit);

  for (guint i = 0; i < items->len; i++)
    {
      const GdgUnit *below = items->pdata[i];

      if (gdg_unit_get_fault (below) != NULL && (below == unit || below->error != NULL))
        return gdg_fail (error, _ ("item “%s”: %s"), below->item->name, gdg_unit_get_fault (below));
      if (!gdg_certificate_can_define (below))
        return gdg_fail (error,
                         _ ("a certificate covers only the built-in games, and “%s” is under a "
                            "scripted one"),
                         below->item->name);
    }
  if (!gdg_item_has_claim (unit->item))
    return gdg_fail (error, _ ("there is no claim to certify; say what the item implements, or "
                               "give it a check"));
  return items->len <= MAX_ITEMS
         || gdg_fail (error, _ ("a certificate holds at most %d items"), MAX_ITEMS);
}

static gboolean
check_walls (const GdgUnit *unit, GError **error)
{
  const GdgGrid *grid = gdg_unit_get_tile_grid (unit);
  g_autofree guint8 *loose = grid != NULL ? gdg_terrain_find_loose_walls (grid) : NULL;

  return loose == NULL || memchr (loose, TRUE, gdg_grid_size (grid)) == NULL
         || refuse (error, _ ("a certificate needs walls that stay put, and one in “%s” may move"),
                    unit->item->name);
}

static gboolean
refuse_leak (const GdgUnit *unit, const GdgUnit *leaker, GError **error)
{
  return refuse (
      error,
      _ ("round a post-selection or a check, a certificate needs a taker for every block "
         "that could come out, and in “%s” there is none for those of “%s”"),
      unit->item->name, leaker->item->name);
}

/* The checker's rule is plainer than the audit's: round a post-selection, no part may leak, however
 * it is used. This adds to @sealed the parts for which that takes a search. */
static gboolean
list_sealed (const GdgUnit *unit, GPtrArray *sealed, GError **error)
{
  for (guint part = 0; unit->has_selection && part < unit->n_parts; part++)
    {
      if (gdg_escapes_from_part (unit, part))
        return refuse_leak (unit, unit->parts[part], error);
      g_ptr_array_add (sealed, (gpointer) unit->parts[part]);
    }
  return TRUE;
}

static gboolean
add_side (const GdgUnit *unit, GPtrArray *sealed, GError **error)
{
  if (unit == NULL)
    return TRUE;
  g_ptr_array_add (sealed, (gpointer) unit);
  return !gdg_escapes_by_check (unit) || refuse_leak (unit, unit, error);
}

static gboolean
check_sealed (const GdgUnit *unit, const GdgEvaluation *evaluation, GError **error)
{
  const GdgBehaviour *behaviour = gdg_evaluation_get (evaluation, unit, GDG_NEED_WHOLE, error);

  if (behaviour == NULL)
    return FALSE;
  if (behaviour->selection.flaw != GDG_FLAW_NONE)
    return refuse (error, _ ("a certificate needs checkable post-selections, and “%s” is not one"),
                   unit->item->name);
  return gdg_unit_get_sequence (unit) != NULL
         || behaviour->synthesis.with_escapes == behaviour->synthesis.gadget
         || refuse (error,
                    _ ("a certificate needs blocks that stay in, and one can escape from “%s”"),
                    unit->item->name);
}

static void
warn_of_layout (const GdgVerdict *verdict, GPtrArray *warnings)
{
  if (warnings == NULL || verdict->buildable == GDG_ANSWER_YES)
    return;

  const char *cause = verdict->audit.problems->len > 0
                          ? ((const GdgProblem *) verdict->audit.problems->pdata[0])->message
                          : gdg_verdict_get_obstacle (verdict)->message;
  g_ptr_array_add (
      warnings,
      g_strdup_printf (
          _ ("the certificate shows how the item behaves, and not that it can be built. %s"),
          cause));
}

char *
gdg_certify (const GdgVerdict *verdict, GPtrArray *warnings, GdgCache *cache, GdgRun *run,
             GError **error)
{
  const GdgUnit *unit = verdict->unit;

  if (!gdg_certificate_can_cover (unit, error))
    return NULL;
  if (verdict->error != NULL)
    {
      g_propagate_error (error, g_error_copy (verdict->error));
      return NULL;
    }

  g_autoptr (GPtrArray) items = list_items (unit);
  g_autoptr (GPtrArray) sealed = g_ptr_array_new ();
  gboolean going = (verdict->holds == GDG_ANSWER_YES
                    || refuse (error, _ ("the claim fails, so it has no certificate")))
                   && add_side (unit, sealed, error) && add_side (unit->spec, sealed, error);
  for (guint i = 0; going && i < items->len; i++)
    going = check_walls (items->pdata[i], error) && list_sealed (items->pdata[i], sealed, error);
  if (!going)
    return NULL;

  g_autoptr (GdgEvaluation) evaluation =
      gdg_evaluation_new_exact ((const GdgUnit *const *) sealed->pdata, sealed->len, cache, run);
  for (guint i = 0; i < sealed->len; i++)
    if (!check_sealed (sealed->pdata[i], evaluation, error))
      return NULL;

  g_autoptr (GString) text = g_string_new ("gadgetry-certificate 1\n");
  gdg_certificate_write_statement (text, unit, items);
  if (!gdg_certificate_write_proofs (text, items, evaluation, run, error))
    return NULL;
  warn_of_layout (verdict, warnings);
  return g_string_free (g_string_append (g_steal_pointer (&text), "\nconclude\n"), FALSE);
}
