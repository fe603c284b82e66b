#include "draw/slides/gdg-slide-order.h"

#include "draw/kinds/gdg-item-figures.h"

static void
add_bottom_up (GPtrArray *units, const GdgUnit *unit, GHashTable *unlisted)
{
  if (unit == NULL || !g_hash_table_remove (unlisted, unit))
    return;
  for (guint i = 0; unit->depth <= GDG_MAX_DEPTH && i < unit->n_parts; i++)
    if (unit->parts[i] != NULL)
      add_bottom_up (units, unit->parts[i]->original, unlisted);
  g_ptr_array_add (units, (gpointer) unit);
}

GPtrArray *
gdg_slide_order_list (const GdgModel *model, gboolean with_hidden)
{
  g_autoptr (GHashTable) unlisted = g_hash_table_new (NULL, NULL);
  GPtrArray *units = g_ptr_array_new ();

  for (guint i = 0; i < model->n_units; i++)
    g_hash_table_add (unlisted, &model->units[i]);
  for (guint i = 0; i < model->n_units; i++)
    {
      const GdgUnit *spec = model->units[i].spec;

      if (spec != NULL && gdg_item_figures_get (spec)->is_specification
          && !gdg_item_has_claim (spec->item))
        g_hash_table_remove (unlisted, spec);
    }
  for (guint i = 0; i < model->n_units; i++)
    for (guint part = 0; part < model->units[i].n_parts; part++)
      if (model->units[i].parts[part] != NULL)
        g_hash_table_add (unlisted, (gpointer) model->units[i].parts[part]->original);

  for (GStrv name = model->project->slide_order; name != NULL && *name != NULL; name++)
    if (g_hash_table_remove (unlisted, gdg_model_find (model, *name)))
      g_ptr_array_add (units, (gpointer) gdg_model_find (model, *name));
  for (guint i = 0; i < model->n_units; i++)
    add_bottom_up (units, &model->units[i], unlisted);
  for (GStrv name = model->project->hidden_slides; !with_hidden && name != NULL && *name != NULL;
       name++)
    g_ptr_array_remove (units, (gpointer) gdg_model_find (model, *name));
  return units;
}
