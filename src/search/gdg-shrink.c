#include "search/gdg-shrink.h"

#include "grid/scripted/gdg-scripted-grid.h"
#include "search/gdg-search-private.h"
#include "search/rooms/gdg-squeeze.h"

#define PATIENCE_PER_CELL 400000

static gboolean
check_unit (const GdgUnit *unit, GError **error)
{
  const GdgGrid *grid = gdg_unit_get_any_grid (unit);

  if (unit->error == NULL && grid == NULL)
    return gdg_fail (error, _ ("“%s” is not a grid. Build a system into one first."),
                     unit->item->name);
  return unit->error != NULL || grid->script == NULL || !gdg_scripted_grid_has_inner_port (grid)
         || gdg_fail (error, _ ("“%s” has a port that is not on its ring."), unit->item->name);
}

/* The grid as it stands is the first find, so there is always one to return. */
static gboolean
offer_original (GdgSearch *search, const GdgKit *kit, GError **error)
{
  g_autoptr (GdgItem) item = gdg_kit_make_item (kit, kit->start);

  if (gdg_search_offer (search, item, gdg_squeeze_rank (kit, kit->start)))
    return TRUE;
  if (gdg_run_check (search->run, error))
    g_set_error (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED,
                 _ ("Only a sound, buildable grid can be shrunk. %s"), search->refusal);
  return FALSE;
}

GdgItem *
gdg_shrink (GdgSearch *search, const GdgUnit *unit, gboolean uses_all_time, GdgRun *run,
            GError **error)
{
  g_autofree char *name = g_strdup_printf (_ ("%s, shrunk"), unit->item->name);
  g_auto (GdgKit) kit = { 0 };

  if (!check_unit (unit, error)
      || !gdg_search_begin (search, unit, GDG_VIEW_WHOLE, name, run, error)
      || !gdg_kit_init_from_grid (&kit, unit, error) || !offer_original (search, &kit, error))
    return NULL;
  gdg_squeeze (search, &kit, kit.start,
               (GdgSqueezeBounds){
                   GDG_MAX_GRID_SIDE, GDG_MAX_GRID_SIDE,
                   uses_all_time ? 0 : (guint64) PATIENCE_PER_CELL * gdg_draft_area (kit.start) });
  return gdg_search_conclude (search, NULL, error);
}
