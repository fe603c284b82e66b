#include "app/workspace/gdg-wholes.h"

static GPtrArray *
list_users (const GdgModel *model, const GdgUnit *part)
{
  g_autofree const GdgUnit **units = g_new0 (const GdgUnit *, model->n_units + 1);
  g_autoptr (GHashTable) affected = g_hash_table_new (NULL, NULL);
  GPtrArray *users = g_ptr_array_new ();

  for (guint i = 0; i < model->n_units; i++)
    units[i] = &model->units[i];
  g_hash_table_add (affected, (gpointer) part);

  g_autoptr (GPtrArray) bottom_up = gdg_units_closure (units, model->n_units);
  for (guint i = 0; i < bottom_up->len; i++)
    {
      const GdgUnit *unit = bottom_up->pdata[i];

      for (guint p = 0; p < unit->n_parts; p++)
        if (unit->parts[p] != NULL && g_hash_table_contains (affected, unit->parts[p]->original)
            && g_hash_table_add (affected, (gpointer) unit))
          g_ptr_array_add (users, (gpointer) unit);
    }
  return users;
}

GPtrArray *
gdg_workspace_list_wholes (GdgWorkspace *workspace)
{
  const GdgModel *model = gdg_workspace_get_model (workspace);
  const GdgUnit *part = gdg_workspace_get_unit (workspace);
  const GPtrArray *trail = gdg_workspace_get_trail (workspace);
  g_autoptr (GPtrArray) users = part != NULL ? list_users (model, part) : g_ptr_array_new ();
  g_autoptr (GPtrArray) claims = g_ptr_array_new ();

  for (guint i = 0; i < users->len; i++)
    if (gdg_item_has_claim (((const GdgUnit *) users->pdata[i])->item))
      g_ptr_array_add (claims, users->pdata[i]);

  GPtrArray *wholes = g_ptr_array_ref (claims->len > 0 ? claims : users);
  for (guint i = 0; i < trail->len; i++)
    {
      gpointer outer = (gpointer) gdg_model_find (model, trail->pdata[i]);

      if (g_ptr_array_remove (wholes, outer))
        g_ptr_array_insert (wholes, 0, outer);
    }
  return wholes;
}
