#include "formats/gdg-level.h"
#include "document/kinds/gdg-grid-item.h"

GdgGrid *
gdg_level_new (gint64 width, gint64 height, GError **error)
{
  return gdg_grid_check_size (width, height, error)
                 && gdg_grid_check_size (width + 2, height + 2, error)
             ? gdg_grid_new ((int) width + 2, (int) height + 2)
             : NULL;
}

guint
gdg_level_index (const GdgGrid *level, GdgCell cell)
{
  return gdg_grid_index (level, (GdgCell){ cell.x + 1, cell.y + 1 });
}

GdgMeaning
gdg_meaning_find (const GdgMeaning *meanings, char sign)
{
  for (; meanings->sign != '\0'; meanings++)
    if (meanings->sign == sign)
      return *meanings;
  return (GdgMeaning){ sign, sign, 0 };
}

GdgItem *
gdg_level_make_item (GdgGrid *grid, const GdgImport *import, GError **error)
{
  if (import->rules != NULL && !gdg_rules_parse (&grid->rules, import->rules, error))
    return NULL;

  GdgItem *item = gdg_item_new (GDG_ITEM_GRID, gdg_import_get_name (import));
  gdg_item_set_grid (item, grid);
  return item;
}

GdgProject *
gdg_level_make_project (GdgGrid *grid, const GdgRows *rows, GdgImport *import, GError **error)
{
  g_autoptr (GdgGrid) taken = grid;
  GdgItem *item = taken != NULL ? gdg_level_make_item (taken, import, error) : NULL;

  if (item == NULL)
    return NULL;
  for (guint i = 0; i < rows->warnings->len; i++)
    gdg_import_warn (import, "%s", (const char *) rows->warnings->pdata[i]);
  item->note = rows->words->len > 0 ? g_strdup (rows->words->str) : NULL;

  GdgProject *project = gdg_project_new ();
  project->title = g_strdup (rows->title);
  g_ptr_array_add (project->items, item);
  return project;
}
