/* Squeezes a grid with its own whole behaviour as the target, so it can stand in anywhere. */
#include "search/gdg-find.h"

#include "search/gdg-search-private.h"
#include "search/rooms/gdg-squeeze.h"

static gboolean
check_unit (const GdgUnit *unit, GError **error)
{
  const GdgGrid *grid = gdg_unit_get_grid (unit);

  if (unit->error == NULL && grid == NULL)
    return gdg_fail (error, _ ("“%s” is not a grid. Build a system into one first."),
                     unit->item->name);
  return unit->error != NULL || !gdg_grid_has_inner_port (grid)
         || gdg_fail (error, _ ("“%s” has a port that is not on its ring."), unit->item->name);
}

/* The grid as it stands is the first find, so there is always one to return. */
static gboolean
offer_original (GdgSearch *search, const GdgRoomSpace *space, GError **error)
{
  g_autoptr (GdgItem) item = gdg_room_space_make_item (space, space->start);

  if (gdg_search_offer (search, item, gdg_squeeze_rank (space, space->start)))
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
  g_auto (GdgRoomSpace) space = { 0 };

  if (!check_unit (unit, error)
      || !gdg_search_begin (search, unit, GDG_VIEW_WHOLE, name, run, error)
      || !gdg_room_space_init_from_grid (&space, unit, error)
      || !offer_original (search, &space, error))
    return NULL;
  gdg_squeeze (search, &space, space.start,
               (GdgSqueezeBounds){ GDG_MAX_GRID_SIDE, GDG_MAX_GRID_SIDE,
                                   uses_all_time ? 0
                                                 : (guint64) PATIENCE_PER_CELL
                                                       * gdg_draft_area (space.start) });
  return gdg_search_conclude (search, NULL, error);
}
